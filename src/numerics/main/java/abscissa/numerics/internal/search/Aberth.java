package abscissa.numerics.internal.search;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Polishes all zeros of a polynomial together, by the iteration of Ehrlich (1967) and Aberth (1973). */
public final class Aberth {
    private static final int MOST_SWEEPS = 400;

    private Aberth() {}

    /**
     * The zeros, in the order of their starts.
     *
     * @param starts distinct points, one for each zero
     * @param newtonStep the polynomial over its derivative
     * @throws Refusal if they do not converge
     */
    public static <T extends Real<T>> List<Complex<T>> polished(
            List<Complex<T>> starts, UnaryOperator<Complex<T>> newtonStep, Progress progress) {
        int digits = starts.get(0).re().arithmetic().digits();
        List<Complex<T>> zeros = new ArrayList<>(starts);
        double logRadius = logRadius(starts);
        boolean[] settled = new boolean[zeros.size()];
        double[] lastStep = new double[zeros.size()];
        Arrays.fill(lastStep, Double.POSITIVE_INFINITY);
        int[] stalls = new int[zeros.size()];
        int open = zeros.size();
        for (int sweep = 0; open > 0; sweep++) {
            if (sweep == MOST_SWEEPS + 4 * digits) {
                throw new Refusal("The zeros do not converge in this precision: ask for more digits.");
            }
            for (int j = 0; j < zeros.size(); j++) {
                if (!settled[j]) {
                    progress.check();
                    Complex<T> step = step(newtonStep.apply(zeros.get(j)), zeros, j);
                    zeros.set(j, zeros.get(j).minus(step));
                    double size = Math.max(step.re().log10Abs(), step.im().log10Abs()) - logRadius;
                    // Steps that are tiny and no longer shrink are rounding, unless a cluster is still being parted.
                    boolean stalled = size < -digits / 3.0 && size >= lastStep[j];
                    settled[j] = size < 2 - digits
                            || stalled && (++stalls[j] > digits || isAlone(zeros, j, size + logRadius));
                    lastStep[j] = size;
                    open -= settled[j] ? 1 : 0;
                }
            }
        }
        return zeros;
    }

    /** Whether every other zero is thousands of steps away. */
    private static <T extends Real<T>> boolean isAlone(List<Complex<T>> zeros, int index, double logStep) {
        return IntStream.range(0, zeros.size())
                .allMatch(other -> other == index
                        || zeros.get(other).minus(zeros.get(index)).modulus().log10Abs() > logStep + 3);
    }

    /** The decimal logarithm of the greatest modulus; 0 if all points are 0. */
    public static <T extends Real<T>> double logRadius(List<Complex<T>> points) {
        double radius = points.stream().mapToDouble(Complex::magnitude).max().orElseThrow();
        return radius > 0 ? Math.log10(radius) : 0;
    }

    private static <T extends Real<T>> Complex<T> step(Complex<T> newton, List<Complex<T>> zeros, int index) {
        Complex<T> z = zeros.get(index);
        // The repulsion only steers, so that double-doubles will do for it at any precision.
        Complex<DoubleDouble> repulsion = Complex.over(Precision.DOUBLE_DOUBLE).zero();
        for (int j = 0; j < zeros.size(); j++) {
            if (j != index) {
                repulsion = repulsion.plus(
                        z.minus(zeros.get(j)).in(Precision.DOUBLE_DOUBLE).reciprocal());
            }
        }
        Complex<T> step = newton.over(z.arithmetic().one().minus(newton.times(repulsion.in(z.re().arithmetic()))));
        return step.isFinite() ? step : z.arithmetic().zero();
    }
}
