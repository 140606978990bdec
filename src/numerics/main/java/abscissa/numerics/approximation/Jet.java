package abscissa.numerics.approximation;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Taylor series of formulas. */
final class Jet {
    private Jet() {}

    static void requireReal(Formula formula) {
        if (formula.isComplex()) {
            throw new Refusal("The function " + formula + " must be real.");
        }
    }

    /** The formula as a map of the series of x, with its limit at a removable singularity; else not finite there. */
    static <T extends Real<T>> UnaryOperator<Series<T>> of(Formula formula, Precision<T> precision) {
        requireReal(formula);
        Map<Integer, UnaryOperator<Series<T>>> byOrder = new HashMap<>();
        return x -> {
            Series<T> value = byOrder.computeIfAbsent(
                            x.order(), order -> formula.function("x", Series.over(precision, order)))
                    .apply(x);
            if (value.coefficient(0).isFinite()) {
                return value;
            }
            List<T> coefficients = new ArrayList<>();
            T factorial = precision.one();
            for (int order = 0; order <= x.order(); order++) {
                factorial = factorial.times(Math.max(1, order));
                coefficients.add(formula.limit("x", x.coefficient(0), order)
                        .orElse(precision.of(Double.NaN))
                        .over(factorial));
            }
            return Series.of(coefficients);
        };
    }
}
