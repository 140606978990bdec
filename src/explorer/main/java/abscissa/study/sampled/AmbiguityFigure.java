package abscissa.study.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.sampled.Ambiguity;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The size of an ambiguity function as a rule computes it, beside the true one, above a cut at Doppler shift 0. */
record AmbiguityFigure(Ambiguity problem, String label, Rule rule, int panels, Progress progress) {
    /** The greatest Doppler shift makes this many cycles in the window. */
    static final int CYCLES = 16;

    private static final Memo<List<Object>, double[][]> TRUE_SIZES = new Memo<>(4);

    Figure coarse() {
        return figure(57, 17);
    }

    Figure fine() {
        return figure(problem.sent().span().isPresent() ? 225 : 113, 81);
    }

    private Figure figure(int columns, int rows) {
        double length = problem.window().to().minus(problem.window().from()).doubleValue();
        double[] delay = Grid.even(-0.875 * length, 0.875 * length, columns);
        double[] shift = Grid.even(-CYCLES / length, CYCLES / length, rows);
        List<Float64> delays = Numbers.sharing(delay).toList(Precision.DOUBLE);
        List<Float64> shifts = Numbers.sharing(shift).toList(Precision.DOUBLE);
        double[][] computed = sizes(problem.sums(rule, panels, delays, shifts, progress));
        double[][] exact = TRUE_SIZES.get(
                List.of(problem, columns), () -> sizes(problem.integrals(delays, shifts, false, progress)));
        Panel.Builder cut =
                Panel.named("cut", "Without Doppler shift").axes(Axis.linear("delay τ"), Axis.linear("|χ(τ, 0)|"));
        List<Panel> surfaces =
                new ArrayList<>(List.of(surface("computed", "By the rule: " + label, delay, shift, computed)));
        if (Arrays.stream(exact).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            surfaces.add(surface("exact", "The integral", delay, shift, exact));
            cut.add(Trace.of("Integral", Style.line(Ink.FOREGROUND), delay, exact[rows / 2]));
        }
        cut.add(Trace.of(label, Style.line(Ink.SERIES_1), delay, computed[rows / 2]));
        return Figure.of(surfaces.toArray(Panel[]::new)).below(0.6, cut.build());
    }

    private static Panel surface(String id, String title, double[] delay, double[] shift, double[][] sizes) {
        return Panel.named(id, title)
                .axes(
                        Axis.linear("delay τ").between(delay[0], -delay[0]).linked("delay"),
                        Axis.linear("Doppler shift ν")
                                .between(shift[0], -shift[0])
                                .linked("shift"))
                .add(new Layer.Field("|χ|", delay, shift, sizes, Layer.Colours.SEQUENTIAL, new double[0]))
                .build();
    }

    /** By Doppler shift, then by delay. */
    private static double[][] sizes(List<List<Complex<Float64>>> table) {
        return IntStream.range(0, table.get(0).size())
                .mapToObj(shift -> table.stream()
                        .mapToDouble(row -> row.get(shift).magnitude())
                        .toArray())
                .toArray(double[][]::new);
    }
}
