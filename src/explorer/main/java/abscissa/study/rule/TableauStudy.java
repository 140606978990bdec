package abscissa.study.rule;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.gauss.MixedMoments;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.stream.IntStream;

/** Laurie's tableau of mixed moments as it fills, antidiagonal by antidiagonal (Gautschi 1999, Figure 3.1). */
public final class TableauStudy implements Study {
    private static final int MOST_NODES = 40;
    private static final double BOX = 0.32;
    private static final View TABLEAU = new View(
            "tableau",
            "Kronrod tableau",
            "How Laurie's algorithm completes the Jacobi matrix of a Kronrod rule.",
            Workspace.POLYNOMIALS,
            90);
    private static final Parameter<Integer> SIZE = Parameter.of(
                    "n",
                    "Gauss nodes n",
                    Types.whole(1, MOST_NODES),
                    "The size of the Gauss rule, up to " + MOST_NODES + ".")
            .required("7")
            .sliding(1, 20);
    private static final Parameter<Integer> STEP = Parameter.of(
                    "step",
                    "Antidiagonal",
                    Types.whole(0, 2 * MOST_NODES),
                    "The tableau is filled up to k + l = this; play it.")
            .sliding(0, 13);

    @Override
    public String name() {
        return "tableau";
    }

    @Override
    public String help() {
        return "The mixed moments from which Laurie's algorithm gets a Kronrod rule.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, SIZE, STEP);
    }

    @Override
    public List<View> views() {
        return List.of(TABLEAU);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("measure", "jacobi(0.3, -0.4)").with("n", "7");
    }

    @Override
    public Result run(Request request) {
        int n = request.get(SIZE);
        List<Numbers> all =
                MixedMoments.tableau(request.get(Measures.OPTION).value(), n, request.precision(), request.watcher());
        int step = Math.min(request.find(STEP).orElse(2 * n), all.size() - 1);
        int firstRow = Math.max(step - n, 0);
        int rows = all.get(step).size();
        Result.Builder result =
                Result.builder().lists("moment", all.subList(0, step + 1)).note(describe(n, step));
        if (all.size() < 2 * n) {
            result.warning("A zero on the diagonal stops the algorithm after antidiagonal " + (all.size() - 1) + ".");
        }
        return result.table(Table.named("Antidiagonal " + step)
                        .with("k", Numbers.of(rows, row -> firstRow + row))
                        .with("l", Numbers.of(rows, row -> step - firstRow - row))
                        .with("moment", all.get(step)))
                .hint(new Hint(Address.of(STEP.name()), step, Slider.linear(0, 2 * n - 1)))
                .headline(
                        () ->
                                "\\sigma_{k,l+1} - \\sigma_{k+1,l} = (A_k - \\alpha_l) \\, \\sigma_{k,l} + B_k \\, \\sigma_{k-1,l} - \\beta_l \\, \\sigma_{k,l-1}")
                .figure(() -> Figure.of(panel(n, step)))
                .build();
    }

    private static String describe(int n, int step) {
        if (step < n) {
            return "Antidiagonal " + step
                    + " is filled from the diagonal outwards. It needs only those coefficients A and"
                    + " B of the trailing block that the measure gives.";
        }
        return "Antidiagonal " + step + " is filled from the zeros of column " + n
                + " inwards. Its innermost entry gives " + coefficient(step) + " of the trailing block.";
    }

    private static String coefficient(int step) {
        return (step % 2 == 0 ? "B[" : "A[") + step / 2 + "]";
    }

    private static Panel panel(int n, int step) {
        Panel.Builder panel = Panel.named("tableau", "The mixed moments σ(k, l)")
                .axes(
                        Axis.integer("degree l, for the measure").between(-0.6, n + 0.6),
                        Axis.integer("degree k, for the block").between(-0.6, n + 0.5))
                .add(entries("", Style.markers(Ink.MUTED).with(Style.Marker.DOT).faded(), n, step + 1, 2 * n - 1))
                .add(Trace.of(
                        "Zero by orthogonality",
                        Style.markers(Ink.FOREGROUND).with(Style.Marker.HOLLOW),
                        Grid.constant(n, n),
                        IntStream.range(0, n).asDoubleStream().toArray()));
        int half = step / 2;
        int outer = Math.max(step - n, 0);
        panel.add(Trace.of(
                        "",
                        Style.line(Ink.series(step < n ? 0 : 1)).faded(),
                        new double[] {step - half, step - outer},
                        new double[] {half, outer}))
                .add(entries("Filled outwards, k + l < n", Style.markers(Ink.series(0)), n, 0, Math.min(step, n - 1)))
                .add(entries("Filled inwards, k + l ≥ n", Style.markers(Ink.series(1)), n, n, step));
        for (int sum = n; sum <= step; sum++) {
            double k = sum / 2;
            double l = sum - k;
            panel.add(Trace.of(
                    "Gives a coefficient",
                    Style.line(Ink.series(2)),
                    new double[] {l - BOX, l + BOX, l + BOX, l - BOX, l - BOX},
                    new double[] {k - BOX, k - BOX, k + BOX, k + BOX, k - BOX}));
        }
        if (step >= n) {
            // Only the newest is named: among more names, some would stand nearer to a neighbour's box.
            panel.add(new Layer.Label(coefficient(step), Ink.series(2), step - half, half + BOX));
        }
        return panel.build();
    }

    /** The entries on and above the diagonal and left of column n, on some antidiagonals. */
    private static Trace entries(String name, Style style, int n, int firstSum, int lastSum) {
        int[] cells = IntStream.range(0, n * n)
                .filter(cell ->
                        cell / n <= cell % n && cell / n + cell % n >= firstSum && cell / n + cell % n <= lastSum)
                .toArray();
        return Trace.of(
                name,
                style,
                IntStream.of(cells).mapToDouble(cell -> cell % n).toArray(),
                IntStream.of(cells).mapToDouble(cell -> cell / n).toArray());
    }
}
