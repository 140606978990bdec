package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.matrix.Deferred;
import abscissa.study.matrix.DefiniteMatrix;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Matrices;
import abscissa.study.matrix.Preconditioned;
import abscissa.study.matrix.Preconditioners;
import java.util.List;
import java.util.Optional;

/** A linear system with what is costly to know of it, and its last few runs. It is kept while sliders move. */
final class Problem<T extends Real<T>> {
    private static final Memo<String, Problem<?>> KEPT =
            new Memo<>(2_000_000, kept -> 300_000 + kept.matrix().nonzeros());

    private final Preconditioned<T> operator;
    private final LinearSystem<T> system;
    private final Deferred<Optional<RealVector<T>>> solution;
    private final Deferred<SpectralMeasure> measure;
    private final Memo<String, Run<T>> runs = new Memo<>(4);

    private Problem(DefiniteMatrix<T> matrix, Request request) {
        Optional<RealVector<T>> given = request.arguments().isGiven(Options.RIGHT_SIDE)
                ? Optional.empty()
                : Optional.of(vector(matrix, request, Options.SOLUTION, "The solution"));
        RealVector<T> rightSide = given.map(matrix.entries()::times)
                .orElseGet(() -> vector(matrix, request, Options.RIGHT_SIDE, "The right-hand side"));
        RealVector<T> start = vector(matrix, request, Options.START, "The starting vector");
        operator = Preconditioners.OPTION.blamed(
                () -> matrix.preconditionedBy(request.get(Preconditioners.OPTION), request.watcher()));
        system = new LinearSystem<>(
                matrix.entries(), operator.factor().map(LinearSystem.Preconditioning::of), rightSide, start);
        solution = new Deferred<>(progress ->
                given.or(() -> matrix.inverse(progress).map(inverse -> {
                    RealVector<T> solved = rightSide.blank();
                    inverse.apply(rightSide, solved);
                    return solved;
                })));
        if (given.isPresent()) {
            solution.get(Progress.NONE);
        }
        measure = new Deferred<>(progress -> SpectralMeasure.of(operator, system.residualOf(start), progress));
    }

    static Problem<?> of(Request request, Precision<?> precision) {
        String key = request.arguments()
                .identity(List.of(
                        Matrices.OPTION, Preconditioners.OPTION, Options.RIGHT_SIDE, Options.SOLUTION, Options.START));
        return KEPT.get(key + "\n" + precision + precision.digits(), () -> {
            DefiniteMatrix<?> matrix = Matrices.OPTION.blamed(
                    () -> DefiniteMatrix.of(request.get(Matrices.OPTION), precision, request.watcher()));
            return make(matrix, request);
        });
    }

    private static <T extends Real<T>> Problem<T> make(DefiniteMatrix<T> matrix, Request request) {
        return new Problem<>(matrix, request);
    }

    private static <T extends Real<T>> RealVector<T> vector(
            DefiniteMatrix<T> matrix, Request request, Parameter<Chosen<GivenVector>> option, String name) {
        return option.blamed(
                () -> request.get(option).value().of(matrix.order(), matrix.entries(), name, request.watcher()));
    }

    DefiniteMatrix<T> matrix() {
        return operator.matrix();
    }

    Preconditioned<T> operator() {
        return operator;
    }

    LinearSystem<T> system() {
        return system;
    }

    /** Empty where the matrix is too big to factor. */
    Deferred<Optional<RealVector<T>>> solution() {
        return solution;
    }

    Deferred<Extremes<T>> extremes() {
        return operator.extremes();
    }

    /** Whether a plan's nodes wait for both ends of the spectrum. The greatest is left out only where it is costly. */
    boolean needsBothEnds(Plan plan) {
        return plan.needsSpectrum()
                && (!operator.hasCostlyTop()
                        || plan.bounds().stream()
                                .anyMatch(bound -> bound.value().needsGreatest()));
    }

    /** What the nodes wait for that a plan leaves out. */
    Deferred<?> endsFor(Plan plan) {
        return needsBothEnds(plan) ? operator.extremes() : operator.least();
    }

    /** That of the first residual, from all eigenvalues. */
    Deferred<SpectralMeasure> measure() {
        return measure;
    }

    /** Whether it is known, or the order is at most this, or the eigenvalues can be read off. */
    boolean hasMeasureUpTo(int order) {
        return measure.ready().isPresent()
                || matrix().order() <= order
                || SpectralMeasure.isReadOff(operator) && matrix().isSmall();
    }

    Memo<String, Run<T>> runs() {
        return runs;
    }
}
