package abscissa.plot;

import abscissa.study.figure.Ink;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/**
 * A surface to draw on, in the units of the type.
 *
 * @param density the device's pixels to one unit
 * @param pixels those that the graphics draws into, if we hold them
 */
record Pen(Graphics2D graphics, Theme theme, double density, Optional<Picture> pixels) {
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    /** A pen that draws only inside a box; its graphics must be disposed. */
    Pen inside(Box box) {
        Graphics2D clipped = (Graphics2D) graphics.create();
        clipped.clip(box.shape());
        return new Pen(clipped, theme, density, pixels);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    /** Fills a box with its edges moved onto the device's pixels, which is sharp and needs no antialiasing. */
    void block(Box box, Color colour) {
        fillSharp(snapped(box).shape(), colour);
    }

    void image(BufferedImage image, Box box) {
        AffineTransform onto = AffineTransform.getTranslateInstance(box.x(), box.y());
        onto.scale(box.width() / image.getWidth(), box.height() / image.getHeight());
        graphics.drawImage(image, onto, null);
    }

    /** Tints what lies inside a box between a curve, which runs rightwards, and a level. */
    void wash(Box box, Points curve, double level, Color colour) {
        if (pixels.isPresent()) {
            Wash.lay(pixels.get(), density, box, curve, level, colour);
            return;
        }
        Path2D path = new Path2D.Float();
        path.moveTo(curve.x(0), level);
        for (int i = 0; i < curve.size(); i++) {
            path.lineTo(curve.x(i), curve.y(i));
        }
        path.lineTo(curve.x(curve.size() - 1), level);
        fill(path, colour);
    }

    private void fillSharp(Shape shape, Color colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        fill(shape, colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** A sharp thin line, level or upright. */
    void rule(double x1, double y1, double x2, double y2, Color colour) {
        double thickness = Math.max(1, Math.round(0.8 * density)) / density;
        block(Box.between(x1, y1, x2, y2).grown(thickness / 2), colour);
    }

    void outline(Box box, Color colour) {
        rule(box.x(), box.y(), box.right(), box.y(), colour);
        rule(box.x(), box.bottom(), box.right(), box.bottom(), colour);
        rule(box.x(), box.y(), box.x(), box.bottom(), colour);
        rule(box.right(), box.y(), box.right(), box.bottom(), colour);
    }

    Box snapped(Box box) {
        double left = snap(box.x());
        double top = snap(box.y());
        return new Box(
                left,
                top,
                Math.max(1 / density, snap(box.right()) - left),
                Math.max(1 / density, snap(box.bottom()) - top));
    }

    /** Writes a line whose middle is at y, with the fraction {@code anchor} of its width to the left of x. */
    void write(String text, Lettering lettering, Color colour, double x, double y, double anchor) {
        if (!text.isEmpty()) {
            double left = anchor == LEFT ? x : x - anchor * lettering.width(text);
            graphics.setFont(lettering.font(text));
            graphics.setColor(colour);
            int split = lettering.startOfExponent(text);
            String body = text.substring(0, split);
            graphics.drawString(body, (float) left, (float) (y + lettering.drop()));
            if (split < text.length()) {
                graphics.setFont(Lettering.EXPONENT.font(text));
                graphics.drawString(text.substring(split), (float) (left + lettering.width(body)), (float)
                        (y + lettering.drop() + 0.6));
            }
        }
    }

    /** Writes a line that reads upwards, centred on a point. */
    void writeUpwards(String text, Lettering lettering, double x, double y) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(x, y);
        turned.transform(AffineTransform.getQuadrantRotateInstance(-1));
        new Pen(turned, theme, density, pixels).write(text, lettering, text(), 0, 0, CENTRE);
        turned.dispose();
    }

    Color text() {
        return theme.colour(Ink.FOREGROUND);
    }

    private double snap(double coordinate) {
        return Math.floor(coordinate * density + 0.501) / density;
    }
}
