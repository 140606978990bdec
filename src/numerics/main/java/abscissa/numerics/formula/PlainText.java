package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Link;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a tree as text that parses to the same value. */
final class PlainText {
    /** How tightly a node holds together, loosest first. */
    enum Binding {
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM;

        static Binding of(Node node) {
            if (node instanceof Chain chain) {
                return chain.isSum() ? SUM : PRODUCT;
            }
            if (node instanceof Node.Negation) {
                return SIGN;
            }
            return node instanceof Node.Power ? POWER : ATOM;
        }

        boolean needsBrackets(Node node) {
            return of(node).compareTo(this) < 0;
        }
    }

    private PlainText() {}

    static String of(Node node) {
        if (node instanceof Node.Computed computed) {
            return within(Binding.POWER, computed.shown());
        }
        if (node instanceof Node.Literal literal) {
            return literal.value().toString().replace("E+", "e").replace('E', 'e');
        }
        if (node instanceof Node.Letter letter) {
            return letter.name();
        }
        if (node instanceof Node.Negation negation) {
            return "-" + within(Binding.POWER, negation.operand());
        }
        if (node instanceof Node.Power power) {
            return within(Binding.ATOM, power.base()) + "^" + within(Binding.ATOM, power.exponent());
        }
        if (node instanceof Node.Call call) {
            return call.children().stream()
                    .map(PlainText::of)
                    .collect(Collectors.joining(", ", call.function().spelling() + "(", ")"));
        }
        return node instanceof Chain chain ? chain(chain) : node.toString().toLowerCase(Locale.ROOT);
    }

    private static String chain(Chain chain) {
        StringBuilder text = new StringBuilder(within(Binding.of(chain), chain.first()));
        for (Link link : chain.links()) {
            text.append("+-*/".charAt(link.operator().ordinal()));
            text.append(within(chain.isSum() ? Binding.PRODUCT : Binding.POWER, link.operand()));
        }
        return text.toString();
    }

    private static String within(Binding context, Node node) {
        return context.needsBrackets(node) ? "(" + of(node) + ")" : of(node);
    }
}
