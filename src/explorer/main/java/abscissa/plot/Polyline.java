package abscissa.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.LineUtils;

/** Builds the path of a curve, cut to a box, so that no far coordinate reaches a rasteriser or a file. */
final class Polyline {
    private final Rectangle2D window;
    private final Captions captions;
    private final Path2D path = new Path2D.Float();
    private final Line2D segment = new Line2D.Double();
    private double endX = Double.NaN;
    private double endY = Double.NaN;

    Polyline(Box area, Captions captions) {
        window = area.grown(4).shape();

        this.captions = captions;
    }

    /** The curve through the points; with {@code steps}, a staircase. A point between two gaps becomes a speck. */
    Path2D through(Points points, boolean steps) {

        for (int i = 0; i < points.size(); i++) {
            double x = points.x(i);
            double y = points.y(i);
            if (points.isGap(i)) {
                continue;
            }
            if (!points.isGap(i - 1)) {
                if (steps) {
                    add(points.x(i - 1), points.y(i - 1), x, points.y(i - 1));
                }
                add(steps ? x : points.x(i - 1), points.y(i - 1), x, y);
            } else if (points.isGap(i + 1)) {
                add(x - 0.8, y, x + 0.8, y);
            }
        }
        return path;
    }

    private void add(double x1, double y1, double x2, double y2) {
        segment.setLine(x1, y1, x2, y2);
        if (LineUtils.clipLine(segment, window)) {
            if (segment.getX1() != endX || segment.getY1() != endY) {
                path.moveTo(segment.getX1(), segment.getY1());
            }
            endX = segment.getX2();
            endY = segment.getY2();
            path.lineTo(endX, endY);
            captions.occupy(segment.getX1(), segment.getY1(), endX, endY);
        }
    }
}
