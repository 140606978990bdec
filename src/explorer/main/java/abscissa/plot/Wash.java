package abscissa.plot;

import java.awt.Color;

/**
 * Lays a translucent colour between a curve and a level line, straight into the pixels. Java2D takes several times as
 * long over so large an area, and it would be most of the cost of a frame of crowded stems.
 */
final class Wash {
    private static final int RED_AND_BLUE = 0xFF00FF;
    private static final int GREEN = 0xFF00;

    private Wash() {}

    /** Covers the pixels inside the box whose centres lie between the curve, which runs rightwards, and the level. */
    static void lay(Picture picture, double density, Box box, Points curve, double level, Color colour) {
        int left = Math.max(0, firstPixel(Math.max(box.x(), curve.x(0)) * density));
        int right = Math.min(picture.width(), firstPixel(Math.min(box.right(), curve.x(curve.size() - 1)) * density));
        if (left >= right) {
            return;
        }
        int base = firstPixel(level * density);
        int[] tips = new int[right - left];
        int top = base;
        int bottom = base;
        int next = 1;
        for (int column = left; column < right; column++) {
            double x = (column + 0.5) / density;
            while (next < curve.size() - 1 && curve.x(next) < x) {
                next++;
            }
            double share = (x - curve.x(next - 1)) / (curve.x(next) - curve.x(next - 1));
            int tip = firstPixel(density * (curve.y(next - 1) + share * (curve.y(next) - curve.y(next - 1))));
            tips[column - left] = tip;
            top = Math.min(top, tip);
            bottom = Math.max(bottom, tip);
        }
        top = Math.max(top, Math.max(0, firstPixel(box.y() * density)));
        bottom = Math.min(bottom, Math.min(picture.height(), firstPixel(box.bottom() * density)));
        for (int row = top; row < bottom; row++) {
            coverRow(picture.pixels(), row * picture.width() + left, tips, row, row < base, colour);
        }
    }

    private static int firstPixel(double edge) {
        return (int) Math.ceil(edge - 0.5);
    }

    private static void coverRow(int[] pixels, int offset, int[] tips, int row, boolean aboveBase, Color colour) {
        int column = 0;
        while (column < tips.length) {
            int start = column;
            while (column < tips.length && tips[column] <= row == aboveBase) {
                column++;
            }
            blend(pixels, offset + start, offset + column, colour);
            while (column < tips.length && tips[column] <= row != aboveBase) {
                column++;
            }
        }
    }

    /** Two channels at a time and without branches, so that the compiler can vectorise it. The ground is opaque. */
    private static void blend(int[] pixels, int from, int to, Color colour) {
        int kept = 256 - colour.getAlpha();
        int redAndBlue = (colour.getRGB() & RED_AND_BLUE) * colour.getAlpha() + 0x800080;
        int green = (colour.getRGB() & GREEN) * colour.getAlpha() + 0x8000;
        for (int i = from; i < to; i++) {
            int ground = pixels[i];
            pixels[i] = 0xFF000000
                    | ((ground & RED_AND_BLUE) * kept + redAndBlue) >>> 8 & RED_AND_BLUE
                    | ((ground & GREEN) * kept + green) >>> 8 & GREEN;
        }
    }
}
