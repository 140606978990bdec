package abscissa.plot;

import java.util.BitSet;

/**
 * Reduces a series to the points that decide its pixels. A curve keeps the first, least, greatest and last point of
 * each pixel column, the M4 aggregation of Jugel, Jerzak, Hackenbroich and Markl (2014).
 */
final class Thinning {
    private static final int LONGEST_CHORD = 16;

    private Thinning() {}

    /**
     * The pixels of a series. A block out of sight, or within one pixel column, is stood for by its extremes.
     *
     * @param scattered whether the points between the extremes of a column show too, as they do for lone markers
     */
    static Points project(PanelLayout layout, double[] x, double[] y, double pixel, boolean scattered) {
        Summary across = Summary.of(x);
        Summary down = Summary.of(y);
        Box area = layout.area();
        Points points = new Points();
        for (int block = 0; block < across.blocks(); block++) {
            int first = across.start(block);
            int last = across.end(block) - 1;
            Box box = layout.bounds(across, down, block);
            boolean whole = across.isWhole(block, layout.x().axis())
                    && down.isWhole(block, layout.y().axis());
            boolean narrow = box.width() <= pixel && (!scattered || box.height() <= pixel);
            boolean aside = box.right() < area.x() - pixel || box.x() > area.right() + pixel;
            if (whole && last - first > 4 && (narrow || aside)) {
                double left = layout.x().toPixel(x[first]);
                double right = layout.x().toPixel(x[last]);
                double entry = layout.y().toPixel(y[first]);
                points.add(left, entry);
                if (box.height() > pixel && !aside) {
                    boolean topFirst = entry < box.middleY();
                    points.add(left, topFirst ? box.y() : box.bottom());
                    points.add(right, topFirst ? box.bottom() : box.y());
                }
                points.add(right, layout.y().toPixel(y[last]));
            } else if (down.isVoid(block, layout.y().axis())) {
                points.add(Double.NaN, Double.NaN);
            } else {
                for (int i = first; i <= last; i++) {
                    points.add(layout.x().toPixel(x[i]), layout.y().toPixel(y[i]));
                }
            }
        }
        return points;
    }

    /** At most four points for each run of points in one column, in their order. Gaps inside a column close. */
    static Points byColumn(Points points, double pixel) {
        Points kept = new Points();
        int first = 0;
        while (first < points.size()) {
            if (points.isGap(first)) {
                kept.add(Double.NaN, Double.NaN);
                first++;
                continue;
            }
            double column = Math.floor(points.x(first) / pixel);
            int top = first;
            int bottom = first;
            int last = first;
            for (int i = first + 1; i < points.size(); i++) {
                if (points.isGap(i)) {
                    continue;
                }
                if (Math.floor(points.x(i) / pixel) != column) {
                    break;
                }
                top = points.y(i) < points.y(top) ? i : top;
                bottom = points.y(i) > points.y(bottom) ? i : bottom;
                last = i;
            }
            int previous = -1;
            for (int i : new int[] {first, Math.min(top, bottom), Math.max(top, bottom), last}) {
                if (i != previous) {
                    kept.add(points.x(i), points.y(i));
                }
                previous = i;
            }
            first = last + 1;
        }
        return kept;
    }

    /** Drops the points that lie within a tenth of a pixel of a chord, since a rasteriser pays for each segment. */
    static Points straightened(Points points, double pixel) {
        Points kept = new Points();
        int from = 0;
        while (from < points.size()) {
            kept.add(points.x(from), points.y(from));
            int to = from + 1;
            while (to - from < LONGEST_CHORD && !points.isGap(to + 1) && isStraight(points, from, to + 1, pixel / 10)) {
                to++;
            }
            from = to;
        }
        return kept;
    }

    private static boolean isStraight(Points points, int from, int to, double tolerance) {
        double across = points.x(to) - points.x(from);
        double down = points.y(to) - points.y(from);
        double length = Math.sqrt(across * across + down * down);
        for (int i = to - 1; i > from; i--) {
            double x = points.x(i) - points.x(from);
            double y = points.y(i) - points.y(from);
            double aside = Math.abs(x * down - y * across) / length;
            double along = (x * across + y * down) / length;
            if (!(aside <= tolerance && along >= -tolerance && along <= length + tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** The points inside a box, one for each square of the given side. */
    static Points distinct(Points points, Box box, double side) {
        int columns = (int) (box.width() / side) + 2;
        BitSet taken = new BitSet();
        Points kept = new Points();
        for (int i = 0; i < points.size(); i++) {
            if (box.contains(points.x(i), points.y(i))) {
                int square = (int) ((points.y(i) - box.y()) / side) * columns + (int) ((points.x(i) - box.x()) / side);
                if (!taken.get(square)) {
                    taken.set(square);
                    kept.add(points.x(i), points.y(i));
                }
            }
        }
        return kept;
    }
}
