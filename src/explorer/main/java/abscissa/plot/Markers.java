package abscissa.plot;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** Draws the markers of one style and size. Each series ink has a shape, so that colour is never the only cue. */
final class Markers {
    static final double FULL_RADIUS = 3.6;

    /** A hollow marker is larger, so that it rings a filled one at the same point. */
    private static final double RING = 1.3;

    private final Pen pen;
    private final Color colour;
    private final Shape shape;
    private final boolean hollow;
    private final BasicStroke edge;

    Markers(Pen pen, Style style, double radius) {
        this.pen = pen;
        colour = TracePainter.colour(pen, style);
        hollow = style.marker() == Style.Marker.HOLLOW && radius > 1.6;
        edge = new BasicStroke((float) (radius / 3), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        shape = switch (style.marker()) {
            case NONE, DOT -> radius < 1.6 ? square(0.75) : disc(radius * 0.6);
            case CROSS -> ShapeUtils.createDiagonalCross((float) (radius * 1.25), (float) (radius * 0.16));
            case TICK -> new Rectangle2D.Double(-radius / 5, -6, radius / 2.5, 12);
            case FILLED, HOLLOW ->
                radius < 1.3 ? square(radius) : shape(style.ink(), (float) (hollow ? RING * radius : radius));
        };
    }

    void draw(double x, double y) {
        // Java2D fills a rectangle much faster than a path, and the markers of a crowd are squares.
        Shape placed = shape instanceof Rectangle2D box
                ? new Rectangle2D.Double(x + box.getX(), y + box.getY(), box.getWidth(), box.getHeight())
                : AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
        if (hollow) {
            pen.stroke(placed, colour, edge);
        } else {
            pen.fill(placed, colour);
        }
    }

    /** The factors give the shapes about the same weight to the eye. */
    private static Shape shape(Ink ink, float radius) {
        return switch (ink) {
            case SERIES_2 -> square(radius * 0.87);
            case SERIES_3 -> star(3, radius * 1.35, 0.5, 0);
            case SERIES_4, WARNING -> ShapeUtils.createDiamond(radius * 1.25f);
            case SERIES_5, NEGATIVE -> star(3, radius * 1.35, 0.5, Math.PI);
            case SERIES_6 -> ShapeUtils.createRegularCross(radius * 1.2f, radius * 0.42f);
            case SERIES_7 -> star(5, radius * 1.45, 0.48, 0);
            case SERIES_8 -> star(3, radius * 1.35, 0.5, Math.PI / 2);
            default -> disc(radius);
        };
    }

    private static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private static Shape square(double half) {
        return new Rectangle2D.Double(-half, -half, 2 * half, 2 * half);
    }

    /** With three tips and a waist of one half it is a triangle, centred on its centroid. */
    private static Shape star(int tips, double radius, double waist, double turn) {
        Path2D path = new Path2D.Double();
        path.moveTo(radius * Math.sin(turn), -radius * Math.cos(turn));
        for (int corner = 1; corner < 2 * tips; corner++) {
            double reach = corner % 2 == 0 ? radius : radius * waist;
            double angle = turn + Math.PI * corner / tips;
            path.lineTo(reach * Math.sin(angle), -reach * Math.cos(angle));
        }
        path.closePath();
        return path;
    }
}
