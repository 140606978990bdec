package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Bidiagonalisation;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SingularValues;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The quantities of Tikhonov's method as sums over the singular values, O(n) for each μ (Golub and Meurant 2010,
 * chapter 15). The damping of a singular value σ is μ/(σ² + μ).
 *
 * @param <T> the kind of real
 */
public final class Filter<T extends Real<T>> {
    private final List<T> sigma;
    private final List<T> squares;
    private final List<T> data;
    private final List<T> probe;
    private final Optional<List<T>> truth;
    private final int rows;

    /** The squared part of c that no x reaches. */
    private final T outside;

    Filter(
            Bidiagonalisation<T> reduction,
            RealVector<T> rightSide,
            RealVector<T> probe,
            Optional<RealVector<T>> truth,
            Progress progress) {
        RealVector<T> turned = reduction.intoLeft(rightSide);
        SingularValues<T> found = new SingularValues<>(
                reduction.bidiagonal(),
                List.of(turned),
                Stream.concat(Stream.of(probe), truth.stream())
                        .map(reduction::intoRight)
                        .toList(),
                progress);
        sigma = found.values();
        squares = sigma.stream().map(T::square).toList();
        data = found.leftComponents(0);
        this.probe = found.rightComponents(0);
        this.truth = truth.map(known -> found.rightComponents(1));
        rows = rightSide.size();
        outside = turned.toList().stream()
                .skip(sigma.size())
                .map(T::square)
                .reduce(rightSide.precision().zero(), T::plus);
    }

    /** The singular values, descending. */
    public List<T> sigma() {
        return sigma;
    }

    /** The components of c along the left singular vectors. */
    public List<T> data() {
        return data;
    }

    private T sum(IntFunction<T> term) {
        return IntStream.range(0, sigma.size()).mapToObj(term).reduce(T::plus).orElseThrow();
    }

    private T damping(int i, T mu) {
        return mu.over(squares.get(i).plus(mu));
    }

    /** The component of x along a right singular vector. */
    private T component(int i, T mu) {
        return sigma.get(i).times(data.get(i)).over(squares.get(i).plus(mu));
    }

    /** ‖c - Ax‖². */
    public T residualSquare(T mu) {
        return sum(i -> data.get(i).times(damping(i, mu)).square()).plus(outside);
    }

    /** ‖x‖². */
    public T normSquare(T mu) {
        return sum(i -> component(i, mu).square());
    }

    /** ‖x - x₀‖², if the true solution is known. */
    public Optional<T> errorSquare(T mu) {
        return truth.map(known -> sum(i -> component(i, mu).minus(known.get(i)).square()));
    }

    /** The function that the rule of Gfrerer and Raus sets equal to the squared noise. */
    T cubicResidual(T mu) {
        return sum(i -> data.get(i).square().times(damping(i, mu).pow(3))).plus(outside);
    }

    /** ‖μ dx/dμ‖². */
    T quasiOptimality(T mu) {
        return sum(i -> component(i, mu).times(damping(i, mu)).square());
    }

    /** The function of generalised cross-validation. */
    public T gcv(T mu) {
        return crossValidation(mu, sum(i -> damping(i, mu)));
    }

    /** The same with the trace estimated by the probe, which is what the Golub-Kahan bounds enclose. */
    public T probedGcv(T mu) {
        return crossValidation(mu, sum(i -> probe.get(i).square().times(damping(i, mu))));
    }

    private T crossValidation(T mu, T trace) {
        return residualSquare(mu)
                .times(rows)
                .over(trace.plus(rows - sigma.size()).square());
    }

    /** The curvature of the curve (log residual, log norm); positive at its corner. */
    public T curvature(T mu) {
        Function<T, Range<T>> point = value -> new Range<>(value, value);
        return Ribbon.curvature(
                        mu,
                        point.apply(residualSquare(mu)),
                        point.apply(normSquare(mu)),
                        point.apply(sum(i -> component(i, mu).square().times(damping(i, mu)))))
                .low();
    }
}
