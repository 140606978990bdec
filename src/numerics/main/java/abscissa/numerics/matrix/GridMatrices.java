package abscissa.numerics.matrix;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.ExactEntries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Five-point discretisations of -div(a grad u) on the unit square with zero boundary values, on m × m interior points
 * numbered row by row. Each edge weighs the coefficient at its midpoint, and there is no factor h². The examples are
 * those of Golub and Meurant (1996, section 5) and Meurant and Tichý (2019, section 8).
 */
public final class GridMatrices {
    private static final Coefficient UNIT = new Coefficient() {
        @Override
        public <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision) {
            T one = precision.one();
            return (x, y) -> one;
        }
    };

    private interface Coefficient {
        <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision);
    }

    private GridMatrices() {}

    /** The Laplacian: 4 on the diagonal and -1 for each neighbour. */
    public static SparseMatrix poisson(int side) {
        return grid(side, UNIT, UNIT);
    }

    /** With coefficients for the horizontal and the vertical edges that are formulas in x and y. */
    public static SparseMatrix diffusion(int side, Formula horizontal, Formula vertical) {
        return grid(side, coefficient(horizontal), coefficient(vertical));
    }

    /** The coefficient is {@code contrast} in the open square (1/4, 3/4)², and 1 outside. */
    public static SparseMatrix jump(int side, Exact contrast) {
        Coefficient coefficient = new Coefficient() {
            @Override
            public <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision) {
                T inside = contrast.in(precision);
                return (x, y) -> Math.max(offCentre(x), offCentre(y)) < 0.25 ? inside : precision.one();
            }
        };
        return grid(side, coefficient, coefficient);
    }

    /** The horizontal coefficient is {@code contrast} for 1/4 ≤ x ≤ 3/4; all else is 1. */
    public static SparseMatrix anisotropic(int side, Exact contrast) {
        Coefficient horizontal = new Coefficient() {
            @Override
            public <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision) {
                T inside = contrast.in(precision);
                return (x, y) -> offCentre(x) <= 0.25 ? inside : precision.one();
            }
        };
        return grid(side, horizontal, UNIT);
    }

    /** The coefficient is 1/((2 + 1.8 sin 10x)(2 + 1.8 sin 10y)). */
    public static SparseMatrix pb26(int side) {
        Coefficient coefficient = new Coefficient() {
            @Override
            public <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision) {
                Map<Double, T> factors = new HashMap<>();
                UnaryOperator<T> factor = t -> factors.computeIfAbsent(
                        t.doubleValue(),
                        key -> t.times(10).sin().times(9).over(5).plus(2));
                return (x, y) -> factor.apply(x).times(factor.apply(y)).reciprocal();
            }
        };
        return grid(side, coefficient, coefficient);
    }

    private static double offCentre(Real<?> coordinate) {
        return Math.abs(coordinate.doubleValue() - 0.5);
    }

    private static Coefficient coefficient(Formula formula) {
        return new Coefficient() {
            @Override
            public <T extends Real<T>> BinaryOperator<T> in(Precision<T> precision) {
                return (x, y) -> formula.evaluate(precision, Map.of("x", x, "y", y));
            }
        };
    }

    private static SparseMatrix grid(int side, Coefficient horizontal, Coefficient vertical) {
        long order = side < 1 ? 0 : (long) side * side;
        return SparseMatrix.ofSorted(order, 5 * order - 4L * side, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                List<T> halfSteps = IntStream.rangeClosed(0, 2 * side + 1)
                        .mapToObj(i -> precision.of(i).over(2 * side + 2))
                        .toList();
                listRows(side, halfSteps, horizontal.in(precision), vertical.in(precision), sink);
            }
        });
    }

    private static <T extends Real<T>> void listRows(
            int side,
            List<T> halfSteps,
            BinaryOperator<T> horizontal,
            BinaryOperator<T> vertical,
            ExactEntries.Sink<T> sink) {
        List<T> below = new ArrayList<>();
        for (int i = 1; i <= side; i++) {
            below.add(vertical.apply(halfSteps.get(2 * i), halfSteps.get(1)));
        }
        for (int j = 1, row = 0; j <= side; j++) {
            T west = horizontal.apply(halfSteps.get(1), halfSteps.get(2 * j));
            for (int i = 1; i <= side; i++, row++) {
                T east = horizontal.apply(halfSteps.get(2 * i + 1), halfSteps.get(2 * j));
                T north = vertical.apply(halfSteps.get(2 * i), halfSteps.get(2 * j + 1));
                T south = below.set(i - 1, north);
                if (j > 1) {
                    sink.add(row, row - side, south.negate());
                }
                if (i > 1) {
                    sink.add(row, row - 1, west.negate());
                }
                sink.add(row, row, west.plus(east).plus(south.plus(north)));
                if (i < side) {
                    sink.add(row, row + 1, east.negate());
                }
                if (j < side) {
                    sink.add(row, row + side, north.negate());
                }
                west = east;
            }
        }
    }
}
