package abscissa.study.cg;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Conjugate gradients as Gauss quadrature: the rule of one step over the spectral measure of the first residual. */
final class MeasureFigure {
    static final int MOST_NODES = 500;

    private static final int MOST_EIGENVALUES = 1200;
    private static final int SAMPLES = 1500;
    private static final double POLYNOMIAL_RANGE = 1.5;
    private static final Ink RULE = Ink.series(0);

    private MeasureFigure() {}

    static Figure of(Outcome<?> outcome) {
        Coefficients<?> scalars = outcome.run().requireScalars("The Gauss rule of a step");
        int step = step(outcome);
        Problem<?> problem = outcome.inDoubles();
        boolean whole = problem.hasMeasureUpTo(MOST_EIGENVALUES);
        int finest = Math.min(outcome.steps(), MOST_NODES);
        SpectralMeasure measure = whole
                ? problem.measure().get(outcome.progress())
                : SpectralMeasure.gaussRule(scalars, finest, outcome.progress());
        SpectralMeasure rule = SpectralMeasure.gaussRule(scalars, step, outcome.progress());
        Extremes<Float64> ends = outcome.roughSpectrum();
        double least = DoubleStream.of(measure.points())
                .filter(point -> point > 0)
                .reduce(ends.least().doubleValue(), Math::min);
        double greatest =
                DoubleStream.of(measure.points()).reduce(ends.greatest().doubleValue(), Math::max);
        boolean wide = measure.quantile(0.2) < greatest / 20;
        double from = wide ? least / 2 : 0;
        double to = greatest * (wide ? 2 : 1.05);
        Axis axis = Axis.of(Plots.eigenvalueLabel(outcome), wide ? Axis.Scale.LOG : Axis.Scale.LINEAR)
                .between(from, to)
                .linked("lambda");
        Panel.Builder stairs = Panel.named("measure", "The spectral measure of r₀, and the Gauss rule of step " + step)
                .axes(axis, Axis.linear("mass up to λ").between(-0.05, 1.05))
                .add(measure.staircase(
                        whole ? "Spectral measure" : "Spectral measure, as " + finest + " steps see it",
                        Ink.FOREGROUND,
                        from,
                        to))
                .add(rule.staircase("Gauss rule", RULE, from, to))
                .add(Trace.of("Ritz values", Style.markers(RULE), rule.points(), new double[step]));
        SpectrumStrip.addEigenvalueHandles(outcome, stairs, 0);
        double[] grid = wide
                ? DoubleStream.of(Grid.even(Math.log(from), Math.log(to), SAMPLES))
                        .map(Math::exp)
                        .toArray()
                : Grid.even(from, to, SAMPLES);
        double[] x = DoubleStream.concat(DoubleStream.of(grid), DoubleStream.of(rule.points()))
                .sorted()
                .toArray();
        Panel.Builder polynomial = Panel.named("polynomial", "The residual polynomial")
                .axes(axis.linked(""), Axis.linear("pₖ(λ)").between(-POLYNOMIAL_RANGE, POLYNOMIAL_RANGE))
                .add(Plots.guide("", Layer.Along.Y, 0))
                .add(Trace.of("", Style.line(RULE), x, polynomial(rule, x)))
                .add(Trace.of(
                        whole ? "At the eigenvalues" : "",
                        Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT),
                        measure.points(),
                        polynomial(rule, measure.points())));
        Panel error = Plots.errorPanel(outcome, "The error", List.of())
                .add(new Layer.Guide("k = " + step, Style.dashed(RULE), Layer.Along.X, step))
                .build();
        return Figure.of(stairs.build()).below(0.85, polynomial.build(), error);
    }

    static <T extends Real<T>> Optional<String> remark(Outcome<T> outcome) {
        int step = step(outcome);
        return outcome.run()
                .scalars()
                .filter(scalars -> outcome.run().knowsError())
                .map(scalars -> {
                    double sum = IntStream.range(0, step)
                            .mapToDouble(k -> scalars.decrement(k).doubleValue())
                            .sum();
                    double[] errors = outcome.doubles(Reading.ERROR);
                    return "The integral of 1/λ is " + Words.number(errors[0] * errors[0], 6) + ". The rule with "
                            + Words.count(step, "node") + " gives " + Words.number(sum, 6)
                            + ", and its remainder is the squared error of iterate " + step + ", "
                            + Words.number(errors[step] * errors[step], 4) + ".";
                });
    }

    private static int step(Outcome<?> outcome) {
        return Math.min(outcome.shownStep(), MOST_NODES);
    }

    /** Far outside the panel it is cut off, where it could overflow. */
    private static double[] polynomial(SpectralMeasure rule, double[] points) {
        return DoubleStream.of(points)
                .map(point -> {
                    double product = 1;
                    int exponent = 0;
                    for (double node : rule.points()) {
                        product *= 1 - point / node;
                        int scale = Math.getExponent(product);
                        product = Math.scalb(product, -scale);
                        exponent += scale;
                    }
                    return Math.scalb(product, Math.min(exponent, 10));
                })
                .toArray();
    }
}
