package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.krylov.Extremes;
import java.util.function.UnaryOperator;

/** On which side of u'f(A)u a rule's value lies. */
public enum Side {
    LOWER,
    UPPER,
    ESTIMATE;

    private static final int RESCALINGS = 12;
    private static final int FIRST_ORDER = 24;
    private static final double SAFE = 1e250;

    /** A sample costs the square of the order, so there are fewer beyond this one. */
    private static final double FULL_ORDER = 50;

    private static final int FEWEST_SAMPLES = 30;

    /**
     * The side that the remainder formula gives: the sign of the first derivative of f that the rule misses, times that
     * of the fixed nodes' polynomial. The derivative is sampled at up to 200 points, so this is evidence and no proof.
     */
    public static <T extends Real<T>> Side of(
            FormRule.Placed<T> rule, int steps, Formula function, Extremes<T> spectrum, Progress progress) {
        double from = spectrum.least().doubleValue();
        double to = spectrum.greatest().doubleValue();
        int polynomialSign = rule.rule().isAntiGauss() ? 0 : 1;
        for (FormRule.Node<T> node : rule.nodes()) {
            from = Math.min(from, node.at().doubleValue());
            to = Math.max(to, node.at().doubleValue());
            polynomialSign *= (int) Math.pow(-node.outwards(), node.multiplicity());
        }
        if (polynomialSign == 0 || !Functions.isSmoothBetween(function, from, to)) {
            return ESTIMATE;
        }
        int order = rule.rule().degree(steps) + 1;
        int count = (int) Math.max(FEWEST_SAMPLES, Functions.SAMPLES * Math.min(1, Math.pow(FULL_ORDER / order, 2)));
        int sign = polynomialSign * derivativeSign(function, order, Functions.samples(from, to, count), progress);
        return sign == 0 ? ESTIMATE : sign > 0 ? LOWER : UPPER;
    }

    /** 0 if it changes or cannot be found. A derivative that vanishes counts as positive, for then both sides hold. */
    private static int derivativeSign(Formula function, int order, double[] points, Progress progress) {
        if (function.degree().orElse(order) < order) {
            return 1;
        }
        if (Functions.isReciprocal(function)) {
            return points[0] >= 0 && order % 2 == 0 ? 1 : -1;
        }
        int sign = 0;
        double step = 1;
        for (int i = 0; i < points.length; i++) {
            progress.check();
            step = i == 0
                    ? scaled(function, Math.min(order, FIRST_ORDER), points[i], step)
                            .step()
                    : step;
            Coefficient top = scaled(function, order, points[i], step);
            step = top.step();
            boolean atEnd = i == 0 || i == points.length - 1;
            if (Double.isNaN(top.value()) ? !atEnd : top.value() * sign < 0) {
                return 0;
            }
            sign = Math.abs(top.value()) > 0 ? (int) Math.signum(top.value()) : sign;
        }
        return sign;
    }

    /** A Taylor coefficient in units of a step. */
    private record Coefficient(double value, double step) {}

    /** High coefficients leave the range of a double, so the variable is scaled until this one is inside. */
    private static Coefficient scaled(Formula function, int order, double point, double firstStep) {
        UnaryOperator<Series<Float64>> taylor = function.function("x", Series.over(Precision.DOUBLE, order));
        double step = firstStep;
        for (int attempt = 0; attempt < RESCALINGS; attempt++) {
            Series<Float64> series = taylor.apply(
                    Series.variable(Float64.of(0), order).times(step).plus(point));
            int known = order;
            while (known > 0 && !isSafe(series.coefficient(known).magnitude())) {
                known--;
            }
            double better = known == 0
                    ? step
                    : step * Math.pow(series.coefficient(known).magnitude(), -1.0 / known);
            if (known == order
                    || known == order - 1 && series.coefficient(order).isZero()) {
                return new Coefficient(series.coefficient(order).doubleValue(), better);
            }
            if (better == step) {
                break;
            }
            step = better;
        }
        return new Coefficient(Double.NaN, firstStep);
    }

    private static boolean isSafe(double size) {
        return size > 1 / SAFE && size < SAFE;
    }
}
