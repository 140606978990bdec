package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.polynomial.Hessenberg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Jacobi matrix of order N whose last row ends in R new entries, chosen so that R fixed nodes are eigenvalues. For
 * R = 1 the entry beside the diagonal stays, and this is the matrix of the plain Radau rule.
 */
final class ChangedRow<W extends Real<W>> {
    private final List<W> alpha;

    /** Entry k couples rows k and k + 1. */
    private final List<W> beside;

    private final List<FormRule.Node<W>> fixed;
    private final W mass;
    private final Precision<W> working;
    private final int order;
    private final int freeCount;
    private final List<W> lastRow;

    ChangedRow(Coupled<W> coupled, List<FormRule.Node<W>> fixed, Progress progress) {
        this.fixed = fixed;
        alpha = coupled.matrix().alpha();
        beside = Stream.concat(coupled.matrix().beta().stream().skip(1), Stream.of(coupled.coupling()))
                .map(W::sqrt)
                .toList();
        mass = coupled.matrix().mass();
        working = mass.arithmetic();
        order = alpha.size() + 1;
        int count = fixed.stream().mapToInt(FormRule.Node::multiplicity).sum();
        freeCount = order - count;
        lastRow = new ArrayList<>(Collections.nCopies(freeCount, working.zero()));
        W kept = count == 1 ? beside.get(order - 2) : working.zero();
        if (count == 1) {
            lastRow.set(order - 2, kept);
        }
        List<W> targets = new ArrayList<>();
        for (FormRule.Node<W> node : fixed) {
            Series<W> x = Series.variable(node.at(), node.multiplicity());
            List<Series<W>> values = orthonormal(x);
            Series<W> target = x.times(values.get(order - 1))
                    .minus(values.get(order - 2).times(x.arithmetic().of(kept)));
            IntStream.range(0, node.multiplicity()).forEach(j -> targets.add(target.coefficient(j)));
        }
        List<List<W>> taylor = taylorColumns();
        lastRow.addAll(new Dense<W>(count, count, (i, j) -> taylor.get(i).get(freeCount + j)).solve(targets, progress));
        if (!lastRow.stream().allMatch(W::isFinite)) {
            throw new Refusal("No rule has these fixed nodes at this step. Move them or change the steps.");
        }
    }

    List<W> row() {
        return lastRow.subList(freeCount, order);
    }

    /** The polynomials of the degrees below N, for a measure of mass 1. */
    private <S extends Scalar<S>> List<S> orthonormal(S x) {
        Arithmetic<S> kind = x.arithmetic();
        List<S> values = new ArrayList<>(List.of(kind.one()));
        for (int k = 0; k < order - 1; k++) {
            S next = x.minus(kind.of(alpha.get(k))).times(values.get(k));
            next = k == 0 ? next : next.minus(values.get(k - 1).times(kind.of(beside.get(k - 1))));
            values.add(next.times(kind.of(beside.get(k).reciprocal())));
        }
        return values;
    }

    /** The Jordan chains of the fixed nodes: the Taylor coefficients of the polynomials there. */
    private List<List<W>> taylorColumns() {
        List<List<W>> columns = new ArrayList<>();
        for (FormRule.Node<W> node : fixed) {
            List<Series<W>> values = orthonormal(Series.variable(node.at(), node.multiplicity()));
            IntStream.range(0, node.multiplicity())
                    .forEach(j -> columns.add(
                            values.stream().map(value -> value.coefficient(j)).toList()));
        }
        return columns;
    }

    Rows<W> rows(Progress progress) {
        List<W> free = freeNodes(progress);
        List<List<W>> columns =
                new ArrayList<>(free.stream().map(this::orthonormal).toList());
        columns.addAll(taylorColumns());
        List<W> weights = new Dense<W>(order, order, (i, j) -> columns.get(j).get(i))
                .solve(
                        IntStream.range(0, order)
                                .mapToObj(i -> i == 0 ? mass : working.zero())
                                .toList(),
                        progress);
        Rows<W> rows = new Rows<>();
        IntStream.range(0, freeCount).forEach(i -> rows.add(free.get(i), 0, weights.get(i)));
        int first = freeCount;
        for (FormRule.Node<W> node : fixed) {
            rows.addTaylor(node.at(), weights.subList(first, first + node.multiplicity()));
            first += node.multiplicity();
        }
        return rows;
    }

    /** The other eigenvalues. The fixed ones are divided out first, since a multiple eigenvalue is ill-conditioned. */
    private List<W> freeNodes(Progress progress) {
        if (freeCount == 0) {
            return List.of();
        }
        List<W> row = lastRow;
        for (FormRule.Node<W> node : fixed) {
            for (int copy = 0; copy < node.multiplicity(); copy++) {
                row = deflated(row, node.at());
            }
        }
        List<List<W>> columns = new ArrayList<>();
        for (int k = 0; k < freeCount - 1; k++) {
            columns.add(k == 0 ? List.of(alpha.get(k)) : List.of(alpha.get(k), beside.get(k - 1)));
        }
        columns.add(new ArrayList<>(row));
        Collections.reverse(columns.get(freeCount - 1));
        List<W> steps = Stream.concat(Stream.of(working.one()), beside.stream())
                .limit(freeCount)
                .toList();
        return new Hessenberg<>(columns, steps)
                .zeros(progress).stream().map(Complex::re).toList();
    }

    /** The last row of the matrix of one order less whose eigenvalues are the same but for this one (Clenshaw's division). */
    private List<W> deflated(List<W> row, W root) {
        int top = row.size() - 1;
        // The quotient is p[top] + the sum of quotient[k] p[k]; its entries from the top on stay 0.
        List<W> quotient = new ArrayList<>(Collections.nCopies(top + 2, working.zero()));
        for (int k = top; k > 0; k--) {
            W rest = k == top
                    ? root.minus(row.get(k))
                    : row.get(k)
                            .negate()
                            .minus(alpha.get(k).minus(root).times(quotient.get(k)))
                            .minus(beside.get(k).times(quotient.get(k + 1)));
            quotient.set(k - 1, rest.over(beside.get(k - 1)));
        }
        List<W> shorter = new ArrayList<>(quotient.subList(0, top).stream()
                .map(entry -> entry.times(beside.get(top - 1)).negate())
                .toList());
        shorter.set(top - 1, shorter.get(top - 1).plus(alpha.get(top - 1)));
        if (top > 1) {
            shorter.set(top - 2, shorter.get(top - 2).plus(beside.get(top - 2)));
        }
        return shorter;
    }
}
