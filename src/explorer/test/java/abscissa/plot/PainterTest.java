package abscissa.plot;

import static abscissa.plot.Sketches.line;
import static abscissa.plot.Sketches.paint;
import static abscissa.plot.Sketches.panel;
import static abscissa.plot.Sketches.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.plot.Sketches.Painted;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PainterTest {
    private static final double[] AWKWARD = {
        0,
        1,
        -1,
        1 + 0x1p-52,
        1e-300,
        1e300,
        -1e300,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        1e15,
        1e15 + 1,
        1 + 1e-12,
        3e-310,
        7
    };

    @Test
    void aPointIsPaintedWhereTheLayoutSaysAtEveryScale() {
        Trace point = Trace.of("p", Style.markers(Ink.SERIES_2), new double[] {1, 2, 7}, new double[] {1e-9, 1e-3, 5});
        Figure figure = Figure.of(panel("a", Axis.linear("x").flipped(), Axis.log("y"), point));
        for (Theme theme : Theme.values()) {
            for (double scale : new double[] {1, 1.25, 2}) {
                Painted painted =
                        paint(figure, Look.of(theme).presenting(), Viewport.FITTED, new Page(900, 600, scale));
                assertThat(painted.rgbAtValues(2, 1e-3)).isEqualTo(theme.rgb(Ink.SERIES_2));
                assertThat(painted.rgb(1, 1)).isEqualTo(theme.background());
                AxisMap y = painted.first().y();
                assertThat(y.toValue(y.toPixel(1e-3))).isCloseTo(1e-3, within(1e-15));
                assertThat(painted.first().x().toPixel(7))
                        .isLessThan(painted.first().x().toPixel(1));
            }
        }
    }

    @Test
    void largeTypeLeavesHalfOfALowScreenToThePlots() {
        Figure figure = Figure.of(panel(line("f", 1, 2))).below(1, panel(line("g", 2, 1)));
        Painted painted = paint(figure, Look.LIGHT.presenting(), Viewport.FITTED, new Page(1280, 520, 1));
        assertThat(painted.first().area().height()).isGreaterThan(520 / 4.0);
    }

    @Test
    void theMiddleOfADivergingMapIsNearThePaperSoThatLinesShowOverIt() {
        double[] ends = {-1, 1};
        Layer.Field field =
                new Layer.Field("", ends, ends, new double[][] {ends, ends}, Layer.Colours.DIVERGING, new double[0]);
        for (Theme theme : Theme.values()) {
            assertThat(new ColourMap(field, theme).argb(0) & 0xFF).isCloseTo(theme.background() & 0xFF, within(16));
        }
    }

    @Test
    void aGapIsNotBridgedAndALonePointShows() {
        Painted painted = paint(panel(line("f", 1, 1, Double.NaN, 1, Double.POSITIVE_INFINITY, 1, 1)));
        assertThat(painted.isInked(0.5, 1)).isTrue();
        assertThat(painted.isInked(2, 1)).isFalse();
        assertThat(painted.isInked(3, 1)).isTrue();
    }

    @Test
    void oneSpikeAmongAMillionPointsSurvivesThinning() {
        double[] x = values(1_000_000, i -> i);
        double[] y = values(x.length, i -> i == 345_678 ? 9 : i == 700_001 ? -9 : 1);
        for (Style style : List.of(Style.line(Ink.SERIES_1), Style.stems(Ink.SERIES_1), Style.markers(Ink.SERIES_1))) {
            Painted painted = paint(panel(Trace.of("f", style, x, y)));
            assertThat(painted.isInked(345_678, 9)).as("%s", style).isTrue();
            assertThat(painted.isInked(700_001, -9)).as("%s", style).isTrue();
            assertThat(painted.isInked(500_000, 5)).as("%s", style).isFalse();
        }
    }

    @Test
    void crowdedStemsLookTheSameInOurPixelsAndOnAnyOtherSurface() {
        Trace wave =
                Trace.of("", Style.stems(Ink.SERIES_1), values(9000, i -> i), values(9000, i -> Math.sin(i / 700.0)));
        Figure figure = Figure.of(panel(wave));
        Page page = new Page(800, 500, 1.5);
        Painted direct = paint(figure, Look.LIGHT, Viewport.FITTED, page);
        int[] other = new int[800 * 500];
        Painter.paint(
                figure,
                Look.LIGHT,
                Viewport.FITTED,
                page,
                new Picture(800, 500, 500, other).image().createGraphics());
        assertThat(direct.isInked(1100, 0.4) && direct.isInked(3300, -0.4)).isTrue();
        assertThat(direct.isInked(1100, -0.4)).isFalse();
        assertThat(IntStream.range(0, other.length)
                        .filter(i -> Math.abs((other[i] >> 16) - (direct.pixels()[i] >> 16)) > 20)
                        .count())
                .isLessThan(100);
    }

    @Test
    void stackedLinkedAxesShareTheirRangeAndLineUp() {
        Axis x = Axis.linear("x").linked("x");
        Figure figure = Figure.of(panel("a", x, Axis.linear("y"), line("f", 1, 2)))
                .below(0.3, panel("b", x, Axis.lanes(List.of("A long name of a lane")), line("f", 0, 0, 0, 0)));
        Layout layout = paint(figure, Viewport.FITTED).layout();
        for (double value : new double[] {0, 3}) {
            assertThat(layout.panels().get(0).x().toPixel(value))
                    .isEqualTo(layout.panels().get(1).x().toPixel(value));
        }
        assertThat(layout.legend()).extracting(Layout.LegendEntry::name).containsExactly("f");
    }

    @Test
    void unitsAreEqualWhetherTheAxesAreFittedOrDeclared() {
        for (Axis axis : List.of(Axis.linear(""), Axis.linear("").between(-2, 5))) {
            PanelLayout plane = paint(Panel.named("z", "")
                            .axes(axis, axis)
                            .equalUnits()
                            .add(line("", 0, 3))
                            .build())
                    .first();
            assertThat(plane.x().toPixel(1) - plane.x().toPixel(0))
                    .isCloseTo(plane.y().toPixel(0) - plane.y().toPixel(1), within(1e-9));
        }
    }

    @Test
    void guidesMoveAnAxisButContextAndShadesDoNot() {
        AxisMap y = paint(panel(
                        line("f", 1, 2),
                        line("g", -50, 50).asContext(),
                        new Layer.Shade("", Ink.MUTED, Layer.Along.Y, -99, 0),
                        new Layer.Guide("limit", Style.dashed(Ink.MUTED), Layer.Along.Y, 4)))
                .first()
                .y();
        assertThat(y.low()).isBetween(0.5, 1.0);
        assertThat(y.high()).isBetween(4.0, 4.5);
    }

    @Test
    void aHeatMapColoursItsCellsAndReadsThemBack() {
        double[] centres = {0, 1};
        double[][] cells = {{-1, 0}, {Double.NaN, 1}};
        Painted painted =
                paint(panel(new Layer.Field("v", centres, centres, cells, Layer.Colours.DIVERGING, new double[0])));
        assertThat(painted.rgbAtValues(0.1, 0.1)).isEqualTo(0x2166AC);
        assertThat(painted.rgbAtValues(1.1, 1.1)).isEqualTo(0xB2182B);
        assertThat(painted.rgbAtValues(0.13, 1.13)).isEqualTo(Theme.LIGHT.background());
        PanelLayout map = painted.first();
        assertThat(map.fieldAt(map.x().toPixel(1.2), map.y().toPixel(0.8))).hasValue(1);
        assertThat(map.fieldAt(map.x().toPixel(0), map.y().toPixel(1))).isEmpty();
    }

    @Test
    void theContoursOfASaddleAreHyperbolas() {
        double[] centres = values(40, i -> (i - 19.5) / 20);
        double[][] product = Arrays.stream(centres)
                .mapToObj(y -> values(40, i -> y * centres[i]))
                .toArray(double[][]::new);
        AxisMap map = new AxisMap(Axis.linear(""), new Range(-1, 1), -1, 1);
        for (double level : new double[] {-0.3, -1e-4, 1e-4, 0.3}) {
            Points line = new Contours(product, new Lattice(centres, map), new Lattice(centres, map)).at(level);
            assertThat(line.size()).isGreaterThan(30);
            for (int i = 0; i < line.size(); i += 3) {
                assertThat(line.x(i) * line.y(i)).isCloseTo(level, within(1e-12));
                assertThat(line.x(i) * line.x(i + 1)).as("stays on its branch").isPositive();
            }
        }
    }

    @Property(tries = 40, seed = "1")
    void nothingIsClippedOrCoveredAtAnySize(@ForAll long seed) {
        Random random = new Random(seed);
        Figure figure = Figure.EMPTY;
        for (int row = random.nextInt(3); row >= 0; row--) {
            Panel[] panels = new Panel[1 + random.nextInt(3)];
            for (int i = 0; i < panels.length; i++) {
                String words = "long words ".repeat(random.nextInt(12)) + row + i;
                Layer[] lines = IntStream.range(0, random.nextInt(12))
                        .mapToObj(k -> line(k + words, -1e-7, k))
                        .toArray(Layer[]::new);
                panels[i] = panel(words, Axis.linear(words), Axis.linear(words), lines);
            }
            figure = figure.below(0.1 + random.nextDouble(), panels);
        }
        Page page = new Page(300 + random.nextInt(700), 250 + random.nextInt(500), 1);
        Painted painted =
                paint(figure, random.nextBoolean() ? Look.LIGHT : Look.LIGHT.presenting(), Viewport.FITTED, page);
        List<Box> boxes = new ArrayList<>();
        painted.layout().panels().forEach(panel -> boxes.add(panel.area()));
        painted.layout().legend().forEach(entry -> boxes.add(entry.box().grown(-0.01)));
        assertThat(boxes)
                .allSatisfy(box -> assertThat(boxes).filteredOn(box::overlaps).hasSize(1));
        IntStream across =
                IntStream.range(0, page.width()).map(x -> painted.rgb(x, 0) & painted.rgb(x, page.height() - 1));
        IntStream down =
                IntStream.range(0, page.height()).map(y -> painted.rgb(0, y) & painted.rgb(page.width() - 1, y));
        assertThat(IntStream.concat(across, down).distinct()).containsExactly(0xFFFFFF);
    }

    @Property(tries = 400, seed = "1")
    void awkwardDataAlwaysGiveFiniteAxes(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(5);
        Supplier<double[]> data = () -> values(count, i -> awkward(random));
        Style style = new Style(
                any(Ink.values(), random), any(Style.Line.values(), random), any(Style.Marker.values(), random), false);
        double[] centres = Arrays.stream(data.get())
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double[][] cells = Arrays.stream(centres)
                .mapToObj(y -> values(centres.length, i -> awkward(random)))
                .toArray(double[][]::new);
        Layer[] others = {
            new Layer.Band("b", Ink.MUTED, data.get(), data.get(), data.get()),
            new Layer.Guide("g", style, any(Layer.Along.values(), random), awkward(random)),
            new Layer.Shade("s", Ink.MUTED, any(Layer.Along.values(), random), awkward(random), awkward(random)),
            new Layer.Label("l\u0000\ud800", Ink.MUTED, awkward(random), awkward(random)),
            new Layer.Field("f", centres, centres, cells, any(Layer.Colours.values(), random), data.get())
        };
        List<Layer> layers = List.of(Trace.of("t", style, data.get(), data.get()), any(others, random));
        Panel panel = new Panel("p", "", axis(random), axis(random), layers, List.of(), random.nextInt(4) == 0);
        Page page = new Page(1 + random.nextInt(400), 1 + random.nextInt(300), 1);
        PanelLayout layout =
                paint(Figure.of(panel), Look.LIGHT, Viewport.FITTED, page).first();
        for (AxisMap map : List.of(layout.x(), layout.y())) {
            assertThat(map.range().halfWidth()).isPositive().isFinite();
            assertThat(map.place(map.range().middle())).isFinite();
        }
    }

    private static Axis axis(Random random) {
        Axis axis = Axis.of("a", any(Axis.Scale.values(), random));
        return random.nextInt(3) == 0 ? axis.between(awkward(random), awkward(random)) : axis;
    }

    private static double awkward(Random random) {
        return AWKWARD[random.nextInt(AWKWARD.length)];
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
