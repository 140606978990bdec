package abscissa.plot;

import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** Paints one trace, at a cost that follows the pixels of the panel and not the number of points. */
final class TracePainter {
    private static final double LINE_WIDTH = 1.7;
    private static final double FAINT_WIDTH = 1.1;

    /** Stems closer than this, on average, merge into a silhouette. */
    private static final double CROWDED_STEMS = 3;

    /** Markers on a line vanish when they are closer than this, on average. */
    private static final double CROWDED_MARKERS = 4;

    /** Large pictures gain nothing from columns finer than this. */
    private static final double FINEST_COLUMN = 0.25;

    private final PanelLayout layout;
    private final Box area;
    private final Trace trace;
    private final Style style;
    private final Captions captions;

    TracePainter(PanelLayout layout, Trace trace, Captions captions) {
        this.layout = layout;
        this.trace = trace;
        this.captions = captions;
        area = layout.area();
        style = trace.style();
    }

    static Color colour(Pen pen, Style style) {
        return pen.theme().colour(style.ink(), style.faint() ? 0.45 : 1);
    }

    static BasicStroke stroke(Style.Line line, double width) {
        float thick = (float) width;
        return switch (line) {
            case DASHED ->
                new BasicStroke(thick, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {6, 3.5f}, 0);
            case DOTTED ->
                new BasicStroke(thick, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL, 1, new float[] {0.3f, 3.6f}, 0);
            default -> new BasicStroke(thick, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
        };
    }

    /** A sample of a style, for the legend. */
    static void swatch(Pen pen, Style style, Box box) {
        double y = box.middleY();
        if (style.line() == Style.Line.STEMS) {
            y = box.y() + 2;
            pen.stroke(
                    new Line2D.Double(box.middleX(), y, box.middleX(), box.bottom() + 2),
                    colour(pen, style),
                    stroke(style.line(), 1.3));
        } else if (style.line() != Style.Line.NONE) {
            pen.stroke(
                    new Line2D.Double(box.x(), y, box.right(), y),
                    colour(pen, style),
                    stroke(style.line(), width(style)));
        }
        if (style.marker() != Style.Marker.NONE) {
            new Markers(pen, style, Markers.FULL_RADIUS).draw(box.middleX(), y);
        }
    }

    /** Lines go on the first pen, which is cut at the frame, and markers on the second. */
    void paint(Pen inside, Pen around) {
        double pixel = Math.max(FINEST_COLUMN, 1 / inside.density());
        boolean scattered = style.line() == Style.Line.NONE;
        Points points = Thinning.project(layout, trace.x(), trace.y(), pixel, scattered);
        double spacing = area.width() / Math.max(1, points.countAcross(area));
        if (style.line() == Style.Line.STEMS) {
            if (spacing < CROWDED_STEMS) {
                new Silhouette(area, level(layout.y().base()), pixel).paint(inside, points, style, captions);
            } else {
                stems(inside, points, spacing);
            }
        } else if (!scattered) {
            curve(inside, Thinning.byColumn(points, pixel), pixel, spacing < 1 ? FAINT_WIDTH + 0.2 : width(style));
        }
        if (style.marker() == Style.Marker.TICK) {
            ticks(around, Thinning.distinct(points, area.grown(0.5), FINEST_COLUMN), spacing);
        } else if (style.marker() != Style.Marker.NONE
                && (scattered || spacing >= (style.line() == Style.Line.STEMS ? CROWDED_STEMS : CROWDED_MARKERS))) {
            markers(around, points, scattered ? scatteredRadius(points) : 1 + spacing / 6);
        }
    }

    private static double width(Style style) {
        return style.faint() ? FAINT_WIDTH : LINE_WIDTH;
    }

    private void curve(Pen pen, Points points, double pixel, double width) {
        boolean steps = style.line() == Style.Line.STEPS;
        Path2D path =
                new Polyline(area, captions).through(steps ? points : Thinning.straightened(points, pixel), steps);
        pen.stroke(path, colour(pen, style), stroke(style.line(), Math.min(width, width(style))));
    }

    private void stems(Pen pen, Points points, double spacing) {
        double base = level(layout.y().base());
        double width = Math.min(style.faint() ? 1 : 1.3, 0.5 + spacing / 12);
        Color colour = colour(pen, style);
        pen.rule(area.x(), base, area.right(), base, pen.theme().frame());
        for (int i = 0; i < points.size(); i++) {
            double x = points.x(i);
            if (x >= area.x() - 1 && x <= area.right() + 1) {
                double tip = level(points.y(i));
                pen.fill(Box.between(x - width / 2, base, x + width / 2, tip).shape(), colour);
                captions.occupy(x, base, x, tip);
            }
        }
    }

    /** Upright bars; those that touch are drawn as one block. */
    private void ticks(Pen pen, Points points, double spacing) {
        double half = spacing > 6 ? 0.8 : 0.5;
        double reach = Math.min(6.5, area.height() / 2);
        int first = 0;
        for (int i = 0; i < points.size(); i++) {
            boolean joined = i + 1 < points.size()
                    && points.y(i + 1) == points.y(i)
                    && points.x(i + 1) >= points.x(i)
                    && points.x(i + 1) - points.x(i) <= 2 * half + 1;
            if (!joined) {
                Box bar = Box.between(
                        points.x(first) - half, points.y(i) - reach, points.x(i) + half, points.y(i) + reach);
                pen.fill(bar.shape(), colour(pen, style));
                captions.occupy(bar.x(), points.y(i), bar.right(), points.y(i));
                first = i + 1;
            }
        }
    }

    private double scatteredRadius(Points points) {
        int count = Math.max(1, points.countAcross(area));
        return Math.max(0.8, 1.25 * Math.sqrt((area.width() + area.height()) / 2 / count) + 0.6);
    }

    private void markers(Pen pen, Points points, double wanted) {
        double radius = Math.min(style.faint() ? 0.8 * Markers.FULL_RADIUS : Markers.FULL_RADIUS, wanted);
        Markers markers = new Markers(pen, style, radius);
        Points seen = Thinning.distinct(points, area.grown(0.5), radius > 1.3 ? 0.5 : 1);
        for (int i = 0; i < seen.size(); i++) {
            markers.draw(seen.x(i), seen.y(i));
            captions.occupy(seen.x(i) - radius, seen.y(i), seen.x(i) + radius, seen.y(i));
        }
    }

    /** A height brought to just outside the panel if it lies farther. */
    private double level(double y) {
        return Math.max(area.y() - 3, Math.min(area.bottom() + 3, y));
    }
}
