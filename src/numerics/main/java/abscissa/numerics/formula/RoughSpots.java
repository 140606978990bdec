package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import java.util.ArrayList;
import java.util.List;

/** Finds the parts of a tree at whose zeros it may have a kink, a jump, a pole or a branch point. */
final class RoughSpots {
    private RoughSpots() {}

    static List<Formula> of(Node root) {
        List<Formula> spots = new ArrayList<>();
        root.visit(node -> spots.addAll(own(node)));
        return spots.stream()
                .filter(spot -> !spot.letters().isEmpty())
                .distinct()
                .toList();
    }

    private static List<Formula> own(Node node) {
        if (node instanceof Chain chain) {
            return chain.links().stream()
                    .filter(link -> link.operator() == Operator.OVER)
                    .map(link -> new Formula(link.operand()))
                    .toList();
        }
        if (node instanceof Node.Power power && power.wholeExponent().orElse(-1) < 0) {
            return List.of(new Formula(power.base()));
        }
        return node instanceof Call call ? ofCall(call) : List.of();
    }

    private static List<Formula> ofCall(Call call) {
        Formula first = new Formula(call.children().get(0));
        Formula last = new Formula(call.children().get(call.children().size() - 1));
        Formula one = Formula.of(1);
        return switch (call.function()) {
            case ABS, SQRT, CBRT, LOG, LOG2, LOG10, SIGN, COTH, CSCH, BESSELJ, BESSELI -> List.of(last);
            case GAMMA, LOGGAMMA, DIGAMMA -> List.of(one.over(first.apply("gamma")), first);
            case LOG1P, FACTORIAL -> List.of(first.plus(one));
            case ASIN, ACOS, ACOSH, ATANH -> List.of(first.plus(one), first.minus(one));
            case TAN, SEC -> List.of(first.apply("cos"));
            case COT, CSC -> List.of(first.apply("sin"));
            case FLOOR, CEIL -> List.of(new Formula(Node.Symbol.PI).times(first).apply("sin"));
            case MIN, MAX -> List.of(first.minus(last));
            default -> List.of();
        };
    }
}
