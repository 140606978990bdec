package abscissa.study.chebyshev;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.chebyshev.Stretch;
import abscissa.numerics.rule.remainder.Bernstein;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Points of the plane to draw. */
record Curve(double[] x, double[] y) {
    private static final int ELLIPSE_POINTS = 360;

    static Curve of(List<Complex<Float64>> points) {
        return new Curve(
                points.stream().mapToDouble(point -> point.re().doubleValue()).toArray(),
                points.stream().mapToDouble(point -> point.im().doubleValue()).toArray());
    }

    static Curve onAxis(double... x) {
        return new Curve(x, new double[x.length]);
    }

    /** A closed Bernstein ellipse. Its points crowd at the ends, where a map stretches most, and miss the real axis. */
    static Curve ellipse(double rho) {
        return of(IntStream.rangeClosed(0, ELLIPSE_POINTS)
                .mapToDouble(step -> 2 * Math.PI * (step + 0.5) / ELLIPSE_POINTS)
                .mapToObj(angle -> Bernstein.point(Float64.of(rho), Float64.of(angle - 0.49 * Math.sin(2 * angle))))
                .toList());
    }

    static Complex<Float64> rounded(Complex<?> point) {
        return Complex.of(point.re().doubleValue(), point.im().doubleValue());
    }

    /** "0.3 + 0.25i", to four digits. */
    static String inWords(Complex<?> point) {
        double re = point.re().doubleValue();
        double im = point.im().doubleValue();
        if (im == 0 || re == 0) {
            return im == 0
                    ? Words.number(re, 4)
                    : (Math.abs(im) == 1 ? (im > 0 ? "" : "−") : Words.number(im, 4)) + "i";
        }
        return Words.number(re, 4) + (im > 0 ? " + " : " − ") + Words.number(Math.abs(im), 4) + "i";
    }

    /** The decimal logarithms of the sizes, with a gap for 0. */
    static double[] logSizes(Numbers values) {
        return IntStream.range(0, values.size()).mapToDouble(values::log10Abs).toArray();
    }

    Curve mapped(UnaryOperator<Complex<Float64>> map) {
        return of(IntStream.range(0, x.length)
                .mapToObj(index -> map.apply(Complex.of(x[index], y[index])))
                .toList());
    }

    Curve onto(Stretch<Float64> interval) {
        return mapped(point -> point.times(interval.radius()).plus(Complex.of(interval.centre())));
    }

    Trace trace(String name, Style style) {
        return Trace.of(name, style, x, y);
    }
}
