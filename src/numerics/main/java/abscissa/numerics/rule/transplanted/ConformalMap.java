package abscissa.numerics.rule.transplanted;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.rule.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An analytic map g of a neighbourhood of [-1, 1] that keeps both ends in place (Hale and Trefethen 2007). */
public interface ConformalMap {
    /** The map and its derivative over one kind of scalar. */
    record Evaluator<T extends Scalar<T>>(UnaryOperator<T> value, UnaryOperator<T> slope) {}

    <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic);

    /** The parameter of the Bernstein ellipse on which the map is singular, if it is made for one. */
    default <T extends Real<T>> Optional<T> rho(Precision<T> precision) {
        return Optional.empty();
    }

    /** What else there is to know of it. */
    default List<Quantity> quantities(Precision<?> precision) {
        return List.of();
    }

    /** The map of the ellipse with the parameter rho onto an infinite strip. */
    static ConformalMap strip(double rho) {
        return strip(Exact.of(rho));
    }

    static ConformalMap strip(Exact rho) {
        return new StripMap(checked(rho));
    }

    /** An elementary map that equals the strip map to double precision up to rho = 1.3. */
    static ConformalMap approximateStrip(Exact rho) {
        return new ApproximateStripMap(checked(rho));
    }

    /** The Taylor polynomial of the arcsine, of an odd degree, scaled to keep the ends. */
    static ConformalMap sausage(int degree) {
        return new SausageMap(degree);
    }

    /** The map of Kosloff and Tal-Ezer (1993) whose branch points lie on the ellipse with the parameter rho. */
    static ConformalMap kosloffTalEzer(Exact rho) {
        return arcsine(Exact.of(2).over(checked(rho).plus(Exact.ONE.over(rho))));
    }

    /** The map of Kosloff and Tal-Ezer by its own parameter: asin(alpha s) / asin alpha. */
    static ConformalMap arcsine(Exact alpha) {
        return new ArcsineMap(alpha);
    }

    /** A formula in x. */
    static ConformalMap of(Formula map) {
        return new TypedMap(map);
    }

    private static Exact checked(Exact rho) {
        if (!(rho.doubleValue() > 1) || !Double.isFinite(rho.doubleValue())) {
            throw new Refusal("rho must be finite and greater than 1, not " + rho + ".");
        }
        return rho;
    }
}
