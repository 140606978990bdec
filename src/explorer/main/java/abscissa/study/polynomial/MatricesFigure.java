package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.polynomial.Arnoldi;
import abscissa.numerics.internal.polynomial.Jets;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sampling;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Jacobi matrix, and the Gram matrices of the powers of x and of the orthonormal polynomials. */
final class MatricesFigure {
    private static final int MOST_ROWS = 60;

    private MatricesFigure() {}

    static void addTo(Result.Builder result, Measure measure, int count, Progress progress) {
        int rows = Math.min(count, MOST_ROWS);
        if (rows < count) {
            result.note("The pictures show the first " + rows + " rows.");
        }
        result.note("The high powers of x point almost the same way, which is why moments lose digits. The orthonormal"
                        + " polynomials span the same space at right angles.")
                .headline(() -> "J_{ij} = (x\\,p_j,\\ p_i), \\qquad G_{ij} = \\frac{(u_i, u_j)}{\\|u_i\\|\\,\\|u_j\\|}")
                .figure(() -> figure(measure, rows, progress));
    }

    private static Figure figure(Measure measure, int rows, Progress progress) {
        Hessenberg<DoubleDouble> recurrence = Basis.recurrenceOf(measure, rows, progress);
        List<Measure> parts = measure instanceof Sobolev product ? product.parts() : List.of(Image.normalized(measure));
        Jets<DoubleDouble> space = new Jets<>(parts.stream()
                .map(part -> Sampling.forPairs(rows).of(part, Precision.DOUBLE_DOUBLE, progress))
                .toList());
        List<List<DoubleDouble>> powers = new ArrayList<>(List.of(unit(space, space.one())));
        for (int k = 1; k < rows; k++) {
            powers.add(unit(space, space.timesX(powers.get(k - 1))));
        }
        List<List<DoubleDouble>> polynomials =
                Arnoldi.of(space, space.one(), rows, progress).vectors();
        String title = measure instanceof Sobolev ? "Hessenberg matrix" : "Jacobi matrix J";
        return Figure.of(matrixOf(recurrence, title), novelty(space, powers, recurrence))
                .below(
                        1,
                        heatMap("powers", "Gram matrix of 1, x, x², …", "cosine", gram(space, powers)),
                        heatMap("gram", "Gram matrix of p₀, p₁, …", "cosine", gram(space, polynomials)));
    }

    /** The norm of the monic polynomial over that of the power: the sine of the angle between it and the lower ones. */
    private static Panel novelty(
            Jets<DoubleDouble> space, List<List<DoubleDouble>> powers, Hessenberg<DoubleDouble> recurrence) {
        double[] logs = new double[powers.size()];
        for (int k = 1; k < logs.length; k++) {
            logs[k] = logs[k - 1]
                    + recurrence
                            .steps()
                            .get(k)
                            .over(norm(space, space.timesX(powers.get(k - 1))))
                            .log10Abs();
        }
        return Panel.named("novelty", "The share of xᵏ that is new")
                .axes(Axis.integer("k"), Axis.exponent("‖πₖ‖ / ‖xᵏ‖"))
                .add(Trace.of("", Style.marked(Ink.SERIES_1), Grid.counting(0, logs.length), logs))
                .build();
    }

    static Panel matrixOf(Hessenberg<?> recurrence, String title) {
        double[][] entries = new double[recurrence.size()][recurrence.size()];
        for (int row = 0; row < entries.length; row++) {
            for (int column = 0; column < entries.length; column++) {
                entries[row][column] = recurrence.entry(row, column).doubleValue();
            }
        }
        return heatMap("jacobi", title, "entry", entries);
    }

    private static List<DoubleDouble> unit(Jets<DoubleDouble> space, List<DoubleDouble> vector) {
        DoubleDouble norm = norm(space, vector);
        return vector.stream().map(entry -> entry.over(norm)).toList();
    }

    private static DoubleDouble norm(Jets<DoubleDouble> space, List<DoubleDouble> vector) {
        return space.dual(vector).stream()
                .map(DoubleDouble::square)
                .reduce(DoubleDouble::plus)
                .orElseThrow()
                .sqrt();
    }

    private static double[][] gram(Jets<DoubleDouble> space, List<List<DoubleDouble>> vectors) {
        List<double[]> measured = vectors.stream()
                .map(vector -> Numbers.of(space.dual(vector)).toArray())
                .toList();
        double[][] gram = new double[vectors.size()][vectors.size()];
        for (int row = 0; row < gram.length; row++) {
            for (int column = 0; column < gram.length; column++) {
                double[] left = measured.get(row);
                double[] right = measured.get(column);
                gram[row][column] = IntStream.range(0, left.length)
                        .mapToDouble(j -> left[j] * right[j])
                        .sum();
            }
        }
        return gram;
    }

    private static Panel heatMap(String id, String title, String scale, double[][] entries) {
        double[] places = Grid.counting(0, entries.length);
        return Panel.named(id, title)
                .axes(Axis.integer("column"), Axis.integer("row").flipped())
                .equalUnits()
                .add(new Layer.Field(scale, places, places, entries, Layer.Colours.DIVERGING, new double[0]))
                .build();
    }
}
