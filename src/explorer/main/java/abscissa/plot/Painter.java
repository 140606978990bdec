package abscissa.plot;

import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The one painter of figures, for the screen and for every export. It keeps no state, so any thread may call it. */
public final class Painter {
    private static final double SMALLER_TYPE = 0.92;

    /** Enlarged type gives way until the plots have this share of the height, or it is of the usual size. */
    private static final double LEAST_PLOTTED_SHARE = 0.55;

    private Painter() {}

    /** Paints over the first {@code width * height} pixels of an array, as premultiplied ARGB, all opaque. */
    public static Layout paint(Figure figure, Look look, Viewport viewport, Page page, int[] pixels) {
        Arrays.fill(
                pixels,
                0,
                page.width() * page.height(),
                0xFF000000 | look.theme().background());
        Picture picture = new Picture(page.width(), page.height(), page.height(), pixels);
        Graphics2D graphics = picture.image().createGraphics();
        try {
            return paintPanels(figure, look, viewport, page, graphics, Optional.of(picture));
        } finally {
            graphics.dispose();
        }
    }

    /** Paints on any surface whose units are the page's pixels. */
    public static Layout paint(Figure figure, Look look, Viewport viewport, Page page, Graphics2D surface) {
        Graphics2D graphics = (Graphics2D) surface.create();
        try {
            graphics.setColor(look.theme().paper(1));
            graphics.fillRect(0, 0, page.width(), page.height());
            return paintPanels(figure, look, viewport, page, graphics, Optional.empty());
        } finally {
            graphics.dispose();
        }
    }

    /** Loads the fonts and the rasteriser. Call it on a spare thread while the window opens. */
    public static void warmUp() {
        double[] values = {1, 2, 3};
        Panel panel = Panel.named("", "A")
                .add(Trace.of("a", Style.stems(Ink.SERIES_1), values, values))
                .add(Trace.of("b", Style.line(Ink.SERIES_2), values, values))
                .build();
        paint(Figure.of(panel), Look.LIGHT, Viewport.FITTED, new Page(300, 200, 1), new int[300 * 200]);
    }

    private static Layout paintPanels(
            Figure figure, Look look, Viewport viewport, Page page, Graphics2D graphics, Optional<Picture> pixels) {
        double room = Arrangement.roomFor(figure, page.width() / page.scale(), page.height() / page.scale());
        double magnification = Math.min(look.magnification(), room);
        double density = page.scale() * magnification;
        Arrangement arrangement = new Arrangement(figure, viewport, page.width() / density, page.height() / density);
        while (arrangement.isCramped()
                || magnification * SMALLER_TYPE > 1 && arrangement.plottedShare() < LEAST_PLOTTED_SHARE) {
            magnification *= SMALLER_TYPE;
            density = page.scale() * magnification;
            arrangement = new Arrangement(figure, viewport, page.width() / density, page.height() / density);
        }
        graphics.scale(density, density);
        smooth(graphics);
        Pen pen = new Pen(graphics, look.theme(), density, pixels);
        List<PanelLayout> panels = new ArrayList<>();
        List<Layout.LegendEntry> legend = new ArrayList<>();
        for (Cell cell : arrangement.cells()) {
            for (Layout.LegendEntry entry : cell.paint(pen, viewport)) {
                legend.add(new Layout.LegendEntry(entry.name(), entry.box().scaled(magnification)));
            }
            panels.add(cell.layout().scaled(magnification));
        }
        return new Layout(panels, legend);
    }

    static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
}
