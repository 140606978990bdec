package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The scalars of a run of conjugate gradients, from which every bound follows. After K steps they are the step lengths
 * γ₀..γ_(K-1) and ρ₀..ρ_K, where ρ is the inner product of the residual with the preconditioned residual.
 *
 * @param <T> the kind of real
 */
public final class Coefficients<T extends Real<T>> implements History {
    private final List<T> stepLengths = new ArrayList<>();
    private final List<T> residualSquares = new ArrayList<>();
    private final List<T> smoothings = new ArrayList<>();

    public Coefficients(T firstResidualSquare) {
        residualSquares.add(firstResidualSquare);
        smoothings.add(precision().one());
    }

    public void add(T stepLength, T residualSquare) {
        T smoothing = smoothing(steps());
        stepLengths.add(stepLength);
        residualSquares.add(residualSquare);
        smoothings.add(smoothing.over(smoothing.plus(residualRatio(steps()))));
    }

    public Precision<T> precision() {
        return residualSquares.get(0).arithmetic();
    }

    public int steps() {
        return stepLengths.size();
    }

    /** γₖ, for k below the number of steps. */
    public T stepLength(int k) {
        return stepLengths.get(k);
    }

    /** ρₖ. */
    public T residualSquare(int k) {
        return residualSquares.get(k);
    }

    /** δₖ = ρₖ/ρₖ₋₁, for k ≥ 1. */
    public T residualRatio(int k) {
        return residualSquare(k).over(residualSquare(k - 1));
    }

    /** γₖρₖ, by which step k lowers the square of the error's A-norm (Hestenes and Stiefel 1952, theorem 6:1). */
    public T decrement(int k) {
        return stepLength(k).times(residualSquare(k));
    }

    /** φₖρₖ = 1/(1/ρ₀ + ... + 1/ρₖ), the square of the least residual in the Krylov space. */
    public T smoothedSquare(int k) {
        return smoothing(k).times(residualSquare(k));
    }

    /** φₖ, the square of the residual's norm over that of the search direction. */
    T smoothing(int k) {
        return smoothings.get(k);
    }

    T missing() {
        return precision().of(Double.NaN);
    }

    @Override
    public Estimates follow(ErrorBound bound, Progress progress) {
        return bound.follow(this, progress);
    }

    @Override
    public Coefficients<T> snapshot() {
        Coefficients<T> copy = new Coefficients<>(residualSquare(0));
        copy.stepLengths.addAll(stepLengths);
        copy.residualSquares.addAll(residualSquares.subList(1, steps() + 1));
        copy.smoothings.addAll(smoothings.subList(1, steps() + 1));
        return copy;
    }

    /** The first step that has a Ritz value below the node, and so proves that it is no lower bound on the spectrum. */
    public OptionalInt firstStepBelow(Exact node) {
        RadauRecurrence<T> radau = new RadauRecurrence<>(this, node.in(precision()));
        return IntStream.rangeClosed(1, steps())
                .filter(k -> radau.excess(k - 1).signum() < 0)
                .findFirst();
    }

    /**
     * The Gauss rule that so many steps have built for the spectral measure of the first residual: its nodes, the Ritz
     * values, are the eigenvalues, and its weights over ρ₀ are the squares of the components.
     */
    public SymmetricEigen<T> gaussRule(int nodes, Progress progress) {
        List<T> diagonal = new ArrayList<>(List.of(stepLength(0).reciprocal()));
        List<T> beside = new ArrayList<>();
        for (int k = 1; k < nodes; k++) {
            diagonal.add(stepLength(k).reciprocal().plus(coupling(k)));
            beside.add(residualRatio(k).sqrt().over(stepLength(k - 1)));
        }
        return SymmetricEigen.ofTridiagonal(diagonal, beside, progress);
    }

    /** δₖ/γₖ₋₁, the square of the entry above the diagonal in column k of the Jacobi matrix's Cholesky factor. */
    T coupling(int k) {
        return k == 0 ? precision().zero() : residualRatio(k).over(stepLength(k - 1));
    }
}
