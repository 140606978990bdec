package abscissa.study.polynomial;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.ComplexMeasure;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.oscillatory.OscillatoryMeasure;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The study {@code polynomials} for a complex measure, whose zeros lie in the plane. */
record ComplexPolynomials(ComplexMeasure measure, int degree, Request request) {
    private static final int GUARD_DIGITS = 12;
    private static final int LOWER_DEGREES = 6;
    private static final int MOST_LOWER = 60;
    private static final int SAMPLES = 601;

    /** How the zeros are polished. */
    enum Method {
        AUTO,
        ODE
    }

    /** Why a method does not serve a measure, if it does not. */
    static Optional<String> objection(Method method, Measure measure) {
        return method == Method.AUTO || isFourier(measure)
                ? Optional.empty()
                : Optional.of(
                        "The differential equation is known for the measure fourier(m) alone: take the method auto.");
    }

    private static boolean isFourier(Measure measure) {
        return measure instanceof OscillatoryMeasure wave && wave.fourierMultiple() != 0;
    }

    Result result(Scaling scaling) {
        if (scaling != Scaling.MONIC) {
            throw new Refusal("The polynomials of a complex measure have no positive norm: take the kind monic.")
                    .about("kind");
        }
        if (request.view().equals(PolynomialsStudy.CHRISTOFFEL)) {
            throw new Refusal("A complex measure has no Christoffel function: see its zeros.").about("measure");
        }
        List<ComplexPoint> points = request.get(PolynomialsStudy.AT);
        Precision<BigReal> wide =
                Precision.ofDigits(request.precision().digits() + (points.isEmpty() ? 1 : GUARD_DIGITS));
        List<Complex<BigReal>> zeros = request.get(PolynomialsStudy.METHOD) == Method.ODE
                ? ((OscillatoryMeasure) measure).zerosByEquation(degree, wide, request.watcher())
                : measure.gaussPoints(degree, wide.digits(), request.watcher()).nodes();
        Result.Builder result = Result.builder();
        result.table(report(result, "zero", zeros, Table.named(OrthogonalKind.ZEROS)));
        List<Complex<BigReal>> at = points.stream().map(point -> point.in(wide)).toList();
        Table values = report(
                result,
                "value",
                at.stream().map(z -> valueAt(z, zeros)).toList(),
                Table.named("Values").with("at", part(at, Complex::re)).with("at_im", part(at, Complex::im)));
        if (!points.isEmpty()) {
            result.table(values);
        }
        if (isFourier(measure)) {
            List<Complex<BigReal>> quadratics =
                    ((OscillatoryMeasure) measure).structure(degree, wide, request.watcher());
            Table table = Table.named("Structure relation").with("power", Numbers.of(0, 1, 2));
            result.table(report(
                    result,
                    "structure-q",
                    quadratics.subList(3, 6),
                    report(result, "structure-p", quadratics.subList(0, 3), table)));
        }
        return result.note("Orthogonality without conjugation lets the zeros leave the real axis.")
                .headline(() -> MeasureDrawing.integralTex("\\pi_{" + degree + "}(x)\\,x^k", measure)
                        + " = 0, \\quad k < " + degree)
                .figure(() -> figure(zeros))
                .build();
    }

    private Table report(Result.Builder result, String key, List<Complex<BigReal>> values, Table table) {
        Numbers re = part(values, Complex::re);
        Numbers im = part(values, Complex::im);
        result.list(key, re).list(key + "_im", im);
        return table.with(key, re).with(key + "_im", im);
    }

    private Numbers part(List<Complex<BigReal>> values, Function<Complex<BigReal>, BigReal> which) {
        return Rounded.numbers(values.stream().map(which).toList(), request.precision());
    }

    /** The product of the factors, without a part that is only their rounding. */
    private static Complex<BigReal> valueAt(Complex<BigReal> z, List<Complex<BigReal>> zeros) {
        Complex<BigReal> value =
                zeros.stream().map(z::minus).reduce(Complex::times).orElseThrow();
        Precision<BigReal> precision = z.re().arithmetic();
        double logNoise = value.modulus().log10Abs() - precision.digits() + 3;
        return Complex.of(
                value.re().log10Abs() < logNoise ? precision.zero() : value.re(),
                value.im().log10Abs() < logNoise ? precision.zero() : value.im());
    }

    private Figure figure(List<Complex<BigReal>> zeros) {
        Panel.Builder plane =
                Panel.named("plane", "The zeros in the complex plane").axes(Axis.linear("Re x"), Axis.linear("Im x"));
        double[] ends = measure.hull()
                .filter(Interval::isBounded)
                .map(hull -> new double[] {hull.from().doubleValue(), hull.to().doubleValue()})
                .orElse(new double[] {
                    zeros.get(0).re().doubleValue() - 1,
                    zeros.get(degree - 1).re().doubleValue() + 1
                });
        plane.add(Trace.of("", Style.line(Ink.MUTED), ends, new double[2]));
        boolean ofZeros = request.view().equals(PolynomialsStudy.ZEROS);
        int step = Math.max(1, (degree + LOWER_DEGREES) / (LOWER_DEGREES + 1));
        for (int rank = 1; ofZeros && rank <= LOWER_DEGREES && degree - rank * step > 0; rank++) {
            lower(degree - rank * step)
                    .ifPresent(found -> plane.add(trace(found, Ink.series((degree - found.size()) / step))));
        }
        plane.add(trace(zeros, Ink.SERIES_1).rowsOf(OrthogonalKind.ZEROS));
        if (ofZeros) {
            return Figure.of(plane.build());
        }
        double[] x = Grid.crowded(ends[0], ends[1], SAMPLES);
        List<Complex<Float64>> rough =
                zeros.stream().map(z -> z.in(Precision.DOUBLE)).toList();
        List<Complex<Float64>> values = Arrays.stream(x)
                .mapToObj(at -> rough.stream()
                        .map(Complex.of(Float64.of(at))::minus)
                        .reduce(Complex::times)
                        .orElseThrow())
                .toList();
        Panel curve = Panel.named("polynomials", "The monic polynomial of degree " + degree + " on the real axis")
                .axes(Axis.linear("x"), Axis.linear("π(x)"))
                .add(Trace.of("Real part", Style.line(Ink.FOREGROUND), x, coordinates(values, true)))
                .add(Trace.of("Imaginary part", Style.dashed(Ink.SERIES_2), x, coordinates(values, false)))
                .build();
        return Figure.of(curve).below(1, plane.build());
    }

    private Optional<List<Complex<BigReal>>> lower(int lowerDegree) {
        try {
            return Optional.of(lowerDegree)
                    .filter(low -> low <= MOST_LOWER)
                    .map(low -> measure.gaussPoints(low, 6, request.watcher()).nodes());
        } catch (Refusal doesNotExist) {
            return Optional.empty();
        }
    }

    private static Trace trace(List<Complex<BigReal>> zeros, Ink ink) {
        return Trace.of(
                "Degree " + zeros.size(), Style.markers(ink), coordinates(zeros, true), coordinates(zeros, false));
    }

    private static <T extends Real<T>> double[] coordinates(List<Complex<T>> points, boolean real) {
        return points.stream()
                .mapToDouble(z -> (real ? z.re() : z.im()).doubleValue())
                .toArray();
    }
}
