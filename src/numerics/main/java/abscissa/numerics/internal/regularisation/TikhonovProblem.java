package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Bidiagonalisation;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SingularValues;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * The problem of minimising ‖c - Ax‖² + μ‖x‖² for an m × n matrix with m ≥ n. It computes its singular values and its
 * Golub-Kahan steps when they are first needed, and is not safe for several threads.
 *
 * @param <T> the kind of real
 */
public final class TikhonovProblem<T extends Real<T>> {
    /** The most columns for which singular values are computed, in double precision and in any higher one. */
    private static final int DENSE_LIMIT = 2000;

    private static final int PRECISE_DENSE_LIMIT = 200;

    /** Norms beyond this power of ten would take the sums out of the range of a double. */
    private static final int WIDEST_EXPONENT = 30;

    private static final int STEPS_FOR_NORM = 20;
    private static final int RANK_ROUNDINGS = 4;

    private final PreciseMatrix<T> matrix;
    private final Data<T> data;
    private final Function<Progress, Bidiagonalisation<T>> reducer;
    private final GolubKahan<T> process;
    private final GolubKahan<T> probed;
    private Optional<Bidiagonalisation<T>> reduction = Optional.empty();
    private Optional<Filter<T>> filter = Optional.empty();

    /**
     * What is known beside the matrix.
     *
     * @param noise the norm of the noise in the right side
     * @param probe the vector that estimates the trace in the GCV function
     * @param <T> the kind of real
     */
    public record Data<T extends Real<T>>(
            RealVector<T> rightSide, Optional<T> noise, Optional<RealVector<T>> truth, RealVector<T> probe) {}

    /** With a way to reduce the matrix, so that problems which share it can share that work. */
    public TikhonovProblem(PreciseMatrix<T> matrix, Data<T> data, Function<Progress, Bidiagonalisation<T>> reducer) {
        requireTall(matrix);
        this.matrix = matrix;
        this.data = data;
        this.reducer = reducer;
        requireUsable(
                data.rightSide().requireSize(matrix.rows(), "The right side").norm(), "The right side c");
        requireUsable(data.probe().requireSize(columns(), "The probe").norm(), "The probe");
        requireUsable(
                matrix.transposeTimes(data.rightSide())
                        .norm()
                        .over(data.rightSide().norm()),
                "A′c");
        process = new GolubKahan<>(matrix::times, matrix::transposeTimes, data.rightSide());
        probed = new GolubKahan<>(matrix::transposeTimes, matrix::times, data.probe());
    }

    /** In double precision, with a fixed probe of random signs. A noise of 0 is one that is not known. */
    public static TikhonovProblem<Float64> of(PreciseMatrix<Float64> matrix, double[] rightSide, double noise) {
        double[] signs = new Random(1)
                .ints(matrix.columns(), 0, 2)
                .mapToDouble(bit -> 2 * bit - 1)
                .toArray();
        return new TikhonovProblem<>(
                matrix,
                new Data<>(
                        RealVector.of(Precision.DOUBLE, rightSide.clone()),
                        Optional.of(Float64.of(noise)),
                        Optional.empty(),
                        RealVector.of(Precision.DOUBLE, signs)),
                progress -> Bidiagonalisation.of(matrix, progress));
    }

    /** Refuses a matrix with fewer rows than columns. */
    public static void requireTall(PreciseMatrix<?> matrix) {
        if (matrix.rows() < matrix.columns()) {
            throw new Refusal("The matrix needs at least as many rows as columns, but it is " + matrix.rows() + " × "
                    + matrix.columns() + ".");
        }
    }

    private static void requireUsable(Real<?> norm, String name) {
        if (norm.isZero()) {
            throw new Refusal(name + " is zero, so there is nothing to regularise.");
        }
        if (!norm.isFinite()
                || norm.arithmetic().digits() <= Precision.DOUBLE_DOUBLE.digits()
                        && Math.abs(norm.log10Abs()) > WIDEST_EXPONENT) {
            throw new Refusal(name + " has a size past the limit of 10^±" + WIDEST_EXPONENT
                    + " in double precision: scale the problem, or ask for 30 digits.");
        }
    }

    public int columns() {
        return matrix.columns();
    }

    public Data<T> data() {
        return data;
    }

    Optional<T> noise() {
        return data.noise();
    }

    /** The most columns for the singular values at this precision. */
    public int denseLimit() {
        return matrix.precision().equals(Precision.DOUBLE) ? DENSE_LIMIT : PRECISE_DENSE_LIMIT;
    }

    /** The sums over the singular values; empty past the {@link #denseLimit}. */
    public Optional<Filter<T>> filter(Progress progress) {
        if (filter.isEmpty() && columns() <= denseLimit()) {
            reduction = Optional.of(reducer.apply(progress.part(0, 0.8)));
            filter = Optional.of(
                    new Filter<>(reduction.get(), data.rightSide(), data.probe(), data.truth(), progress.part(0.8, 1)));
        }
        return filter;
    }

