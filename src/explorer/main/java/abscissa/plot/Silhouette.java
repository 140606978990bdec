package abscissa.plot;

import abscissa.study.figure.Style;
import java.awt.Color;

/**
 * Stems too crowded to tell apart, painted as the area that they cover under a line through their tips. The area is
 * pale, so that another rule shows through it.
 */
final class Silhouette {
    /** Stems farther apart than this are not joined. */
    private static final double WIDEST_GAP = 7;

    private static final double OPACITY = 0.17;

    private final Box area;
    private final double base;
    private final double pixel;

    Silhouette(Box area, double base, double pixel) {
        this.area = area;
        this.base = base;
        this.pixel = pixel;
    }

    void paint(Pen pen, Points tips, Style style, Captions captions) {
        Color tint = pen.theme().colour(style.ink(), style.faint() ? OPACITY / 2 : OPACITY);
        Points edge = new Points();
        for (int side = -1; side <= 1; side += 2) {
            Points tallest = tallest(tips, side);
            int start = 0;
            for (int i = 0; i < tallest.size(); i++) {
                captions.occupy(tallest.x(i), base, tallest.x(i), tallest.y(i));
                if (i + 1 == tallest.size() || tallest.x(i + 1) - tallest.x(i) > WIDEST_GAP) {
                    Points run = Thinning.straightened(tallest.part(start, i + 1), pixel);
                    pen.wash(area, run, base, tint);
                    trace(run, edge);
                    start = i + 1;
                }
            }
        }

        pen.stroke(
                new Polyline(area, captions).through(edge, false),
                TracePainter.colour(pen, style),
                TracePainter.stroke(Style.Line.SOLID, style.faint() ? 1 : 1.4));
    }

    private void trace(Points run, Points edge) {
        int last = run.size() - 1;
        if (run.x(last) - run.x(0) < 2 * pixel) {
            // A stem, or a cluster, that stands alone has no area to show.
            edge.add(run.x(0), base);
        }
        for (int i = 0; i <= last; i++) {
            edge.add(run.x(i), run.y(i));
        }
        edge.add(Double.NaN, Double.NaN);
    }

    /** From left to right, the tip of each column that is farthest above the base (side -1) or below it (side 1). */
    private Points tallest(Points tips, int side) {
        int columns = (int) (area.width() / pixel) + 1;
        double[] reach = new double[columns];
        double[] places = new double[columns];
        for (int i = 0; i < tips.size(); i++) {
            double column = (tips.x(i) - area.x()) / pixel;
            if (column >= 0 && column < columns && side * (tips.y(i) - base) > reach[(int) column]) {
                reach[(int) column] = side * (tips.y(i) - base);
                places[(int) column] = tips.x(i);
            }
        }
        Points tallest = new Points();
        for (int column = 0; column < columns; column++) {
            if (reach[column] > 0) {
                tallest.add(places[column], base + side * Math.min(reach[column], area.height() + 8));
            }
        }
        return tallest;
    }
}
