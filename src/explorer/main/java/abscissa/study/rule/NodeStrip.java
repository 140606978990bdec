package abscissa.study.rule;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.Rule;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The nodes of several rules, lined up: in one lane each, or in the plane if any leaves the real axis. */
public final class NodeStrip {
    private static final int MOST_MARKERS = 80;
    private static final int MOST_HANDLES = 60;

    private NodeStrip() {}

    static Panel lanes(
            Setup setup, List<ShownRule> rules, List<double[]> nodes, IntFunction<Optional<Trace.Jump>> clicks) {
        Panel.Builder panel = Panel.named("nodes", "Nodes")
                .axes(
                        Axis.linear("x").linked("x"),
                        Axis.lanes(rules.stream().map(ShownRule::label).toList()));
        for (ShownRule shown : rules) {
            double[] x = nodes.get(shown.position());
            Style style = Style.markers(shown.ink());
            Trace trace = Trace.of(
                            shown.label(),
                            x.length > MOST_MARKERS ? style.with(Style.Marker.TICK) : style,
                            x,
                            Grid.constant(shown.position(), x.length))
                    .rowsOf(shown.label());
            panel.add(clicks.apply(shown.position()).map(trace::leadingTo).orElse(trace));
            addHandles(panel, setup, shown, node -> shown.position());
        }
        return panel.build();
    }

    static boolean hasPoles(ShownRule shown) {
        return shown.rule().quantity("pole").filter(poles -> poles.size() > 0).isPresent();
    }

    private static double[] poles(ShownRule shown, String part) {
        return shown.rule().quantity(part).map(Numbers::toArray).orElse(new double[0]);
    }

    /** How far from the real axis the nodes and poles of a rule reach. */
    static double height(ShownRule shown) {
        return DoubleStream.concat(
                        IntStream.range(0, shown.rule().size()).mapToDouble(shown::imaginaryNode),
                        DoubleStream.of(poles(shown, "pole_im")))
                .max()
                .orElseThrow();
    }

    /** The plane, with equal units unless it is stretched upright and tied to the other panels' x. */
    static Panel plane(Setup setup, MeasureDrawing support, List<ShownRule> rules, boolean stretched) {
        String title = rules.stream().anyMatch(NodeStrip::hasPoles) ? "Nodes and poles" : "Nodes";
        Panel.Builder panel = Panel.named("plane", title + " in the complex plane")
                .axes(stretched ? Axis.linear("Re x").linked("x") : Axis.linear("Re x"), Axis.linear("Im x"))
                .add(Trace.of(
                        "Support", Style.line(Ink.MUTED), new double[] {support.from(), support.to()}, new double[2]));
        if (!stretched) {
            panel.equalUnits();
        }
        for (ShownRule shown : rules) {
            Rule rule = shown.rule();
            double[] x = rule.nodes().toArray();
            double[] y = IntStream.range(0, x.length)
                    .mapToDouble(shown::imaginaryNode)
                    .toArray();
            panel.add(Trace.of(shown.label(), Style.markers(shown.ink()), x, y).rowsOf(shown.label()));
            markNegative(panel, shown, x, y);
            if (hasPoles(shown)) {
                addPoles(panel, setup, shown);
            }
        }
        return panel.build();
    }

    /** Adds the poles that a rule is exact for, with a handle on each that its spec lists. */
    private static void addPoles(Panel.Builder panel, Setup setup, ShownRule shown) {
        double[] x = poles(shown, "pole");
        double[] y = poles(shown, "pole_im");
        panel.add(Trace.of("Poles", Style.markers(shown.ink()).with(Style.Marker.CROSS), x, y));
        List<Field> listed = listed(setup, shown, "poles");
        for (int index = 0; listed.size() <= MOST_HANDLES && index < listed.size(); index++) {
            panel.add(Handle.of(
                    "Pole " + (index + 1) + " of " + shown.label(),
                    shown.ink(),
                    x[index],
                    y[index],
                    Handle.Tie.of(
                            y[index] == 0 ? Handle.Part.X : Handle.Part.COMPLEX,
                            listed.get(index).address())));
        }
    }

    /** The entries of the list that the rule's spec has under a key. */
    private static List<Field> listed(Setup setup, ShownRule shown, String name) {
        return Studies.formOf(setup).fields(Families.ONE).get(shown.position()).children().stream()
                .filter(key -> key.parameter().name().equals(name))
                .flatMap(key -> key.children().stream())
                .toList();
    }

    /** Marks those of a rule's points, one a row, whose weight is negative. */
    public static void markNegative(Panel.Builder panel, ShownRule shown, double[] x, double[] y) {
        int[] rows =
                IntStream.of(shown.doubtfulRows()).filter(shown::isNegative).toArray();
        if (rows.length > 0) {
            panel.add(Trace.of(
                    "Negative weight",
                    Style.markers(Ink.WARNING).with(Style.Marker.CROSS),
                    IntStream.of(rows).mapToDouble(row -> x[row]).toArray(),
                    IntStream.of(rows).mapToDouble(row -> y[row]).toArray()));
        }
    }

    /** Adds a handle for each node that the rule's spec lists under the key {@code nodes}. */
    public static void addHandles(Panel.Builder panel, Setup setup, ShownRule shown, DoubleUnaryOperator height) {
        List<Field> listed = listed(setup, shown, "nodes");
        for (int index = 0; listed.size() <= MOST_HANDLES && index < listed.size(); index++) {
            double x = MeasureHandles.valueOf(listed.get(index));
            double y = height.applyAsDouble(x);
            if (Double.isFinite(x)) {
                panel.add(Handle.of(
                        "Node " + (index + 1) + " of " + shown.label(),
                        shown.ink(),
                        x,
                        Double.isFinite(y) ? y : 0,
                        Handle.Tie.of(Handle.Part.X, listed.get(index).address())));
            }
        }
    }
}
