package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** Rules that another family is adapted to a density for. They are exact for no degree of polynomials in general. */
public abstract sealed class AdaptedFamily implements Family
        permits AlgebraicMap, DensityInterpolant, DensityProduct, InverseCdf {
    private final Family inner;
    private final String title;
    private final int limit;

    AdaptedFamily(Family inner, String title, int limit) {
        this.inner = inner;
        this.title = title;
        this.limit = limit;
    }

    /** The family that is adapted. */
    public final Family inner() {
        return inner;
    }

    /** The rule in double precision. */
    public final Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public final Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        FirstChecks.check(this, title, measure, n, limit);
        return adapted(measure, n, precision.guarded(), precision, progress);
    }

    @Override
    public final int leastSize() {
        return inner.leastSize();
    }

    @Override
    public final OptionalInt fixedSize() {
        return inner.fixedSize();
    }

    abstract <T extends Real<T>> Rule adapted(
            Measure measure, int n, Precision<T> working, Precision<?> asked, Progress progress);

    final String title() {
        return title;
    }

    /** The rows of one of the inner family's rules. A transform leaves rounding in the place of a tiny weight. */
    final <T extends Real<T>> PlainRule<T> rows(Rule rule, Precision<T> working) {
        PlainRule<T> rows = PlainRule.of(rule, working, title);
        if (!(inner instanceof ChebyshevFamily)) {
            return rows;
        }
        T size = rows.weights().stream().map(Real::abs).reduce(working.zero(), Real::max);
        return new PlainRule<>(
                rows.nodes(),
                rows.weights().stream()
                        .map(weight -> Digits.cleaned(weight, size))
                        .toList());
    }

    /** Starts the rule with the inner one's by-products that concern its nodes' placing, and its remarks. */
    static Rule.Builder carrying(Rule.Builder rule, Rule inner, UnaryOperator<Numbers> placing, Precision<?> asked) {
        Precision<BigReal> wide = Precision.ofDigits(asked.guarded().digits());
        for (Quantity quantity : inner.quantities()) {
            if (quantity.name().equals(PlacedFamily.SEQUENCE)) {
                rule.quantity(Quantity.list(
                        quantity.name(),
                        Rounded.numbers(placing.apply(quantity.values()).toList(wide), asked)));
            } else if (quantity.name().equals("level") || quantity.name().equals("lebesgue")) {
                rule.quantity(Quantity.number(
                        quantity.name(), Rounded.numbers(quantity.values().toList(wide), asked)));
            }
        }
        inner.remarks().forEach(rule::remark);
        return rule;
    }

    static Refusal nodeAtInfinity() {
        return new Refusal("A node at an end of this support would be infinite. Use an inner rule that has none there,"
                + " such as fejer1 or fejer2.");
    }
}
