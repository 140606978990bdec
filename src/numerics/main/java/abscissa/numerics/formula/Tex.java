package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Link;
import abscissa.numerics.formula.Node.Negation;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.PlainText.Binding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Typesets a tree. Only the tree is read, so typed text never reaches TeX.
 *
 * @param raised whether this is inside an exponent, where a slash reads better than a fraction
 */
record Tex(boolean raised) {
    private static final MathContext SHOWN = new MathContext(12);
    private static final int LONGEST_PLAIN = 6;

    String of(Node node) {
        if (node instanceof Node.Computed computed) {
            return within(Binding.POWER, computed.shown());
        }
        if (node instanceof Node.Literal literal) {
            return number(literal.value().round(SHOWN).stripTrailingZeros());
        }
        if (node instanceof Node.Letter letter) {
            String stem = letter.name().replaceFirst("\\d+$", "");
            String index = letter.name().substring(stem.length());
            return (stem.length() > 1 ? "\\" + stem + " " : stem) + (index.isEmpty() ? "" : "_{" + index + "}");
        }
        if (node instanceof Negation negation) {
            return "-" + term(negation.operand());
        }
        if (node instanceof Node.Power power) {
            return "{" + within(Binding.ATOM, power.base()) + "}^{" + new Tex(true).of(power.exponent()) + "}";
        }
        if (node instanceof Chain chain) {
            return chain.isSum() ? sum(chain) : product(chain);
        }
        if (node instanceof Call call) {
            return call(call);
        }
        return switch ((Node.Symbol) node) {
            case PI -> "\\pi ";
            case E -> "e";
            case I -> "i";
            case INF -> "\\infty ";
        };
    }

    String within(Binding context, Node node) {
        String tex = of(node);
        boolean scientific = context == Binding.ATOM && node instanceof Node.Literal && tex.contains("^");
        return context.needsBrackets(node) || scientific ? bracketed(tex) : tex;
    }

    private String term(Node node) {
        String tex = within(Binding.PRODUCT, node);
        return tex.startsWith("-") ? bracketed(tex) : tex;
    }

    private String sum(Chain chain) {
        StringBuilder tex = new StringBuilder(of(chain.first()));
        for (Link link : chain.links()) {
            boolean plus = link.operator() == Operator.PLUS;
            if (link.operand() instanceof Negation negation) {
                tex.append(plus ? "-" : "+").append(term(negation.operand()));
            } else {
                tex.append(plus ? "+" : "-").append(term(link.operand()));
            }
        }
        return tex.toString();
    }

    private String product(Chain chain) {
        String sign = chain.first() instanceof Negation ? "-" : "";
        List<Node> above = new ArrayList<>(List.of(
                sign.isEmpty() ? chain.first() : chain.first().children().get(0)));
        List<Node> below = new ArrayList<>();
        chain.links().forEach(link -> (link.operator() == Operator.TIMES ? above : below).add(link.operand()));
        if (below.isEmpty()) {
            return sign + factors(above);
        }
        if (raised) {
            return sign + factors(above) + "/"
                    + (below.size() == 1 ? within(Binding.POWER, below.get(0)) : bracketed(factors(below)));
        }
        return sign + "\\frac{" + alone(above) + "}{" + alone(below) + "}";
    }

    private String alone(List<Node> factors) {
        return factors.size() == 1 ? of(factors.get(0)) : factors(factors);
    }

    private String factors(List<Node> factors) {
        StringBuilder tex = new StringBuilder();
        for (Node factor : factors) {
            String next = term(factor);
            if (!tex.isEmpty() && next.matches("(?s)(\\{*\\d|\\\\frac).*")) {
                tex.append("\\cdot ");
            } else if (!tex.isEmpty() && factor instanceof Call) {
                tex.append("\\,");
            }
            tex.append(next);
        }
        return tex.toString();
    }

    private String call(Call call) {
        Node first = call.children().get(0);
        Node last = call.children().get(call.children().size() - 1);
        return switch (call.function()) {
            case ABS -> "\\left|" + of(first) + "\\right|";
            case SQRT -> "\\sqrt{" + of(first) + "}";
            case CBRT -> "\\sqrt[3]{" + of(first) + "}";
            case EXP -> "e^{" + new Tex(true).of(first) + "}";
            case FLOOR -> "\\left\\lfloor " + of(first) + "\\right\\rfloor ";
            case CEIL -> "\\left\\lceil " + of(first) + "\\right\\rceil ";
            case FACTORIAL -> within(Binding.ATOM, first) + "!";
            case GAMMA -> "\\Gamma" + bracketed(of(first));
            case BESSELJ -> "J_{" + of(first) + "}" + bracketed(of(last));
            case LOGABSGAMMA ->
                "\\log\\left|\\Gamma" + bracketed(of(first) + " + i\\," + within(Binding.PRODUCT, last)) + "\\right|";
            case BESSELI -> "I_{" + of(first) + "}" + bracketed(of(last));
            case BESSELJZERO -> "j_{" + of(first) + "," + of(last) + "}";
            default ->
                "\\mathrm{" + call.function().spelling() + "}"
                        + bracketed(call.children().stream().map(this::of).collect(Collectors.joining(",")));
        };
    }

    private static String number(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        if (Math.abs(exponent) < LONGEST_PLAIN) {
            return value.toPlainString();
        }
        String mantissa = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return (mantissa.equals("1") ? "" : mantissa + "\\cdot ") + "10^{" + exponent + "}";
    }

    private static String bracketed(String tex) {
        return "{\\left(" + tex + "\\right)}";
    }
}
