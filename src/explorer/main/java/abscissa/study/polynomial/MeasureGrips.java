package abscissa.study.polynomial;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Shape;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.measure.Measures;
import abscissa.study.result.Decimals;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Ties what is drawn of a measure to the numbers in its spec: ends, point masses, and the z of a factor or divisor. */
final class MeasureGrips {

    private MeasureGrips() {}

    static void addTo(Panel.Builder panel, Setup setup, MeasureDrawing drawing) {
        List<Field> specs = MeasureHandles.fields(setup)
                .filter(field -> field.entry().isPresent())
                .toList();
        MeasureHandles.addBreaks(panel, setup, 0);
        int ends = 0;

        for (Field spec : specs) {
            Optional<Field> from = MeasureHandles.child(spec, "a");
            Optional<Field> to = MeasureHandles.child(spec, "b");
            if (from.isPresent() && to.isPresent() && addEnds(panel, from.get(), to.get(), drawing, ends)) {
                ends++;
            }
        }
        MeasureHandles.addPoints(panel, setup, drawing, Ink.SERIES_2);
    }

    /**
     * The setup with one more point mass, which joins a sum's parts if the measure is one.
     *
     * @param start the measure's first coefficients, which say where such a mass is seen and how large it should be
     */
    static Setup withPointMass(Setup setup, Recurrence<Float64> start) {
        double spread = start.size() > 1 ? start.beta(1).sqrt().doubleValue() : 1;
        String mass = "discrete(x=["
                + Decimals.brief(start.alpha(0).doubleValue() + spread, 3).doubleValue() + "], w=["
                + Decimals.brief(start.mass().doubleValue() / 5, 1).doubleValue() + "])";
        Form form = Studies.formOf(setup);
        Field measure = form.fields(Measures.OPTION).get(0);
        return MeasureHandles.child(measure, "parts")
                .map(parts -> form.write(parts.address().item(parts.children().size()), mass))
                .orElseGet(() -> form.write(measure.address(), "sum([" + measure.text() + ", " + mass + "])"));
    }

    /** The complex plane with the support and a handle for each z, if the measure has any. */
    static Optional<Panel> planeOfZ(Setup setup, MeasureDrawing drawing) {
        double width = drawing.to() - drawing.from();
        Panel.Builder panel = Panel.named("plane", "The point z")
                .equalUnits()
                .add(Trace.of(
                        "", Style.line(Ink.FOREGROUND), new double[] {drawing.from(), drawing.to()}, new double[2]));
        double left = drawing.from();
        double right = drawing.to();
        double height = 0.2 * width;
        int count = 0;
        for (Field field :
                MeasureHandles.fields(setup).filter(MeasureGrips::isPlainZ).toList()) {
            ComplexPoint z = ComplexPoint.of(Formula.parse(field.text()));
            double re = z.re().doubleValue();
            double im = z.im().doubleValue();
            Handle.Tie tie = Handle.Tie.of(z.isReal() ? Handle.Part.X : Handle.Part.COMPLEX, field.address());
            panel.add(Trace.of("", Style.markers(Ink.SERIES_3), new double[] {re, re}, new double[] {im, -im}))
                    .add(Handle.of("z " + ++count, Ink.SERIES_3, re, im, tie));
            left = Math.min(left, re);
            right = Math.max(right, re);
            height = Math.max(height, Math.abs(im));
        }
        panel.axes(
                Axis.linear("Re z").between(left - 0.2 * width, right + 0.2 * width),
                Axis.linear("Im z").between(-1.3 * height, 1.3 * height));
        return count == 0 ? Optional.empty() : Optional.of(panel.build());
    }

    private static boolean isPlainZ(Field field) {
        return field.parameter().name().equals("z")
                && field.shape() == Shape.Plain.COMPLEX
                && field.freeLetters().isEmpty();
    }

    /** Ends get handles only where they are drawn as typed, and not moved by an outer measure. */
    private static boolean addEnds(Panel.Builder panel, Field from, Field to, MeasureDrawing drawing, int before) {
        double left = MeasureHandles.valueOf(from);
        double right = MeasureHandles.valueOf(to);
        Stream<Interval> drawn = Stream.concat(
                drawing.measure().hull().stream(),
                drawing.densities().stream().map(density -> new Interval(density.from(), density.to())));
        if (drawn.noneMatch(
                part -> part.from().doubleValue() == left && part.to().doubleValue() == right)) {
            return false;
        }
        double gap = Double.isFinite(right - left) ? 0.02 * (right - left) : 0;
        String suffix = before == 0 ? "" : " " + (before + 1);
        if (Double.isFinite(left)) {
            Handle.Tie tie = Handle.Tie.of(Handle.Part.X, from.address()).within(Double.NEGATIVE_INFINITY, right - gap);
            panel.add(Handle.of("Left end" + suffix, Ink.MUTED, left, 0, tie));
        }
        if (Double.isFinite(right)) {
            Handle.Tie tie = Handle.Tie.of(Handle.Part.X, to.address()).within(left + gap, Double.POSITIVE_INFINITY);
            panel.add(Handle.of("Right end" + suffix, Ink.MUTED, right, 0, tie));
        }
        return true;
    }
}
