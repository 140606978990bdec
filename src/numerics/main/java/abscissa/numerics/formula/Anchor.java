package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Power;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of all parts of a tree at one point. A part that cancels to within the rounding of the point is exactly 0,
 * as cos(x) is at pi/2.
 *
 * @param <A> the kind of scalar, which has digits to spare
 */
final class Anchor<A extends Scalar<A>> {
    private static final int NOISY_DIGITS = 8;

    private final String variable;
    private final A point;
    private final Arithmetic<A> arithmetic;
    private final Map<Node, A> values = new IdentityHashMap<>();
    private boolean smooth = true;

    Anchor(Node root, String variable, A point) {
        this.variable = variable;
        this.point = point;
        arithmetic = point.arithmetic();
        visit(root);
    }

    A value(Node node) {
        return values.get(node);
    }

    /** Whether the tree is analytic on each side, up to and including the point. */
    boolean isSmooth() {
        return smooth;
    }

    private A visit(Node node) {
        List<A> parts = node.children().stream().map(this::visit).toList();
        A value = parts.isEmpty()
                ? new ScalarCompiler<>(arithmetic, variable, Map.<String, A>of())
                        .compile(node)
                        .apply(point)
                : ScalarCompiler.operation(node, parts);
        if (!parts.isEmpty() && node.hasLetters()) {
            if (mayCancel(node) && parts.stream().anyMatch(part -> isNoise(value, part))) {
                values.put(node, arithmetic.zero());
                return arithmetic.zero();
            }
            smooth &= value.isFinite() && !branches(node, parts);
        }
        values.put(node, value);
        return value;
    }

    private static boolean mayCancel(Node node) {
        return node instanceof Chain chain
                ? chain.isSum()
                : node instanceof Call call
                        && List.of(Builtin.SIN, Builtin.COS, Builtin.LOG, Builtin.LOGGAMMA)
                                .contains(call.function());
    }

    private boolean branches(Node node, List<A> parts) {
        A last = parts.get(parts.size() - 1);
        if (node instanceof Power power) {
            return power.wholeExponent().isEmpty() && parts.get(0).isZero();
        }
        if (!(node instanceof Call call)) {
            return false;
        }
        return switch (call.function()) {
            case SQRT, CBRT, BESSELJ, BESSELI -> last.isZero();
            case ASIN, ACOS, ACOSH, ATANH -> isNoise(last.square().minus(1), last);
            case GAMMA, LOGGAMMA, DIGAMMA, FACTORIAL ->
                isNoise(last.times(arithmetic.pi()).sin(), last)
                        && Builtin.realPart(last).signum() <= 0;
            default -> false;
        };
    }

    private boolean isNoise(A value, A beside) {
        return beside.isFinite()
                && Builtin.log10Abs(value)
                        < Builtin.log10Abs(beside) - arithmetic.precision().digits() + NOISY_DIGITS;
    }
}
