package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.formula.Vicinity;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.integration.Cut;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * A formula between two cuts, where it is smooth. At the cuts it takes its limits from inside, and where it leaves the
 * range of a double it is evaluated in a wider kind of real.
 *
 * @param <T> the kind of real
 */
final class Curve<T extends Real<T>> {
    /** A value with a smaller decimal exponent than this counts as 0. */
    private static final double VANISHING = -1e5;

    private final Formula formula;
    private final Cut<T> left;
    private final Cut<T> right;
    private final Precision<T> precision;
    private final UnaryOperator<T> function;
    private final UnaryOperator<Series<T>> series;
    private final DoubleUnaryOperator rough;
    private final List<T> limits = new ArrayList<>();

    Curve(Formula formula, Cut<T> left, Cut<T> right) {
        this.formula = formula;
        this.left = left;
        this.right = right;
        precision = left.place().arithmetic();
        function = formula.function("x", precision);
        series = formula.function("x", Series.over(precision, 1));
        rough = formula.function("x");
    }

    /** Another formula between the same cuts. */
    Curve<T> of(Formula other) {
        return new Curve<>(other, left, right);
    }

    Formula formula() {
        return formula;
    }

    Cut<T> left() {
        return left;
    }

    Cut<T> right() {
        return right;
    }

    T from() {
        return left.place();
    }

    T to() {
        return right.place();
    }

    /** The place that a double stands for, which is a cut if it is the double nearest to one. */
    T place(double x) {
        if (x <= from().doubleValue()) {
            return from();
        }
        return x >= to().doubleValue() ? to() : precision.of(x);
    }

    Scaled<T> at(T x) {
        if (!x.isGreaterThan(from()) || !x.isLessThan(to())) {
            return Scaled.of(limit(x.isGreaterThan(from())));
        }
        T value = function.apply(x);
        if (Digits.isOrdinary(value)) {
            return Scaled.of(value);
        }
        BigReal wide = formula.function("x", wide()).apply(wide().of(x));
        return wide.log10Abs() < VANISHING
                ? Scaled.of(precision.zero())
                : Scaled.of(wide).in(precision);
    }

    /** In double precision, with no care for the cuts or the range. */
    double roughly(double x) {
        return rough.applyAsDouble(x);
    }

    /** The value and the derivative at a point inside. */
    Series<T> withSlope(T x) {
        return series.apply(Series.variable(x, 1));
    }

    /** The derivative of the logarithm at a point inside. */
    T logSlope(T x) {
        Series<T> value = withSlope(x);
        if (Digits.isOrdinary(value.coefficient(0)) && value.isFinite()) {
            return value.coefficient(1).over(value.coefficient(0));
        }
        Series<BigReal> wide = formula.function("x", Series.over(wide(), 1)).apply(Series.variable(wide().of(x), 1));
        return precision.of(wide.coefficient(1).over(wide.coefficient(0)));
    }

    private Precision<BigReal> wide() {
        return Precision.ofDigits(precision.digits());
    }

    private synchronized T limit(boolean atRight) {
        if (limits.isEmpty()) {
            T width = to().minus(from());
            limits.addAll(List.of(approached(left, width), approached(right, width.negate())));
        }
        return limits.get(atRight ? 1 : 0);
    }

    /** Two probes, far nearer than rounding, tell a continuous value from a jump, a zero and a pole. */
    private T approached(Cut<T> cut, T inwards) {
        Vicinity<T> vicinity = cut.around(formula);
        BigReal share = wide().of(BigDecimal.ONE.movePointLeft(precision.digits() + 2));
        BigReal offset = wide().of(inwards).times(share);
        T far = vicinity.times(offset, precision.one()).re();
        T near = vicinity.times(offset.times(share.square()), precision.one()).re();
        if (!near.isFinite()) {
            return near;
        }
        T there = vicinity.times(precision.zero(), precision.one()).re();
        if (there.isFinite()
                && !near.minus(there).abs().isGreaterThan(far.minus(there).abs().times(0.99))) {
            return there;
        }
        double growth = near.log10Abs() - far.log10Abs();
        if (growth > 1e-9) {
            return precision.of(near.signum() * Double.POSITIVE_INFINITY);
        }
        return growth < -0.3 ? precision.zero() : near;
    }
}
