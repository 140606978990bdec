package abscissa.study.cg;

import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Matrices;
import abscissa.study.matrix.Preconditioners;
import abscissa.study.matrix.Vectors;
import java.util.List;
import java.util.Optional;

/** The options of the cg study. */
final class Options {
    static final int MOST_STEPS = 1_000_000;

    private static final String[] VIEWS_OF_BOUNDS = {"bounds", "ratio", "delay", "sensitivity"};

    static final Parameter<Chosen<Solver>> SOLVER = Parameter.of(
                    "solver", "Solver", Types.specOf(Solver.KIND), "The iterative method.")
            .byDefault("cg")
            .asRare();
    static final Parameter<Chosen<Bound>> BOUND = Parameter.of(
                    "bound", "Bounds", Types.specOf(Bounds.KIND), "A bound on the error, or an estimate of it.")
            .upTo(12)
            .onlyIn(VIEWS_OF_BOUNDS)
            .unfitWhen(Options::objection);
    static final Parameter<Integer> DELAY = Parameter.of(
                    "delay",
                    "Delay d",
                    Types.whole(0, MOST_STEPS),
                    "The further steps that a bound waits for; more make it tighter.")
            .byDefault("0")
            .sliding(0, 40)
            .onlyIn(VIEWS_OF_BOUNDS);
    static final Parameter<Integer> STEP = Parameter.of(
                    "step", "Step k", Types.whole(0, MOST_STEPS), "The iterate that the picture shows.")
            .byDefault("5")
            .sliding(0, 100)
            .onlyIn("measure", "sensitivity");
    static final Parameter<Chosen<GivenVector>> RIGHT_SIDE = Parameter.of(
                    "rhs",
                    "Right-hand side b",
                    Types.specOf(Vectors.KIND),
                    "Gives b, and x is solved for; not with a solution.")
            .asRare();
    static final Parameter<Chosen<GivenVector>> SOLUTION = Parameter.of(
                    "solution", "Solution x", Types.specOf(Vectors.KIND), "Gives x, and b = Ax, unless b is given.")
            .byDefault("ones")
            .asRare();
    static final Parameter<Chosen<GivenVector>> START = Parameter.of(
                    "start", "Start x₀", Types.specOf(Vectors.KIND), "The first iterate.")
            .byDefault("zeros")
            .asRare();
    static final Parameter<Integer> ITERATIONS = Parameter.of(
                    "iterations", "Iterations", Types.whole(0, MOST_STEPS), "The most steps; 10n when left out.")
            .sliding(Slider.log(1, 2000));
    static final Parameter<Chosen<Stop>> STOP = Parameter.of(
                    "stop",
                    "Stop at",
                    Types.specOf(Stop.KIND),
                    "A stopping test; residual(1e-14) when this and the iterations are left out.")
            .upTo(3);
    static final Parameter<String> REORTHOGONALIZE = Parameter.of(
                    "reorthogonalize",
                    "Reorthogonalize",
                    Types.word(List.of("none", "full")),
                    "full keeps the residuals orthogonal, as exact arithmetic would; O(nK²).")
            .byDefault("none")
            .asRare();
    static final Parameter<Chosen<Track>> TRACK = Parameter.of(
                    "track", "Track", Types.specOf(Track.KIND), "Further quantities for the table.")
            .upTo(5)
            .asRare();

    static final List<Parameter<?>> ALL = List.of(
            Matrices.OPTION,
            STEP,
            DELAY,
            BOUND,
            Preconditioners.OPTION,
            STOP,
            ITERATIONS,
            RIGHT_SIDE,
            SOLUTION,
            START,
            REORTHOGONALIZE,
            SOLVER,
            TRACK);

    private Options() {}

    /** Why a bound does not go with the solver or the preconditioner. */
    static Optional<String> objection(Chosen<Bound> bound, Arguments others) {
        Bound.Role role = bound.value().role();
        if (!role.isRule() && !others.get(SOLVER).value().isConjugateGradients()) {
            return Optional.of("gauss-seidel takes only the Gauss, Radau and Lobatto bounds, not "
                    + bound.entry().name() + ".");
        }
        if (role == Bound.Role.EUCLIDEAN
                && !others.get(Preconditioners.OPTION)
                        .entry()
                        .name()
                        .equals(Preconditioners.OPTION.fallback().orElseThrow())) {
            return Optional.of("The euclidean bound holds only without a preconditioner.");
        }
        return Optional.empty();
    }
}
