package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A formula as a function of the offset from a point, accurate for offsets far below the rounding of that point and for
 * intermediate values beyond the range of a double. An evaluation that loses digits is repeated with more. It is not
 * safe to share between threads.
 *
 * @param <T> the kind of real
 * @hidden
 */
@Internal
public final class Vicinity<T extends Real<T>> {
    private static final int ANCHOR_GUARD_DIGITS = 30;
    private static final int TOLERATED_LOSS = 7;
    /** The highest order of cancellation in the offset that more digits are spent on. */
    private static final int CANCELLATION_ORDER = 6;

    private static final int MOST_EXTRA_DIGITS = 5000;

    private final Node root;
    private final String variable;
    private final boolean complex;
    private final Function<Precision<BigReal>, BigReal> point;
    private final Precision<T> precision;
    private final List<Tier<?>> tiers = new ArrayList<>();

    /** The evaluator at one precision. */
    private record Tier<S extends Scalar<S>>(Arithmetic<S> arithmetic, OffsetEvaluator<S> evaluator, boolean smooth) {
        S times(Real<?> offset, Real<?> factor) {
            return evaluator.times(arithmetic.of(offset), arithmetic.of(factor));
        }

        int digits() {
            return arithmetic.precision().digits();
        }
    }

    /**
     * Prepares the formula around a point.
     *
     * @param point gives the point to any precision
     */
    public Vicinity(
            Formula formula, String variable, Function<Precision<BigReal>, BigReal> point, Precision<T> precision) {
        root = withPolesAsQuotients(formula.root());
        complex = formula.isComplex();
        this.variable = variable;
        this.point = point;
        this.precision = precision;
        tiers.add(tier(precision));
    }

    /** Whether the formula is analytic on each side up to the point itself, as it is at a kink or a jump. */
    public boolean isSmooth() {
        return tiers.get(0).smooth();
    }

    /** The value at an offset times a factor. Both may lie beyond the range of this precision where the product does not. */
    public Complex<T> times(Real<?> offset, Real<?> factor) {
        boolean outOfRange = offset.arithmetic() != precision
                && isBounded(precision)
                && Math.abs(offset.log10Abs()) > OffsetEvaluator.SAFE_EXPONENT / 2.0;
        for (int index = outOfRange ? 1 : 0; ; index++) {
            if (index == tiers.size()) {
                int digits = tiers.get(index - 1).digits();
                tiers.add(tier(Precision.ofDigits(index == 1 ? digits + 16 : 2 * digits)));
            }
            Tier<?> tier = tiers.get(index);
            Scalar<?> value = tier.times(offset, factor);
            int extra = tier.digits() - precision.digits();
            boolean accurate = tier.evaluator().lostDigits() <= extra + TOLERATED_LOSS;
            if (accurate && (value.isFinite() || index > 0) || extra > mostExtraDigits(offset)) {
                return value instanceof Complex<?> both
                        ? Complex.of(precision.of(both.re()), precision.of(both.im()))
                        : Complex.of(precision.of((Real<?>) value));
            }
        }
    }

    private double mostExtraDigits(Real<?> offset) {
        double depth = offset.isZero() ? 0 : Math.abs(offset.log10Abs());
        return Math.min(MOST_EXTRA_DIGITS, TOLERATED_LOSS + CANCELLATION_ORDER * depth + precision.digits() / 4.0);
    }

    private static boolean isBounded(Precision<?> precision) {
        return !(precision.zero() instanceof BigReal);
    }

    private <R extends Real<R>> Tier<?> tier(Precision<R> working) {
        BigReal at = point.apply(Precision.ofDigits(working.digits() + ANCHOR_GUARD_DIGITS));
        if (complex) {
            Anchor<Complex<BigReal>> anchor = new Anchor<>(root, variable, Complex.of(at));
            Function<Node, Complex<R>> rounded = node -> Complex.of(
                    working.of(anchor.value(node).re()),
                    working.of(anchor.value(node).im()));
            return new Tier<>(
                    Complex.over(working),
                    new OffsetEvaluator<>(root, Complex.of(working.of(at)), rounded, isBounded(working)),
                    anchor.isSmooth());
        }
        Anchor<BigReal> anchor = new Anchor<>(root, variable, at);
        return new Tier<>(
                working,
                new OffsetEvaluator<>(root, working.of(at), node -> working.of(anchor.value(node)), isBounded(working)),
                anchor.isSmooth());
    }

    /** Writes tan as sin/cos and so on, which shows their poles as zeros. */
    private static Node withPolesAsQuotients(Node original) {
        Node node = original.map(Vicinity::withPolesAsQuotients);
        if (!(node instanceof Call call)) {
            return node;
        }
        Node sine = new Call(Builtin.SIN, call.children());
        Node cosine = new Call(Builtin.COS, call.children());
        Node one = Formula.of(1).root();
        return switch (call.function()) {
            case TAN -> hasCalls(call) ? node : Chain.of(sine, Operator.OVER, cosine);
            case COT -> hasCalls(call) ? node : Chain.of(cosine, Operator.OVER, sine);
            case SEC -> Chain.of(one, Operator.OVER, cosine);
            case CSC -> Chain.of(one, Operator.OVER, sine);
            case POW -> new Node.Power(call.children().get(0), call.children().get(1));
            default -> node;
        };
    }

    /** Doubling the argument of nested tangents would double the work at each level. */
    private static boolean hasCalls(Node node) {
        return node.children().stream()
                .anyMatch(child -> child instanceof Call && child.hasLetters() || hasCalls(child));
    }
}
