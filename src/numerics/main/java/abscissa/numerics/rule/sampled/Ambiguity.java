package abscissa.numerics.rule.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The ambiguity function χ(τ, ν) = ∫r(x) conj(u(x - τ)) exp(2πiνx) dx of a sent signal u and a received one r, over a
 * window (Minaoui et al., section III.C). Tables are by delay τ, then by Doppler shift ν.
 */
public record Ambiguity(Signal sent, Signal received, Interval window) {
    /** The limit on delays × Doppler shifts × nodes. */
    private static final long MOST_WORK = 200_000_000;

    private static final int MOST_REFERENCE_PANELS = 256;

    public Ambiguity {
        if (!window.isBounded() || window.from().compareTo(window.to()) >= 0) {
            throw new Refusal("The window A,B must be bounded, with A less than B.");
        }
    }

    /** The sums of a rule for [-1, 1] on equal panels of the window. */
    public <T extends Real<T>> List<List<Complex<T>>> sums(
            Rule rule, int panels, List<T> delays, List<T> shifts, Progress progress) {
        long work = (long) Math.min(1e18, (double) delays.size() * shifts.size() * panels * rule.size());
        if (work > MOST_WORK) {
            throw Refusal.pastLimit("Delays × Doppler shifts × nodes", work, MOST_WORK);
        }
        Precision<T> precision = delays.get(0).arithmetic();
        PlainRule<T> nodes =
                composite(PlainRule.of(rule, precision, "An ambiguity function"), List.of(whole(precision)), panels);
        return sums(nodes, delays, shifts, progress).stream().map(Row::values).toList();
    }

    /**
     * The integrals: in closed form for pulses, by Gauss rules on ever more panels for smooth signals, and else one by
     * one if {@code patient}. One that is not found is NaN.
     */
    public <T extends Real<T>> List<List<Complex<T>>> integrals(
            List<T> delays, List<T> shifts, boolean patient, Progress progress) {
        Precision<T> precision = delays.get(0).arithmetic();
        List<Signal.Window<T>> heard = received.within(List.of(whole(precision)), precision.zero());
        Formula product = received.shape().times(sent.shape().conjugate());
        Rule gauss = Gauss.family().rule(Jacobi.legendre(), precision.digits() + 8, precision, progress);
        PlainRule<T> rows = PlainRule.of(gauss, precision, "A reference");
        List<List<Complex<T>>> table = new ArrayList<>();
        for (T delay : delays) {
            progress.report((double) table.size() / delays.size());
            List<Signal.Window<T>> overlaps = sent.within(heard, delay);
            if (product.letters().isEmpty() || overlaps.isEmpty()) {
                Complex<T> height =
                        overlaps.isEmpty() ? turn(delay).times(0) : product.evaluate(Complex.over(precision), Map.of());
                table.add(shifts.stream()
                        .map(shift -> waves(overlaps, shift).times(height))
                        .toList());
            } else {
                table.add(refined(rows, overlaps, delay, shifts, progress)
                        .orElseGet(() -> shifts.stream()
                                .map(shift -> patient
                                        ? adaptive(overlaps, delay, shift, progress)
                                        : turn(precision.of(Double.NaN)))
                                .toList()));
            }
        }
        return table;
    }

    private <T extends Real<T>> List<Row<T>> sums(
            PlainRule<T> rule, List<T> delays, List<T> shifts, Progress progress) {
        Precision<T> precision = delays.get(0).arithmetic();
        Function<T, Complex<T>> echo = received.function(precision);
        Function<T, Complex<T>> original = sent.function(precision);
        Complex<T> zero = Complex.of(precision.zero());
        List<List<Complex<T>>> table = new ArrayList<>();
        delays.forEach(delay -> table.add(new ArrayList<>(Collections.nCopies(shifts.size(), zero))));
        double[] sizes = new double[delays.size()];
        for (int node = 0; node < rule.size(); node++) {
            progress.check();
            T x = rule.nodes().get(node);
            Complex<T> weighted = finite(echo, x).times(rule.weights().get(node));
            List<Complex<T>> phases = weighted.isZero()
                    ? List.of()
                    : shifts.stream().map(shift -> turn(shift.times(x))).toList();
            for (int row = 0; row < delays.size() && !weighted.isZero(); row++) {
                Complex<T> term = weighted.times(
                        finite(original, x.minus(delays.get(row))).conjugate());
                sizes[row] += term.magnitude();
                List<Complex<T>> sums = table.get(row);
                for (int column = 0; column < shifts.size() && !term.isZero(); column++) {
                    sums.set(column, sums.get(column).plus(term.times(phases.get(column))));
                }
            }
        }
        return IntStream.range(0, delays.size())
                .mapToObj(row -> new Row<>(table.get(row), sizes[row]))
                .toList();
    }

