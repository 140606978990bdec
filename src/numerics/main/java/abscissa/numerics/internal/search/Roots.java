package abscissa.numerics.internal.search;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * A root inside a bracket at any precision, by secant steps with the safeguards of Dekker (1969) and Brent (1973).
 * Lengths are held as decimal logarithms, since at many digits they leave the range of a double.
 *
 * @param <T> the kind of real
 */
public final class Roots<T extends Real<T>> {
    private static final int STEPS_PER_DIGIT = 40;
    private static final double LOG_TWO = Math.log10(2);

    /** A secant through points this many digits closer than the bracket's ends is as good as a tangent. */
    private static final int CLOSE = 3;

    private final int nearSign;
    private T near;
    private T far;
    private Sample<T> best;
    private Sample<T> other;

    /** A function's value at a place. One that is not a number counts as lying beyond the root. */
    public record Sample<T extends Real<T>>(T place, T value) {
        boolean isBetterThan(Sample<T> other) {
            return value.isFinite() && !value.abs().isGreaterThan(other.value.abs());
        }
    }

    private Roots(Sample<T> start, Sample<T> beyond) {
        nearSign = start.value().signum();
        near = start.place();
        far = beyond.place();
        best = beyond.isBetterThan(start) ? beyond : start;
        other = best == start ? beyond : start;
    }

    /**
     * The root between a sample with a finite value and one of another sign.
     *
     * @param digits how many digits of the bracket's width the function's accuracy can tell
     */
    public static <T extends Real<T>> T between(
            UnaryOperator<T> function, Sample<T> start, Sample<T> beyond, double digits) {
        return new Roots<>(start, beyond).search(function, digits);
    }

    /** The root between two places at which the function has opposite signs. */
    public static <T extends Real<T>> T between(UnaryOperator<T> function, T from, T to, double digits) {
        return between(
                function, new Sample<>(from, function.apply(from)), new Sample<>(to, function.apply(to)), digits);
    }

    /** A place where a function of doubles changes its sign, by halving, which is sure of a jump or a pole too. */
    public static double byHalving(DoubleUnaryOperator function, double from, double to, int halvings) {
        boolean negative = function.applyAsDouble(from) < 0;
        double near = from;
        double far = to;
        for (int step = 0; step < halvings; step++) {
            double middle = near + (far - near) / 2;
            double value = function.applyAsDouble(middle);
            if (value == 0 || middle == near || middle == far) {
                return middle;
            }
            near = value < 0 == negative ? middle : near;
            far = value < 0 == negative ? far : middle;
        }
        return near;
    }

    private T search(UnaryOperator<T> function, double digits) {
        Precision<T> precision = near.arithmetic();
        double width = far.minus(near).log10Abs();
        double size = Math.max(near.log10Abs(), far.log10Abs());
        double tolerance = Math.max(width - digits, size + precision.epsilon().log10Abs() + 2 * LOG_TWO);
        double[] lastSteps = {width + 1, width + 1};
        for (int count = 0;
                count < STEPS_PER_DIGIT * precision.digits() && !best.value().isZero();
                count++) {
            T base = other.place().minus(best.place());
            T step = best.value().times(base.over(best.value().minus(other.value())));
            double length = other.value().isFinite() && step.isFinite() ? step.log10Abs() : Double.NaN;
            double reach = base.log10Abs();
            // The error after a secant step is about the product of the last two errors.
            double left = length < reach - CLOSE ? length + reach - width + 2 : length;
            if (reach < width - CLOSE && left <= tolerance) {
                return best.place().plus(step);
            }
            if (far.minus(near).log10Abs() <= tolerance) {
                return near.plus(far).scalb(-1);
            }
            // A tiny step along a long secant proves nothing, so a near point is tried to get a short one.
            T trial = best.place().plus(length <= tolerance ? base.scalb(-20) : step);
            if (!(length < lastSteps[count % 2] - LOG_TWO)
                    || trial.minus(near).signum() * far.minus(trial).signum() <= 0) {
                trial = near.plus(far).scalb(-1);
            }
            lastSteps[count % 2] = trial.minus(best.place()).log10Abs();
            narrow(new Sample<>(trial, function.apply(trial)));
        }
        return best.place();
    }

    private void narrow(Sample<T> found) {
        if (found.value().signum() == nearSign) {
            near = found.place();
        } else {
            far = found.place();
        }
        // Only an end of the bracket may lead, or a function that is not monotonic would hold the search back.
        boolean outside = best.place() != near && best.place() != far;
        boolean leads = found.isBetterThan(best) || outside && found.value().isFinite();
        other = leads ? best : found;
        best = leads ? found : best;
    }
}
