package abscissa.numerics.internal.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Collects the rows of a rule in any order. */
final class Rows<W extends Real<W>> {
    private record Row<W extends Real<W>>(W node, int order, W weight) {}

    private final List<Row<W>> rows = new ArrayList<>();

    void add(W node, int order, W weight) {
        if (!node.isFinite() || !weight.isFinite()) {
            throw new Refusal("The rule's nodes and weights are not finite in this precision: ask for 30 digits.");
        }
        rows.add(new Row<>(node, order, weight));
    }

    /** Adds the weights of a node's Taylor coefficients, as weights of its derivatives. */
    void addTaylor(W node, List<W> weights) {
        W factorial = node.arithmetic().one();
        for (int order = 0; order < weights.size(); order++) {
            factorial = factorial.times(Math.max(1, order));
            add(node, order, weights.get(order).over(factorial));
        }
    }

    /** Weights of derivatives cancel, so they keep their working digits. */
    Rule build(int degree, Precision<?> wanted) {
        rows.sort(Comparator.<Row<W>, W>comparing(Row::node).thenComparingInt(Row::order));
        boolean plain = rows.stream().allMatch(row -> row.order() == 0);
        Function<List<W>, Numbers> kept = values -> plain ? Rounded.numbers(values, wanted) : Numbers.of(values);
        return Rule.with(
                        kept.apply(rows.stream().map(Row::node).toList()),
                        kept.apply(rows.stream().map(Row::weight).toList()))
                .orders(rows.stream().mapToInt(Row::order).toArray())
                .degree(degree)
                .build();
    }
}
