package abscissa.study.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.fredholm.Nystrom;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The error and the condition number as n rises. Without an exact solution, one with twice the nodes stands in. */
final class SizeSweep {
    private static final int MOST_SIZES = 24;
    private static final int PROBES = 12;
    private static final String TABLE = "As n grows";

    private final int[] sizes;
    private final Numbers errors;
    private final Numbers conditions;
    private final boolean estimated;
    private final double logFloor;

    SizeSweep(
            Fredholm equation,
            Optional<Formula> exact,
            Optional<List<Numbers>> points,
            int n,
            Precision<?> precision,
            Progress progress) {
        int step = (n + MOST_SIZES - 1) / MOST_SIZES;
        sizes = IntStream.iterate(n, size -> size > 0, size -> size - step)
                .sorted()
                .toArray();
        estimated = exact.isEmpty();
        int probes = equation.domain().dimension() == 1 ? PROBES : PROBES / 3;
        List<Numbers> at = points.orElseGet(() ->
                equation.domain().mesh(Math.min(probes, n), precision, progress).coordinates());
        Optional<Numbers> truth = exact.map(formula -> equation.valuesOf(formula, "exact", at, precision))
                .or(() -> finer(equation, n, precision, progress).map(fine -> fine.valuesAt(at, progress)));
        logFloor = truth.map(values -> IntStream.range(0, values.size())
                                .mapToDouble(values::log10Abs)
                                .max()
                                .orElseThrow())
                        .orElse(0.0)
                + precision.epsilon().log10Abs();
        double[] largest = Grid.constant(Double.NaN, sizes.length);
        double[] condition = largest.clone();
        for (int index = 0; index < sizes.length; index++) {
            try {
                Nystrom found = equation.solve(sizes[index], precision, progress);
                condition[index] = found.condition(progress).get(0);
                largest[index] = truth.map(values -> largestGap(found.valuesAt(at, progress), values, precision)
                                .get(0))
                        .orElse(Double.NaN);
            } catch (Refusal singularAtThisSize) {
                condition[index] = Double.NaN;
            }
        }
        errors = Numbers.sharing(largest);
        conditions = Numbers.sharing(condition);
    }

    /** The solution with about twice the unknowns, and at least a few more nodes; empty if there is none. */
    static Optional<Nystrom> finer(Fredholm equation, int n, Precision<?> precision, Progress progress) {
        try {
            return Optional.of(equation.solve(
                    equation.domain().dimension() == 1 ? 2 * n + 8 : n + n / 3 + 3, precision, progress));
        } catch (Refusal pastTheLimitOrSingular) {
            return Optional.empty();
        }
    }

    static <T extends Real<T>> Numbers largestGap(Numbers values, Numbers truth, Precision<T> precision) {
        return Numbers.of(IntStream.range(0, values.size())
                .mapToObj(index -> values.get(index, precision)
                        .minus(truth.get(index, precision))
                        .abs())
                .reduce(precision.zero(), T::max));
    }

    void report(Result.Builder result) {
        Numbers n = Numbers.of(sizes.length, index -> sizes[index]);
        result.list("n", n)
                .list("error-by-n", errors)
                .list("condition-by-n", conditions)
                .table(Table.named(TABLE).with("n", n).with("error", errors).with("condition", conditions));
        if (estimated) {
            result.note("No exact solution is given, so errors are measured against a solution with more nodes.");
        }
    }

    Figure figure() {
        double[] n = Arrays.stream(sizes).asDoubleStream().toArray();
        ErrorPlot plot = new ErrorPlot(Axis.exponent("error"), logFloor);
        Panel error = plot.panel(
                        "error",
                        estimated ? "Largest error, estimated" : "Largest error",
                        Axis.integer("nodes n").linked("n"))
                .add(plot.curve("", Ink.series(0), n, Trace.logSizes(errors)).rowsOf(TABLE))
                .build();
        boolean wide = Arrays.stream(conditions.toArray()).anyMatch(condition -> condition > 100);
        Panel condition = Panel.named("condition", "Condition number")
                .axes(Axis.integer("nodes n").linked("n"), wide ? Axis.log("condition") : Axis.linear("condition"))
                .add(Trace.of("", Style.marked(Ink.series(1)), n, conditions.toArray())
                        .rowsOf(TABLE))
                .build();
        return Figure.of(error).below(0.6, condition);
    }
}
