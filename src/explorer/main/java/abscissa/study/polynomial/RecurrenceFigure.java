package abscissa.study.polynomial;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.oscillatory.OscillatoryMeasure;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.List;
import java.util.Optional;

/** The recurrence coefficients against k. */
final class RecurrenceFigure {
    static final String TABLE = "Recurrence";

    private RecurrenceFigure() {}

    static Figure of(Coefficients found, Measure measure) {
        Panel.Builder alpha = panel("alpha", "α: the centre of each polynomial's square", "α");
        Panel.Builder beta = panel("beta", "β from k = 1: the growth of the squared norm", "β");
        boolean complex = found.imaginary().isPresent();
        add(alpha, beta, found, complex ? "Real part" : "", Ink.SERIES_1);
        found.imaginary().ifPresent(parts -> add(alpha, beta, parts, "Imaginary part", Ink.SERIES_2));
        Optional<Interval> hull = measure.hull().filter(Interval::isBounded);
        if (hull.isPresent() && !complex && fillsItsHull(measure)) {
            double from = hull.get().from().doubleValue();
            double to = hull.get().to().doubleValue();
            Style limit = Style.dashed(Ink.MUTED);
            alpha.add(new Layer.Guide("limit (a+b)/2", limit, Layer.Along.Y, (from + to) / 2));
            beta.add(new Layer.Guide("limit (b−a)²/16", limit, Layer.Along.Y, (to - from) * (to - from) / 16));
        }
        if (measure instanceof OscillatoryMeasure wave && wave.fourierMultiple() != 0) {
            addAlternatingLimits(alpha, beta, Math.PI * Math.abs(wave.fourierMultiple()));
        }
        return found.tableau().isEmpty()
                ? Figure.of(alpha.build()).below(1, beta.build())
                : Figure.of(alpha.build(), beta.build()).below(1, tableau(found.tableau()));
    }

    /** The limits that the coefficients of x exp(iζx) are seen to alternate between; they are not proved. */
    private static void addAlternatingLimits(Panel.Builder alpha, Panel.Builder beta, double zeta) {
        Style limit = Style.dashed(Ink.MUTED);
        double tanh = Math.tanh(zeta / 2);
        boolean apart = 1 / Math.sinh(zeta) > 0.01;
        alpha.add(new Layer.Guide("observed limits ±1/sinh mπ", limit, Layer.Along.Y, 1 / Math.sinh(zeta)))
                .add(new Layer.Guide("", limit, Layer.Along.Y, -1 / Math.sinh(zeta)));
        String upper = apart ? "coth²(mπ/2)/4" : "observed limits tanh²(mπ/2)/4 and coth²(mπ/2)/4";
        beta.add(new Layer.Guide(upper, limit, Layer.Along.Y, 1 / (4 * tanh * tanh)))
                .add(new Layer.Guide(apart ? "tanh²(mπ/2)/4" : "", limit, Layer.Along.Y, tanh * tanh / 4));
    }

    /** The long recurrence of a Sobolev product. */
    static Figure ofLong(Hessenberg<?> recurrence) {
        double[] steps = recurrence.steps().stream()
                .mapToDouble(step -> step.doubleValue())
                .toArray();
        steps[0] = Double.NaN;
        Panel growth = panel("beta", "Each norm over the one before", "quotient")
                .add(Trace.of("", Style.marked(Ink.SERIES_1), Grid.counting(0, steps.length), steps))
                .build();
        return Figure.of(MatricesFigure.matrixOf(recurrence, "The Hessenberg matrix of the recurrence"), growth);
    }

    /** A weight that is positive almost everywhere on its interval has these limits (Rakhmanov 1977). */
    private static boolean fillsItsHull(Measure measure) {
        Interval hull = measure.hull().orElseThrow();
        return measure.pointCount().isEmpty()
                && measure.makeup().stream()
                        .flatMap(parts -> parts.densities().stream())
                        .anyMatch(density -> density.from().compareTo(hull.from()) == 0
                                && density.to().compareTo(hull.to()) == 0);
    }

    private static Panel.Builder panel(String id, String title, String label) {
        return Panel.named(id, title).axes(Axis.integer("k").linked("k"), Axis.linear(label));
    }

    private static void add(Panel.Builder alpha, Panel.Builder beta, Coefficients parts, String name, Ink ink) {
        double[] k = Grid.counting(0, parts.alpha().size());
        double[] betas = parts.beta().toArray();
        betas[0] = Double.NaN;
        alpha.add(Trace.of(name, Style.marked(ink), k, parts.alpha().toArray()).rowsOf(TABLE));
        beta.add(Trace.of(name, Style.marked(ink), k, betas).rowsOf(TABLE));
    }

    private static Panel tableau(List<Numbers> rows) {
        int width = rows.get(0).size();
        double[][] sizes = new double[rows.size()][];
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = Grid.constant(Double.NaN, width);
            for (int place = 0; place < rows.get(k).size(); place++) {
                double size = rows.get(k).log10Abs(place);
                sizes[k][k + place] = Double.isFinite(size) ? size : Double.NaN;
            }
        }
        return Panel.named("tableau", "The tableau σ: the moments are the lowest row, and the diagonal gives β")
                .axes(Axis.integer("degree l in the basis"), Axis.integer("k"))
                .add(new Layer.Field(
                        "log₁₀ |σ|",
                        Grid.counting(0, width),
                        Grid.counting(0, sizes.length),
                        sizes,
                        Layer.Colours.SEQUENTIAL,
                        new double[0]))
                .build();
    }
}
