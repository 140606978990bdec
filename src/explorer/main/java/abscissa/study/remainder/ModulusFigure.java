package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** log10 |f| over the plane around the interval, under the ellipses. */
record ModulusFigure(Request request, SingularPoints<?> pole) {
    private static final double[] LEVELS = Grid.even(-3, 3, 13);
    private static final double FLAT = 0.25;
    private static final Memo<List<Object>, Layer.Field> FIELDS = new Memo<>(4);

    ModulusFigure {
        double share = request.get(EllipseStudy.HEIGHT).doubleValue();
        if (!(share >= 1e-9 && share <= 1000)) {
            throw new Refusal("The height must lie between 1e-9 and 1000.").about(EllipseStudy.HEIGHT.name());
        }
    }

    Figure coarse() {
        return figure(FIELDS.find(key()).orElseGet(() -> field(90, 25)));
    }

    Figure fine() {
        return figure(FIELDS.get(key(), () -> isFlat() ? field(600, 30) : field(300, 90)));
    }

    private Figure figure(Layer.Field field) {
        double[] x = field.x();
        double[] y = field.y();
        Panel.Builder panel = Panel.named("modulus", "The size of f off the interval, with contours from 0.001 to 1000")
                .axes(
                        Axis.linear("Re z").between(x[0], x[x.length - 1]),
                        Axis.linear("Im z").between(y[0], y[y.length - 1]))
                .add(field);
        new PlanePanel(request, pole).addMarks(panel);
        return Figure.of((isFlat() ? panel : panel.equalUnits()).build());
    }

    private Layer.Field field(int columns, int upperRows) {
        IntervalMap<Float64> interval = pole.roundedInterval();
        double radius = interval.radius().doubleValue();
        double height = radius * request.get(EllipseStudy.HEIGHT).doubleValue();
        double halfWidth = Math.hypot(1.05 * radius, 1.4 * height);
        double[] x = Grid.even(
                interval.centre().doubleValue() - halfWidth, interval.centre().doubleValue() + halfWidth, columns);
        double[] y = Grid.even(-height, height, 2 * upperRows);
        UnaryOperator<Complex<Float64>> function = pole.integrand().function("x", Complex.over(Precision.DOUBLE));
        boolean real = !pole.integrand().isComplex();
        double[][] values = new double[y.length][];
        for (int row = 0; row < y.length; row++) {
            request.watcher().check();
            double im = y[row];
            values[row] = real && row >= upperRows
                    ? values[y.length - 1 - row]
                    : Arrays.stream(x)
                            .map(re -> logSize(function.apply(Complex.of(re, im))))
                            .toArray();
        }
        return new Layer.Field("log₁₀ |f|", x, y, values, Layer.Colours.DIVERGING, LEVELS);
    }

    /** Overflow is drawn as large, and a zero as small. */
    private static double logSize(Complex<Float64> value) {
        return value.isFinite() ? Math.max(-4, Math.min(6, Math.log10(value.magnitude()))) : 6;
    }

    private boolean isFlat() {
        return request.get(EllipseStudy.HEIGHT).doubleValue() < FLAT;
    }

    private List<Object> key() {
        return List.of(pole.integrand(), pole.roundedInterval(), request.get(EllipseStudy.HEIGHT));
    }
}
