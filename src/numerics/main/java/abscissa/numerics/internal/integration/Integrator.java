package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.formula.Vicinity;
import abscissa.numerics.internal.integration.Stretch.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Adaptive Gauss-Legendre integration at any precision, in the logarithm of the distance near a singular point and
 * towards infinity.
 *
 * @param <T> the kind of real
 */
public final class Integrator<T extends Real<T>> {
    private static final long MOST_EVALUATIONS = 3_000_000;
    private static final long MOST_LONG_EVALUATIONS = 400_000;

    private final Precision<T> precision;
    private final int digits;
    private final Progress progress;

    private Integrator(Precision<T> precision, int digits, Progress progress) {
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
    }

    /**
     * An integrator whose error is below 10^-digits of the integral of the modulus.
     *
     * @param digits at most two fewer than the precision has; more are taken as that many
     */
    public static <T extends Real<T>> Integrator<T> of(Precision<T> precision, int digits, Progress progress) {
        return new Integrator<>(precision, Math.min(digits, precision.digits() - 2), progress);
    }

    /**
     * The integral of a function between ends that may be infinite or in falling order. It is never called at an end. A
     * strong singularity must lie at an end that is 0, since elsewhere x cannot come near enough.
     */
    public Integral<T> integrateComplex(Function<T, Complex<T>> function, T from, T to) {
        if (from.isGreaterThan(to)) {
            return integrateComplex(x -> function.apply(x).negate(), to, from);
        }
        List<Stretch<T>> stretches = new ArrayList<>();
        if (from.isLessThan(to)) {
            List<T> cuts = from.isFinite() || to.isFinite() ? List.of(from, to) : List.of(from, precision.zero(), to);
            for (int index = 0; index + 1 < cuts.size(); index++) {
                T length = cuts.get(index + 1).minus(cuts.get(index));
                addSide(function, cuts.get(index), length, stretches);
                addSide(function, cuts.get(index + 1), length.negate(), stretches);
            }
        }
        return run(stretches);
    }

    /** The integral of a formula in x against a density. It finds the rough points and narrow peaks of both. */
    public Integral<T> integrate(Formula function, Density density) {
        Formula product = function.times(density.weight());
        Survey survey = new Survey(product, density);
        List<Landmark> landmarks = survey.landmarks(digits, progress);
        List<Stretch<T>> stretches = new ArrayList<>();
        for (int index = 0; index < landmarks.size(); index++) {
            Landmark landmark = landmarks.get(index);
            if (!landmark.isFinite()) {
                continue;
            }
            progress.check();
            Vicinity<T> vicinity = new Vicinity<>(product, "x", landmark.refiner(), precision);
            for (int other = index - 1; other <= index + 1; other += 2) {
                if (other >= 0 && other < landmarks.size()) {
                    T gap = landmark.distanceTo(landmarks.get(other), precision);
                    T length = meeting(gap);
                    double depth = survey.depth(landmark, length.doubleValue());
                    Kind kind = vicinity.isSmooth() && depth == 0 ? Kind.PLAIN : Kind.INWARD;
                    stretches.add(new Stretch<>(vicinity::times, landmark.nearest(), length, kind, depth));
                    if (!gap.isFinite()) {
                        stretches.add(new Stretch<>(vicinity::times, landmark.nearest(), length, Kind.OUTWARD, 0));
                    }
                }
            }
        }
        return run(stretches);
    }

    /** The finite ends, rough points and narrow peaks of a formula in x against a density, in rising order. */
    public static double[] landmarks(Formula function, Density density, Progress progress) {
        return new Survey(function.times(density.weight()), density)
                .landmarks(Precision.DOUBLE.digits(), progress).stream()
                        .filter(Landmark::isFinite)
                        .mapToDouble(Landmark::nearest)
                        .toArray();
    }

    private T meeting(T gap) {
        return gap.isFinite() ? gap.scalb(-1) : precision.of(gap.signum());
    }

    private void addSide(Function<T, Complex<T>> function, T end, T gap, List<Stretch<T>> stretches) {
        if (!end.isFinite()) {
            return;
        }
        // Nearer than rounding lets x come, the function is taken to keep its last value.
        T nearest = end.abs().times(precision.epsilon()).times(gap.signum());
        Stretch.Integrand<T> integrand = (offset, factor) -> {
            T step = precision.of(offset);
            if (step.isZero() || !step.isFinite()) {
                return Complex.of(precision.of(Double.NaN));
            }
            return function.apply(end.plus(step.abs().isLessThan(nearest.abs()) ? nearest : step))
                    .times(precision.of(factor));
        };
        stretches.add(new Stretch<>(integrand, end.doubleValue(), meeting(gap), Kind.INWARD, 0));
        if (!gap.isFinite()) {
            stretches.add(new Stretch<>(integrand, end.doubleValue(), meeting(gap), Kind.OUTWARD, 0));
        }
    }

    private Integral<T> run(List<Stretch<T>> stretches) {
        boolean fast = precision.digits() <= Precision.DOUBLE_DOUBLE.digits();
        return new Refinement<>(precision, digits, fast ? MOST_EVALUATIONS : MOST_LONG_EVALUATIONS, progress)
                .run(stretches);
    }
}
