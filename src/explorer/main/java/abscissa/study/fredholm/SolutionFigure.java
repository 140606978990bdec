package abscissa.study.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.fredholm.Domain;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.fredholm.Nystrom;
import abscissa.numerics.measure.Measure;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The solution with its nodes, its error, and the condition number against μ; as colour maps in two variables. */
record SolutionFigure(Fredholm equation, Optional<Formula> exact, int n, Nystrom found, Progress progress) {
    static final String NODES = "Nodes";

    private static final Ink INK = Ink.series(0);
    private static final int CELLS = 129;

    /** Beyond so many unknowns a finer solution, only to draw the error by, would take too long. */
    private static final int MOST_REFINED = 600;

    Figure figure() {
        Panel condition = new ConditionPanel(equation, n, progress).panel();
        return equation.domain() instanceof Domain.Line line ? onLine(line, condition) : inPlane(condition);
    }

    /** The exact solution at the points, or else a finer one. */
    private Optional<double[]> truthAt(List<Numbers> points) {
        if (exact.isPresent()) {
            return Optional.of(
                    points.size() == 1
                            ? exact.get().evaluate("y", points.get(0).toArray())
                            : exact.get()
                                    .evaluate(Map.of(
                                            "y1",
                                            points.get(0).toArray(),
                                            "y2",
                                            points.get(1).toArray())));
        }
        return found.mesh().size() > MOST_REFINED
                ? Optional.empty()
                : SizeSweep.finer(equation, n, Precision.DOUBLE, progress).map(fine -> fine.sketch(points, progress));
    }

    private static double[] minus(double[] values, double[] truth) {
        return IntStream.range(0, values.length)
                .mapToDouble(index -> values[index] - truth[index])
                .toArray();
    }

    private String errorTitle() {
        return exact.isPresent() ? "Error" : "Error, estimated with more nodes";
    }

    private MeasureDrawing around(Measure measure, int variable) {
        double[] nodes = found.mesh().coordinates().get(variable).toArray();
        return MeasureDrawing.around(measure, nodes[0], nodes[nodes.length - 1]);
    }

    private Figure onLine(Domain.Line line, Panel condition) {
        MeasureDrawing drawing = around(line.measure(), 0);
        double[] y = Grid.crowded(drawing.from(), drawing.to(), 400);
        List<Numbers> points = List.of(Numbers.sharing(y));
        double[] values = found.sketch(points, progress);
        Panel solution = Panel.named("solution", "Solution")
                .axes(Axis.linear("y"), Axis.linear("f(y)"))
                .add(Trace.of(
                        "Right side g",
                        Style.dashed(Ink.MUTED),
                        y,
                        equation.rightSide().evaluate("y", y)))
                .add(Trace.of("Nyström's solution", Style.line(INK), y, values))
                .add(Trace.of(
                                NODES,
                                Style.markers(INK),
                                found.mesh().coordinates().get(0).toArray(),
                                found.solution().toArray())
                        .rowsOf(NODES))
                .build();
        Optional<Panel> error = truthAt(points)
                .map(truth -> Panel.named("error", errorTitle())
                        .axes(Axis.linear("y"), Axis.linear("error"))
                        .add(new Layer.Guide("", Style.line(Ink.MUTED).faded(), Layer.Along.Y, 0))
                        .add(Trace.of("", Style.line(INK), y, minus(values, truth)))
                        .build());
        return error.map(panel -> Figure.of(solution, panel))
                .orElse(Figure.of(solution))
                .below(0.75, condition);
    }

    private double[] cells(int variable) {
        if (equation.domain() instanceof Domain.Square square) {
            MeasureDrawing drawing = around(variable == 0 ? square.first() : square.second(), variable);
            return Grid.even(drawing.from(), drawing.to(), CELLS);
        }
        return Grid.even(0, 1, CELLS);
    }

    private Figure inPlane(Panel condition) {
        double[] across = cells(0);
        double[] up = cells(1);
        List<Numbers> points = List.of(
                Numbers.of(CELLS * CELLS, cell -> across[cell % CELLS]),
                Numbers.of(CELLS * CELLS, cell -> up[cell / CELLS]));
        double[] values = found.sketch(points, progress);
        Panel solution = map(
                        "solution",
                        "Solution",
                        new Layer.Field("f", across, up, rows(values), Layer.Colours.SEQUENTIAL, new double[0]))
                .add(Trace.of(
                                NODES,
                                Style.markers(Ink.series(1)).with(Style.Marker.DOT),
                                found.mesh().coordinates().get(0).toArray(),
                                found.mesh().coordinates().get(1).toArray())
                        .rowsOf(NODES))
                .build();
        Optional<Panel> error = truthAt(points)
                .map(truth -> new Layer.Field(
                        "error", across, up, rows(minus(values, truth)), Layer.Colours.DIVERGING, new double[0]))
                .map(field -> map("error", errorTitle(), field).build());
        return error.map(panel -> Figure.of(solution, panel))
                .orElse(Figure.of(solution))
                .below(0.42, condition);
    }

    private Panel.Builder map(String id, String title, Layer.Field field) {
        Panel.Builder panel = Panel.named(id, title)
                .axes(Axis.linear("y₁"), Axis.linear("y₂"))
                .add(field);
        if (equation.domain() instanceof Domain.Triangle) {
            panel.add(Trace.of("", Style.line(Ink.FOREGROUND), new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0}));
        }
        double aspect = (field.x()[CELLS - 1] - field.x()[0]) / (field.y()[CELLS - 1] - field.y()[0]);
        return aspect > 0.5 && aspect < 2 ? panel.equalUnits() : panel;
    }

    /** The values by row, with gaps outside a triangle. */
    private double[][] rows(double[] values) {
        boolean triangle = equation.domain() instanceof Domain.Triangle;
        double[][] rows = new double[CELLS][CELLS];
        for (int cell = 0; cell < values.length; cell++) {
            rows[cell / CELLS][cell % CELLS] =
                    triangle && cell / CELLS + cell % CELLS >= CELLS ? Double.NaN : values[cell];
        }
        return rows;
    }
}