    private <T extends Real<T>> Optional<List<Complex<T>>> refined(
            PlainRule<T> gauss, List<Signal.Window<T>> overlaps, T delay, List<T> shifts, Progress progress) {
        // A jump or a kink can hide between two sets of nodes, so the formulas must show none.
        boolean smooth = received.shape().roughSpots().isEmpty()
                && sent.shape().roughSpots().isEmpty();
        List<Complex<T>> earlier = List.of();
        for (int panels = 1; smooth && panels <= MOST_REFERENCE_PANELS; panels *= 2) {
            Row<T> row = sums(composite(gauss, overlaps, panels), List.of(delay), shifts, progress)
                    .get(0);
            double tolerance = Math.log10(row.size()) - 0.8 * delay.arithmetic().digits();
            List<Complex<T>> coarse = earlier;
            if (panels > 1
                    && IntStream.range(0, shifts.size())
                            .allMatch(column -> row.values()
                                            .get(column)
                                            .minus(coarse.get(column))
                                            .modulus()
                                            .log10Abs()
                                    <= tolerance)) {
                return Optional.of(row.values());
            }
            earlier = row.values();
        }
        return Optional.empty();
    }

    private <T extends Real<T>> Complex<T> adaptive(
            List<Signal.Window<T>> overlaps, T delay, T shift, Progress progress) {
        Precision<T> precision = delay.arithmetic();
        Formula delayed = Formula.letter("x").minus(Formula.of(delay.toBigDecimal()));
        Formula integrand = received.shape()
                .times(sent.shape().conjugate().with("x", delayed))
                .times(Formula.parse("exp(2*pi*i*v*x)").with("v", Formula.of(shift.toBigDecimal())));
        Complex<T> sum = Complex.of(precision.zero());
        for (Signal.Window<T> overlap : overlaps) {
            Density part = Density.of(
                    Formula.of(1),
                    Exact.of(overlap.from().toBigDecimal()),
                    Exact.of(overlap.to().toBigDecimal()));
            Reference integral = Reference.of(integrand, part, precision, fraction -> progress.check());
            Numbers none = Numbers.of(Double.NaN);
            sum = sum.plus(Complex.of(
                    integral.real().orElse(none).get(0, precision),
                    integral.imaginary().orElse(none).get(0, precision)));
        }
        return sum;
    }

    private static <T extends Real<T>> Complex<T> waves(List<Signal.Window<T>> overlaps, T shift) {
        Complex<T> sum = Complex.of(shift.arithmetic().zero());
        T frequency = shift.times(shift.arithmetic().pi());
        for (Signal.Window<T> overlap : overlaps) {
            T length = overlap.to().minus(overlap.from());
            T size = shift.isZero() ? length : frequency.times(length).sin().over(frequency);
            sum = sum.plus(turn(shift.times(overlap.from().plus(overlap.to())).scalb(-1))
                    .times(size));
        }
        return sum;
    }

    private static <T extends Real<T>> PlainRule<T> composite(
            PlainRule<T> rule, List<Signal.Window<T>> windows, int panels) {
        List<T> nodes = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (Signal.Window<T> window : windows) {
            T radius = window.to().minus(window.from()).over(2.0 * panels);
            for (int panel = 0; panel < panels; panel++) {
                T centre = window.from().plus(radius.times(2 * panel + 1));
                rule.nodes().forEach(node -> nodes.add(centre.plus(radius.times(node))));
                rule.weights().forEach(weight -> weights.add(weight.times(radius)));
            }
        }
        return new PlainRule<>(nodes, weights);
    }

    private static <T extends Real<T>> Complex<T> finite(Function<T, Complex<T>> signal, T x) {
        Complex<T> value = signal.apply(x);
        if (!value.isFinite()) {
            throw new Refusal("The signal is not finite at x = " + x.doubleValue() + ".");
        }
        return value;
    }

    /** exp(2πi turns). */
    private static <T extends Real<T>> Complex<T> turn(T turns) {
        T angle = turns.minus(turns.plus(0.5).floor())
                .times(turns.arithmetic().pi())
                .scalb(1);
        return Complex.of(angle.cos(), angle.sin());
    }

    private <T extends Real<T>> Signal.Window<T> whole(Precision<T> precision) {
        return new Signal.Window<>(window.from().in(precision), window.to().in(precision));
    }

    /** The sums of one delay, and the sum of their terms' sizes. */
    private record Row<T extends Real<T>>(List<Complex<T>> values, double size) {}
}
