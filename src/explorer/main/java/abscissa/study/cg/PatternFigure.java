package abscissa.study.cg;

import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.result.Words;
import java.util.Arrays;

/** Where the matrix and its preconditioner's factor have nonzeros, and how large those are. */
final class PatternFigure {
    private static final int MOST_CELLS = 220;

    private PatternFigure() {}

    static Figure of(Outcome<?> outcome) {
        Panel matrix = panel("matrix", "A", outcome.problem().matrix().entries(), false);
        return outcome.problem()
                .operator()
                .factor()
                .map(factor -> Figure.of(matrix, panel("factor", "The factor L", factor.transpose(), true)))
                .orElse(Figure.of(matrix));
    }

    private static Panel panel(String id, String name, PreciseMatrix<?> matrix, boolean transposed) {
        int order = matrix.rows();
        int block = (order + MOST_CELLS - 1) / MOST_CELLS;
        int cells = (order + block - 1) / block;
        double[][] sizes = new double[cells][cells];
        for (int i = 0; i < order; i++) {
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                int row = (transposed ? matrix.columnAt(p) : i) / block;
                int column = (transposed ? i : matrix.columnAt(p)) / block;
                sizes[row][column] =
                        Math.max(sizes[row][column], matrix.valueAt(p).magnitude());
            }
        }
        for (double[] row : sizes) {
            Arrays.setAll(row, column -> row[column] > 0 ? Math.log10(row[column]) : Double.NaN);
        }
        double[] centres = Plots.map(cells, cell -> (cell + 0.5) * block + 0.5);
        String title = name + ": " + Words.count(matrix.rowStart(order), "nonzero")
                + (block > 1 ? ", in blocks of " + block + " × " + block : "");
        return Panel.named(id, title)
                .axes(
                        Axis.integer("column").between(0.5, order + 0.5),
                        Axis.integer("row").between(0.5, order + 0.5).flipped())
                .equalUnits()
                .add(new Layer.Field("log₁₀ |entry|", centres, centres, sizes, Layer.Colours.SEQUENTIAL, new double[0]))
                .build();
    }
}
