package abscissa.numerics.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.Map;

/** A point of the complex plane with exact, finite parts. */
public record ComplexPoint(Exact re, Exact im) {
    public ComplexPoint {
        if (!re.isFinite() || !im.isFinite()) {
            throw new Refusal("The point z must be finite.");
        }
    }

    public static ComplexPoint of(double re, double im) {
        return new ComplexPoint(Exact.of(re), Exact.of(im));
    }

    /** The value of a formula without letters, which may use i. */
    public static ComplexPoint of(Formula constant) {
        if (!constant.isComplex()) {
            return new ComplexPoint(Exact.of(constant), Exact.ZERO);
        }
        if (!valueOf(constant, Precision.DOUBLE_DOUBLE).isFinite()) {
            throw new Refusal(constant + " is not a finite number.");
        }
        return new ComplexPoint(
                Constants.simplified(
                        Constants.of(precision -> valueOf(constant, precision).re())),
                Constants.simplified(
                        Constants.of(precision -> valueOf(constant, precision).im())));
    }

    private static <T extends Real<T>> Complex<T> valueOf(Formula constant, Precision<T> precision) {
        return constant.evaluate(Complex.over(precision), Map.of());
    }

    public boolean isReal() {
        return im.signum() == 0;
    }

    public <T extends Real<T>> Complex<T> in(Precision<T> precision) {
        return Complex.of(re.in(precision), im.in(precision));
    }

    /** The formula x - Re z. */
    Formula offset() {
        Formula x = Formula.letter("x");
        return re.signum() == 0
                ? x
                : re.signum() > 0 ? x.minus(re.formula()) : x.plus(re.negate().formula());
    }

    /** The formula |x - z|². */
    Formula squaredDistance() {
        Formula two = Formula.of(2);
        return isReal()
                ? offset().pow(two)
                : offset().pow(two).plus(im.formula().pow(two));
    }

    @Override
    public String toString() {
        return isReal() ? re.toString() : re + " + (" + im + ")i";
    }
}
