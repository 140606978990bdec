package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the parts of a tree at whose zeros it may have a kink, a jump, a pole or a branch point. */
final class RoughSpots {
    private static final int GENTLE_POWER = 16;
    private static final Set<Builtin> SAME_ZEROS =
            EnumSet.of(Builtin.ABS, Builtin.SQRT, Builtin.CBRT, Builtin.SINH, Builtin.TANH, Builtin.EXPM1, Builtin.POW);
    private static final Set<Builtin> NO_ZEROS = EnumSet.of(Builtin.EXP, Builtin.GAMMA);
    private static final Set<Builtin> SATURATING = EnumSet.of(
            Builtin.EXP,
            Builtin.EXPM1,
            Builtin.SINH,
            Builtin.COSH,
            Builtin.TANH,
            Builtin.COTH,
            Builtin.SECH,
            Builtin.CSCH,
            Builtin.ATAN,
            Builtin.ERF,
            Builtin.ERFC,
            Builtin.DAWSON);

    private RoughSpots() {}

    static List<Formula> of(Node root) {
        List<Formula> spots = new ArrayList<>();
        root.visit(node -> own(node).forEach(spot -> addFactors(spot.root(), spots)));
        return varying(spots);
    }

    static List<Formula> steep(Node root) {
        List<Formula> parts = new ArrayList<>();
        root.visit(node -> {
            if (node instanceof Call call && SATURATING.contains(call.function())) {
                parts.add(new Formula(call.children().get(0)));
            } else if (node instanceof Node.Power || node instanceof Call call && call.function() == Builtin.POW) {
                Formula base = new Formula(node.children().get(0));
                Formula exponent = new Formula(node.children().get(1));
                if (exponent.root().hasLetters()
                        || exponent.evaluate(Precision.DOUBLE, Map.of()).magnitude() > GENTLE_POWER) {
                    parts.add(exponent.times(base.apply("abs").apply("log")));
                }
            }
        });
        return varying(parts);
    }

    /** The zeros of a product or a power are those of its factors, where they are simple and easier to find. */
    private static void addFactors(Node node, List<Formula> spots) {
        if (node instanceof Chain chain && !chain.isSum() || node instanceof Node.Negation) {
            node.children().forEach(factor -> addFactors(factor, spots));
        } else if (node instanceof Node.Power || node instanceof Call call && SAME_ZEROS.contains(call.function())) {
            addFactors(node.children().get(0), spots);
        } else if (!(node instanceof Call call && NO_ZEROS.contains(call.function()))) {
            spots.add(new Formula(node));
        }
    }

    private static List<Formula> varying(List<Formula> spots) {
        return spots.stream()
                .filter(spot -> !spot.letters().isEmpty())
                .distinct()
                .toList();
    }

    static List<Formula> inPlane(Node root) {
        List<Formula> spots = new ArrayList<>(of(root));
        root.visit(node -> {
            if (node instanceof Call call && call.hasLetters()) {
                Formula argument = new Formula(call.children().get(0));
                switch (call.function()) {
                    case TANH, SECH -> spots.add(argument.apply("cosh"));
                    case COTH, CSCH -> spots.add(argument.apply("sinh"));
                    case GAMMA, LOGGAMMA, DIGAMMA, FACTORIAL ->
                        spots.add(new Formula(Node.Symbol.PI).times(argument).apply("sin"));
                    case ATAN, ASINH -> spots.add(argument.times(argument).plus(Formula.of(1)));
                    default -> {}
                }
            }
        });
        return spots.stream().distinct().toList();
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

    /** Vanishes where the argument is 0, -1, -2 and so on. */
    private static Formula gammaPoles(Formula argument) {
        Node capped =
                new Call(Builtin.MIN, List.of(argument.root(), Formula.of(0.5).root()));
        return new Formula(Node.Symbol.PI).times(new Formula(capped)).apply("sin");
    }

    private static List<Formula> ofCall(Call call) {
        Formula first = new Formula(call.children().get(0));
        Formula last = new Formula(call.children().get(call.children().size() - 1));
        Formula one = Formula.of(1);
        return switch (call.function()) {
            case ABS, SQRT, CBRT, LOG, LOG2, LOG10, SIGN, COTH, CSCH, BESSELJ, BESSELI -> List.of(last);
            case GAMMA, LOGGAMMA, DIGAMMA -> List.of(gammaPoles(first));
            case FACTORIAL -> List.of(gammaPoles(first.plus(one)));
            case LOG1P -> List.of(first.plus(one));
            case POW -> List.of(first);
            case ASIN, ACOS, ACOSH, ATANH -> List.of(first.plus(one), first.minus(one));
            case TAN, SEC -> List.of(first.apply("cos"));
            case COT, CSC -> List.of(first.apply("sin"));
            case FLOOR, CEIL -> List.of(new Formula(Node.Symbol.PI).times(first).apply("sin"));
            case MIN, MAX -> List.of(first.minus(last));
            default -> List.of();
        };
    }
}
