package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.arithmetic.GuardDigits;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The closed Newton-Cotes rule of one panel, for any bounded measure. Its weights grow like 2^n with both signs, so they
 * are found at raised precision, in O(n²) operations; n is at most 1,000.
 */
public final class NewtonCotes implements Family {
    private static final int MOST_NODES = 1000;

    private NewtonCotes() {}

    public static NewtonCotes family() {
        return new NewtonCotes();
    }

    /** The n-point rule in double precision. */
    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return EqualSpacing.objection(measure);
    }

    @Override
    public int leastSize() {
        return 2;
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        EqualSpacing.check("Newton-Cotes", objection(measure), measure, n, MOST_NODES);
        List<Numbers> lists =
                GuardDigits.lists(precision, 3 * n / 4, working -> construct(measure, n, working, progress));
        return Rule.with(lists.get(0), NodePolynomial.requireInRange(lists.get(1), precision))
                .degree(measure.isSymmetric() && n % 2 == 1 ? n : n - 1)
                .build();
    }

    private static List<List<BigReal>> construct(
            Measure measure, int n, Precision<BigReal> working, Progress progress) {
        EqualSpacing<BigReal> spacing = EqualSpacing.across(measure, n, working);
        List<BigReal> nodes = IntStream.range(0, n).mapToObj(spacing::node).toList();
        NodePolynomial<BigReal> polynomial =
                new NodePolynomial<>(nodes, measure.recurrence(n, working, progress), progress.part(0, 0.4));
        List<BigReal> weights = new ArrayList<>();
        for (int index = 0; index < n; index++) {
            progress.report(0.4 + 0.6 * index / n);
            boolean mirrored = measure.isSymmetric() && 2 * index >= n;
            weights.add(mirrored ? weights.get(n - 1 - index) : polynomial.weight(index));
        }
        return List.of(nodes, weights);
    }
}
