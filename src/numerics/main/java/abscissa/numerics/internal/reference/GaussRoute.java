package abscissa.numerics.internal.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * For a measure known only by its recurrence: the Gauss rule that is exact for a polynomial, and for anything else rules
 * of doubling size until one agrees with two smaller ones of either parity.
 */
record GaussRoute(Formula function, Measure measure, Progress progress) implements Route {
    private static final int FIRST_NODES = 32;
    private static final int MOST_NODES = 512;
    private static final int MOST_LONG_NODES = 128;
    private static final int FEWEST_NODES = 4;

    @Override
    public <T extends Real<T>> Integral<T> integrate(Precision<T> precision, int digits) {
        try {
            OptionalInt degree = function.degree();
            if (degree.isPresent() && degree.getAsInt() < 2 * MOST_NODES) {
                return sum(measure.recurrence(degree.getAsInt() / 2 + 1, precision, progress));
            }
            int most = precision.digits() > Precision.DOUBLE_DOUBLE.digits()
                    ? Math.max(MOST_LONG_NODES, 2 * digits)
                    : MOST_NODES;
            int size = 0;
            for (int asked = FIRST_NODES; asked <= most && size == (asked == FIRST_NODES ? 0 : asked / 2); asked *= 2) {
                Recurrence<T> recurrence = available(size, asked, precision);
                size = recurrence.size();
                Integral<T> finest = sum(recurrence);
                if (!finest.isSettled() || size >= FEWEST_NODES && isConfirmed(finest, recurrence, digits)) {
                    return finest;
                }
            }
            return Integral.failed(
                    precision,
                    "The integral does not settle: the measure is known only by its recurrence, and Gauss rules of up to "
                            + size + " nodes still differ.");
        } catch (Refusal refusal) {
            return Integral.failed(precision, "The integral is not known. " + refusal.getMessage());
        }
    }

    @Override
    public boolean isComplex() {
        return function.isComplex();
    }

    @Override
    public boolean vanishesBySymmetry(boolean imaginary) {
        return false;
    }

    /** As many coefficients as the measure has, up to those asked for. */
    private <T extends Real<T>> Recurrence<T> available(int known, int asked, Precision<T> precision) {
        int enough = Math.max(1, known);
        int tooMany = asked + 1;
        for (int count = asked; tooMany - enough > 1; count = (enough + tooMany) / 2) {
            try {
                Recurrence<T> recurrence = measure.recurrence(count, precision, progress);
                if (count == asked) {
                    return recurrence;
                }
                enough = count;
            } catch (Refusal refusal) {
                tooMany = count;
            }
        }
        return measure.recurrence(enough, precision, progress);
    }

    private <T extends Real<T>> boolean isConfirmed(Integral<T> finest, Recurrence<T> recurrence, int digits) {
        int smaller = recurrence.size() - Math.max(1, recurrence.size() / 8);
        for (int size = smaller - 1; size <= smaller; size++) {
            T gap = sum(recurrence.first(size)).value().minus(finest.value()).modulus();
            if (!(gap.log10Abs() <= finest.magnitude().log10Abs() - digits)) {
                return false;
            }
        }
        return true;
    }

    private <T extends Real<T>> Integral<T> sum(Recurrence<T> recurrence) {
        Precision<T> precision = recurrence.mass().arithmetic();
        Spectrum<T> rule = JacobiMatrix.solve(recurrence, progress);
        Function<T, Complex<T>> values = Route.values(function, precision);
        Complex<T> total = Complex.of(precision.zero());
        T magnitude = precision.zero();
        for (int index = 0; index < rule.size(); index++) {
            Complex<T> term =
                    values.apply(rule.node(index)).times(rule.weight(index).value());
            if (!term.isFinite()) {
                return Integral.notFinite(
                        precision, "x = " + (float) rule.node(index).doubleValue());
            }
            total = total.plus(term);
            magnitude = magnitude.plus(term.modulus());
        }
        return new Integral<>(total, magnitude, "");
    }
}
