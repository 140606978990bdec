package abscissa.study.density;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.measure.Measures;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;

/** The density at its true height, with handles on the numbers of its spec that are points of the picture. */
final class DensityPanel {
    private static final double HEADROOM = 1.25;
    private static final int MOST_LEVELS = 40;

    private DensityPanel() {}

    static MeasureDrawing drawingOf(Measure measure) {
        return MeasureDrawing.around(measure, 0, 0);
    }

    /** Starts the panel. A measure that is drawn in a mapped variable gets no handles. */
    static Panel.Builder of(Setup setup, MeasureDrawing drawing, boolean mapped) {
        double[] x = drawing.samples();
        double top = HEADROOM
                * Arrays.stream(drawing.weightAt(x))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
        Panel.Builder panel = Panel.named("density", mapped ? "The density, pulled back to [−1, 1]" : "The density")
                .axes(
                        Axis.linear("x").linked("x"),
                        top > 0 ? Axis.linear("ρ").between(-0.08 * top, top) : Axis.linear("ρ"));
        drawing.addWeight(panel, "", 1, top);
        panel.add(
                Trace.of("", Style.line(Ink.FOREGROUND), x, drawing.weightAt(x)).asContext());
        if (!mapped) {
            MeasureHandles.addEnds(panel, setup, drawing.measure(), 0);
            addLevels(panel, setup);
            addPeak(panel, setup, drawing);
        }
        return panel;
    }

    /** A handle in the middle of each piece that is a plain number. */
    private static void addLevels(Panel.Builder panel, Setup setup) {
        List<Field> breaks =
                MeasureHandles.own(setup, "breaks").map(Field::children).orElse(List.of());
        List<Field> pieces = MeasureHandles.own(setup, "w").map(Field::children).orElse(List.of());
        for (int piece = 0;
                breaks.size() == pieces.size() + 1 && piece < Math.min(pieces.size(), MOST_LEVELS);
                piece++) {
            Formula level = Formula.parse(pieces.get(piece).text());
            double middle =
                    (MeasureHandles.valueOf(breaks.get(piece)) + MeasureHandles.valueOf(breaks.get(piece + 1))) / 2;
            if (level.letters().isEmpty() && Double.isFinite(middle)) {
                Handle.Tie tie = Handle.Tie.of(Handle.Part.Y, pieces.get(piece).address())
                        .within(0, Double.POSITIVE_INFINITY);
                panel.add(Handle.of(
                        "Height " + (piece + 1),
                        Ink.FOREGROUND,
                        middle,
                        Exact.of(level).doubleValue(),
                        tie));
            }
        }
    }

    /** A handle on the peak of a density whose parameter mu is that place. */
    private static void addPeak(Panel.Builder panel, Setup setup, MeasureDrawing drawing) {
        boolean bell = Studies.formOf(setup).fields(Measures.OPTION).stream()
                .flatMap(field -> field.entry().stream())
                .anyMatch(entry -> entry.name().equals(DensityMeasures.NORMAL));
        MeasureHandles.own(setup, "mu").filter(field -> bell).ifPresent(field -> {
            double mu = MeasureHandles.valueOf(field);
            if (mu >= drawing.from() && mu <= drawing.to()) {
                Handle.Tie tie = Handle.Tie.of(Handle.Part.X, field.address()).within(drawing.from(), drawing.to());
                panel.add(Handle.of("Peak", Ink.FOREGROUND, mu, drawing.weightAt(new double[] {mu})[0], tie));
            }
        });
    }
}
