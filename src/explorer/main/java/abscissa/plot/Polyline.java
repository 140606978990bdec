package abscissa.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.LineUtils;

/** Builds the path of a curve, cut to a box, so that no far coordinate reaches a rasteriser or a file. */
final class Polyline {
    /** A point this near to the last one adds nothing that can be seen. */
    private final double tolerance;

    private final Rectangle2D window;
    private final Captions captions;
    private final Path2D path = new Path2D.Float();
    private final Line2D segment = new Line2D.Double();
    private double endX = Double.NaN;
    private double endY = Double.NaN;

    Polyline(Box area, double pixel, Captions captions) {
        window = area.grown(4).shape();
        tolerance = pixel;
        this.captions = captions;
    }

    /** The curve through the points; with {@code steps}, a staircase. A point between two gaps becomes a speck. */
    Path2D through(Points points, boolean steps) {
        int from = 0;
        for (int i = 0; i < points.size(); i++) {
            double x = points.x(i);
            double y = points.y(i);
            if (points.isGap(i - 1)) {
                from = i;
                if (points.isGap(i + 1) && !points.isGap(i)) {
                    add(x - 0.6, y, x + 0.6, y);
                }
            } else if (!points.isGap(i) && !isNear(points, from, i)) {
                if (steps) {
                    add(points.x(from), points.y(from), x, points.y(from));
                }
                add(steps ? x : points.x(from), points.y(from), x, y);
                from = i;
            }
        }
        return path;
    }

    private boolean isNear(Points points, int from, int to) {
        return !points.isGap(to + 1)
                && Math.abs(points.x(to) - points.x(from)) < tolerance
                && Math.abs(points.y(to) - points.y(from)) < tolerance;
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
