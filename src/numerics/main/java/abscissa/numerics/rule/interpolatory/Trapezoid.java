package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The composite trapezoid rule: the integral of the broken line through n equally spaced nodes. For a weight that is
 * not constant, a node's weight is the integral of its hat function, and n is at most 100,000.
 */
public final class Trapezoid implements Family {
    private static final int MOST_NODES = 10_000_000;
    private static final int MOST_WEIGHTED_NODES = 100_000;

    private Trapezoid() {}

    public static Trapezoid family() {
        return new Trapezoid();
    }

    /** The n-point rule in double precision. */
    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        boolean real = measure.makeup()
                .filter(makeup -> makeup.densities().stream()
                        .noneMatch(density -> density.weight().isComplex()))
                .isPresent();
        return EqualSpacing.objection(measure)
                .or(() -> real
                        ? Optional.empty()
                        : Optional.of("The trapezoid rule needs a real weight function or point masses."));
    }

    @Override
    public int leastSize() {
        return 2;
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Optional<Density> constant = measure.makeup().flatMap(Trapezoid::constantWeight);
        EqualSpacing.check(
                "trapezoid", objection(measure), measure, n, constant.isPresent() ? MOST_NODES : MOST_WEIGHTED_NODES);
        Precision<?> working = precision.guarded();
        return build(measure, constant, EqualSpacing.across(measure, n, working), precision, progress);
    }

    private static <T extends Real<T>> Rule build(
            Measure measure,
            Optional<Density> constant,
            EqualSpacing<T> spacing,
            Precision<?> target,
            Progress progress) {
        int n = spacing.count();
        IntFunction<T> weight;
        if (constant.isPresent()) {
            T inner = constant.get()
                    .weight()
                    .function("x", spacing.from().arithmetic())
                    .apply(spacing.from())
                    .times(spacing.gap());
            weight = index -> index == 0 || index == n - 1 ? inner.scalb(-1) : inner;
        } else {
            Interval hull = measure.hull().orElseThrow();
            List<T> hats = new HatIntegrals<>(hull, spacing, target.digits(), progress)
                    .of(measure.makeup().orElseThrow());
            weight = hats::get;
        }
        return Rule.with(rounded(n, spacing::node, target), rounded(n, weight, target))
                .degree(1)
                .build();
    }

    private static <T extends Real<T>> Numbers rounded(int count, IntFunction<T> entry, Precision<?> target) {
        IntStream indices = IntStream.range(0, count);
        return Precision.DOUBLE.equals(target)
                ? Numbers.sharing(
                        indices.mapToDouble(index -> entry.apply(index).doubleValue() + 0.0)
                                .toArray())
                : Numbers.of(indices.mapToObj(entry).toList());
    }

    private static Optional<Density> constantWeight(Makeup makeup) {
        return makeup.points().isEmpty() && makeup.densities().size() == 1
                ? Optional.of(makeup.densities().get(0))
                        .filter(density -> density.weight().letters().isEmpty())
                : Optional.empty();
    }
}
