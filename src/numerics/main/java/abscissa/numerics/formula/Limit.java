package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The limit of a formula at a point, found by coming very close at a precision that outlasts the cancellation. */
final class Limit {
    /** The bits between the point and the nearer probe, for each digit wanted. */
    private static final int BITS_PER_DIGIT = 14;

    private static final int WORKING_FACTOR = 24;

    /** Each derivative divides by the distance once more. */
    private static final int DIGITS_PER_ORDER = 5;

    private Limit() {}

    static <T extends Real<T>> Optional<T> of(Formula formula, String variable, T at, int order) {
        int digits = at.arithmetic().digits();
        Precision<BigReal> working =
                Precision.ofDigits(WORKING_FACTOR * Math.min(digits, 200) + digits * (1 + DIGITS_PER_ORDER * order));
        UnaryOperator<BigReal> function = order == 0
                ? formula.function(variable, working)
                : x -> formula.function(variable, Series.over(working, order))
                        .apply(Series.variable(x, order))
                        .derivative(order);
        BigReal point = working.of(at);
        Optional<BigReal> limit = Optional.empty();
        for (int side = -1; side <= 1; side += 2) {
            BigReal step = working.of(side).scalb(-BITS_PER_DIGIT * digits);
            BigReal far = function.apply(point.plus(step.scalb(4 * digits)));
            BigReal near = function.apply(point.plus(step));
            if (Double.isNaN(near.doubleValue())) {
                continue;
            }
            if (!agree(far, near, digits) || !agree(limit.orElse(near), near, digits)) {
                return Optional.empty();
            }
            boolean vanishes = near.log10Abs() < Math.min(-digits, far.log10Abs() - 1);
            limit = Optional.of(vanishes ? working.zero() : near);
        }
        return limit.map(value -> at.arithmetic().of(value));
    }

    private static boolean agree(BigReal first, BigReal second, int digits) {
        BigReal gap = first.minus(second);
        return gap.isFinite() && gap.log10Abs() < Math.max(0, second.log10Abs()) - digits;
    }
}
