package abscissa.plot;

import abscissa.study.figure.Layer;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.awt.geom.Line2D;

/** Paints what lies inside a panel's axes: its layers from the back, the frame, and last the texts among them. */
final class LayerPainter {
    /** A marker on the frame is drawn whole. */
    private static final double MARKER_ROOM = 7;

    private final Pen pen;
    private final PanelLayout layout;
    private final Captions captions;

    LayerPainter(Pen pen, PanelLayout layout) {
        this.pen = pen;
        this.layout = layout;
        captions = new Captions(layout.area());
    }

    void paint() {
        Box area = layout.area();
        Pen inside = pen.inside(pen.snapped(area));
        Pen around = pen.inside(pen.snapped(area.grown(MARKER_ROOM)));
        for (Layer layer : layout.layers()) {
            if (layer instanceof Trace trace) {
                new TracePainter(layout, trace, captions).paint(inside, around);
            } else if (layer instanceof Layer.Band band) {
                AreaPainter.band(inside, layout, band);
            } else if (layer instanceof Layer.Shade shade) {
                AreaPainter.shade(inside, layout, shade, captions);
            } else if (layer instanceof Layer.Guide guide) {
                guide(inside, guide);
            } else if (layer instanceof Layer.Field field) {
                new FieldPainter(layout, field).paint(inside, captions);
            } else if (layer instanceof Layer.Digits digits) {
                DigitsPainter.paint(inside, layout, digits);
            } else if (layer instanceof Layer.Label label) {
                captions.beside(
                        label.text(),
                        label.ink(),
                        layout.x().toPixel(label.x()),
                        layout.y().toPixel(label.y()));
            }
        }
        inside.graphics().dispose();
        around.graphics().dispose();
        pen.outline(area, pen.theme().frame());
        captions.paint(pen);
    }

    private void guide(Pen inside, Layer.Guide guide) {
        Box area = layout.area();
        double at = layout.map(guide.along()).toPixel(guide.value());
        boolean upright = guide.along() == Layer.Along.X;
        Box line = upright ? new Box(at, area.y(), 0, area.height()) : new Box(area.x(), at, area.width(), 0);
        if (area.grown(0.5).contains(line.x(), line.y())) {
            Style style = guide.style();
            inside.stroke(
                    new Line2D.Double(line.x(), line.y(), line.right(), line.bottom()),
                    TracePainter.colour(pen, style),
                    TracePainter.stroke(style.line(), style.faint() ? 0.9 : 1.2));
            captions.occupy(line.x(), line.y(), line.right(), line.bottom());
            captions.along(guide.caption(), style.ink(), line);
        }
    }
}
