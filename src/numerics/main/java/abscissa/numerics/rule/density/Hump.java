package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.search.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A local maximum of a terrain, as the samples of one panel show it.
 *
 * @param <T> the kind of real
 * @param from the panel's left end, a node or a cut; likewise {@code to}
 * @param top the position of the highest sample
 */
record Hump<T extends Real<T>>(
        Terrain<T> terrain, Branch<T> branch, T from, T to, double[] places, double[] heights, int top) {
    private static final int EVEN_PARTS = 6;
    private static final double ROUNDING = 1e-12;

    /** A neighbour this much lower is on the way to a zero, where the slope is not worth computing. */
    private static final double CLIFF = 10;

    /** Samples a panel, and adds its humps to the list. */
    static <T extends Real<T>> void addAll(Terrain<T> terrain, Branch<T> branch, T from, T to, List<Hump<T>> humps) {
        double low = from.doubleValue();
        double high = to.doubleValue();
        double part = (high - low) / EVEN_PARTS;
        if (!(part > 4 * Math.max(Math.ulp(low), Math.ulp(high)))) {
            return;
        }
        DoubleStream even = IntStream.rangeClosed(0, EVEN_PARTS)
                .mapToDouble(index -> index == EVEN_PARTS ? high : low + index * part);
        DoubleStream own = branch.gridBetween(low, high).filter(x -> {
            double nearest = Math.rint((x - low) / part);
            return nearest == 0 || nearest == EVEN_PARTS || Math.abs((x - low) / part - nearest) > 1e-4;
        });
        double[] places = DoubleStream.concat(even, own).sorted().toArray();
        double[] heights = new double[places.length];
        Arrays.setAll(heights, index -> terrain.height(branch, places[index]));
        for (int index = 0; index < places.length; index++) {
            boolean risen = heights[index] > (index == 0 ? Double.NEGATIVE_INFINITY : heights[index - 1] + ROUNDING);
            if (risen && (index == places.length - 1 || !(heights[index + 1] > heights[index] + ROUNDING))) {
                humps.add(new Hump<>(terrain, branch, from, to, places, heights, index));
            }
        }
    }

    double height() {
        return heights[top];
    }

    /** A height that the maximum stays below: twice the rise that the chords beside it allow a concave curve. */
    double ceiling() {
        int last = places.length - 1;
        int middle = Math.max(1, Math.min(last - 1, top));
        double ratio = (places[middle + 1] - places[middle]) / (places[middle] - places[middle - 1]);
        double rise = Math.max(
                top == 0 ? 0 : (heights[middle] - heights[middle - 1]) * ratio,
                top == last ? 0 : (heights[middle] - heights[middle + 1]) / ratio);
        return Double.isNaN(rise) ? Double.POSITIVE_INFINITY : height() + 2 * Math.max(0, rise);
    }

    /** The place of the maximum: an end of the panel, or a root of the slope, since values tell only half the digits. */
    T climb() {
        Roots.Sample<T> here = sample(top);
        int direction = here.value().signum();
        int index = top;
        while (direction != 0 && index + direction >= 0 && index + direction < places.length) {
            index += direction;
            Roots.Sample<T> next = sample(index);
            if (next.value().signum() != direction) {
                double digits = from.arithmetic().digits() - terrain.lostDigits();
                return Roots.between(x -> terrain.slope(branch, x), here, next, digits);
            }
            here = next;
        }
        if (index == 0) {
            return from;
        }
        return index == places.length - 1 ? to : here.place();
    }

    /** The slope at a sample; just inside, if that is an end. */
    private Roots.Sample<T> sample(int index) {
        Precision<T> precision = from.arithmetic();
        T place = precision.of(places[index]);
        if (index == 0 || index == places.length - 1) {
            T end = index == 0 ? from : to;
            T inwards = precision.of(places[index == 0 ? 1 : index - 1]).minus(end);
            place = end.plus(inwards.scalb(-precision.digits()));
        }
        boolean low = heights[index] < height() - CLIFF;
        return new Roots.Sample<>(place, low ? precision.of(Double.NaN) : terrain.slope(branch, place));
    }
}
