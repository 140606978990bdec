package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import java.util.Optional;
import java.util.function.Function;

/**
 * An end of the interval at which a Jacobi weight is a power of the distance. A Gauss-Jacobi rule takes that power in,
 * which at a high precision is far quicker than closing in on the end.
 *
 * @param right whether it is the right end
 */
record JacobiEnd(Exact exponent, boolean right) {
    /** The end that a panel touches, if it touches just one and the integral has a Jacobi weight. */
    static <T extends Real<T>> Optional<JacobiEnd> of(
            OscillatoryIntegral integral, Segment<T> panel, Segment<T> whole) {
        boolean right = panel.to().equals(whole.to());
        return integral.weight()
                .filter(measure ->
                        measure instanceof Jacobi && right != panel.from().equals(whole.from()))
                .map(Jacobi.class::cast)
                .map(jacobi -> new JacobiEnd(right ? jacobi.alpha() : jacobi.beta(), right));
    }

    /** The integral over a panel at this end of a function times the Jacobi weight on the whole interval. */
    <T extends Real<T>> Complex<T> sum(
            Function<T, Complex<T>> function,
            Jacobi weight,
            Segment<T> panel,
            Segment<T> whole,
            int size,
            Progress progress) {
        Precision<T> precision = panel.half().arithmetic();
        PlainRule<T> rule = Waves.gauss(Jacobi.of(Exact.ZERO, exponent), size, precision, progress);
        T other = (right ? weight.beta() : weight.alpha()).in(precision);
        Complex<T> sum = Complex.of(precision.zero());
        for (int j = 0; j < size; j++) {
            progress.check();
            T x = panel.at(right ? rule.nodes().get(j).negate() : rule.nodes().get(j));
            T smooth = (right ? x.minus(whole.from()) : whole.to().minus(x)).pow(other);
            sum = sum.plus(function.apply(x).times(smooth.times(rule.weights().get(j))));
        }
        return sum.times(panel.half().pow(exponent.in(precision).plus(1)));
    }
}
