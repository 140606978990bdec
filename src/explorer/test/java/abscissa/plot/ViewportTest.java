package abscissa.plot;

import static abscissa.plot.Sketches.line;
import static abscissa.plot.Sketches.paint;
import static abscissa.plot.Sketches.panel;
import static abscissa.plot.Sketches.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static final Axis SHARED = Axis.linear("x").linked("x");
    private static final Figure FIGURE = Figure.of(
                    panel("a", SHARED, Axis.log("y"), line("f", 1, 10, 100), line("g", 1e6)))
            .below(1, panel("b", SHARED, Axis.linear("y"), line("f", 3, 4)));

    private final Layout fitted = paint(FIGURE, Viewport.FITTED).layout();
    private final PanelLayout top = fitted.panels().get(0);

    @Test
    void zoomKeepsThePointUnderThePointerAndCarriesLinkedAxes() {
        Viewport zoomed =
                Viewport.FITTED.zoomed(top, top.x().toPixel(0.5), top.y().toPixel(10), 4, 2);
        Layout layout = paint(FIGURE, zoomed).layout();
        AxisMap x = layout.panels().get(0).x();
        assertThat(x.fraction(x.toPixel(0.5)))
                .isCloseTo(top.x().fraction(top.x().toPixel(0.5)), within(1e-12));
        assertThat(x.high() - x.low()).isCloseTo((top.x().high() - top.x().low()) / 4, within(1e-12));
        assertThat(layout.panels().get(0).y().toPixel(10)).isCloseTo(top.y().toPixel(10), within(1e-9));
        assertThat(layout.panels().get(1).x().range()).isEqualTo(x.range());
        assertThat(zoomed.reset(top.panel())).isEqualTo(Viewport.FITTED);
    }

    @Test
    void thePictureFollowsAPan() {
        PanelLayout moved = paint(FIGURE, Viewport.FITTED.panned(top, 30, 20)).first();
        assertThat(moved.x().toPixel(1)).isCloseTo(top.x().toPixel(1) + 30, within(1e-9));
        assertThat(moved.y().toPixel(10)).isCloseTo(top.y().toPixel(10) + 20, within(1e-9));
    }

    @Test
    void zoomStopsBeforeTheDoublesRunOut() {
        for (double factor : new double[] {1e3, 1e-30}) {
            Viewport viewport = Viewport.FITTED;
            for (int i = 0; i < 12; i++) {
                PanelLayout panel = paint(FIGURE, viewport).first();
                assertThat(panel.x().range().isDrawable() && panel.y().range().isDrawable())
                        .isTrue();
                viewport = viewport.zoomed(panel, 300, 100, factor, factor);
            }
        }
    }

    @Test
    void aHiddenNameKeepsItsEntryButNoLongerStretchesTheAxesUnlessTheyAreHeld() {
        Box entry = fitted.legend().get(1).box();
        Viewport hidden = Viewport.FITTED.toggled(
                fitted.legendAt(entry.middleX(), entry.middleY()).orElseThrow());
        Layout layout = paint(FIGURE, hidden).layout();
        assertThat(layout.panels().get(0).y().high()).isLessThan(200);
        assertThat(layout.legend()).hasSize(2);
        assertThat(paint(FIGURE, hidden.holding(fitted)).first().y().range())
                .isEqualTo(top.y().range());
        assertThat(hidden.toggled("g")).isEqualTo(Viewport.FITTED);
    }

    @Property(tries = 15, seed = "1")
    void theNearestPointIsTheOneThatAFullSearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = values(6000, i -> Math.cos(i / 500.0) * i);
        double[] y = values(6000, i -> i % 977 == 0 ? Double.NaN : Math.sin(i / 500.0) * i + 100 * random.nextDouble());
        PanelLayout panel = paint(panel("a", Axis.linear(""), Axis.log(""), Trace.of("", Style.line(Ink.MUTED), x, y)))
                .first();
        double atX = 640 * random.nextDouble();
        double atY = 400 * random.nextDouble();
        double least = IntStream.range(0, x.length)
                .mapToDouble(
                        i -> Math.hypot(panel.x().toPixel(x[i]) - atX, panel.y().toPixel(y[i]) - atY))
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        assertThat(panel.nearest(atX, atY, 1000).orElseThrow().distance()).isCloseTo(least, within(1e-9));
        assertThat(panel.nearest(atX, atY, 0.99 * least)).isEmpty();
    }
}
