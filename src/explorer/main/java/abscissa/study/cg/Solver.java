package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.GaussSeidel;
import abscissa.numerics.internal.krylov.Iteration;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** An iterative method of the catalogue. */
interface Solver {
    Kind<Solver> KIND = Kind.closed("solver", "solvers", Solver::entries);

    <T extends Real<T>> Iteration<T> start(Problem<T> problem, CgIteration.Rounding rounding, Progress progress);

    /** Whether its own steps are those of conjugate gradients, so that every bound and track applies. */
    boolean isConjugateGradients();

    private static List<Entry<Solver>> entries() {
        Parameter<Integer> steps = Parameter.of(
                        "steps",
                        "Steps aside l",
                        Types.whole(1, 1000),
                        "The Lanczos steps from each iterate that give its bounds.")
                .byDefault("2")
                .sliding(1, 20);
        Parameter<Boolean> corrects = Parameter.of(
                        "correct", "Correct", Types.SWITCH, "Starts the next sweep from the end of those steps.")
                .byDefault("no");
        return List.of(
                Entry.named(
                                "cg",
                                "Conjugate gradients",
                                "Minimises the A-norm of the error over a growing Krylov space.")
                        .citing("Hestenes and Stiefel (1952)")
                        .making(given -> new Gradients()),
                Entry.named(
                                "gauss-seidel",
                                "Gauss-Seidel",
                                "Sweeps, with Gauss, Radau and Lobatto bounds from a few Lanczos steps aside.")
                        .tex("x_{k+1}=x_k+\\mathrm{tril}(A)^{-1}(b-Ax_k)")
                        .citing("Golub and Meurant (1996)")
                        .taking(steps, corrects)
                        .making(given -> new Sweeps(given.get(steps), given.get(corrects))));
    }

    /** Conjugate gradients. */
    record Gradients() implements Solver {
        @Override
        public <T extends Real<T>> Iteration<T> start(
                Problem<T> problem, CgIteration.Rounding rounding, Progress progress) {
            return new CgIteration<>(problem.system(), rounding);
        }

        @Override
        public boolean isConjugateGradients() {
            return true;
        }
    }

    /** Gauss-Seidel. */
    record Sweeps(int stepsAside, boolean corrects) implements Solver {
        @Override
        public <T extends Real<T>> Iteration<T> start(
                Problem<T> problem, CgIteration.Rounding rounding, Progress progress) {
            return new GaussSeidel<>(
                    problem.system(),
                    LowerTriangular.partOf(problem.matrix().entries()),
                    stepsAside,
                    corrects,
                    rounding,
                    progress);
        }

        @Override
        public boolean isConjugateGradients() {
            return false;
        }
    }
}
