package abscissa.numerics.internal.singular;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Collects the rows of a rule in rising order, and adds up its terms.
 *
 * @param <T> the kind of real
 */
final class Terms<T extends Real<T>> {
    private static final int NOISY_DIGITS = 8;

    private final List<T> nodes = new ArrayList<>();
    private final List<T> weights = new ArrayList<>();
    private final IntStream.Builder orders = IntStream.builder();
    private T sum;
    private T magnitude;

    Terms(Precision<T> precision) {
        sum = precision.zero();
        magnitude = sum;
    }

    /** Adds the rows of one node, by order. The integrand is not asked where the weights have underflowed. */
    void add(T node, List<T> ofOrders, Supplier<List<T>> derivatives) {
        List<T> values = ofOrders.stream().allMatch(Real::isZero) ? ofOrders : derivatives.get();
        for (int order = 0; order < ofOrders.size(); order++) {
            nodes.add(node);
            weights.add(ofOrders.get(order));
            orders.add(order);
            T term = ofOrders.get(order).times(values.get(order));
            sum = sum.plus(term);
            magnitude = magnitude.plus(term.abs());
        }
    }

    /**
     * The rule and its sum.
     *
     * @param target the precision of the data, below whose rounding a sum counts as 0
     * @param madeUp the digits of cancellation that the working precision makes up for
     */
    PoleSum finish(int degree, Precision<?> target, double madeUp) {
        if (!magnitude.isFinite()) {
            throw WorkingDigits.overflow();
        }
        T condition = magnitude.over(sum.abs());
        int sound = target.digits() - (target.equals(Precision.DOUBLE) ? 0 : NOISY_DIGITS);
        Rule.Builder rule = Rule.with(Numbers.of(nodes), Numbers.of(weights))
                .orders(orders.build().toArray());
        return new PoleSum(
                (degree < 0 ? rule : rule.degree(degree)).build(),
                Numbers.of(sum),
                Numbers.of(
                        condition.log10Abs() < sound + madeUp
                                ? condition
                                : sum.arithmetic().of(Double.NaN)));
    }
}
