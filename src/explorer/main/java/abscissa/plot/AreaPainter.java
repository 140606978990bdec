package abscissa.plot;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import java.awt.Color;
import java.awt.geom.Path2D;

/** Paints the translucent areas: bands between curves, and shaded ranges. */
final class AreaPainter {
    private static final double BAND_OPACITY = 0.24;

    private static final double SHADE_OPACITY = 0.13;

    /** Far enough that cutting a band's edge here does not visibly change its slope. */
    private static final double FAR = 3e4;

    private AreaPainter() {}

    /** Context stays as pale as a shade. */
    static Color colour(Pen pen, Layer.Band band) {
        return pen.theme().colour(band.ink(), band.ink() == Ink.MUTED ? SHADE_OPACITY : BAND_OPACITY);
    }

    static void band(Pen pen, PanelLayout layout, Layer.Band band) {
        Path2D path = new Path2D.Float();
        Points lower = new Points();
        Points upper = new Points();
        for (int i = 0; i <= band.x().length; i++) {
            boolean given = i < band.x().length && Double.isFinite(band.low()[i]) && Double.isFinite(band.high()[i]);
            double x = given ? layout.x().toPixel(band.x()[i]) : Double.NaN;
            if (!Double.isNaN(x)) {
                lower.add(x, layout.y().toEdge(band.low()[i]));
                upper.add(x, layout.y().toEdge(band.high()[i]));
            } else if (lower.size() > 0) {
                Points top = Thinning.byColumn(upper, 1 / pen.density());
                // A pale area over a level line needs no smooth edge, and is often most of the panel.
                if (band.ink() == Ink.MUTED && isLevelAndRightwards(lower)) {
                    pen.wash(layout.area(), near(top), near(lower.y(0)), colour(pen, band));
                } else {
                    enclose(path, Thinning.byColumn(lower, 1 / pen.density()), top);
                }
                lower = new Points();
                upper = new Points();
            }
        }
        pen.fill(path, colour(pen, band));
    }

    static void shade(Pen pen, PanelLayout layout, Layer.Shade shade, Captions captions) {
        Box area = layout.area();
        AxisMap map = layout.map(shade.along());
        boolean upright = shade.along() == Layer.Along.X;
        double least = upright ? area.x() : area.y();
        double most = upright ? area.right() : area.bottom();
        double from = Math.max(least, Math.min(most, map.toEdge(shade.from())));
        double to = Math.max(least, Math.min(most, map.toEdge(shade.to())));
        if (Math.abs(to - from) > 0) {
            Box box = upright
                    ? Box.between(from, area.y(), to, area.bottom())
                    : Box.between(area.x(), from, area.right(), to);
            pen.block(box, pen.theme().colour(shade.ink(), SHADE_OPACITY));
            captions.within(shade.caption(), shade.ink(), box);
        }
    }

    private static void enclose(Path2D path, Points lower, Points upper) {
        path.moveTo(near(lower.x(0)), near(lower.y(0)));
        for (int i = 1; i < lower.size(); i++) {
            path.lineTo(near(lower.x(i)), near(lower.y(i)));
        }
        for (int i = upper.size() - 1; i >= 0; i--) {
            path.lineTo(near(upper.x(i)), near(upper.y(i)));
        }
        path.closePath();
    }

    private static boolean isLevelAndRightwards(Points points) {
        for (int i = 1; i < points.size(); i++) {
            if (points.y(i) != points.y(0) || points.x(i) < points.x(i - 1)) {
                return false;
            }
        }
        return true;
    }

    private static Points near(Points points) {
        Points kept = new Points();
        for (int i = 0; i < points.size(); i++) {
            kept.add(near(points.x(i)), near(points.y(i)));
        }
        return kept;
    }

    private static double near(double coordinate) {
        return Math.max(-FAR, Math.min(FAR, coordinate));
    }
}
