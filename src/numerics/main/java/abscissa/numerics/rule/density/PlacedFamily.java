package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.Optional;

/**
 * Interpolatory rules whose nodes are placed to keep the density times the node polynomial small. Their quantities are
 * {@code sequence}, the nodes in order of birth, and the {@code level} and {@code lebesgue} of their {@link Ripples}.
 */
abstract sealed class PlacedFamily implements Family permits Leja, Minimax, NestedMinimax {
    static final String SEQUENCE = "sequence";

    /** Weights whose sizes add up to this many times the mass are remarked on. */
    private static final int HUGE = 100;

    private final String title;
    private final int limit;

    PlacedFamily(String title, int limit) {
        this.title = title;
        this.limit = limit;
    }

    /** The n nodes in order of birth. */
    abstract <T extends Real<T>> List<T> sequence(Landscape<T> landscape, int n, Progress progress);

    /** What to do about huge weights. */
    abstract String remedy();

    @Override
    public final Optional<String> objection(Measure measure) {
        return Profile.objectionUnlessBounded(measure, title);
    }

    @Override
    public final Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        FirstChecks.check(this, title, measure, n, limit);
        return rule(measure, Landscape.of(measure, precision.guarded(), progress), n, precision, progress);
    }

    /** A given node at the working precision, refused by the parameter's name if it is outside the support. */
    static <T extends Real<T>> T given(String name, Exact node, Landscape<T> landscape) {
        T place = node.in(landscape.precision());
        if (place.isLessThan(landscape.profile().from())
                || place.isGreaterThan(landscape.profile().to())) {
            throw new Refusal("The node " + node + " of " + name + " is outside the interval.");
        }
        return place;
    }

    private <T extends Real<T>> Rule rule(
            Measure measure, Landscape<T> landscape, int n, Precision<?> asked, Progress progress) {
        Precision<T> working = landscape.precision();
        List<T> found = sequence(landscape, n, progress);
        T reach = n == 1
                ? landscape.profile().reach()
                : found.stream().map(Real::abs).reduce(Real::max).orElseThrow();
        List<T> sequence =
                found.stream().map(node -> Digits.cleaned(node, reach)).toList();
        List<T> nodes = sequence.stream().sorted().toList();
        Rule gauss = Gauss.family().rule(measure, n / 2 + 1, working, fraction -> progress.check());
        LagrangeSums<T> sums = new LagrangeSums<>(nodes, gauss, progress);
        List<T> weights = sums.weights();
        Ripples ripples = new Ripples(landscape, sequence, asked, progress);
        Rule.Builder rule = new PlainRule<>(nodes, weights)
                .roundedTo(asked)
                .degree(sums.integratesProduct() ? n : n - 1)
                .quantity(Quantity.list(SEQUENCE, Rounded.numbers(sequence, asked)))
                .quantity(Quantity.number("level", ripples.level()))
                .quantity(Quantity.number("lebesgue", ripples.lebesgue()));
        T sizes = weights.stream().map(Real::abs).reduce(Real::plus).orElseThrow();
        if (!sizes.isFinite()) {
            throw new Refusal("The weights are past the limit of 1.8e308 of double precision. " + remedy());
        }
        T mass = gauss.weights().toList(working).stream().reduce(Real::plus).orElseThrow();
        if (sizes.isGreaterThan(mass.times(HUGE))) {
            rule.remark("The weights are huge, and cancel. " + remedy());
        }
        return rule.build();
    }
}
