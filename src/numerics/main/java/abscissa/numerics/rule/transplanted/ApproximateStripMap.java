package abscissa.numerics.rule.transplanted;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Exact;
import java.util.Optional;

/**
 * The strip map of an ellipse so thin that its two ends do not feel each other (Hale and Trefethen 2007, equation
 * 8.1). The derivative is written as a product of three tanh, which does not cancel near the ends.
 */
record ApproximateStripMap(Exact ellipse) implements ConformalMap {
    @Override
    public <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic) {
        Unscaled<T> map = unscaled(arithmetic);
        T scale = scale(arithmetic);
        return new Evaluator<>(
                s -> map.value(s.asin()).over(scale), s -> map.slope(s).over(scale));
    }

    @Override
    public <T extends Real<T>> Optional<T> rho(Precision<T> precision) {
        return Optional.of(ellipse.in(precision));
    }

    /** The value at 1 before scaling. */
    <T extends Scalar<T>> T scale(Arithmetic<T> arithmetic) {
        return unscaled(arithmetic).value(arithmetic.pi().scalb(-1));
    }

    private <T extends Scalar<T>> Unscaled<T> unscaled(Arithmetic<T> arithmetic) {
        T rate = arithmetic.pi().over(ellipse.minus(Exact.ONE).in(arithmetic).log1p());
        T tail = rate.times(arithmetic.pi()).negate().exp();
        T coupling = rate.times(arithmetic.pi()).scalb(-1).tanh();
        return new Unscaled<>(
                rate, arithmetic.pi().scalb(-1), tail.over(tail.plus(1)).plus(0.5), coupling);
    }

    private record Unscaled<T extends Scalar<T>>(T rate, T rightAngle, T drift, T coupling) {
        T value(T angle) {
            T left = rate.times(rightAngle.plus(angle)).negate().exp();
            T right = rate.times(rightAngle.minus(angle)).negate().exp();
            return left.log1p().minus(right.log1p()).plus(drift.times(rate).times(angle));
        }

        T slope(T s) {
            T sine = s.plus(1).times(s.negate().plus(1)).sqrt();
            if (sine.isZero()) {
                return rate.times(coupling).square().scalb(-2);
            }
            T half = rate.scalb(-1);
            T ends = half.times(s.acos())
                    .tanh()
                    .times(half.times(s.negate().acos()).tanh());
            return half.times(coupling).times(ends).over(sine);
        }
    }
}
