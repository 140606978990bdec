package abscissa.numerics.rule.transplanted;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.function.UnaryOperator;

/** A map given by a formula in x, which also gives its derivative. */
record TypedMap(Formula map) implements ConformalMap {
    private static final double TOLERANCE = 1e-15;

    TypedMap {
        for (int end : new int[] {-1, 1}) {
            DoubleDouble image = map.function("x", Precision.DOUBLE_DOUBLE).apply(DoubleDouble.of(end));
            if (!(image.minus(end).magnitude() <= TOLERANCE)) {
                throw new Refusal("A map must keep the ends, with g(-1) = -1 and g(1) = 1, but g(" + end + ") is "
                        + (image.isFinite() ? image.doubleValue() : "not a real number") + ".");
            }
        }
    }

    @Override
    public <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic) {
        UnaryOperator<Series<T>> expansion = map.function("x", Series.over(arithmetic, 1));
        return new Evaluator<>(
                map.function("x", arithmetic),
                s -> expansion.apply(Series.variable(s, 1)).coefficient(1));
    }
}