    /** From σₙ², but at least 10⁻²⁰σ₁², to σ₁². Past the {@link #denseLimit}, σ₁ is estimated and σₙ taken as 0. */
    public Range<T> usualRange(Progress progress) {
        Optional<List<T>> sigma = filter(progress).map(Filter::sigma);
        T top = sigma.map(values -> values.get(0))
                .orElseGet(() -> norm(progress))
                .square();
        T floor = top.over(1e20);
        return new Range<>(
                sigma.map(values -> values.get(columns() - 1).square().max(floor))
                        .orElse(floor),
                top);
    }

    /** An estimate of σ₁ from a few Golub-Kahan steps. */
    public T norm(Progress progress) {
        return ribbon(STEPS_FOR_NORM, progress).largestSingularValue();
    }

    /** The process that starts from c. */
    public GolubKahan<T> process() {
        return process;
    }

    public Ribbon<T> ribbon(int step, Progress progress) {
        if (step < 1 || step > GolubKahan.STEP_LIMIT) {
            throw new Refusal("The Golub-Kahan steps run from 1 to the limit of " + GolubKahan.STEP_LIMIT + ".");
        }
        process.reach(step, progress);
        return new Ribbon<>(process, step);
    }

    /** The first ribbon whose bounds agree to the tolerance at this μ, or else that of the step limit. */
    Ribbon<T> closedRibbon(T mu, double tolerance, Progress progress) {
        for (int step = 1; ; step++) {
            Ribbon<T> ribbon = ribbon(step, progress);
            if (step == GolubKahan.STEP_LIMIT || ribbon.isExact() || ribbon.isClosedAt(mu, tolerance)) {
                return ribbon;
            }
        }
    }

    public GcvBounds<T> gcvBounds(int step, Progress progress) {
        Ribbon<T> ribbon = ribbon(step, progress);
        probed.reach(step, progress);
        return new GcvBounds<>(ribbon, probed, step, matrix.rows(), columns());
    }

    /** The solution; μ = 0 gives least squares. Past the {@link #denseLimit} it comes from Golub-Kahan steps. */
    public RealVector<T> solve(T mu, Progress progress) {
        requireParameter(mu);
        if (filter(progress).isEmpty()) {
            return projected(mu, stepsToSolve(mu, progress), progress);
        }
        if (mu.isZero()) {
            requireFullRank(
                    filter.orElseThrow().sigma(),
                    "A is singular to working precision, so least squares has no one solution: give a μ > 0.");
        }
        return reduction.orElseThrow().solve(data.rightSide(), mu);
    }

    /** Refuses a μ that is negative or not finite. */
    public static void requireParameter(Real<?> mu) {
        if (mu.signum() < 0 || !mu.isFinite()) {
            throw new Refusal("mu must be finite and not negative.");
        }
    }

    /** The Golub-Kahan steps after which the norms at this μ have all but their last digits. */
    public int stepsToSolve(T mu, Progress progress) {
        if (mu.isZero()) {
            throw Refusal.pastLimit("Columns for least squares, which is mu = 0", columns(), denseLimit());
        }
        double tolerance =
                Math.max(Double.MIN_NORMAL, 100 * mu.arithmetic().epsilon().doubleValue());
        Ribbon<T> ribbon = closedRibbon(mu, tolerance, progress);
        if (!ribbon.isClosedAt(mu, tolerance)) {
            throw new Refusal("The solution for this mu does not settle within the limit of " + GolubKahan.STEP_LIMIT
                    + " steps: give a larger mu, or give the steps.");
        }
        return ribbon.steps();
    }

    /** The solution within the Krylov space of so many steps. */
    public RealVector<T> projected(T mu, int step, Progress progress) {
        return process.solve(ribbon(step, progress).steps(), mu);
    }

    /** The solution with ‖Lx‖ in place of ‖x‖, where L takes differences of this order; O(mn²) for each μ. */
    public RealVector<T> penalised(T mu, int order, Progress progress) {
        requireParameter(mu);
        if (columns() > denseLimit()) {
            throw Refusal.pastLimit("Columns with a penalty on differences", columns(), denseLimit());
        }
        int count = Math.max(0, columns() - order);
        Bidiagonalisation<T> stacked = Bidiagonalisation.of(
                matrix,
                count,
                sink -> {
                    T entry = mu.sqrt();
                    for (int j = 0; j <= order; j++) {
                        for (int i = 0; i < count; i++) {
                            sink.add(i, i + j, entry);
                        }
                        entry = entry.times(j - order).over(j + 1);
                    }
                },
                progress);
        requireFullRank(
                new SingularValues<>(stacked.bidiagonal(), List.of(), List.of(), fraction -> progress.check()).values(),
                "A and the penalty together are singular to working precision at this mu, so there is no one solution.");
        return stacked.solve(data.rightSide(), matrix.precision().zero());
    }

    private void requireFullRank(List<T> sigma, String message) {
        if (!sigma.get(sigma.size() - 1)
                .isGreaterThan(sigma.get(0).times(matrix.precision().epsilon()).times(RANK_ROUNDINGS))) {
            throw new Refusal(message);
        }
    }

    /** ‖c - Ax‖. */
    public T residual(RealVector<T> solution) {
        RealVector<T> rest = matrix.times(solution);
        rest.assignDifference(data.rightSide(), rest);
        return rest.norm();
    }
}
