package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The Gauss-Seidel iteration, with a few steps of conjugate gradients run aside from each iterate to bound its error
 * (algorithm GQL of Golub and Meurant 1996, section 3). A bound's own delay is ignored: it uses all the steps aside.
 *
 * @param <T> the kind of real
 */
public final class GaussSeidel<T extends Real<T>> implements Iteration<T> {
    private final LinearSystem<T> system;
    private final LowerTriangular<T> triangle;
    private final int stepsAside;
    private final boolean corrects;
    private final CgIteration.Rounding rounding;
    private final Progress progress;
    private final Asides<T> asides = new Asides<>(new ArrayList<>());
    private final RealVector<T> firstResidual;
    private RealVector<T> iterate;
    private RealVector<T> residual;
    private RealVector<T> corrected;

    /**
     * Starts the iteration.
     *
     * @param triangle the lower triangle of the system's matrix
     * @param corrects whether a sweep starts from where the steps aside ended
     * @param rounding that of the steps aside
     */
    public GaussSeidel(
            LinearSystem<T> system,
            LowerTriangular<T> triangle,
            int stepsAside,
            boolean corrects,
            CgIteration.Rounding rounding,
            Progress progress) {
        if (system.preconditioning().isPresent()) {
            throw new Refusal("Gauss-Seidel takes no preconditioner.");
        }
        if (stepsAside < 1) {
            throw new Refusal("The bounds of Gauss-Seidel need at least 1 for their steps.");
        }
        this.system = system;
        this.triangle = triangle;
        this.stepsAside = stepsAside;
        this.corrects = corrects;
        this.rounding = rounding;
        this.progress = progress;
        arriveAt(system.start());
        firstResidual = residual;
    }

    private void arriveAt(RealVector<T> next) {
        iterate = next;
        CgIteration<T> aside = new CgIteration<>(
                new LinearSystem<>(system.matrix(), Optional.empty(), system.rightSide(), next), rounding);
        residual = aside.residual().copy();
        while (aside.steps() < stepsAside && aside.advance()) {
            progress.check();
        }
        corrected = aside.iterate();
        asides.runs().add(aside.history());
    }

    @Override
    public boolean advance() {
        if (asides.runs().get(steps()).steps() == 0) {
            return false;
        }
        RealVector<T> next = corrects ? system.residualOf(corrected) : residual.copy();
        triangle.solve(next);
        next.addScaled(next.precision().one(), corrects ? corrected : iterate);
        arriveAt(next);
        return true;
    }

    @Override
    public LinearSystem<T> system() {
        return system;
    }

    @Override
    public int steps() {
        return asides.runs().size() - 1;
    }

    @Override
    public RealVector<T> iterate() {
        return iterate;
    }

    @Override
    public RealVector<T> residual() {
        return residual;
    }

    @Override
    public T residualNorm() {
        return residual.norm();
    }

    @Override
    public T energyDrop() {
        RealVector<T> moved = iterate.blank();
        moved.assignDifference(iterate, system.start());
        return moved.dot(firstResidual).plus(moved.dot(residual));
    }

    @Override
    public History history() {
        return asides;
    }

    private record Asides<T extends Real<T>>(List<Coefficients<T>> runs) implements History {
        @Override
        public Estimates follow(ErrorBound bound, Progress progress) {
            if (!(bound instanceof DelayedBound delayed)) {
                throw new Refusal("Gauss-Seidel takes only the Gauss, Radau and Lobatto bounds.");
            }
            return new Estimates() {
                @Override
                public int size() {
                    return runs.size();
                }

                @Override
                public Real<?> at(int iterate) {
                    return runs.get(iterate).steps() == 0
                            ? runs.get(iterate).precision().zero()
                            : aside(iterate).at(0);
                }

                @Override
                public boolean hasNegativeTail(int iterate) {
                    return runs.get(iterate).steps() > 0 && aside(iterate).hasNegativeTail(0);
                }

                private Estimates aside(int iterate) {
                    return delayed.spanning(runs.get(iterate).steps()).follow(runs.get(iterate), progress);
                }
            };
        }

        @Override
        public History snapshot() {
            return new Asides<>(List.copyOf(runs));
        }
    }
}
