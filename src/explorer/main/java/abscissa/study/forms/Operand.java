package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.forms.Eigenbasis;
import abscissa.numerics.internal.forms.Estimate;
import abscissa.numerics.internal.forms.MatrixAction;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.matrix.Deferred;
import abscissa.study.matrix.DefiniteMatrix;
import abscissa.study.matrix.GivenMatrix;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Matrices;
import abscissa.study.matrix.Preconditioners;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A square matrix at one precision, perhaps preconditioned, with what has been learnt of its spectrum. It is kept
 * between runs.
 */
final class Operand<T extends Real<T>> {
    /** Up to this order the eigenvectors take no time worth speaking of in double precision. */
    static final int PROMPT_ORDER = 300;

    /** The same in any higher precision, and the greatest order at which they are computed there at all. */
    private static final int PROMPT_PRECISE_ORDER = 30;

    private static final int MOST_PRECISE_ORDER = 200;
    private static final int MOST_REFINED_ORDER = 1000;
    private static final int MOST_DIAGONAL_ORDER = 200_000;
    private static final Memo<String, Operand<?>> KEPT =
            new Memo<>(4_000_000, kept -> 600_000 + kept.sparse.nonzeros());

    private final Chosen<GivenMatrix> matrix;
    private final Chosen<Preconditioners.Factoring> preconditioner;
    private final SparseMatrix sparse;
    private final PreciseMatrix<T> entries;
    private final Optional<LowerTriangular<T>> factor;
    private final boolean symmetric;
    private final boolean diagonal;
    private final double norm;
    private final Deferred<Optional<Eigenbasis<T>>> basis = new Deferred<>(this::findBasis);
    private final Deferred<Optional<Extremes<T>>> ends = new Deferred<>(this::findEnds);
    private final Memo<String, Optional<Estimate<T>>> values = new Memo<>(32);

