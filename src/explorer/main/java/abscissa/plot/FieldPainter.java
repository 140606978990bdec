package abscissa.plot;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.result.Decimals;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;

/** Paints a field as a heat map, resampled to the device's pixels, and as contour lines. */
final class FieldPainter {

    private static final int LARGEST_IMAGE = 2400;
    private static final int PLACES_FOR_A_LABEL = 12;

    private final Box area;
    private final Layer.Field field;
    private final Lattice columns;
    private final Lattice rows;

    FieldPainter(PanelLayout layout, Layer.Field field) {
        this.field = field;
        area = layout.area();
        columns = new Lattice(field.x(), layout.x());
        rows = new Lattice(field.y(), layout.y());
    }

    void paint(Pen pen, Captions captions) {
        boolean coloured = field.colours() != Layer.Colours.NONE;
        Color colour = pen.theme().colour(Ink.MUTED);
        if (coloured) {
            ColourMap colours = new ColourMap(field, pen.theme());
            colour = colours.contour();
            Box box = pen.snapped(area);
            pen.image(heatMap(colours, box, pen.density()), box);
            captions.occupyAll();
        }
        Contours contours = new Contours(field.values(), columns, rows);
        for (double level : field.levels()) {
            if (!Double.isFinite(level)) {
                continue;
            }
            Points line = contours.at(level);
            Path2D path = new Polyline(area, captions).through(line, false);
            pen.stroke(
                    path, colour, new BasicStroke(coloured ? 0.8f : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            if (!coloured) {
                captions.onOneOf(Numerals.of(Decimals.brief(level, 3)), Ink.MUTED, sample(line));
            }
        }
    }

    private Points sample(Points line) {
        Points seen = Thinning.distinct(line, area.grown(-Math.min(16, Math.min(area.width(), area.height()) / 4)), 1);
        Points few = new Points();
        for (int i = 0; i < seen.size(); i += seen.size() / PLACES_FOR_A_LABEL + 1) {
            few.add(seen.x(i), seen.y(i));
        }
        return few;
    }

    private BufferedImage heatMap(ColourMap colours, Box box, double density) {
        int width = (int) Math.max(1, Math.min(LARGEST_IMAGE, Math.round(box.width() * density)));
        int height = (int) Math.max(1, Math.min(LARGEST_IMAGE, Math.round(box.height() * density)));
        boolean smooth = columns.isFine() && rows.isFine();
        double[] across = new double[width];
        for (int x = 0; x < width; x++) {
            across[x] = columns.index(box.x() + (x + 0.5) * box.width() / width);
        }
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            double row = rows.index(box.y() + (y + 0.5) * box.height() / height);
            if (Double.isNaN(row)) {
                continue;
            }
            double[] nearest = field.values()[(int) (row + 0.5)];
            double[] blended = smooth ? blend(row) : nearest;
            for (int x = 0; x < width; x++) {
                if (!Double.isNaN(across[x])) {
                    double value = smooth ? between(blended, across[x]) : Double.NaN;
                    pixels[y * width + x] =
                            colours.argb(Double.isFinite(value) ? value : nearest[(int) (across[x] + 0.5)]);
                }
            }
        }
        return new Picture(width, height, height, pixels).image();
    }

    private double[] blend(double row) {
        int before = Math.min((int) row, field.values().length - 2);
        double share = row - before;
        double[] blended = new double[field.x().length];
        for (int i = 0; i < blended.length; i++) {
            blended[i] = (1 - share) * field.values()[before][i] + share * field.values()[before + 1][i];
        }
        return blended;
    }

    private static double between(double[] values, double index) {
        int before = Math.min((int) index, values.length - 2);
        return (before + 1 - index) * values[before] + (index - before) * values[before + 1];
    }
}
