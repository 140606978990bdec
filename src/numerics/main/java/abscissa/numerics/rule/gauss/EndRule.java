package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A rule with one or two fixed ends and the other nodes free. With simple ends it is the Gauss rule of a Jacobi matrix
 * whose last row is changed to make the ends eigenvalues (Golub 1973).
 *
 * @param ends from left to right
 * @param n the distinct nodes, ends included
 */
record EndRule(List<FixedEnd> ends, Measure measure, int n, Gauss.Method method) implements Working.Construction {
    static Optional<String> objection(List<FixedEnd> ends, Measure measure) {
        return ends.stream().flatMap(end -> end.objection(measure).stream()).findFirst();
    }

    Rule rule(Precision<?> precision, Progress progress) {
        objection(ends, measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Optional<ClassicalRule> classical = classical();
        int most = classical.isPresent() ? ClassicalRule.mostNodes(precision) : JacobiMatrix.MOST_ROWS;
        Sizes.check(ends.size() == 1 ? "Radau" : "Lobatto", n, ends.size(), most);
        return classical.isPresent()
                ? classical.get().rule(precision, progress)
                : Working.run(precision, progress, this);
    }

    private Optional<ClassicalRule> classical() {
        boolean plain = conditions() == ends.size() && ends.stream().allMatch(end -> end.isOnHull(measure));
        return plain && method == Gauss.Method.AUTO
                ? ClassicalRule.of(
                        measure,
                        n,
                        ends.get(0).isLeft(),
                        !ends.get(ends.size() - 1).isLeft())
                : Optional.empty();
    }

    int freeNodes() {
        return n - ends.size();
    }

    /** The sum of the multiplicities. */
    int conditions() {
        return ends.stream().mapToInt(FixedEnd::multiplicity).sum();
    }

    int degree() {
        return 2 * freeNodes() + conditions() - 1;
    }

    @Override
    public <T extends Real<T>> Rule build(Working<T> working) {
        if (conditions() > ends.size()) {
            return new MultipleEnds<>(this, working).rule();
        }
        Recurrence<T> changed = ends.size() == 1 ? radauMatrix(working) : lobattoMatrix(working);
        Spectrum<T> solved = working.solve(changed);
        List<T> nodes = solved.nodes();
        for (FixedEnd end : ends) {
            nodes.set(end.isLeft() ? 0 : n - 1, end.node(measure).in(working.arithmetic()));
        }
        return working.withRecurrence(working.rule(Spectrum.of(n, nodes::get, solved::weight)), changed)
                .degree(degree())
                .build();
    }

    private <T extends Real<T>> Recurrence<T> radauMatrix(Working<T> working) {
        Recurrence<T> given = working.recurrence(measure, n);
        T corner = ends.get(0).node(measure).in(working.arithmetic());
        if (n > 1) {
            corner = corner.minus(given.beta(n - 1).over(lastRatio(ends.get(0), given, working)));
        }
        return withLastRow(given, corner, given.beta(n - 1));
    }

    private <T extends Real<T>> Recurrence<T> lobattoMatrix(Working<T> working) {
        // The last pair is not used, but a measure that lacks it has no node to spare between its own ends.
        boolean onHull = ends.get(0).isOnHull(measure) || ends.get(1).isOnHull(measure);
        Recurrence<T> given = working.recurrence(measure, onHull ? n : n - 1);
        T left = ends.get(0).node(measure).in(working.arithmetic());
        T right = ends.get(1).node(measure).in(working.arithmetic());
        T atLeft = lastRatio(ends.get(0), given, working).reciprocal();
        T atRight = lastRatio(ends.get(1), given, working).reciprocal();
        T spread = atRight.minus(atLeft);
        boolean balanced = measure.isSymmetric() && left.plus(right).scalb(-1).compareTo(given.alpha(0)) == 0;
        T corner = balanced
                ? given.alpha(0)
                : left.times(atRight).minus(right.times(atLeft)).over(spread);
        return withLastRow(given, corner, right.minus(left).over(spread));
    }

    private <T extends Real<T>> T lastRatio(FixedEnd end, Recurrence<T> given, Working<T> working) {
        return end.ratios(measure, given, n - 1, working).get(n - 2);
    }

    private <T extends Real<T>> Recurrence<T> withLastRow(Recurrence<T> given, T corner, T coupling) {
        List<T> alpha = new ArrayList<>(given.alpha().subList(0, n - 1));
        List<T> beta = new ArrayList<>(given.beta().subList(0, n - 1));
        alpha.add(corner);
        beta.add(coupling);
        return new Recurrence<>(alpha, beta);
    }
}
