package abscissa.plot;

import java.awt.geom.Rectangle2D;

/** A rectangle, with y growing downwards. */
public record Box(double x, double y, double width, double height) {
    static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public boolean contains(double atX, double atY) {
        return atX >= x && atX <= right() && atY >= y && atY <= bottom();
    }

    double middleX() {
        return x + width / 2;
    }

    double middleY() {
        return y + height / 2;
    }

    boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** The distance from a point to the nearest point of this box. */
    double distance(double atX, double atY) {
        double across = Math.max(0, Math.max(x - atX, atX - right()));
        double down = Math.max(0, Math.max(y - atY, atY - bottom()));
        return Math.sqrt(across * across + down * down);
    }

    Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    Box scaled(double factor) {
        return new Box(x * factor, y * factor, width * factor, height * factor);
    }

    Rectangle2D shape() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
