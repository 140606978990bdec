package abscissa.study.cg;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.study.catalogue.Chosen;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** The figures that set the bounds against the error. */
final class BoundFigures {
    /** A larger excess is cut off, for the lower bounds all lie between -1 and 0. */
    private static final double MOST_EXCESS = 2;

    private BoundFigures() {}

    static Figure bounds(Outcome<?> outcome) {
        String title = outcome.curves().isEmpty() ? "The error" : "The error and its bounds";
        boolean delayed = outcome.plan().delay() > 0
                && !outcome.curves().isEmpty()
                && outcome.plan().solver().isConjugateGradients();
        Panel errors = Plots.errorPanel(
                        outcome, title + (delayed ? ", delay " + outcome.plan().delay() : ""), outcome.curves())
                .build();
        return Figure.of(errors).below(0.36, SpectrumStrip.of(outcome));
    }

    static Figure ratios(Outcome<?> outcome) {
        Plots.requireError(outcome);
        List<Curve> curves = outcome.curves().isEmpty() ? withBound(outcome, "gauss") : outcome.curves();
        Panel.Builder signed = Panel.named("ratio", "Bound over error: upper bounds stay above 0, lower ones below")
                .add(Plots.guide("", Layer.Along.Y, 0));
        Panel.Builder size = Panel.named("distance", "The relative distance of each bound from the error")
                .axes(Plots.stepAxis(outcome), Axis.log("|bound/error − 1|"));
        double most = 0;
        for (Curve curve : curves) {
            double[] excess = DoubleStream.of(Plots.ratios(outcome, curve))
                    .map(ratio -> ratio - 1)
                    .toArray();
            most = DoubleStream.of(excess).filter(Double::isFinite).reduce(most, Math::max);
            signed.add(Plots.byStep(curve.label(), curve.style(), excess));
            Plots.addNegatives(signed::add, curve, excess);
            size.add(Plots.byStep(
                    curve.label(),
                    curve.style(),
                    DoubleStream.of(excess).map(Math::abs).toArray()));
        }
        Axis axis = Axis.linear("bound/error − 1");
        signed.axes(Plots.stepAxis(outcome), most > MOST_EXCESS ? axis.between(-1, MOST_EXCESS) : axis);
        return Figure.of(signed.build()).below(0.8, size.build());
    }

    /** The three panels of Meurant, Papež and Tichý (2021, section 6). */
    static Figure delays(Outcome<?> outcome) {
        Plots.requireError(outcome);
        outcome.run().requireScalars("The adaptive delay");
        List<Curve> curves = withAdaptive(outcome);
        List<Curve> adaptive =
                curves.stream().filter(curve -> curve.adaptive().isPresent()).toList();
        double accuracy = adaptive.get(0).adaptive().orElseThrow().accuracy();
        Panel.Builder norms = Plots.errorPanel(outcome, "The error and its adaptive estimate", curves);
        Panel.Builder misses = Panel.named("accuracy", "Relative error of the squares")
                .axes(Plots.stepAxis(outcome), Axis.log("|1 − estimate²/error²|"))
                .add(Plots.guide("τ", Layer.Along.Y, accuracy));
        IntPredicate meaningful = Plots.aboveFloor(outcome);
        Numbers ideal = outcome.idealDelays(accuracy);
        Panel.Builder delays = Panel.named("delays", "Chosen and ideal delay")
                .axes(Plots.stepAxis(outcome), Axis.integer("delay").between(0, Double.NaN))
                .add(Plots.byStep(
                        "Ideal delay",
                        Style.line(Ink.FOREGROUND),
                        Plots.map(ideal.size(), k -> meaningful.test(k) ? ideal.get(k) : Double.NaN)));
        double[] errors = outcome.doubles(Reading.ERROR);
        for (Curve curve : adaptive) {
            Sheet sheet = new Sheet(outcome.steps());
            curve.report(sheet);
            Function<double[], double[]> miss = values -> Plots.map(
                    errors.length,
                    k -> meaningful.test(k) ? Math.abs(1 - Math.pow(values[k] / errors[k], 2)) : Double.NaN);
            misses.add(Plots.byStep(
                    curve.label(), curve.style(), miss.apply(curve.values().toArray())));
            delays.add(Plots.byStep(curve.label(), curve.style(), sheet.get(curve.key() + "-delay")));
            if (curve.placed().lower().isPresent()) {
                BiConsumer<Trace, Style> both = (trace, style) -> {
                    norms.add(trace);
                    misses.add(Plots.byStep(trace.name(), style, miss.apply(trace.y())));
                };
                Style upper = Style.dashed(Ink.series(curves.size() + 2 * curve.position()));
                Style radau = Style.line(Ink.series(curves.size() + 2 * curve.position() + 1));
                both.accept(
                        Plots.byStep(curve.label() + " over √(1 − τ)", upper, sheet.get(curve.key() + "-upper")),
                        upper);
                both.accept(Plots.byStep("Radau upper at its delay", radau, sheet.get(curve.key() + "-radau")), radau);
            }
        }
        return Figure.of(norms.build()).below(0.85, misses.build(), delays.build());
    }

    static Optional<String> remarkOnDelays(Outcome<?> outcome) {
        if (!outcome.run().knowsError() || outcome.run().scalars().isEmpty()) {
            return Optional.empty();
        }
        Curve curve = withAdaptive(outcome).stream()
                .filter(found -> found.adaptive().isPresent())
                .findFirst()
                .orElseThrow();
        double[] ratios = DoubleStream.of(Plots.ratios(outcome, curve))
                .filter(Double::isFinite)
                .toArray();
        double accuracy = curve.adaptive().orElseThrow().accuracy();
        long met = DoubleStream.of(ratios)
                .filter(ratio -> 1 - ratio * ratio <= accuracy)
                .count();
        return Optional.of("The adaptive estimate meets τ = " + Words.number(accuracy) + " at " + met + " of "
                + Words.count(ratios.length, "iterate") + " above the rounding floor.");
    }

    private static List<Curve> withAdaptive(Outcome<?> outcome) {
        return outcome.curves().stream().anyMatch(curve -> curve.adaptive().isPresent())
                ? outcome.curves()
                : withBound(outcome, "adaptive");
    }

    /** The curves with one more bound, for a view that has nothing to show without it. */
    private static <T extends Real<T>> List<Curve> withBound(Outcome<T> outcome, String name) {
        Chosen<Bound> added =
                Bounds.KIND.choose(name, outcome.request().arguments().scope());
        return Curve.of(outcome.problem(), outcome.plan().withBound(added), outcome.run(), outcome.progress());
    }
}
