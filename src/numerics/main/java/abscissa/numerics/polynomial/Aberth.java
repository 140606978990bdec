package abscissa.numerics.polynomial;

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
                    // Steps that are tiny and no longer shrink are rounding.
                    settled[j] = size < 2 - digits || size < -digits / 3.0 && size >= lastStep[j];
                    lastStep[j] = size;
                    open -= settled[j] ? 1 : 0;
                }
            }
        }
        return zeros;
    }

    /** The decimal logarithm of the greatest modulus; 0 if all points are 0. */
    static <T extends Real<T>> double logRadius(List<Complex<T>> points) {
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
