package abscissa.numerics.internal.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.measure.Makeup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Chebyshev moments as sums over point masses, and over discretisations of weight functions of any sign. */
record MomentSums<T extends Real<T>>(IntervalMap<T> interval, int count, Progress progress) {
    List<T> of(Makeup makeup) {
        List<T> moments = new ArrayList<>(Collections.nCopies(count, precision().zero()));
        for (Makeup.PointMass point : makeup.points()) {
            add(moments, point.at().in(precision()), point.mass().in(precision()));
        }
        for (Density density : makeup.densities()) {
            Discretisation.Points<T> points = resolved(density);
            for (int index = 0; index < points.nodes().size(); index++) {
                add(moments, points.nodes().get(index), points.weights().get(index));
            }
        }
        return moments;
    }

    private void add(List<T> moments, T node, T weight) {
        progress.check();
        T twice = interval.toUnit(node).scalb(1);
        T present = weight;
        T earlier = weight.times(twice).scalb(-1);
        for (int k = 0; k < count; k++) {
            moments.set(k, moments.get(k).plus(present));
            T next = twice.times(present).minus(earlier);
            earlier = present;
            present = next;
        }
    }

    /** Levels are judged on the highest moments alone, which cost a point O(log count) and are the last to settle. */
    private Discretisation.Points<T> resolved(Density density) {
        Discretisation<T> levels = Discretisation.of(density, precision(), 0, fraction -> progress.check());
        List<T> earlier = List.of();
        for (int level = 0; level <= Discretisation.MAX_LEVEL; level++) {
            Discretisation.Points<T> points = levels.level(level);
            if (!points.imaginaryWeights().stream().allMatch(Real::isZero)) {
                throw new Refusal("Chebyshev moments need a real weight function.");
            }
            List<T> probes = probes(points);
            T size = points.weights().stream().map(Real::abs).reduce(precision().zero(), Real::plus);
            // Each level doubles the digits, so the finer one is right to all of them.
            double tolerance = size.log10Abs() - 0.75 * precision().digits();
            List<T> coarse = earlier;
            if (level > 0
                    && IntStream.range(0, probes.size())
                            .allMatch(probe ->
                                    probes.get(probe).minus(coarse.get(probe)).log10Abs() <= tolerance)) {
                return points;
            }
            earlier = probes;
        }
        throw new Refusal("The moments of the weight function do not settle: name the points where it is not smooth.");
    }

    private List<T> probes(Discretisation.Points<T> points) {
        List<T> sums = new ArrayList<>(Collections.nCopies(3, precision().zero()));
        for (int index = 0; index < points.nodes().size(); index++) {
            progress.check();
            T x = interval.toUnit(points.nodes().get(index));
            T lower = precision().one();
            T upper = x;
            for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
                T odd = lower.times(upper).scalb(1).minus(x);
                T even = ((count & bit) == 0 ? lower : upper).square().scalb(1).minus(1);
                lower = (count & bit) == 0 ? even : odd;
                upper = (count & bit) == 0 ? odd : even;
            }
            T weight = points.weights().get(index);
            sums.set(0, sums.get(0).plus(weight));
            sums.set(1, sums.get(1).plus(weight.times(lower)));
            sums.set(2, sums.get(2).plus(weight.times(upper)));
        }
        return sums;
    }

    private Precision<T> precision() {
        return interval.radius().arithmetic();
    }
}
