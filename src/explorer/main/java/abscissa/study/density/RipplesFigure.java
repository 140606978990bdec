package abscissa.study.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.density.Ripples;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Slider;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.result.Hint;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.NodeStrip;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The density, and under it each rule's ripples between the lines of their level. */
record RipplesFigure(Setup setup, List<RipplesStudy.Entrant> entrants, boolean mapped) {
    private static final int SAMPLES_PER_GAP = 24;
    private static final int MOST_SAMPLES = 2400;
    private static final int MOST_STACKED = 3;
    private static final int MOST_MARKERS = 80;

    /** A crest below this share of the level gets no dot, which would look like a node. */
    private static final double FLAT = 0.05;

    /** Levels with a larger decimal exponent are drawn as 1. */
    private static final int DRAWABLE = 200;

    Figure figure(Progress progress) {
        MeasureDrawing drawing = DensityPanel.drawingOf(entrants.get(0).measure());
        List<Panel> panels =
                entrants.stream().map(entrant -> panel(entrant, progress)).toList();
        Figure figure =
                Figure.EMPTY.below(0.95, DensityPanel.of(setup, drawing, mapped).build());
        int across = panels.size() > MOST_STACKED ? 2 : 1;
        for (int first = 0; first < panels.size(); first += across) {
            figure = figure.below(
                    1,
                    panels.subList(first, Math.min(panels.size(), first + across))
                            .toArray(Panel[]::new));
        }
        return figure;
    }

    private Panel panel(RipplesStudy.Entrant entrant, Progress progress) {
        ShownRule shown = entrant.shown();
        Ripples ripples = entrant.ripples();
        boolean drawable = Math.abs(ripples.level().log10Abs(0)) < DRAWABLE;
        double level = drawable ? ripples.level().get(0) : 1;
        double[] nodes = shown.rule().nodes().toArray();
        Ripples.Crests crests = ripples.crests(progress);
        MeasureDrawing drawing = DensityPanel.drawingOf(entrant.measure());
        double[] x = samples(drawing, nodes, crests.places().toArray());
        double[] y = new double[x.length];
        for (int index = 0; index < x.length; index++) {
            progress.check();
            y[index] = level * ripples.at(x[index]);
        }
        Style rail = Style.dashed(Ink.MUTED).faded();
        Style marks = Style.markers(shown.ink());
        boolean few = nodes.length <= MOST_MARKERS;
        Panel.Builder panel = Panel.named("ripples-" + (shown.position() + 1), title(entrant))
                .axes(
                        Axis.linear("x").linked("x"),
                        Axis.linear(drawable ? "ρΘ" : "ρΘ / level").between(-1.25 * level, 1.25 * level))
                .add(new Layer.Guide("", rail, Layer.Along.Y, level))
                .add(new Layer.Guide("", rail, Layer.Along.Y, -level))
                .add(new Layer.Band("", shown.ink(), x, new double[x.length], y))
                .add(Trace.of("", Style.line(shown.ink()), x, y))
                .add(Trace.of("", few ? marks : marks.with(Style.Marker.TICK), nodes, new double[nodes.length])
                        .rowsOf(shown.label()));
        if (few) {
            double[] heights = Arrays.stream(crests.heights().toArray())
                    .map(share -> Math.abs(share) < FLAT ? Double.NaN : share * level)
                    .toArray();
            panel.add(Trace.of(
                    "",
                    Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT),
                    crests.places().toArray(),
                    heights));
        }
        addHandles(panel, entrant, drawing);
        return panel.build();
    }

    private String title(RipplesStudy.Entrant entrant) {
        Numbers level = entrant.ripples().level();
        double lowest = entrants.stream()
                .mapToDouble(other -> other.ripples().level().log10Abs(0))
                .min()
                .orElseThrow();
        double ratio = Math.pow(10, level.log10Abs(0) - lowest);
        String against = ratio < 1.005 ? ", the lowest" : ", " + Words.number(ratio) + " times the lowest";
        return entrant.shown().label() + ": level " + Words.number(level.decimal(0), 3)
                + (entrants.size() > 1 ? against : "");
    }

    private static double[] samples(MeasureDrawing drawing, double[] nodes, double[] crests) {
        int perGap = Math.max(3, Math.min(SAMPLES_PER_GAP, MOST_SAMPLES / nodes.length));
        DoubleStream between = IntStream.range(1, nodes.length)
                .mapToObj(gap -> Grid.even(nodes[gap - 1], nodes[gap], perGap))
                .flatMapToDouble(Arrays::stream);
        return Stream.of(Arrays.stream(drawing.samples()), between, Arrays.stream(crests))
                .flatMapToDouble(Function.identity())
                .sorted()
                .toArray();
    }

    /** The nodes that the rule's spec gives can be dragged, and a sequence can be picked up by its first. */
    private void addHandles(Panel.Builder panel, RipplesStudy.Entrant entrant, MeasureDrawing drawing) {
        ShownRule shown = entrant.shown();
        NodeStrip.addHandles(panel, setup, shown, node -> 0);
        Function<Address, Handle.Tie> tie =
                address -> Handle.Tie.of(Handle.Part.X, address).within(drawing.from(), drawing.to());
        List<Field> kept = field(setup, shown, "keep").map(Field::children).orElse(List.of());
        for (int index = 0; index < Math.min(kept.size(), MOST_MARKERS); index++) {
            double x = MeasureHandles.valueOf(kept.get(index));
            if (Double.isFinite(x)) {
                panel.add(Handle.of(
                        "Fixed node " + (index + 1),
                        shown.ink(),
                        x,
                        0,
                        tie.apply(kept.get(index).address())));
            }
        }
        firstNode(setup, entrant)
                .ifPresent(first ->
                        panel.add(Handle.of("First node", shown.ink(), first.value(), 0, tie.apply(first.address()))));
    }

    /** Where a sequence starts, if its spec has a parameter for that, whether given or not. */
    static Optional<Hint> firstNode(Setup setup, RipplesStudy.Entrant entrant) {
        MeasureDrawing drawing = DensityPanel.drawingOf(entrant.measure());
        Slider support = Slider.linear(drawing.from(), drawing.to());
        return field(setup, entrant.shown(), "start")
                .flatMap(start -> entrant.shown()
                        .rule()
                        .quantity("sequence")
                        .map(sequence -> new Hint(start.address(), sequence.get(0), support)));
    }

    private static Optional<Field> field(Setup setup, ShownRule shown, String name) {
        return Studies.formOf(setup)
                .fields(Families.ONE)
                .get(shown.position())
                .flattened()
                .filter(field -> field.parameter().name().equals(name))
                .findFirst();
    }
}
