package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.ComplexMeasure;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.study.Request;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The orthogonal polynomials of a measure or a Sobolev product, in one scaling. */
record OrthogonalKind(Scaling scaling) implements PolynomialKind {
    static final String ZEROS = "Zeros";

    private static final int GUARD_DIGITS = 3;

    @Override
    public Result run(Request request) {
        Measure measure = request.get(Measures.OPTION).value();
        int degree = request.get(PolynomialsStudy.DEGREE);
        if (measure instanceof ComplexMeasure complex) {
            return new ComplexPolynomials(complex, degree, request).result(scaling);
        }
        List<ComplexPoint> points = request.get(PolynomialsStudy.AT);
        if (scaling == Scaling.WEIGHTED && measure.makeup().isEmpty()) {
            throw new Refusal("This measure has no weight function to multiply by: take the kind orthonormal.")
                    .about("kind");
        }
        Result.Builder result = Result.builder();
        reportZeros(result, measure, degree, request);
        reportValues(result, points, values(measure, degree, points, request), request.precision());
        if (degree >= Basis.MOST_DRAWN) {
            result.note("Pictures stop at degree " + (Basis.MOST_DRAWN - 1) + ".");
        }
        Progress progress = request.watcher();
        if (request.view().equals(PolynomialsStudy.CHRISTOFFEL)) {
            ChristoffelFigure.addTo(result, request.setup(), measure, degree, progress);
            return result.build();
        }
        return result.headline(() -> PolynomialTex.ofFirst(measure, degree, progress))
                .figure(() -> request.view().equals(PolynomialsStudy.ZEROS)
                        ? ZerosFigure.of(Basis.of(measure, degree, progress), request.setup(), progress)
                        : CurvesFigure.of(Basis.of(measure, degree, progress), scaling, request.setup(), progress))
                .build();
    }

    static void reportZeros(Result.Builder result, Measure measure, int degree, Request request) {
        if (!(measure instanceof Sobolev product)) {
            Numbers zeros = Basis.zerosOf(measure, degree, request.precision(), request.watcher());
            result.list("zero", zeros)
                    .table(Table.named(ZEROS).with("zero", zeros))
                    .note(
                            degree == 1
                                    ? "The zero of degree 1 is the mean of the measure."
                                    : "The " + degree + " zeros are real and simple, and those of degree "
                                            + (degree - 1) + " lie between them.");
            return;
        }
        List<? extends Complex<?>> zeros = product.polynomials(
                        degree, request.precision().guarded(), request.watcher())
                .zeros(request.watcher());
        Numbers re = Rounded.numbers(zeros.stream().<Real<?>>map(Complex::re).toList(), request.precision());
        Numbers im = Rounded.numbers(zeros.stream().<Real<?>>map(Complex::im).toList(), request.precision());
        long complex = zeros.stream().filter(zero -> !zero.im().isZero()).count();
        result.list("zero", re)
                .list("zero_im", im)
                .table(Table.named(ZEROS).with("zero", re).with("zero_im", im))
                .note(
                        complex == 0
                                ? "All " + degree + " zeros are real, though those of a Sobolev product need not be."
                                : complex + " of the " + degree
                                        + " zeros are not real, which only derivatives can bring about.");
    }

    static void reportValues(
            Result.Builder result, List<ComplexPoint> points, List<Complex<BigReal>> values, Precision<?> precision) {
        Numbers re = Rounded.numbers(values.stream().map(Complex::re).toList(), precision);
        result.list("value", re);
        Table table = Table.named("Values")
                .with(
                        "at",
                        Numbers.of(points.stream()
                                .<Real<?>>map(z -> z.re().in(precision))
                                .toList()));
        if (points.stream().anyMatch(z -> !z.isReal())) {
            Numbers im = Rounded.numbers(values.stream().map(Complex::im).toList(), precision);
            result.list("value_im", im);
            table = table.with(
                            "at_im",
                            Numbers.of(points.stream()
                                    .<Real<?>>map(z -> z.im().in(precision))
                                    .toList()))
                    .with("value", re)
                    .with("value_im", im);
        } else {
            table = table.with("value", re);
        }
        if (!points.isEmpty()) {
            result.table(table);
        }
    }

