package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.remainder.Singularities;
import abscissa.numerics.measure.Jacobi;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;

/** The singular points of an integrand that a search about [-1, 1] finds. A contour must not pass them. */
final class Obstacles {
    private static final Memo<Formula, List<Complex<Float64>>> KEPT = new Memo<>(8);

    private Obstacles() {}

    static List<Complex<Float64>> of(Formula function, Progress progress) {
        if (function.singularSpots().isEmpty()) {
            return List.of();
        }
        return KEPT.get(
                function,
                () -> Singularities.of(function, Jacobi.legendre().interval(), progress).points().stream()
                        .map(Singularities.Point::near)
                        .toList());
    }

    static String inWords(Complex<Float64> point) {
        double rounding = 1e-9 * Math.max(1, point.magnitude());
        double re = point.re().magnitude() < rounding ? 0 : point.re().doubleValue();
        double im = point.im().magnitude() < rounding ? 0 : point.im().doubleValue();
        return Words.number(Complex.of(re, im), 3);
    }

    /** Marks the points in a panel of the plane, if there are any. */
    static void addTo(Panel.Builder panel, List<Complex<Float64>> points) {
        if (!points.isEmpty()) {
            panel.add(Trace.of(
                            "Singular points of f",
                            Style.markers(Ink.WARNING).with(Style.Marker.CROSS),
                            points.stream()
                                    .mapToDouble(point -> point.re().doubleValue())
                                    .toArray(),
                            points.stream()
                                    .mapToDouble(point -> point.im().doubleValue())
                                    .toArray())
                    .asContext());
        }
    }
}