    private Operand(
            Chosen<GivenMatrix> matrix,
            Chosen<Preconditioners.Factoring> preconditioner,
            Precision<T> precision,
            Progress progress) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        sparse = matrix.value().entries();
        symmetric = matrix.value().spectrum().isPresent() || sparse.isSymmetric();
        if (sparse.rows() != sparse.columns() || !FormOptions.isPlain(preconditioner)) {
            requireSymmetric("");
        }
        entries = sparse.at(precision);
        factor = Preconditioners.OPTION.blamed(() -> preconditioner.value().factor(entries, progress));
        diagonal = factor.isEmpty() && order() <= MOST_DIAGONAL_ORDER && sparse.isDiagonal();
        norm = factor.isEmpty() ? sparse.infinityNorm() : 0;
    }

    static Operand<?> of(Request request) {
        return of(
                request.get(Matrices.OPTION),
                request.get(Preconditioners.OPTION),
                request.precision(),
                request.watcher());
    }

    @SuppressWarnings("unchecked") // the key holds the precision
    private static <T extends Real<T>> Operand<T> of(
            Chosen<GivenMatrix> matrix,
            Chosen<Preconditioners.Factoring> preconditioner,
            Precision<T> precision,
            Progress progress) {
        String key = matrix.identity() + "\n" + preconditioner.identity() + "\n" + precision + precision.digits();
        return (Operand<T>) KEPT.get(key, () -> new Operand<>(matrix, preconditioner, precision, progress));
    }

    Operand<Float64> inDoubles(Progress progress) {
        return of(matrix, preconditioner, Precision.DOUBLE, progress);
    }

    /** Refuses a matrix that is not square or not symmetric; the advice is for the latter. */
    void requireSymmetric(String advice) {
        try {
            if (!symmetric) {
                sparse.requireSymmetric();
            }
        } catch (Refusal refusal) {
            throw new Refusal(refusal.getMessage() + advice).about(Matrices.OPTION.name());
        }
    }

    boolean isSymmetric() {
        return symmetric;
    }

    boolean isPreconditioned() {
        return factor.isPresent();
    }

    int order() {
        return sparse.rows();
    }

    Precision<T> precision() {
        return entries.precision();
    }

    PreciseMatrix<T> entries() {
        return entries;
    }

    private boolean isDouble() {
        return precision().equals(Precision.DOUBLE);
    }

    /** Whether a first picture may wait for the eigenvectors. */
    boolean isSmall() {
        return diagonal || order() <= (isDouble() ? PROMPT_ORDER : PROMPT_PRECISE_ORDER);
    }

    VectorMap<T> map() {
        return factor.map(lower -> lower.precondition(entries)).orElse(entries);
    }

    VectorMap<T> transpose() {
        return symmetric ? map() : (vector, image) -> image.assign(entries.transposeTimes(vector));
    }

    MatrixAction<T> action(boolean reorthogonalised) {
        return new MatrixAction<>(map(), norm, reorthogonalised);
    }

    /** The option's vector, times L⁻¹ if there is a preconditioner. */
    RealVector<T> vector(Parameter<?> option, GivenVector given, Progress progress) {
        RealVector<T> vector = option.blamed(() -> given.of(order(), entries, "The vector " + option.name(), progress));
        factor.ifPresent(lower -> lower.solve(vector));
        return vector;
    }

    /** The greatest order at which eigenvectors are computed. */
    int denseLimit() {
        return isDouble() ? SymmetricEigen.ORDER_LIMIT : MOST_PRECISE_ORDER;
    }

    /** Empty past the {@link #denseLimit}, and for a matrix that is not symmetric. */
    Optional<Eigenbasis<T>> basis(Progress progress) {
        return basis.get(progress);
    }

    /** Empty for a matrix that is not symmetric, or if they do not settle. */
    Optional<Extremes<T>> ends(Progress progress) {
        return ends.get(progress);
    }

    boolean hasEndsAtHand() {
        return ends.ready().isPresent()
                || isSmall()
                || !symmetric
                || closedForm().isPresent();
    }

    /** A reference value, kept under the identity of what it depends on. */
    Optional<Estimate<T>> value(String identity, Supplier<Optional<Estimate<T>>> computation) {
        return values.get(identity, computation);
    }

    private Optional<Eigenbasis<T>> findBasis(Progress progress) {
        if (diagonal) {
            return Optional.of(Eigenbasis.ofDiagonal(
                    IntStream.range(0, order()).mapToObj(i -> entries.get(i, i)).toList()));
        }
        return symmetric && order() <= denseLimit()
                ? Optional.of(Eigenbasis.of(map(), order(), precision(), progress))
                : Optional.empty();
    }

    private Optional<Extremes<T>> closedForm() {
        return matrix.value()
                .spectrum()
                .filter(known -> factor.isEmpty())
                .map(known -> new Extremes<>(
                        known.least().in(precision()), known.greatest().in(precision())));
    }

    private Optional<Extremes<T>> findEnds(Progress progress) {
        if (!symmetric || closedForm().isPresent()) {
            return closedForm();
        }
        if (isSmall()) {
            return basis(progress).map(found -> endsOf(found.values()));
        }
        Optional<Extremes<T>> refined = isDouble() || order() > MOST_REFINED_ORDER
                ? Optional.empty()
                : inDoubles(progress).basis(progress).flatMap(rough -> rough.refinedEnds(map(), precision(), progress));
        return refined.or(() -> order() <= denseLimit()
                ? Optional.of(endsOf(Eigenbasis.valuesOf(map(), order(), precision(), progress)))
                : byLanczos(progress));
    }

    private Extremes<T> endsOf(List<T> eigenvalues) {
        return new Extremes<>(Collections.min(eigenvalues), Collections.max(eigenvalues));
    }

    private Optional<Extremes<T>> byLanczos(Progress progress) {
        try {
            Extremes<?> found = DefiniteMatrix.of(matrix, precision(), progress)
                    .preconditionedBy(preconditioner, progress)
                    .extremes()
                    .get(progress);
            return Optional.of(
                    new Extremes<>(precision().of(found.least()), precision().of(found.greatest())));
        } catch (Refusal notDefinite) {
            try {
                return factor.isPresent()
                        ? Optional.empty()
                        : Optional.of(new Extremes<>(end(-1, progress), end(1, progress)));
            } catch (Refusal unsettled) {
                return Optional.empty();
            }
        }
    }

    /** An end of any spectrum, from the greatest eigenvalue of the definite matrix shift·I ± A. */
    private T end(int sign, Progress progress) {
        T shift = precision().of(norm > 0 ? 1.125 * norm : 1);
        VectorMap<T> shifted = (vector, image) -> {
            entries.apply(vector, image);
            image.addScaled(shift.times(sign), vector);
            image.scale(precision().of(sign));
        };
        return Extremes.greatestOf(shifted, order(), precision(), progress)
                .minus(shift)
                .times(sign);
    }
}