    private List<Complex<BigReal>> values(Measure measure, int degree, List<ComplexPoint> points, Request request) {
        if (points.isEmpty()) {
            return List.of();
        }
        // Near a point mass the polynomials decay, and the recurrence loses as many digits as they do.
        boolean delicate = measure.classicalImage().isPresent()
                || !(measure instanceof Sobolev)
                        && measure.makeup()
                                .map(parts -> !parts.points().isEmpty())
                                .orElse(true);
        if (!request.isDouble() || !delicate) {
            return valuesIn(measure, degree, points, request.precision().guarded(), request.watcher());
        }
        List<Numbers> parts = Settling.toDigits(
                        Precision.DOUBLE.digits(),
                        working -> valuesIn(measure, degree, points, working, request.watcher()),
                        values -> List.of(
                                Numbers.of(values.stream().map(Complex::re).toList()),
                                Numbers.of(values.stream().map(Complex::im).toList())))
                .numbers();
        Precision<BigReal> wide = Precision.ofDigits(Precision.DOUBLE_DOUBLE.digits());
        return IntStream.range(0, points.size())
                .mapToObj(
                        j -> Complex.of(parts.get(0).get(j, wide), parts.get(1).get(j, wide)))
                .toList();
    }

    /** The values are carried in arbitrary precision for the sake of its range. */
    private List<Complex<BigReal>> valuesIn(
            Measure measure, int degree, List<ComplexPoint> points, Precision<?> precision, Progress progress) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + GUARD_DIGITS);
        int count = scaling == Scaling.MONIC ? degree : degree + 1;
        Function<Complex<BigReal>, Complex<BigReal>> polynomial;
        if (measure instanceof Sobolev product) {
            Hessenberg<BigReal> recurrence =
                    product.polynomials(count, precision, progress).in(wide);
            BigReal factor = scaling == Scaling.MONIC ? recurrence.norms().get(degree - 1) : wide.one();
            polynomial = z -> recurrence.valuesAt(z).get(degree).times(factor);
        } else {
            Recurrence<BigReal> recurrence = widened(measure, count, precision, wide, progress);
            BigReal factor = scaling == Scaling.MONIC
                    ? wide.one()
                    : recurrence.beta().stream()
                            .reduce(wide.one(), BigReal::times)
                            .sqrt()
                            .reciprocal();
            polynomial =
                    z -> recurrence.map(Complex::of).valuesAt(z).get(degree).times(factor);
        }
        List<Complex<BigReal>> values = new ArrayList<>();
        for (ComplexPoint point : points) {
            progress.check();
            Complex<BigReal> value = polynomial.apply(point.in(wide));
            values.add(
                    scaling == Scaling.WEIGHTED
                            ? value.times(weightAt(measure, point, wide).sqrt())
                            : value);
        }
        return values;
    }

    private static <T extends Real<T>> Recurrence<BigReal> widened(
            Measure measure, int count, Precision<T> precision, Precision<BigReal> wide, Progress progress) {
        Recurrence<BigReal> recurrence =
                measure.recurrence(count, precision, progress).map(wide::of);
        return recurrence.mass().isFinite() && !recurrence.mass().isZero()
                ? recurrence
                : recurrence.withMass(measure.recurrence(1, wide, progress).mass());
    }

    /** The weight function at a point, or for a discrete measure the mass there. */
    private static BigReal weightAt(Measure measure, ComplexPoint point, Precision<BigReal> precision) {
        if (!point.isReal()) {
            throw new Refusal("The weight function has values only at real points.").about(PolynomialsStudy.AT.name());
        }
        Makeup parts = measure.makeup().orElseThrow();
        Exact x = point.re();
        Stream<BigReal> terms = parts.densities().isEmpty()
                ? parts.points().stream()
                        .filter(mass -> mass.at().compareTo(x) == 0)
                        .map(mass -> mass.mass().in(precision))
                : parts.densities().stream()
                        .filter(density -> density.from().compareTo(x) <= 0 && x.compareTo(density.to()) <= 0)
                        .map(density -> density.weight().evaluate(precision, Map.of("x", x.in(precision))));
        return terms.reduce(precision.zero(), BigReal::plus);
    }
}
