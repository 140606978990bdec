package abscissa.numerics.rule.sampled;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A complex function of x: one formula, or a train of rectangular pulses. */
public final class Signal {
    public static final int MOST_PULSES = 1000;

    /** A node this close to the edge of a pulse counts as inside, so that rounding decides nothing. */
    private static final double EDGE = 1e-12;

    private final Formula shape;
    private final List<Interval> pulses;
    private final Optional<Interval> span;

    private Signal(Formula shape, List<Interval> pulses, Optional<Interval> span) {
        this.shape = shape;
        this.pulses = pulses;
        this.span = span;
    }

    /** A formula in x, on the whole line. */
    public static Signal of(Formula shape) {
        return new Signal(shape, List.of(), Optional.empty());
    }

    /** Equal pulses centred on 0, period, 2 period, ..., with the energy 1 (Minaoui et al., section III.C). */
    public static Signal pulseTrain(Exact duration, int count, Exact period) {
        if (duration.signum() <= 0 || !period.isFinite() || duration.compareTo(period) > 0) {
            throw new Refusal("The duration of a pulse must be positive and at most the period, which must be finite.");
        }
        if (count < 1 || count > MOST_PULSES) {
            throw new Refusal("The number of pulses must be from 1 to the limit of " + MOST_PULSES + ".");
        }
        Exact half = duration.over(Exact.of(2));
        List<Interval> pulses = IntStream.range(0, count)
                .mapToObj(pulse -> period.times(Exact.of(pulse)))
                .map(centre -> new Interval(centre.minus(half), centre.plus(half)))
                .toList();
        Formula height =
                Formula.of(1).over(duration.times(Exact.of(count)).formula().apply("sqrt"));
        return new Signal(
                height,
                pulses,
                Optional.of(new Interval(
                        half.negate(), period.times(Exact.of(count)).minus(half))));
    }

    /** The whole periods of a train; empty for a formula. */
    public Optional<Interval> span() {
        return span;
    }

    /** Its values. They are not finite where a formula has neither a value nor a limit. */
    <T extends Real<T>> Function<T, Complex<T>> function(Precision<T> precision) {
        UnaryOperator<Complex<T>> compiled = shape.function("x", Complex.over(precision));
        if (pulses.isEmpty()) {
            return x -> {
                Complex<T> value = compiled.apply(Complex.of(x));
                return value.isFinite()
                        ? value
                        : shape.limit("x", x).map(Complex::of).orElse(value);
            };
        }
        Complex<T> zero = Complex.of(precision.zero());
        Complex<T> height = compiled.apply(zero);
        double[] starts = pulses.stream()
                .mapToDouble(pulse -> pulse.from().doubleValue() - EDGE)
                .toArray();
        return x -> {
            int found = Arrays.binarySearch(starts, x.doubleValue());
            int pulse = found >= 0 ? found : -found - 2;
            return pulse >= 0 && x.doubleValue() <= pulses.get(pulse).to().doubleValue() + EDGE ? height : zero;
        };
    }

    /** The formula that it follows wherever it is not cut off. */
    Formula shape() {
        return shape;
    }

    /** The parts of a window on which the signal, delayed, follows its shape. */
    <T extends Real<T>> List<Window<T>> within(List<Window<T>> windows, T delay) {
        if (pulses.isEmpty()) {
            return windows;
        }
        List<Window<T>> parts = new ArrayList<>();
        int first = 0;
        for (Interval pulse : pulses) {
            T from = pulse.from().in(delay.arithmetic()).plus(delay);
            T to = pulse.to().in(delay.arithmetic()).plus(delay);
            while (first < windows.size() && !windows.get(first).to().isGreaterThan(from)) {
                first++;
            }
            for (int next = first;
                    next < windows.size() && windows.get(next).from().isLessThan(to);
                    next++) {
                parts.add(new Window<>(
                        from.max(windows.get(next).from()),
                        to.min(windows.get(next).to())));
            }
        }
        return parts;
    }

    /** An interval at a working precision. */
    record Window<T extends Real<T>>(T from, T to) {}
}
