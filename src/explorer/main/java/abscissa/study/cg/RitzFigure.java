package abscissa.study.cg;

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
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The Ritz values against the step, over the spectrum, and how well the extreme ones are estimated. */
final class RitzFigure {
    private static final int MOST_STEPS = 300;
    private static final int MOST_COLUMNS = 60;
    private static final int MOST_LINES = 150;
    private static final int MOST_REFINED = 1000;

    private RitzFigure() {}

    static Figure of(Outcome<?> outcome) {
        Coefficients<?> scalars = outcome.run().requireScalars("A Ritz value");
        Sheet sheet = outcome.sheetOf((same, columns) -> Track.ritz(same, columns, MOST_REFINED));
        int last = Math.min(outcome.steps(), MOST_STEPS);
        Panel.Builder all = Panel.named("ritz", "The Ritz values of each step, over the spectrum")
                .axes(Axis.integer("iteration k").between(0, last + 1), Axis.log(Plots.eigenvalueLabel(outcome)));
        Optional<Extremes<?>> ends = outcome.spectrumAtHand();
        if (outcome.inDoubles().matrix().order() <= MOST_LINES) {
            double[] eigenvalues =
                    outcome.inDoubles().measure().get(outcome.progress()).points();
            all.add(Trace.of(
                    "Eigenvalues",
                    Style.line(Ink.MUTED).faded(),
                    Plots.map(3 * eigenvalues.length, i -> i % 3 == 0 ? 0 : last + 1),
                    Plots.map(3 * eigenvalues.length, i -> i % 3 == 2 ? Double.NaN : eigenvalues[i / 3])));
        } else if (ends.isPresent()) {
            all.add(Plots.guide("λ min", Layer.Along.Y, ends.get().least().doubleValue()))
                    .add(Plots.guide(
                            "λ max", Layer.Along.Y, ends.get().greatest().doubleValue()));
        }
        DoubleStream.Builder steps = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int step = 1; step <= last; step += (last + MOST_COLUMNS - 1) / MOST_COLUMNS) {
            for (double value :
                    SpectralMeasure.gaussRule(scalars, step, outcome.progress()).points()) {
                steps.add(step);
                values.add(value);
            }
        }
        all.add(Trace.of(
                "Ritz values",
                Style.markers(Ink.series(0)),
                steps.build().toArray(),
                values.build().toArray()));
        return Figure.of(all.build())
                .below(
                        0.8,
                        accuracy(
                                outcome,
                                sheet,
                                "ritz-min",
                                "Distances from the least Ritz value",
                                ends.map(Extremes::least)),
                        accuracy(outcome, sheet, "ritz-max", "And from the greatest", ends.map(Extremes::greatest)));
    }

    private static Panel accuracy(
            Outcome<?> outcome, Sheet sheet, String key, String title, Optional<Real<?>> eigenvalue) {
        double[] ritz = sheet.get(key);
        Panel.Builder panel = Panel.named(key, title).axes(Plots.stepAxis(outcome), Axis.log("relative distance"));
        eigenvalue.ifPresent(end -> panel.add(Plots.byStep(
                "Eigenvalue",
                Style.line(Ink.series(0)),
                visible(Plots.relativeErrors(ritz, Grid.constant(end.doubleValue(), ritz.length))))));
        return panel.add(Plots.byStep(
                        "Estimate",
                        Style.line(Ink.series(1)),
                        visible(Plots.relativeErrors(sheet.get(key + "-estimate"), ritz))))
                .add(Plots.byStep(
                        "Refined",
                        Style.line(Ink.series(2)),
                        visible(Plots.relativeErrors(sheet.get(key + "-refined"), ritz))))
                .add(new Layer.Shade("", Ink.MUTED, Layer.Along.Y, Double.NEGATIVE_INFINITY, 2e-15))
                .build();
    }

    /** Agreement to the last bit is drawn at one unit of rounding, and not as a gap. */
    static double[] visible(double[] distances) {
        return DoubleStream.of(distances)
                .map(distance -> Math.max(distance, Math.ulp(1.0) / 2))
                .toArray();
    }
}
