package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A measure of Jacobi, Laguerre or Hermite. Its recurrence is known in closed form, and its polynomials solve a
 * differential equation, which gives Gauss rules in O(n).
 *
 * @hidden
 */
@Internal
public abstract sealed class Classical implements Measure permits Jacobi, Laguerre, Hermite {
    /** Parameters up to here lose no more than two digits in the logarithm of the mass. */
    private static final double MODEST_PARAMETER = 30;

    private static final double LARGEST_PARAMETER = 1e15;
    private static final double NEAR_LIMIT = 1e-4;
    private static final int MOST_CANCELLED = 1000;

    /**
     * The recurrence coefficients of the measure with mass 1, each in O(1).
     *
     * @param <T> the kind of real
     */
    public interface Coefficients<T extends Real<T>> {
        T alpha(int k);

        /** The coefficient beta[k] for k of at least 1. */
        T beta(int k);
    }

    Classical() {}

    public abstract <T extends Real<T>> Coefficients<T> coefficients(Precision<T> precision);

    /** The natural logarithm of the mass, which is finite where the mass overflows. */
    abstract <T extends Real<T>> T logMass(Precision<T> precision);

    /** The size of the largest parameter. */
    abstract double largestParameter();

    /** The least of the powers: one more than an exponent of the weight, which must stay above 0. */
    abstract double leastPower();

    /** The digits that are lost in adding 1 to an exponent near -1, where they count. */
    private int cancelledDigits() {
        return leastPower() > NEAR_LIMIT ? 0 : (int) Math.min(-Math.log10(leastPower()), MOST_CANCELLED);
    }

    /** The sum of a parameter and a shift, also where they nearly cancel. */
    static double shifted(Exact parameter, double shift) {
        double sum = parameter.doubleValue() + shift;
        return sum > NEAR_LIMIT ? sum : parameter.plus(Exact.of(shift)).doubleValue();
    }

    /** The mass; infinite if it is beyond the range of a double or double-double. */
    public <T extends Real<T>> T mass(Precision<T> precision) {
        double size = largestParameter();
        int digits =
                precision.digits() + (size <= MODEST_PARAMETER ? 0 : 3 + (int) Math.log10(size)) + cancelledDigits();
        return precision.of(logMass(Precision.atLeast(Math.max(digits, Precision.DOUBLE_DOUBLE.digits())))
                .exp());
    }

    @Override
    public final <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        int digits = Math.max(precision.digits() + cancelledDigits(), Precision.DOUBLE_DOUBLE.digits());
        Coefficients<?> closedForm =
                digits == precision.digits() ? coefficients(precision) : coefficients(Precision.atLeast(digits));
        List<T> alpha = new ArrayList<>(count);
        List<T> beta = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            if (k % 1024 == 0) {
                progress.report((double) k / count);
            }
            alpha.add(precision.of(closedForm.alpha(k)));
            beta.add(k == 0 ? mass(precision) : precision.of(closedForm.beta(k)));
        }
        return new Recurrence<>(alpha, beta);
    }

    @Override
    public Optional<ClassicalImage> classicalImage() {
        return Optional.of(new ClassicalImage(this, Exact.ZERO, Exact.ONE));
    }

    static Exact checked(String name, Exact parameter, Exact above, String aboveText) {
        if (!parameter.isFinite() || parameter.compareTo(above) <= 0) {
            throw new Refusal(name + " must be finite and greater than " + aboveText + ", not " + parameter.formula()
                    + ": otherwise the weight has no integral.");
        }
        if (parameter.doubleValue() > LARGEST_PARAMETER) {
            throw new Refusal(name + " is past the limit of 10^15.");
        }
        return parameter;
    }

    /** The product of two factors of a weight function, with a factor 1 left out. */
    static Formula product(Formula first, Formula second) {
        Formula one = Formula.of(1);
        if (first.equals(one)) {
            return second;
        }
        return second.equals(one) ? first : first.times(second);
    }

    static Formula power(Formula base, Exact exponent) {
        if (exponent.signum() == 0) {
            return Formula.of(1);
        }
        return exponent.compareTo(Exact.ONE) == 0 ? base : base.pow(exponent.formula());
    }
}
