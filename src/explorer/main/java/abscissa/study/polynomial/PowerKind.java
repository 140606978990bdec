package abscissa.study.polynomial;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.gauss.ChakalovPopoviciu;
import abscissa.numerics.rule.gauss.SigmaOrthogonal;
import abscissa.study.Request;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.turan.Scene;
import abscissa.study.turan.ZeroPanels;
import java.util.List;
import java.util.Optional;

/** The polynomial whose zeros are the nodes of a rule with multiple nodes, and the recurrence of its implicit measure. */
record PowerKind(ChakalovPopoviciu family) implements PolynomialKind {
    private static final int GUARD_DIGITS = 3;

    @Override
    public Result run(Request request) {
        Measure measure = request.get(Measures.OPTION).value();
        int n = family.fixedSize().isEmpty() || request.arguments().isGiven(PolynomialsStudy.DEGREE)
                ? request.get(PolynomialsStudy.DEGREE)
                : family.leastSize();
        List<Integer> sigma = family.sigma(n);
        Precision<?> precision = request.precision();
        SigmaOrthogonal polynomial = SigmaOrthogonal.of(measure, sigma, precision, request.watcher());
        Result.Builder result = Result.builder()
                .list("zero", polynomial.zeros())
                .list("alpha", polynomial.alpha())
                .list("beta", polynomial.beta())
                .table(Table.named("Zeros and implicit recurrence")
                        .with("zero", polynomial.zeros())
                        .with("alpha", polynomial.alpha())
                        .with("beta", polynomial.beta()));
        List<ComplexPoint> points = request.get(PolynomialsStudy.AT);
        // A value near a zero needs more digits of that zero.
        Numbers zeros = points.isEmpty() || !request.isDouble()
                ? polynomial.zeros()
                : SigmaOrthogonal.of(measure, sigma, precision.guarded(), request.watcher())
                        .zeros();
        OrthogonalKind.reportValues(
                result, points, points.stream().map(z -> valueAt(z, zeros)).toList(), precision);
        return result.note("The polynomial is the ordinary orthogonal one of degree " + n + " for the implicit measure,"
                        + " whose recurrence coefficients alpha and beta are.")
                .headline(() -> "\\pi(x) = \\prod_{i=1}^{" + n + "} (x - \\tau_i), \\quad d\\mu(x) = "
                        + "\\prod_{i} (x - \\tau_i)^{2\\sigma_i} \\, d\\lambda(x)")
                .figure(() -> new ZeroPanels(Scene.of(request, sigma), Optional.empty()).figure())
                .build();
    }

    /** Arbitrary precision has the range for the product. */
    private static Complex<BigReal> valueAt(ComplexPoint point, Numbers zeros) {
        Precision<BigReal> wide = Precision.ofDigits(zeros.digits() + GUARD_DIGITS);
        Complex<BigReal> z = point.in(wide);
        return zeros.toList(wide).stream()
                .map(zero -> z.minus(Complex.of(zero)))
                .reduce(Complex::times)
                .orElseThrow();
    }
}
