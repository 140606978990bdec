package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Small figures, and a painted page to look into. */
public final class Sketches {
    static final Page PAGE = new Page(640, 400, 1);

    private Sketches() {}

    /** A figure's pixels and layout. */
    record Painted(Page page, int[] pixels, Layout layout) {
        PanelLayout first() {
            return layout.panels().get(0);
        }

        int rgb(double x, double y) {
            return pixels[(int) (y * page.scale()) * page.width() + (int) (x * page.scale())] & 0xFFFFFF;
        }

        int rgbAtValues(double x, double y) {
            return rgb(first().x().toPixel(x), first().y().toPixel(y));
        }

        /** Whether something in colour, so not the grid or the frame, lies within a pixel of these values. */
        boolean isInked(double x, double y) {
            return IntStream.range(0, 9)
                    .map(i ->
                            rgb(first().x().toPixel(x) + i % 3 - 1, first().y().toPixel(y) + i / 3 - 1))
                    .anyMatch(rgb -> Math.abs((rgb >> 16) - (rgb & 0xFF)) > 22);
        }
    }

    public static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    public static Panel panel(String id, Axis x, Axis y, Layer... layers) {
        return new Panel(id, "Title of " + id, x, y, List.of(layers), List.of(), false);
    }

    public static Panel panel(Layer... layers) {
        return panel("main", Axis.linear("x"), Axis.linear("y"), layers);
    }

    public static Trace line(String name, double... y) {
        return Trace.of(name, Style.line(Ink.SERIES_1), values(y.length, i -> i), y);
    }

    static Painted paint(Figure figure, Look look, Viewport viewport, Page page) {
        int[] pixels = new int[page.width() * page.height()];
        return new Painted(page, pixels, Painter.paint(figure, look, viewport, page, pixels));
    }

    static Painted paint(Figure figure, Viewport viewport) {
        return paint(figure, Look.LIGHT, viewport, PAGE);
    }

    static Painted paint(Panel panel) {
        return paint(Figure.of(panel), Viewport.FITTED);
    }
}
