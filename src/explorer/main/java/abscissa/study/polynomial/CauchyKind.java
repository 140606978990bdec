package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Cauchy;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Decimals;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.List;

/** The Cauchy integrals of the monic polynomials, drawn beside what the recurrence run forwards makes of them. */
record CauchyKind() implements PolynomialKind {
    private static final int MOST_DRAWN_POINTS = 4;

    @Override
    public Result run(Request request) {
        Measure measure = request.get(Measures.OPTION).value();
        int degree = request.get(PolynomialsStudy.DEGREE);
        List<ComplexPoint> points = request.get(PolynomialsStudy.AT);
        Progress progress = request.watcher();
        Result.Builder result = Result.builder();
        OrthogonalKind.reportZeros(result, measure, degree, request);
        List<Complex<BigReal>> values = points.stream()
                .map(z -> Cauchy.integrals(measure, degree, z, request.precision(), progress)
                        .get(degree))
                .toList();
        OrthogonalKind.reportValues(result, points, values, request.precision());
        return result.note("Off the support the integrals are the smallest solution of the recurrence, so running it"
                        + " forwards from the first soon gives only rounding error.")
                .headline(() -> "\\rho_k(z) = \\int \\frac{\\pi_k(x)}{z - x}\\,d\\lambda(x)")
                .figure(() -> figure(Basis.of(measure, degree, progress), points, progress))
                .build();
    }

    private static Figure figure(Basis basis, List<ComplexPoint> given, Progress progress) {
        double[] zeros = basis.zeros(basis.degree(), progress)[0];
        MeasureDrawing drawing = basis.drawing(zeros);
        double width = drawing.to() - drawing.from();
        List<ComplexPoint> points = given.isEmpty()
                ? List.of(ComplexPoint.of(
                        Decimals.brief(drawing.to() - width / 4, 2).doubleValue(),
                        Decimals.brief(width / 3, 2).doubleValue()))
                : given.subList(0, Math.min(given.size(), MOST_DRAWN_POINTS));
        Panel.Builder sizes = Panel.named("cauchy", "The size of the Cauchy integral against the degree")
                .axes(Axis.integer("k"), Axis.exponent("|ρ|"));
        Panel.Builder plane = Panel.named("plane", "The points z and the zeros")
                .equalUnits()
                .add(Trace.of("", Style.line(Ink.MUTED), new double[] {drawing.from(), drawing.to()}, new double[2]))
                .add(Trace.of(
                        "", Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT), zeros, new double[zeros.length]));
        double[] k = Grid.counting(0, basis.degree() + 1);
        for (int j = 0; j < points.size(); j++) {
            ComplexPoint z = points.get(j);
            Ink ink = Ink.series(j);
            double re = z.re().doubleValue();
            double im = z.im().doubleValue();
            String name = "z = " + Words.number(Complex.of(re, im), 3);
            List<Complex<BigReal>> exact =
                    Cauchy.integrals(basis.measure(), basis.degree(), z, Precision.DOUBLE, progress);
            double[] logs = exact.stream()
                    .mapToDouble(value -> value.modulus().log10Abs())
                    .toArray();
            sizes.add(Trace.of(name, Style.marked(ink), k, logs))
                    .add(Trace.of(
                            name + ", forwards in doubles",
                            Style.dashed(ink),
                            k,
                            forwards(basis, z, exact.get(0), progress)));
            plane.add(Trace.point("", Style.markers(ink), re, im));
            if (!given.isEmpty()) {
                Address address = Address.of(PolynomialsStudy.AT.name()).item(j);
                plane.add(Handle.of("z " + (j + 1), ink, re, im, Handle.Tie.of(Handle.Part.COMPLEX, address)));
            }
        }
        return Figure.EMPTY
                .below(3, sizes.build())
                .below(2, plane.axes(Axis.linear("Re z"), Axis.linear("Im z")).build());
    }

    /** The logarithms of the sizes that the recurrence gives in doubles. */
    private static double[] forwards(Basis basis, ComplexPoint z, Complex<BigReal> first, Progress progress) {
        Recurrence<Float64> recurrence = basis.measure().recurrence(basis.degree(), Precision.DOUBLE, progress);
        Complex<Float64> before = Complex.of(Precision.DOUBLE.one());
        Complex<Float64> value = Complex.of(Precision.DOUBLE.of(first.re()), Precision.DOUBLE.of(first.im()));
        double[] logs = new double[basis.degree() + 1];
        for (int k = 0; k < logs.length; k++) {
            logs[k] = Math.log10(value.magnitude());
            if (k < recurrence.size()) {
                Complex<Float64> next = z.in(Precision.DOUBLE)
                        .minus(Complex.of(recurrence.alpha(k)))
                        .times(value)
                        .minus(before.times(recurrence.beta(k)));
                before = value;
                value = next;
            }
        }
        return logs;
    }
}
