package abscissa.numerics.rule.transplanted;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.rule.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The map of a Bernstein ellipse onto an infinite strip (Hale and Trefethen 2007, equation 3.2), without elliptic
 * functions: it is proportional to the sum of atanh(s/c) over the images c = cosh jL, j odd, of the ellipse's end,
 * where L = log rho. For a thin ellipse, where that sum is long, the approximate map is exact to every working digit.
 */
record StripMap(Exact ellipse) implements ConformalMap {
    private static final double FAR_FROM_ONE = 1e-100;

    @Override
    public <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic) {
        if (isThin(arithmetic.precision())) {
            return new ApproximateStripMap(ellipse).over(arithmetic);
        }
        List<Pole<T>> poles = poles(arithmetic);
        T scale = sum(poles, arithmetic.one());
        return new Evaluator<>(
                s -> sum(poles, s).over(scale), s -> slope(poles, s).over(scale));
    }

    @Override
    public <T extends Real<T>> Optional<T> rho(Precision<T> precision) {
        return Optional.of(ellipse.in(precision));
    }

    @Override
    public List<Quantity> quantities(Precision<?> precision) {
        return List.of(Quantity.number("half-width", Numbers.of(halfWidth(precision))));
    }

    private <T extends Real<T>> T halfWidth(Precision<T> precision) {
        T scale = isThin(precision)
                ? new ApproximateStripMap(ellipse).scale(precision).scalb(-1)
                : sum(poles(precision), precision.one());
        return precision.pi().over(scale.scalb(2));
    }

    private boolean isThin(Precision<?> precision) {
        return Math.PI * Math.PI / Math.log(ellipse.doubleValue()) > reach(precision);
    }

    private static double reach(Precision<?> precision) {
        return 2.31 * precision.digits() + 3;
    }

    private <T extends Scalar<T>> List<Pole<T>> poles(Arithmetic<T> arithmetic) {
        T rho = ellipse.in(arithmetic);
        T power = rho.reciprocal();
        T step = power.square();
        List<Pole<T>> poles = new ArrayList<>();
        for (int j = 0; 2 * j * Math.log(ellipse.doubleValue()) <= reach(arithmetic.precision()); j++) {
            T denominator = power.square().plus(1);
            poles.add(new Pole<>(
                    power.scalb(1).over(denominator), power.minus(1).square().over(denominator)));
            power = power.times(step);
        }
        return poles;
    }

    /** The logarithms are taken of long products, whose difference is carried along for small s. */
    private static <T extends Scalar<T>> T sum(List<Pole<T>> poles, T s) {
        T one = s.arithmetic().one();
        T logarithms = s.arithmetic().zero();
        T above = one;
        T below = one;
        T difference = logarithms;
        for (Pole<T> pole : poles) {
            difference = difference.plus(s.times(pole.inverse()).times(above.plus(below)));
            above = above.times(pole.factor(one.plus(s)));
            below = below.times(pole.factor(one.minus(s)));
            if (Math.min(above.magnitude(), below.magnitude()) < FAR_FROM_ONE) {
                logarithms = logarithms.plus(above.over(below).log().scalb(-1));
                above = one;
                below = one;
                difference = s.arithmetic().zero();
            }
        }
        T ratio = difference.over(above.plus(below));
        return logarithms.plus(
                ratio.magnitude() < 0.5
                        ? ratio.atanh()
                        : above.over(below).log().scalb(-1));
    }

    private static <T extends Scalar<T>> T slope(List<Pole<T>> poles, T s) {
        T sum = s.arithmetic().zero();
        T toLeft = s.plus(1);
        T toRight = s.negate().plus(1);
        for (int j = poles.size() - 1; j >= 0; j--) {
            Pole<T> pole = poles.get(j);
            sum = sum.plus(pole.inverse().over(pole.factor(toLeft).times(pole.factor(toRight))));
        }
        return sum;
    }

    /** An image c, as 1/c and 1 - 1/c. */
    private record Pole<T extends Scalar<T>>(T inverse, T complement) {
        /** 1 ± s/c from 1 ± s, without cancellation. */
        T factor(T toEnd) {
            return complement.plus(inverse.times(toEnd));
        }
    }
}
