package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.SparseCholesky;
import abscissa.study.catalogue.Chosen;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A symmetric matrix at one precision that is positive definite as far as is known, with its costly facts, which are
 * kept between runs.
 *
 * @param <T> the kind of real
 */
public final class DefiniteMatrix<T extends Real<T>> {
    /** Up to so many nonzeros, the spectrum and the true solution take no time worth speaking of. */
    private static final int SMALL = 50_000;

    private static final double MOST_MULTIPLICATIONS = 2e10;
    private static final double MOST_PRECISE_MULTIPLICATIONS = 5e7;
    private static final double PROMPT_SHARE = 0.005;
    private static final Memo<String, DefiniteMatrix<?>> KEPT =
            new Memo<>(2_000_000, kept -> 300_000 + kept.given.entries().nonzeros());

    private final GivenMatrix given;
    private final PreciseMatrix<T> entries;
    private final Deferred<Optional<SparseCholesky<T>>> inverse;
    private final Deferred<T> norm;
    private final Memo<String, Preconditioned<T>> preconditioned = new Memo<>(2);

    private DefiniteMatrix(GivenMatrix given, Precision<T> precision, Progress progress) {
        this.given = given;
        entries = given.entries().at(precision);
        double budget = precision.equals(Precision.DOUBLE) ? MOST_MULTIPLICATIONS : MOST_PRECISE_MULTIPLICATIONS;
        Optional<SparseCholesky<T>> prompt = Optional.empty();
        if (given.spectrum().filter(ends -> ends.least().signum() > 0).isEmpty()) {
            given.entries().requireSymmetric();
            LowerTriangular.requirePositiveDiagonal(entries);
            // The factorisation is the one sure test of definiteness, so it is made at once where it is cheap.
            prompt = isSmall() ? SparseCholesky.of(entries, PROMPT_SHARE * budget, progress) : prompt;
        }
        Optional<SparseCholesky<T>> made = prompt;
        inverse = new Deferred<>(later -> made.or(() -> SparseCholesky.of(entries, budget, later)));
        norm = new Deferred<>(later -> knownExtremes()
                .map(Extremes::greatest)
                .orElseGet(() -> Extremes.greatestOf(entries, order(), precision, later)));
    }

    /** Refuses a matrix that is not square, not symmetric or plainly not positive definite. */
    public static DefiniteMatrix<?> of(Chosen<GivenMatrix> matrix, Precision<?> precision, Progress progress) {
        return KEPT.get(
                matrix.identity() + "\n" + precision + precision.digits(),
                () -> make(matrix.value(), precision, progress));
    }

    private static <T extends Real<T>> DefiniteMatrix<T> make(
            GivenMatrix given, Precision<T> precision, Progress progress) {
        return new DefiniteMatrix<>(given, precision, progress);
    }

    public PreciseMatrix<T> entries() {
        return entries;
    }

    public int order() {
        return entries.rows();
    }

    public int nonzeros() {
        return entries.rowStart(order());
    }

    /** Whether a first picture may wait for its spectrum and its true solution. */
    public boolean isSmall() {
        return nonzeros() <= SMALL;
    }

    public boolean isDiagonal() {
        return nonzeros() == order();
    }

    /** Its Cholesky factorisation; empty if that is too big. */
    public Optional<SparseCholesky<T>> inverse(Progress progress) {
        return inverse.get(progress);
    }

    /** Its greatest eigenvalue. */
    public T norm(Progress progress) {
        return norm.get(progress);
    }

    public Preconditioned<T> preconditionedBy(Chosen<Preconditioners.Factoring> choice, Progress progress) {
        return preconditioned.get(
                choice.identity(),
                () -> new Preconditioned<>(this, choice.value().factor(entries, progress)));
    }

    /** The ends of the spectrum where they can be read off. */
    Optional<Extremes<T>> knownExtremes() {
        Precision<T> precision = entries.precision();
        if (isDiagonal()) {
            Supplier<Stream<T>> values = () -> IntStream.range(0, order()).mapToObj(entries::valueAt);
            return Optional.of(new Extremes<>(
                    values.get().reduce(T::min).orElseThrow(),
                    values.get().reduce(T::max).orElseThrow()));
        }
        return given.spectrum()
                .map(ends -> new Extremes<>(
                        ends.least().in(precision), ends.greatest().in(precision)));
    }
}
