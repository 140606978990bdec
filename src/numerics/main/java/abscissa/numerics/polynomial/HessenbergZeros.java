package abscissa.numerics.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.search.Aberth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The eigenvalues of a {@link Hessenberg} matrix at any precision: found in doubles by the QR algorithm, and polished
 * together by the iteration of Ehrlich (1967) and Aberth (1973) on the recurrence.
 */
final class HessenbergZeros {

    /** Starts are moved off their symmetry by this share of the spectrum, or a close pair could not turn. */
    private static final double NUDGE = 1e-11;

    private HessenbergZeros() {}

    static <T extends Real<T>> List<Complex<T>> of(Hessenberg<T> matrix, Progress progress) {
        Precision<T> precision = matrix.steps().get(0).arithmetic();
        List<Complex<T>> starts = starts(matrix, precision);
        double logRadius = Aberth.logRadius(starts);
        List<Complex<T>> zeros = Aberth.polished(starts, z -> newtonStep(matrix, z), progress);
        return tidied(zeros, logRadius - precision.digits() + 5);
    }

    private static <T extends Real<T>> List<Complex<T>> starts(Hessenberg<T> matrix, Precision<T> precision) {
        int size = matrix.size();
        RealMatrix dense = new Array2DRowRealMatrix(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = Math.max(0, row - 1); column < size; column++) {
                dense.setEntry(row, column, matrix.entry(row, column).doubleValue());
            }
        }
        double radius = dense.getNorm();
        if (!Double.isFinite(radius)) {
            throw new Refusal("The recurrence is not finite in this precision, so it has no zeros.");
        }
        double[] re = new double[size];
        double[] im = new double[size];
        try {
            EigenDecomposition found = new EigenDecomposition(dense.scalarMultiply(radius > 0 ? 1 / radius : 1));
            re = found.getRealEigenvalues();
            im = found.getImagEigenvalues();
        } catch (MathIllegalStateException | MathArithmeticException noConvergence) {
            // Any distinct points will do, at the price of more sweeps.
            Arrays.setAll(re, j -> Math.cos(Math.PI * (j + 0.5) / size));
            Arrays.setAll(im, j -> j % 2 == 0 ? 0.1 : -0.1);
        }
        List<Complex<T>> starts = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            starts.add(Complex.of(
                    precision.of(radius * (re[j] + NUDGE * Math.cos(j + 1))),
                    precision.of(radius * (im[j] + NUDGE * Math.sin(j + 1)))));
        }
        return starts;
    }

    private static <T extends Real<T>> Complex<T> newtonStep(Hessenberg<T> matrix, Complex<T> z) {
        List<Complex<T>> values = new ArrayList<>(List.of(z.arithmetic().one()));
        List<Complex<T>> slopes = new ArrayList<>(List.of(z.arithmetic().zero()));
        for (int k = 0; ; k++) {
            Complex<T> value = z.times(values.get(k));
            Complex<T> slope = z.times(slopes.get(k)).plus(values.get(k));
            List<T> column = matrix.columns().get(k);
            for (int j = 0; j < column.size(); j++) {
                if (!column.get(j).isZero()) {
                    value = value.minus(values.get(k - j).times(column.get(j)));
                    slope = slope.minus(slopes.get(k - j).times(column.get(j)));
                }
            }
            if (k + 1 == matrix.size()) {
                return value.over(slope);
            }
            T inverse = matrix.steps().get(k + 1).reciprocal();
            values.add(value.times(inverse));
            slopes.add(slope.times(inverse));
        }
    }

    /** A zero that is nearer to its own mirror image than any other is real; the others pair up. */
    private static <T extends Real<T>> List<Complex<T>> tidied(List<Complex<T>> zeros, double logNoise) {
        List<Complex<T>> left = new ArrayList<>(zeros);
        left.sort(Comparator.comparing(z -> z.im().abs()));
        List<Complex<T>> tidy = new ArrayList<>();
        while (!left.isEmpty()) {
            Complex<T> z = left.remove(left.size() - 1);
            T re = z.re().log10Abs() < logNoise ? z.re().arithmetic().zero() : z.re();
            Optional<Complex<T>> partner = left.stream()
                    .min(Comparator.comparing(
                            other -> other.minus(z.conjugate()).modulus()))
                    .filter(other -> other.minus(z.conjugate()).modulus().isLessThan(z.im().abs()));
            if (partner.isPresent() && z.im().log10Abs() >= logNoise) {
                left.remove(partner.get());
                tidy.add(Complex.of(re, z.im()));
                tidy.add(Complex.of(re, z.im().negate()));
            } else {
                tidy.add(Complex.of(re));
            }
        }
        tidy.sort(Comparator.<Complex<T>, T>comparing(Complex::re).thenComparing(Complex::im));
        return tidy;
    }
}
