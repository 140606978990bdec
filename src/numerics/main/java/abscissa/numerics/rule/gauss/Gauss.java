package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.measure.ComplexMeasure;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Gauss rules: n nodes that integrate polynomials of degree 2n - 1 exactly. A classical measure costs O(n), any other
 * O(n²). In double precision nodes and weights are right to a few units in the last place, however tiny.
 */
public final class Gauss implements Family {
    /** How the rule is computed. */
    public enum Method {
        /** In O(n) for a classical measure, and from the Jacobi matrix for any other. */
        AUTO,
        /** From the eigenvalues and eigenvectors of the Jacobi matrix, whatever the measure. */
        GOLUB_WELSCH
    }

    private final Method method;

    private final boolean takesComplex;

    private Gauss(Method method, boolean takesComplex) {
        this.method = method;
        this.takesComplex = takesComplex;
    }

    public static Gauss family() {
        return family(Method.AUTO);
    }

    public static Gauss family(Method method) {
        return new Gauss(method, false);
    }

    /** This family for complex measures too. Without this it refuses them, so a caller can rely on real nodes. */
    public Gauss orComplex() {
        return new Gauss(method, true);
    }

    /** The n-point rule in double precision, which is complex for a complex measure. */
    public static Rule rule(Measure measure, int n) {
        return family().orComplex().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        if (takesComplex && measure instanceof ComplexMeasure complex) {
            Sizes.check("complex Gauss", n, 1, ComplexSpectrum.MOST_NODES);
            return ofComplex(complex.gaussPoints(n, precision.digits() + 1, progress), precision);
        }
        Optional<ClassicalRule> classical =
                method == Method.AUTO ? ClassicalRule.of(measure, n, false, false) : Optional.empty();
        if (classical.isPresent()) {
            Sizes.check("Gauss", n, 1, ClassicalRule.mostNodes(precision));
            return classical.get().rule(precision, progress);
        }
        Sizes.check("Gauss", n, 1, JacobiMatrix.MOST_ROWS);
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return working.rule(working.solve(working.recurrence(measure, n)))
                        .degree(2 * n - 1)
                        .build();
            }
        });
    }

    private static Rule ofComplex(ComplexSpectrum<BigReal> points, Precision<?> precision) {
        BiFunction<List<Complex<BigReal>>, Function<Complex<BigReal>, BigReal>, Numbers> parts =
                (values, part) -> Rounded.ifDouble(values.stream().map(part).toList(), precision);
        return Rule.with(parts.apply(points.nodes(), Complex::re), parts.apply(points.weights(), Complex::re))
                .imaginary(parts.apply(points.nodes(), Complex::im), parts.apply(points.weights(), Complex::im))
                .degree(2 * points.nodes().size() - 1)
                .remark("The nodes leave the real axis, so the integrand must be analytic around them.")
                .build();
    }
}
