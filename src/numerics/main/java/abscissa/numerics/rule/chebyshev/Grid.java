package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.arithmetic.Real;
import java.util.List;
import java.util.stream.IntStream;

/** The three sets of Chebyshev points. Each lies at multiples of π/(2N) on the half circle. */
enum Grid {
    /** The extrema of T_N, ends included. */
    EXTREMA(-1),
    /** The zeros of T_N. */
    ZEROS(0),
    /** The extrema of T_N without the ends. */
    INTERIOR(1);

    private final int surplus;

    Grid(int surplus) {
        this.surplus = surplus;
    }

    /** The N of n points: the number of equal arcs in the half circle. */
    int arcs(int n) {
        return n + surplus;
    }

    /** One half for the terms that a discrete cosine transform halves, and 1 for the others. */
    double share(int index, int arcs) {
        return index == 0 || (index == arcs && this != ZEROS) ? 0.5 : 1;
    }

    double[] points(int n) {
        double[] points = new double[n];
        for (int j = (n + 1) / 2; j < n; j++) {
            points[j] = Math.sin(Math.PI * (2 * j - n + 1) / (2.0 * arcs(n)));
            points[n - 1 - j] = -points[j];
        }
        return points;
    }

    <T extends Real<T>> List<T> points(int n, Circle<T> circle) {
        return IntStream.range(0, n).mapToObj(j -> circle.sin(2L * j - n + 1)).toList();
    }
}
