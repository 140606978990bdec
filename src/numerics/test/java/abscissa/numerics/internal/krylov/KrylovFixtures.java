package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.matrix.MatrixBuilder;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Random definite systems, and runs on them. */
public final class KrylovFixtures {
    static final Precision<BigReal> EXACT = Precision.ofDigits(80);

    /** A finished run, with the errors of its iterates. */
    record Solved<T extends Real<T>>(Coefficients<T> scalars, List<T> errors, List<T> euclideanErrors) {}

    private KrylovFixtures() {}

    /** A sparse matrix that is diagonally dominant by at least 0.05. */
    public static SparseMatrix definite(int order, long seed) {
        Random random = new Random(seed);
        MatrixBuilder builder = SparseMatrix.builder(order, order);
        for (int i = 0; i < order; i++) {
            builder.add(i, i, 0.05 + Math.pow(10, 2 * random.nextDouble() - 1));
            for (int link = 0; link < Math.min(i, 2); link++) {
                int j = random.nextInt(i);
                double weight = 3 * random.nextDouble();
                builder.addSymmetric(i, j, -weight).add(i, i, weight).add(j, j, weight);
            }
        }
        return builder.build();
    }

    static <T extends Real<T>> RealVector<T> vector(int order, long seed, Precision<T> precision) {
        return RealVector.of(precision, new Random(seed).doubles(order, -1, 1).toArray());
    }

    static <T extends Real<T>> Solved<T> solve(SparseMatrix matrix, int steps, long seed, Precision<T> precision) {
        PreciseMatrix<T> entries = matrix.at(precision);
        RealVector<T> solution = vector(matrix.rows(), seed, precision);
        CgIteration<T> iteration = new CgIteration<>(
                new LinearSystem<>(entries, Optional.empty(), entries.times(solution), solution.blank()),
                CgIteration.Rounding.PLAIN);
        Solved<T> solved = new Solved<>(iteration.history(), new ArrayList<>(), new ArrayList<>());
        RealVector<T> error = solution.blank();
        do {
            error.assignDifference(solution, iteration.iterate());
            solved.errors().add(entries.form(error).sqrt());
            solved.euclideanErrors().add(error.norm());
        } while (iteration.steps() < steps && iteration.advance());
        return solved;
    }

    static double[] eigenvalues(SparseMatrix matrix) {
        return Numbers.of(SymmetricEigen.withVectors(
                                matrix.at(Precision.DOUBLE_DOUBLE),
                                matrix.rows(),
                                Precision.DOUBLE_DOUBLE,
                                Progress.NONE)
                        .values())
                .toArray();
    }
}
