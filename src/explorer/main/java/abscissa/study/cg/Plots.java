package abscissa.study.cg;

import abscissa.numerics.Refusal;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pieces that the figures of a run share. */
final class Plots {
    /** A bound goes on falling where the error cannot; the axis follows it only this far below the floor. */
    private static final double BELOW_FLOOR = 1e-3;

    private Plots() {}

    static Axis stepAxis(Outcome<?> outcome) {
        boolean goesOn = outcome.run().ending().isEmpty() && outcome.plan().fixedLength();
        return Axis.integer("iteration k")
                .between(0, Math.max(1, goesOn ? outcome.plan().mostSteps() : outcome.steps()))
                .linked("k");
    }

    /** A value for each iterate; a short run shows its points. */
    static Trace byStep(String name, Style style, double[] values) {
        Style shown =
                values.length <= 16 && style.marker() == Style.Marker.NONE ? style.with(Style.Marker.FILLED) : style;
        return Trace.of(name, shown, Grid.counting(0, values.length), values).rowsOf(Sheet.TABLE);
    }

    static double[] map(int count, IntToDoubleFunction entry) {
        return IntStream.range(0, count).mapToDouble(entry).toArray();
    }

    /** |value/truth - 1|. */
    static double[] relativeErrors(double[] values, double[] truths) {
        return map(values.length, k -> Math.abs((values[k] - truths[k]) / truths[k]));
    }

    /** Whether the error of each iterate is well above the rounding floor, so that a ratio to it means something. */
    static IntPredicate aboveFloor(Outcome<?> outcome) {
        double[] errors = outcome.doubles(Reading.ERROR);
        return k -> errors[k] > 5 * outcome.run().floor();
    }

    static double[] ratios(Outcome<?> outcome, Curve curve) {
        double[] truths = outcome.doubles(curve.truth());
        IntPredicate meaningful = aboveFloor(outcome);
        return map(truths.length, k -> meaningful.test(k) ? curve.values().get(k) / truths[k] : Double.NaN);
    }

    static void requireError(Outcome<?> outcome) {
        if (!outcome.run().knowsError()) {
            throw new Refusal(
                            "This view needs the true error, and the matrix is past the limit for factoring. Give the solution in place of the right-hand side.")
                    .about(Options.RIGHT_SIDE.name());
        }
    }

    /** The error and these bounds against the iteration. */
    static Panel.Builder errorPanel(Outcome<?> outcome, String title, List<Curve> curves) {
        List<Trace> traces = new ArrayList<>();
        boolean euclidean = curves.stream().anyMatch(curve -> curve.truth() == Reading.EUCLIDEAN_ERROR);
        if (outcome.run().knowsError()) {
            traces.add(byStep("Error ‖x − xₖ‖, A-norm", Style.line(Ink.FOREGROUND), outcome.doubles(Reading.ERROR)));
            if (euclidean) {
                traces.add(byStep("Error, 2-norm", Style.line(Ink.MUTED), outcome.doubles(Reading.EUCLIDEAN_ERROR)));
            }
        } else if (curves.isEmpty()) {
            traces.add(byStep("Residual ‖rₖ‖", Style.line(Ink.MUTED), outcome.doubles(Reading.RESIDUAL)));
        }
        for (Curve curve : curves) {
            traces.add(byStep(curve.label(), curve.style(), curve.values().toArray()));
            addNegatives(traces::add, curve, curve.values().toArray());
        }
        return overFloor(
                outcome,
                Panel.named("error", title),
                euclidean || !outcome.run().knowsError() && curves.isEmpty() ? "norm" : "A-norm of the error",
                traces,
                outcome.run().floor());
    }

    /** Draws the traces on a logarithmic axis, with the floor shaded if they come near it. */
    static Panel.Builder overFloor(
            Outcome<?> outcome, Panel.Builder panel, String label, List<Trace> traces, double floor) {
        double least = traces.stream()
                .flatMapToDouble(trace -> DoubleStream.of(trace.y()))
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        Axis axis = Axis.log(label);
        if (floor > 0) {
            panel.add(Layer.Shade.rounding(floor));
            axis = least < floor * BELOW_FLOOR ? axis.between(floor * BELOW_FLOOR, Double.NaN) : axis;
        }
        traces.forEach(panel::add);
        return panel.axes(stepAxis(outcome), axis);
    }

    static void addNegatives(Consumer<Trace> to, Curve curve, double[] values) {
        int[] steps = curve.negatives();
        if (steps.length > 0) {
            to.accept(Trace.of(
                    curve.label(),
                    Style.markers(curve.ink()).with(Style.Marker.DOT),
                    map(steps.length, i -> steps[i]),
                    map(steps.length, i -> values[steps[i]])));
        }
    }

    static Layer.Guide guide(String caption, Layer.Along along, double value) {
        return new Layer.Guide(caption, Style.dashed(Ink.MUTED), along, value);
    }

    static String eigenvalueLabel(Outcome<?> outcome) {
        return outcome.problem().operator().factor().isPresent() ? "eigenvalue λ of M⁻¹A" : "eigenvalue λ";
    }
}
