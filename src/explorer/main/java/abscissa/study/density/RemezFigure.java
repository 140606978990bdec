package abscissa.study.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.density.BestApproximation;
import abscissa.numerics.rule.density.Remez;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The density, the function with its best polynomial, and the error plain and weighted, beside those for the weight 1. */
final class RemezFigure {
    static final String POINTS = "Alternant and crossings";

    private static final String WEIGHTED = "Best for ρ";
    private static final String PLAIN = "Best for the weight 1";
    private static final int SAMPLES_PER_GAP = 12;

    private final Setup setup;
    private final Formula function;
    private final BestApproximation best;
    private final MeasureDrawing drawing;
    private final double[] alternant;
    private final double[] x;

    RemezFigure(Setup setup, Formula function, Measure measure, BestApproximation best) {
        this.setup = setup;
        this.function = function;
        this.best = best;
        drawing = DensityPanel.drawingOf(measure);
        alternant = best.alternant().toArray();
        DoubleStream between = IntStream.range(1, alternant.length)
                .mapToObj(gap -> Grid.crowded(alternant[gap - 1], alternant[gap], SAMPLES_PER_GAP))
                .flatMapToDouble(Arrays::stream);
        x = DoubleStream.concat(Arrays.stream(drawing.samples()), between)
                .sorted()
                .toArray();
    }

    Figure figure(Progress progress) {
        Optional<BestApproximation> plain = unweighted(progress);
        double[] truth = function.evaluate("x", x);
        double[] density = drawing.weightAt(x);
        double[] error = sampled(best.difference(), progress);
        double level = best.error().get(0);
        double[] atAlternant = Arrays.stream(alternant).map(best.difference()).toArray();
        double reach = Arrays.stream(atAlternant)
                .map(Math::abs)
                .sorted()
                .skip(alternant.length / 2)
                .findFirst()
                .orElse(0);
        reach = plain.map(other -> other.error().get(0)).map(size -> 1.5 * size).orElse(0.0) + 1.3 * reach;

        Panel.Builder curves = panel("fit", "The function and its polynomial", around(truth))
                .add(Trace.of("f", Style.line(Ink.FOREGROUND), x, truth));
        Panel.Builder errors = panel("error", "The error", within("f − p", reach));
        Panel.Builder weighted =
                panel("weighted", "The weighted error has equal ripples", within("ρ (f − p)", 1.6 * level));
        plain.ifPresent(other -> {
            Style style = Style.dashed(Ink.SERIES_2);
            double[] otherError = sampled(other.difference(), progress);
            curves.add(Trace.of(PLAIN, style, x, sampled(other.polynomial(), progress))
                    .asContext());
            errors.add(Trace.of(PLAIN, style, x, otherError));
            weighted.add(Trace.of(PLAIN, style, x, times(density, otherError)).asContext());
        });
        Style line = Style.line(Ink.SERIES_1);
        double[] crossings = best.crossings().toArray();
        curves.add(Trace.of(WEIGHTED, line, x, sampled(best.polynomial(), progress))
                        .asContext())
                .add(Trace.of(
                                "Crossings",
                                Style.markers(Ink.SERIES_1).with(Style.Marker.HOLLOW),
                                crossings,
                                function.evaluate("x", crossings))
                        .rowsOf(POINTS));
        errors.add(Trace.of(WEIGHTED, line, x, error));
        double[] crests = Arrays.stream(atAlternant)
                .map(value -> Math.copySign(level, value))
                .toArray();
        weighted.add(new Layer.Guide("", Style.dashed(Ink.MUTED).faded(), Layer.Along.Y, level))
                .add(new Layer.Guide("", Style.dashed(Ink.MUTED).faded(), Layer.Along.Y, -level))
                .add(Trace.of(WEIGHTED, line, x, times(density, error)))
                .add(Trace.of("Alternant", Style.markers(Ink.SERIES_1), alternant, crests)
                        .rowsOf(POINTS));
        return Figure.of(DensityPanel.of(setup, drawing, false).build(), curves.build())
                .below(1, errors.build(), weighted.build());
    }

    /** The rival for the weight 1, unless that is the measure, or f is not fit for it. */
    private Optional<BestApproximation> unweighted(Progress progress) {
        Measure measure = drawing.measure();
        if (measure instanceof Jacobi jacobi && jacobi.isLegendre() || alternant.length == 0) {
            return Optional.empty();
        }
        Interval hull = measure.hull().orElseThrow();
        try {
            return Optional.of(Remez.best(
                    function,
                    Jacobi.legendre(hull.from(), hull.to()),
                    alternant.length - 2,
                    Precision.DOUBLE,
                    progress));
        } catch (Refusal onlyUnderTheDensity) {
            return Optional.empty();
        }
    }

    private double[] sampled(DoubleUnaryOperator curve, Progress progress) {
        return Arrays.stream(x)
                .map(place -> {
                    progress.check();
                    return curve.applyAsDouble(place);
                })
                .toArray();
    }

    private static double[] times(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(index -> first[index] * second[index])
                .toArray();
    }

    private static Panel.Builder panel(String id, String title, Axis vertical) {
        return Panel.named(id, title).axes(Axis.linear("x").linked("x"), vertical);
    }

    private static Axis within(String label, double reach) {
        return reach > 1e-300 && reach < 1e300 ? Axis.linear(label).between(-reach, reach) : Axis.linear(label);
    }

    /** The function's range with room for a polynomial to be seen leaving it. */
    private static Axis around(double[] values) {
        double low = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double high = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        return high > low
                ? Axis.linear("f, p").between(low - 0.1 * (high - low), high + 0.4 * (high - low))
                : Axis.linear("f, p");
    }
}
