package abscissa.study.rule;

import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.stream.IntStream;

/** The weights of f, f′, f″ and so on against their order, for rules that take derivatives at one or two nodes only. */
final class EndWeights {
    private EndWeights() {}

    /** The first rows of the nodes that take derivatives. */
    private static int[] multipleNodes(Rule rule) {
        return IntStream.range(1, rule.size())
                .filter(row -> rule.order(row) == 1)
                .map(row -> row - 1)
                .toArray();
    }

    /** Whether the derivatives are all taken at the first and the last node. */
    static boolean suit(ShownRule shown) {
        Rule rule = shown.rule();
        return IntStream.of(multipleNodes(rule))
                .allMatch(row -> row == 0 || rule.node(row) == rule.node(rule.size() - 1));
    }

    static Panel panel(List<ShownRule> rules) {
        Panel.Builder panel = Panel.named("derivatives", "Weights of the derivatives at the ends")
                .axes(Axis.integer("order of the derivative"), Axis.exponent("|weight|"));
        for (ShownRule shown : rules) {
            for (int first : multipleNodes(shown.rule())) {
                addNode(panel, shown, first, rules.size() > 1 ? shown.label() + ", at " : "At ");
            }
        }
        return panel.build();
    }

    private static void addNode(Panel.Builder panel, ShownRule shown, int first, String prefix) {
        Rule rule = shown.rule();
        int end = first + 1;
        while (end < rule.size() && rule.order(end) > 0) {
            end++;
        }
        int[] rows = IntStream.range(first, end).toArray();
        Style style = first == 0
                ? Style.marked(shown.ink())
                : Style.dashed(shown.ink()).with(Style.Marker.HOLLOW);
        panel.add(trace(prefix + "x = " + Words.number(rule.node(first)), style, rule, rows));
        int[] negative =
                IntStream.of(rows).filter(row -> rule.weights().signum(row) < 0).toArray();
        if (negative.length > 0) {
            panel.add(trace("Negative weight", Style.markers(Ink.WARNING).with(Style.Marker.CROSS), rule, negative));
        }
    }

    private static Trace trace(String name, Style style, Rule rule, int[] rows) {
        return Trace.of(
                name,
                style,
                IntStream.of(rows).mapToDouble(rule::order).toArray(),
                IntStream.of(rows).mapToDouble(rule.weights()::log10Abs).toArray());
    }
}
