package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Principal values and finite parts to any number of digits, with no rule of the measure. On a short interval about
 * the pole the integrand's Taylor series is integrated term by term, and the rest is left to adaptive quadrature.
 */
public final class FinitePart {
    private static final int GUARD_DIGITS = 4;
    /** The digits of cancellation that the second and the third try allow for. What is left after them is 0. */
    private static final List<Integer> FURTHER_DIGITS = List.of(0, 6, 40);

    private static final Formula X = Formula.letter(Derivatives.X);

    private FinitePart() {}

    /**
     * The integral as one number, with at least the digits of the precision.
     *
     * @throws Refusal if the pole is not inside the support, or the integral does not exist or does not settle
     */
    public static Numbers of(Formula function, Measure measure, Pole pole, Precision<?> precision, Progress progress) {
        pole.requireInside(measure);
        Derivatives.requireReal(function);
        for (int further : FURTHER_DIGITS) {
            int allowed = 3 + 2 * pole.order() + further;
            Excision.Total<?> total = total(function, measure, pole, precision.digits() + allowed, progress);
            if (total.magnitude().isZero() || total.lostDigits() < allowed) {
                return Numbers.of(total.value());
            }
            boolean last = further == FURTHER_DIGITS.get(FURTHER_DIGITS.size() - 1);
            if (last && total.lostDigits() < allowed + precision.digits() - GUARD_DIGITS) {
                int digits = precision.digits() + (int) total.lostDigits() + 2;
                return Numbers.of(
                        total(function, measure, pole, digits, progress).value());
            }
        }
        return Numbers.of(precision.zero());
    }

    static Numbers ofWeight(Measure measure, Pole pole, int digits, Progress progress) {
        Optional<Formula> closed = closedForm(measure);
        if (closed.isPresent()) {
            int working = digits + GUARD_DIGITS + pole.order() + sharedDigits(measure, pole);
            return WorkingDigits.with(working, precision -> taylor(closed.get(), pole, precision));
        }
        List<Real<?>> parts = new ArrayList<>();
        for (int order = 0; order <= pole.order(); order++) {
            parts.add(total(Formula.of(1), measure, new Pole(pole.at(), order), digits + 2 * order + 1, progress)
                    .value());
        }
        return Numbers.of(parts);
    }

    /** The principal value of the weight alone, as a formula in the pole. Its Taylor coefficients are the finite parts. */
    private static Optional<Formula> closedForm(Measure measure) {
        if (measure instanceof Hermite hermite && hermite.mu().signum() == 0) {
            return Optional.of(Formula.parse("-2*sqrt(pi)*dawson(x)"));
        }
        if (measure instanceof Jacobi jacobi && jacobi.isLegendre()) {
            Interval ends = jacobi.interval();
            return Optional.of(ends.to()
                    .formula()
                    .minus(X)
                    .over(X.minus(ends.from().formula()))
                    .apply("log"));
        }
        if (measure.equals(Jacobi.chebyshev(1))) {
            return Optional.of(Formula.of(0));
        }
        return measure.equals(Jacobi.chebyshev(2)) ? Optional.of(Formula.parse("-pi*x")) : Optional.empty();
    }

    private static <T extends Real<T>> Numbers taylor(Formula function, Pole pole, Precision<T> precision) {
        Series<T> series = function.function(Derivatives.X, Series.over(precision, pole.order()))
                .apply(Series.variable(pole.at().in(precision), pole.order()));
        if (!series.isFinite()) {
            throw WorkingDigits.overflow();
        }
        return Numbers.of(IntStream.rangeClosed(0, pole.order())
                .mapToObj(series::coefficient)
                .toList());
    }

    private static Excision.Total<?> total(
            Formula function, Measure measure, Pole pole, int digits, Progress progress) {
        Function<Precision<?>, Excision.Total<?>> computation =
                precision -> new Excision<>(function, pole, precision, digits, progress)
                        .over(measure.makeup().orElseThrow());
        int working = digits + GUARD_DIGITS + sharedDigits(measure, pole);
        return working <= Precision.DOUBLE.digits()
                ? computation.apply(Precision.DOUBLE)
                : WorkingDigits.with(working, computation);
    }

    /** The leading digits that the pole shares with the nearest end or break, which are lost in their distance. */
    private static int sharedDigits(Measure measure, Pole pole) {
        double room = measure.makeup().orElseThrow().densities().stream()
                .mapToDouble(density -> Excision.room(density, pole))
                .min()
                .orElseThrow();
        return WorkingDigits.digitsOf(Math.log10(Math.abs(pole.at().doubleValue()) / room) - 1);
    }
}
