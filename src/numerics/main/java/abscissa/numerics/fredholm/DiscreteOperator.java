package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.matrix.DoubleLu;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The kernel of an equation at the nodes of a small rule, in doubles, which shows how the system depends on mu. */
public final class DiscreteOperator {
    /** Eigenvalues this far below the largest may be rounding. */
    private static final double NOISE = 1e-10;

    private final double[][] matrix;

    private DiscreteOperator(double[][] matrix) {
        this.matrix = matrix;
    }

    public static DiscreteOperator of(Fredholm equation, int n, Progress progress) {
        Mesh mesh = equation.domain().mesh(n, Precision.DOUBLE, progress);
        return new DiscreteOperator(DoubleNystrom.operator(equation, mesh, 1, progress));
    }

    /** The condition number of the system for a value of mu, in the maximum norm; infinite if it is singular. */
    public double conditionAt(double mu) {
        double[][] system = new double[matrix.length][];
        Arrays.setAll(
                system, i -> Arrays.stream(matrix[i]).map(entry -> mu * entry).toArray());
        double norm = DoubleNystrom.addIdentity(system);
        return DoubleLu.inPlace(system, Progress.NONE)
                .map(factors -> norm * factors.inverseNorm(Progress.NONE))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The real mu at which the system is singular, -1 over each eigenvalue, nearest to 0 first; none if the search fails. */
    public double[] singularMus() {
        double scale = Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (scale == 0 || !Double.isFinite(1 / scale + scale)) {
            return new double[0];
        }
        EigenDecomposition eigen;
        try {
            // The QR algorithm stalls on the cluster at 0 that a smooth kernel has, and not on one at 1.
            eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)
                    .scalarMultiply(1 / scale)
                    .add(MatrixUtils.createRealIdentityMatrix(matrix.length)));
        } catch (MathIllegalStateException | MathArithmeticException noConvergence) {
            return new double[0];
        }
        return IntStream.range(0, matrix.length)
                .filter(index -> Math.abs(eigen.getImagEigenvalue(index)) < NOISE
                        && Math.abs(eigen.getRealEigenvalue(index) - 1) > NOISE)
                .mapToObj(index -> -1 / (scale * (eigen.getRealEigenvalue(index) - 1)))
                .sorted(Comparator.comparingDouble(Math::abs))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
