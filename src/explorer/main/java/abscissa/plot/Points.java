package abscissa.plot;

import java.util.Arrays;

/** A growing list of pixels, in which NaN is a gap. */
final class Points {
    private double[] xs = new double[256];
    private double[] ys = new double[256];
    private int size;

    void add(double x, double y) {
        boolean gap = Double.isNaN(x + y);
        if (gap && (size == 0 || isGap(size - 1))) {
            return;
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 4 * size);
            ys = Arrays.copyOf(ys, 4 * size);
        }
        xs[size] = gap ? Double.NaN : x;
        ys[size++] = gap ? Double.NaN : y;
    }

    int size() {
        return size;
    }

    double x(int index) {
        return xs[index];
    }

    double y(int index) {
        return ys[index];
    }

    /** Whether there is no point at this index, which is so beyond the ends too. */
    boolean isGap(int index) {
        return index < 0 || index >= size || Double.isNaN(xs[index]);
    }

    Points part(int from, int to) {
        Points part = new Points();
        for (int i = from; i < to; i++) {
            part.add(xs[i], ys[i]);
        }
        return part;
    }

    int countAcross(Box area) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += xs[i] >= area.x() - 1 && xs[i] <= area.right() + 1 ? 1 : 0;
        }
        return count;
    }
}
