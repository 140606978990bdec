package abscissa.numerics.internal.integration;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.special.Special;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An endless stretch that never stops oscillating, as sin(x)/x at infinity or sin(1/x) at 0. Faded out by an error
 * function, the waves cancel beyond all orders; what does not oscillate leaves powers of the length,
 * which Richardson extrapolation removes.
 *
 * @param <T> the kind of real
 */
record WavingTail<T extends Real<T>>(Stretch<T> stretch, int digits) {
    /** Where the stretch is inspected: 160,000 lengths out, or that much nearer to the point. */
    static final double FAR = 12;

    private static final double STEP = 0x1p-10;
    private static final double[] SCATTER = {0.013, 0.029, 0.047, 0.061, 0.083, 0.097};
    private static final int FIRST_DOUBLINGS = 5;
    private static final int MOST_DOUBLINGS = 14;

    /** Whether it turns many times in a step over which a power of x is straight. */
    boolean waves() {
        for (int index = 0; index < 2; index++) {
            Complex<T> middle = at(FAR + SCATTER[index]);
            Complex<T> sides = at(FAR + SCATTER[index] - STEP).plus(at(FAR + SCATTER[index] + STEP));
            if (sides.minus(middle.scalb(1))
                    .modulus()
                    .isGreaterThan(middle.modulus().scalb(-4))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the area of one wave falls; fading would give a value even to the integral of sin(x). */
    boolean diesAway() {
        return waveArea(2 * FAR).isLessThan(waveArea(FAR).scalb(-4));
    }

    /** Its integral, with the given way to integrate a plain stretch; empty if the extrapolation does not settle. */
    Optional<Integral<T>> sum(Function<Stretch<T>, Integral<T>> plain) {
        List<Complex<T>> earlier = List.of();
        for (int doublings = FIRST_DOUBLINGS; doublings <= MOST_DOUBLINGS; doublings++) {
            Integral<T> faded = plain.apply(faded(precision().one().scalb(doublings)));
            if (!faded.isSettled()) {
                return Optional.empty();
            }
            List<Complex<T>> row = new ArrayList<>(List.of(faded.value()));
            for (int order = 0; order < earlier.size(); order++) {
                Complex<T> change = row.get(order).minus(earlier.get(order));
                if (change.modulus().log10Abs() < faded.magnitude().log10Abs() - digits) {
                    return Optional.of(new Integral<>(row.get(order), faded.magnitude(), ""));
                }
                row.add(row.get(order).plus(change.over((2 << order) - 1)));
            }
            earlier = row;
        }
        return Optional.empty();
    }

    /** The stretch in the variable exp(u) - 1, falling smoothly from its full size to nothing over the length. */
    private Stretch<T> faded(T length) {
        double sharpness = Math.sqrt((digits + 3) * Math.log(10));
        Stretch.Integrand<T> integrand = (offset, factor) -> {
            T place = precision().of(offset).plus(1);
            T fade = Special.erfc(place.over(length).scalb(1).minus(1).times(sharpness))
                    .scalb(-1);
            return stretch.at(place.log())
                    .times(fade.times(precision().of(factor)).over(place));
        };
        return new Stretch<>(integrand, stretch.origin(), length, Stretch.Kind.PLAIN, 0);
    }

    /** The height squared over the slope, each the largest of a few samples. */
    private T waveArea(double u) {
        T height = precision().zero();
        T slope = precision().zero();
        T step = precision().epsilon().scalb(16);
        for (double shift : SCATTER) {
            Complex<T> value = at(u + shift);
            height = height.max(value.modulus());
            slope = slope.max(
                    stretch.at(step.plus(u + shift)).minus(value).modulus().over(step));
        }
        return height.isZero() ? height : height.over(slope).times(height);
    }

    private Complex<T> at(double u) {
        return stretch.at(precision().of(u));
    }

    private Precision<T> precision() {
        return stretch.length().arithmetic();
    }
}
