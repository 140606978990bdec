package abscissa.study.measure;

import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A measure as it is drawn over a finite range.
 *
 * @param from the left end of the range; likewise {@code to}
 */
public record MeasureDrawing(Measure measure, double from, double to) {
    private static final int SAMPLES = 600;
    private static final double MARGIN = 0.04;

    /** The drawing over the support, which ends a little beyond {@code least} or {@code greatest} where it has no end. */
    public static MeasureDrawing around(Measure measure, double least, double greatest) {
        double low = measure.hull().map(hull -> hull.from().doubleValue()).orElse(Double.NaN);
        double high = measure.hull().map(hull -> hull.to().doubleValue()).orElse(Double.NaN);
        double span = (Double.isFinite(high) ? high : greatest) - (Double.isFinite(low) ? low : least);
        double margin = greatest > least ? MARGIN * Math.abs(span) : Math.max(2, Math.abs(least));
        double from = Double.isFinite(low) ? low : Math.min(least, Double.isFinite(high) ? high : least) - margin;
        double to = Double.isFinite(high) ? high : Math.max(greatest, from) + margin;
        return from < to ? new MeasureDrawing(measure, from, to) : new MeasureDrawing(measure, from - 1, to + 1);
    }

    /** The weight functions that are real, and so can be drawn. */
    public List<Density> densities() {
        return measure.makeup().map(Makeup::densities).orElse(List.of()).stream()
                .filter(density -> !density.weight().isComplex())
                .toList();
    }

    public List<Makeup.PointMass> points() {
        return measure.makeup().map(Makeup::points).orElse(List.of());
    }

    /** Rising points across the range, with a point on each side of every end of a weight function. */
    public double[] samples() {
        double nudge = 1e-9 * (to - from);
        DoubleStream ends = densities().stream()
                .flatMapToDouble(density -> DoubleStream.of(
                        density.from().doubleValue(), density.to().doubleValue()))
                .flatMap(end -> DoubleStream.of(end - nudge, end + nudge));
        return DoubleStream.concat(Arrays.stream(Grid.crowded(from, to, SAMPLES)), ends)
                .filter(x -> x >= from && x <= to)
                .sorted()
                .toArray();
    }

    /**
     * The sum of the weight functions at the points: 0 off the support, not finite where it is singular, and at a jump
     * the value on the higher side.
     */
    public double[] weightAt(double[] x) {
        double[] fromLeft = new double[x.length];
        double[] fromRight = new double[x.length];
        for (Density density : densities()) {
            double low = density.from().doubleValue();
            double high = density.to().doubleValue();
            double[] values = density.weight().evaluate("x", x);
            for (int index = 0; index < x.length; index++) {
                fromLeft[index] += x[index] > low && x[index] <= high ? values[index] : 0;
                fromRight[index] += x[index] >= low && x[index] < high ? values[index] : 0;
            }
        }
        double[] sum = new double[x.length];
        Arrays.setAll(
                sum,
                index -> Math.abs(fromLeft[index]) >= Math.abs(fromRight[index]) || Double.isNaN(fromLeft[index])
                        ? fromLeft[index]
                        : fromRight[index]);
        return sum;
    }

    /** The weight function's greatest size, or a size that shows its shape if it is singular; 0 if there is none. */
    public double height() {
        double[] sizes = Arrays.stream(weightAt(Grid.even(from, to, SAMPLES + 1)))
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return 0;
        }
        double greatest = sizes[sizes.length - 1];
        double nearEnds = Arrays.stream(weightAt(samples()))
                .map(Math::abs)
                .filter(size -> !Double.isNaN(size))
                .max()
                .orElse(0);
        return nearEnds > 1.5 * greatest ? sizes[(int) (0.9 * (sizes.length - 1))] : greatest;
    }

    /** Adds the weight function times {@code scale} as a shaded curve that is cut off at {@code ceiling}. */
    public void addWeight(Panel.Builder panel, String name, double scale, double ceiling) {
        if (densities().isEmpty()) {
            return;
        }
        double[] x = samples();
        double[] y = Arrays.stream(weightAt(x)).map(value -> value * scale).toArray();
        double[] cut = Arrays.stream(y)
                .map(value -> Math.max(-ceiling, Math.min(ceiling, value)))
                .toArray();
        double[] shown = Arrays.stream(y)
                .map(value -> Math.abs(value) > ceiling ? Double.NaN : value)
                .toArray();
        panel.add(new Layer.Band(name, Ink.MUTED, x, new double[x.length], cut))
                .add(Trace.of(name, Style.line(Ink.MUTED).faded(), x, shown).asContext());
    }

    /** Adds the point masses within the range as stems. */
    public void addPoints(Panel.Builder panel, Ink ink) {
        List<Makeup.PointMass> inside = points().stream()
                .filter(point -> point.at().doubleValue() >= from && point.at().doubleValue() <= to)
                .toList();
        if (!inside.isEmpty()) {
            double[] x = inside.stream()
                    .mapToDouble(point -> point.at().doubleValue())
                    .toArray();
            double[] y = inside.stream()
                    .mapToDouble(point -> point.mass().doubleValue())
                    .toArray();
            panel.add(Trace.of("Point masses", Style.stems(ink).with(Style.Marker.HOLLOW), x, y));
        }
    }

    /** The integral of an integrand, given in TeX, against the measure. */
    public static String integralTex(String integrand, Measure measure) {
        Makeup makeup = measure.makeup().orElse(new Makeup(List.of(), List.of()));
        if (makeup.densities().size() == 1 && makeup.points().isEmpty()) {
            Density density = makeup.densities().get(0);
            String weight = density.weight().equals(Formula.of(1))
                    ? ""
                    : " \\, " + density.weight().texAsFactor();
            return sign(new Interval(density.from(), density.to())) + integrand + weight + " \\, dx";
        }
        return measure.hull().map(MeasureDrawing::sign).orElse("\\int ") + integrand + " \\, d\\lambda(x)";
    }

    private static String sign(Interval interval) {
        return "\\int_{" + interval.from().tex() + "}^{" + interval.to().tex() + "} ";
    }
}
