package abscissa.study.turan;

import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import abscissa.study.rule.ShownRule;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sizes of a rule's weights, stacked at each node by the order of the derivative. */
final class WeightStacks {
    /** Up to this many orders have an ink each; more are told apart by their parity. */
    private static final int MOST_NAMED_ORDERS = 7;

    private WeightStacks() {}

    /** The panel, with what a click on the point of a row does. */
    static Panel of(ShownRule shown, Trace.Jump click) {
        Rule rule = shown.rule();
        Panel.Builder panel = Panel.named("weights", "The weights by derivative; hollow ones are negative")
                .axes(Axis.linear("x").linked("x"), Axis.exponent("|weight|"));
        int highest = IntStream.range(0, rule.size()).map(rule::order).max().orElseThrow();
        for (int row = 0; row < rule.size(); row++) {
            if (rule.order(row) == 0) {
                panel.add(spine(rule, row));
            }
        }
        IntUnaryOperator group = order -> highest < MOST_NAMED_ORDERS || order == 0 ? order : 2 - order % 2;
        double[] x = rule.nodes().toArray();
        for (int order = 0; order <= (highest < MOST_NAMED_ORDERS ? highest : 2); order++) {
            String name = highest < MOST_NAMED_ORDERS || order == 0
                    ? Words.derivative(order)
                    : order == 1 ? "Odd orders" : "Even orders";
            for (int sign : new int[] {1, -1}) {
                int wanted = order;
                double[] y = IntStream.range(0, x.length)
                        .mapToDouble(row -> group.applyAsInt(rule.order(row)) == wanted
                                        && rule.weights().signum(row) == sign
                                ? rule.weights().log10Abs(row)
                                : Double.NaN)
                        .toArray();
                Style style =
                        Style.markers(Ink.series(order)).with(sign > 0 ? Style.Marker.FILLED : Style.Marker.HOLLOW);
                if (DoubleStream.of(y).anyMatch(Double::isFinite)) {
                    panel.add(Trace.of(name, style, x, y).rowsOf(shown.label()).leadingTo(click));
                }
            }
        }
        return panel.build();
    }

    /** The line through the weights of the node whose first row this is. */
    private static Trace spine(Rule rule, int first) {
        double[] sizes = IntStream.range(first, rule.size())
                .takeWhile(row -> row == first || rule.order(row) > 0)
                .mapToDouble(rule.weights()::log10Abs)
                .filter(Double::isFinite)
                .toArray();
        return Trace.of("", Style.line(Ink.MUTED).faded(), Grid.constant(rule.node(first), sizes.length), sizes);
    }
}
