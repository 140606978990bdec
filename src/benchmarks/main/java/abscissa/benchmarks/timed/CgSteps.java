package abscissa.benchmarks.timed;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.ErrorBounds;
import abscissa.numerics.internal.krylov.Estimates;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.matrix.GridMatrices;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Conjugate gradients on the five-point Laplacian of a million unknowns, with every bound of the catalogue. */
public class CgSteps {
    private static final int SIDE = 1000;
    private static final double LOWER_NODE = 1.9e-5;
    private static final double UPPER_NODE = 8;
    /** Shortly before the run converges. */
    private static final int MOST_STEPS = 2000;

    /** A run that starts again before it ends. */
    @State(Scope.Benchmark)
    public static class Run {
        private final VectorMap<Float64> matrix = GridMatrices.poisson(SIDE).at(Precision.DOUBLE);
        private CgIteration<Float64> iteration;
        private List<Estimates> bounds;

        void step() {
            if (iteration == null || iteration.steps() == MOST_STEPS) {
                start();
            }
            iteration.advance();
        }

        void bound(Blackhole sink) {
            bounds.forEach(bound -> sink.consume(bound.newest()));
        }

        private void start() {
            RealVector<Float64> ones = RealVector.of(Precision.DOUBLE, SIDE * SIDE, row -> Precision.DOUBLE.one());
            iteration = new CgIteration<>(
                    new LinearSystem<>(matrix, Optional.empty(), ones, ones.blank()), CgIteration.Rounding.PLAIN);
            bounds = Stream.<ErrorBound>of(
                            ErrorBounds.gauss(),
                            ErrorBounds.radau(Exact.of(LOWER_NODE)),
                            ErrorBounds.radau(Exact.of(UPPER_NODE)),
                            ErrorBounds.lobatto(Exact.of(LOWER_NODE), Exact.of(UPPER_NODE)),
                            ErrorBounds.adaptive(),
                            ErrorBounds.simple(Exact.of(LOWER_NODE)),
                            ErrorBounds.ritz(),
                            ErrorBounds.residual(Exact.of(LOWER_NODE)),
                            ErrorBounds.switchingRadau(Exact.of(LOWER_NODE), Exact.of(1e-4), Exact.of(0.9)),
                            ErrorBounds.antiGauss(),
                            ErrorBounds.euclidean(1))
                    .map(bound -> iteration.history().follow(bound, Progress.NONE))
                    .toList();
        }
    }

    /** A run that steps while the clock is stopped, and leaves the caches as a real step does. */
    @State(Scope.Benchmark)
    public static class SteppedRun extends Run {
        @Setup(Level.Invocation)
        public void stepUntimed() {
            step();
        }
    }

    @Benchmark
    public void stepWithBounds(Run run, Blackhole sink) {
        run.step();
        run.bound(sink);
    }

    @Benchmark
    public void boundsAlone(SteppedRun run, Blackhole sink) {
        run.bound(sink);
    }
}
