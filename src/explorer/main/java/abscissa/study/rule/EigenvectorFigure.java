package abscissa.study.rule;

import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A Jacobi matrix, its eigenvectors, one of them alone, and the weights that their first components give.
 *
 * @param chosen the row of the rule whose eigenvector stands alone
 */
record EigenvectorFigure(double[] alpha, double[] beta, ShownRule shown, int chosen) {
    private static final Ink MARKED = Ink.series(1);

    /** Weights that span more powers of ten than this are drawn on a logarithmic axis. */
    private static final double LINEAR_DECADES = 6;

    Figure figure() {
        double[][] vectors = eigenvectors();
        return Figure.of(matrix(), allVectors(vectors)).below(0.8, oneVector(vectors), weights());
    }

    private double[] counted() {
        return IntStream.rangeClosed(1, alpha.length).asDoubleStream().toArray();
    }

    /** By row and then by rising eigenvalue. A picture needs only the absolute accuracy of a dense solver. */
    private double[][] eigenvectors() {
        int size = alpha.length;
        double[] beside =
                IntStream.range(1, size).mapToDouble(k -> Math.sqrt(beta[k])).toArray();
        EigenDecomposition solved = new EigenDecomposition(
                Arrays.stream(alpha).map(entry -> entry - alpha[0]).toArray(), beside);
        double[][] vectors = new double[size][size];
        for (int column = 0; column < size; column++) {
            double[] vector = solved.getEigenvector(size - 1 - column).toArray();
            // The first component is positive, and the last changes its sign from one node to the next.
            double last = (size - 1 - column) % 2 == 0 ? vector[size - 1] : -vector[size - 1];
            double sign = (Math.abs(vector[0]) > Math.abs(last) ? vector[0] : last) < 0 ? -1 : 1;
            for (int row = 0; row < size; row++) {
                vectors[row][column] = sign * vector[row];
            }
        }
        return vectors;
    }

    private Panel matrix() {
        double[][] entries = new double[alpha.length][alpha.length];
        for (int k = 0; k < alpha.length; k++) {
            entries[k][k] = alpha[k];
            if (k > 0) {
                entries[k][k - 1] = Math.sqrt(beta[k]);
                entries[k - 1][k] = entries[k][k - 1];
            }
        }
        return grid("matrix", "The Jacobi matrix J", "column", entries).build();
    }

    private Panel allVectors(double[][] vectors) {
        double left = chosen + 0.5;
        double bottom = alpha.length + 0.5;
        return grid("vectors", "Its unit eigenvectors", "node j", vectors)
                .add(Trace.of(
                                "",
                                Style.line(Ink.FOREGROUND),
                                new double[] {left, left + 1, left + 1, left, left},
                                new double[] {0.5, 0.5, bottom, bottom, 0.5})
                        .asContext())
                .build();
    }

    private Panel.Builder grid(String id, String title, String across, double[][] entries) {
        double end = alpha.length + 0.5;
        return Panel.named(id, title)
                .axes(
                        Axis.integer(across).between(0.5, end),
                        Axis.integer("row").between(0.5, end).flipped())
                .add(new Layer.Field("entry", counted(), counted(), entries, Layer.Colours.DIVERGING, new double[0]));
    }

    private Panel oneVector(double[][] vectors) {
        double[] vector = Arrays.stream(vectors).mapToDouble(row -> row[chosen]).toArray();
        return Panel.named("vector", "Eigenvector " + (chosen + 1))
                .axes(Axis.integer("row"), Axis.linear("component"))
                .add(Trace.of("", Style.stems(Ink.MUTED), counted(), vector))
                .add(Trace.point("First component", Style.stems(MARKED), 1, vector[0]))
                .build();
    }

    private Panel weights() {
        Rule rule = shown.rule();
        double[] logs = IntStream.range(0, rule.size())
                .mapToDouble(rule.weights()::log10Abs)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
        boolean steep = range.getMax() - range.getMin() > LINEAR_DECADES;
        double[] heights = steep ? logs : rule.weights().toArray();
        return Panel.named("weights", "Weights at the eigenvalues")
                .axes(Axis.linear("x"), Axis.of("weight", steep ? Axis.Scale.EXPONENT : Axis.Scale.LINEAR))
                .add(Trace.of("", Style.stems(shown.ink()), rule.nodes().toArray(), heights)
                        .rowsOf(shown.label()))
                .add(Trace.point("Mass × first component²", Style.stems(MARKED), rule.node(chosen), heights[chosen]))
                .build();
    }
}
