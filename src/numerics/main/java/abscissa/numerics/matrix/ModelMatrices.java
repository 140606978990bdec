package abscissa.numerics.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.ExactEntries;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.MatrixLimits;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Matrices given by their entries or their eigenvalues, and matrices made from others. All are exact at any precision. */
public final class ModelMatrices {
    /** The largest order of {@link #rotated}, which costs O(n³). */
    public static final int ROTATED_LIMIT = 1000;

    private ModelMatrices() {}

    public static SparseMatrix diagonal(List<Exact> values) {
        List<Exact> kept = List.copyOf(values);
        return SparseMatrix.ofSorted(kept.size(), kept.size(), new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                for (int i = 0; i < kept.size(); i++) {
                    sink.add(i, i, kept.get(i).in(precision));
                }
            }
        });
    }

    /** The matrix with these rows, which must be equally long. */
    public static SparseMatrix dense(List<List<Exact>> rows) {
        List<List<Exact>> kept = rows.stream().map(List::copyOf).toList();
        int columns = kept.isEmpty() ? 0 : kept.get(0).size();
        if (kept.stream().anyMatch(row -> row.size() != columns)) {
            throw new Refusal("The rows of a matrix must all have the same length.");
        }
        return SparseMatrix.of(kept.size(), columns, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                for (int i = 0; i < kept.size(); i++) {
                    for (int j = 0; j < columns; j++) {
                        sink.add(i, j, kept.get(i).get(j).in(precision));
                    }
                }
            }
        });
    }

    /** The diagonal matrix of Strakoš (1991), whose eigenvalues crowd at the lower end for a ratio below 1. */
    public static SparseMatrix strakos(int order, Exact least, Exact greatest, Exact ratio) {
        return SparseMatrix.ofSorted(order, order, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                T first = least.in(precision);
                T width = greatest.in(precision).minus(first);
                T base = ratio.in(precision);
                sink.add(0, 0, first);
                for (int i = 1; i < order; i++) {
                    sink.add(i, i, first.plus(width.times(i).over(order - 1).times(base.pow(order - 1 - i))));
                }
            }
        });
    }

    /** The symmetric Toeplitz matrix whose first row is the formula at k = 1..n. */
    public static SparseMatrix toeplitz(int order, Formula firstRow) {
        MatrixLimits.checkShape(order, order, order);
        DoubleUnaryOperator rounded = firstRow.function("k");
        int[] offsets = IntStream.range(0, order)
                .filter(k -> rounded.applyAsDouble(k + 1) != 0)
                .toArray();
        long nonzeros = IntStream.of(offsets)
                .mapToLong(k -> k == 0 ? order : 2L * (order - k))
                .sum();
        int[] signed = IntStream.of(offsets)
                .flatMap(k -> IntStream.of(-k, k))
                .distinct()
                .sorted()
                .toArray();
        return SparseMatrix.ofSorted(order, nonzeros, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                UnaryOperator<T> entry = firstRow.function("k", precision);
                List<T> values = IntStream.of(signed)
                        .mapToObj(k -> entry.apply(precision.of(Math.abs(k) + 1)))
                        .toList();
                for (int i = 0; i < order; i++) {
                    for (int band = 0; band < signed.length; band++) {
                        int j = i + signed[band];
                        if (j >= 0 && j < order) {
                            sink.add(i, j, values.get(band));
                        }
                    }
                }
            }
        });
    }

    /** The inverse of tridiag(-1, 2, -1). */
    public static SparseMatrix green(int order) {
        return SparseMatrix.ofSorted(order, (long) order * order, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                for (int i = 0; i < order; i++) {
                    for (int j = 0; j < order; j++) {
                        sink.add(
                                i,
                                j,
                                precision
                                        .of((Math.min(i, j) + 1.0) * (order - Math.max(i, j)))
                                        .over(order + 1));
                    }
                }
            }
        });
    }

    /** Q'AQ for a symmetric A, where Q(k, i) = (-1)^i √(2/(n+1)) sin(kiπ/(n+1)): a full matrix with A's eigenvalues. */
    public static SparseMatrix rotated(SparseMatrix matrix) {
        int order = matrix.rows();
        if (order > ROTATED_LIMIT) {
            throw Refusal.pastLimit("The order of a rotated matrix", order, ROTATED_LIMIT);
        }
        matrix.requireSymmetric();
        return SparseMatrix.of(order, order, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                PreciseMatrix<T> inner = matrix.at(precision);
                List<RealVector<T>> columns = sineColumns(order, precision);
                for (int i = 0; i < order; i++) {
                    RealVector<T> image = inner.times(columns.get(i));
                    for (int j = 0; j <= i; j++) {
                        sink.addSymmetric(i, j, image.dot(columns.get(j)));
                    }
                }
            }
        });
    }

    private static <T extends Real<T>> List<RealVector<T>> sineColumns(int order, Precision<T> precision) {
        T scale = precision.of(2).over(order + 1).sqrt();
        int period = 2 * order + 2;
        List<T> sines = IntStream.range(0, period)
                .mapToObj(k -> precision.pi().times(k).over(order + 1).sin().times(scale))
                .toList();
        return IntStream.rangeClosed(1, order)
                .mapToObj(i -> RealVector.of(
                        precision, order, k -> sines.get((k + 1) * i % period).times(i % 2 == 0 ? 1 : -1)))
                .toList();
    }

    /** shift·I + scale·A. */
    public static SparseMatrix shifted(SparseMatrix matrix, Exact shift, Exact scale) {
        requireSquare(matrix);
        return SparseMatrix.of(matrix.rows(), matrix.rows(), new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                T factor = scale.in(precision);
                T added = shift.in(precision);
                forEach(matrix.at(precision), (i, j, entry) -> sink.add(i, j, entry.times(factor)));
                for (int i = 0; i < matrix.rows(); i++) {
                    sink.add(i, i, added);
                }
            }
        });
    }

    /** D^(-1/2) A D^(-1/2), where D is the diagonal of A. */
    public static SparseMatrix unitDiagonal(SparseMatrix matrix) {
        requireSquare(matrix);
        LowerTriangular.requirePositiveDiagonal(matrix.at(Precision.DOUBLE));
        return SparseMatrix.ofSorted(matrix.rows(), matrix.nonzeros(), new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                PreciseMatrix<T> inner = matrix.at(precision);
                RealVector<T> roots = RealVector.of(
                        precision, inner.rows(), i -> inner.get(i, i).sqrt());
                forEach(
                        inner,
                        (i, j, entry) -> sink.add(
                                i,
                                j,
                                i == j
                                        ? precision.one()
                                        : entry.over(roots.get(i).times(roots.get(j)))));
            }
        });
    }

    private static void requireSquare(SparseMatrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new Refusal("The matrix is not square: it has " + matrix.rows() + " rows and " + matrix.columns()
                    + " columns.");
        }
    }

    private static <T extends Real<T>> void forEach(PreciseMatrix<T> matrix, ExactEntries.Sink<T> sink) {
        for (int i = 0; i < matrix.rows(); i++) {
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                sink.add(i, matrix.columnAt(p), matrix.valueAt(p));
            }
        }
    }
}
