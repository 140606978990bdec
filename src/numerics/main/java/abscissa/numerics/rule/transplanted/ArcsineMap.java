package abscissa.numerics.rule.transplanted;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.Optional;

/** The map asin(αs) / asin α of Kosloff and Tal-Ezer (1993); Hale and Trefethen (2007), equation 5.1. */
record ArcsineMap(Exact alpha) implements ConformalMap {
    ArcsineMap {
        if (!(alpha.doubleValue() > 0 && alpha.doubleValue() < 1)) {
            throw new Refusal("alpha must lie between 0 and 1, as it does for rho above 1, and " + alpha
                    + " does not, or is too close to tell.");
        }
    }

    @Override
    public <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic) {
        T factor = alpha.in(arithmetic);
        T complement = Exact.ONE.minus(alpha).in(arithmetic);
        T scale = factor.asin();
        return new Evaluator<>(s -> factor.times(s).asin().over(scale), s -> {
            T toLeft = complement.plus(factor.times(s.plus(1)));
            T toRight = complement.minus(factor.times(s.minus(1)));
            return factor.over(scale.times(toLeft.times(toRight).sqrt()));
        });
    }

    @Override
    public <T extends Real<T>> Optional<T> rho(Precision<T> precision) {
        Formula rho = Formula.parse("(1+sqrt(1-a^2))/a").with("a", alpha.formula());
        return Optional.of(Exact.of(rho).in(precision));
    }
}
