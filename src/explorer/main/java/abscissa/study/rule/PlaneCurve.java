package abscissa.study.rule;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Points of the plane to draw. */
public record PlaneCurve(double[] x, double[] y) {
    private static final int ELLIPSE_POINTS = 360;

    public static PlaneCurve of(List<Complex<Float64>> points) {
        return new PlaneCurve(
                points.stream().mapToDouble(point -> point.re().doubleValue()).toArray(),
                points.stream().mapToDouble(point -> point.im().doubleValue()).toArray());
    }

    public static PlaneCurve onAxis(double... x) {
        return new PlaneCurve(x, new double[x.length]);
    }

    /** A closed Bernstein ellipse. Its points crowd at the ends, where a map stretches most, and miss the real axis. */
    public static PlaneCurve ellipse(double rho) {
        return of(IntStream.rangeClosed(0, ELLIPSE_POINTS)
                .mapToDouble(step -> 2 * Math.PI * (step + 0.5) / ELLIPSE_POINTS)
                .mapToObj(angle -> Bernstein.point(Float64.of(rho), Float64.of(angle - 0.49 * Math.sin(2 * angle))))
                .toList());
    }

    public static Complex<Float64> rounded(Complex<?> point) {
        return Complex.of(point.re().doubleValue(), point.im().doubleValue());
    }

    public PlaneCurve mapped(UnaryOperator<Complex<Float64>> map) {
        return of(IntStream.range(0, x.length)
                .mapToObj(index -> map.apply(Complex.of(x[index], y[index])))
                .toList());
    }

    public PlaneCurve onto(IntervalMap<Float64> interval) {
        return mapped(point -> point.times(interval.radius()).plus(Complex.of(interval.centre())));
    }

    public Trace trace(String name, Style style) {
        return Trace.of(name, style, x, y);
    }
}
