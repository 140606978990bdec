package abscissa.benchmarks.timed;

import abscissa.numerics.Progress;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.fredholm.Nystrom;
import abscissa.numerics.internal.matrix.DoubleLu;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.series.ContourSum;
import abscissa.numerics.series.TermSeries;
import java.util.Arrays;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A finite sum by a contour integral, and an integral equation by Nyström's method. */
public class Applications {
    private static final int UNKNOWNS = 1000;
    private static final double MU = 0.5;

    /** The length of a sum. */
    @State(Scope.Benchmark)
    public static class Length {
        @Param("1000")
        public long terms;
    }

    /** The matrix of the equation, laid out anew for each factorisation while the clock is stopped. */
    @State(Scope.Benchmark)
    public static class Matrix {
        private final Rule rule = Gauss.rule(Jacobi.legendre(), UNKNOWNS);
        private final double[][] rows = new double[UNKNOWNS][UNKNOWNS];

        @Setup(Level.Invocation)
        public void fill() {
            for (int row = 0; row < UNKNOWNS; row++) {
                double y = rule.node(row);
                Arrays.setAll(rows[row], column -> MU * rule.weight(column) * Math.exp(rule.node(column) * y));
                rows[row][row] += 1;
            }
        }
    }

    @Benchmark
    public double contourSum(Length length) {
        return ContourSum.withPrimitive("2 sqrt(k)")
                .splitAt(5)
                .sum(TermSeries.of("1/sqrt(k)").upTo(length.terms), 20);
    }

    @Benchmark
    public Nystrom nystrom() {
        return Fredholm.of("exp(x y)", "cos(y)", MU, Jacobi.legendre()).solve(UNKNOWNS);
    }

    @Benchmark
    public Optional<DoubleLu> factorisation(Matrix matrix) {
        return DoubleLu.inPlace(matrix.rows, Progress.NONE);
    }
}
