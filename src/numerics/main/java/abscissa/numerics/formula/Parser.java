package abscissa.numerics.formula;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Link;
import abscissa.numerics.formula.Node.Literal;
import abscissa.numerics.formula.Node.Negation;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.Node.Power;
import abscissa.numerics.formula.Node.Symbol;
import abscissa.numerics.formula.Token.Sort;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a formula by recursive descent. Text that could mean two things is refused with both readings. */
final class Parser {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_NESTING = 200;
    private static final int MOST_EXPONENT_DIGITS = 5;
    private static final Map<String, Symbol> SYMBOLS =
            Map.of("pi", Symbol.PI, "e", Symbol.E, "i", Symbol.I, "inf", Symbol.INF);

    private final String typed;
    private final List<Token> tokens;
    private int position;
    private int depth;
    private boolean betweenBars;

    private Parser(String typed) {
        this.typed = typed;
        tokens = Lexer.tokens(typed);
    }

    static Node parse(String typed) {
        if (typed.length() > MOST_CHARACTERS) {
            throw Refusal.pastLimit("Characters in a formula", typed.length(), MOST_CHARACTERS);
        }
        Parser parser = new Parser(typed);
        if (parser.peek().sort() == Sort.END) {
            throw new Refusal("The formula is empty.");
        }
        Node formula = parser.sum();
        if (parser.peek().sort() != Sort.END) {
            throw parser.unexpected("This bracket closes nothing.");
        }
        return formula;
    }

    private Node sum() {
        Node first = product();
        List<Link> links = new ArrayList<>();
        while (peek().is("+") || peek().is("-")) {
            links.add(new Link(take().is("+") ? Operator.PLUS : Operator.MINUS, product()));
        }
        return chain(first, links);
    }

    private Node product() {
        int start = peek().start();
        Node first = signed();
        List<Link> links = new ArrayList<>();
        int divisorStart = -1;
        while (true) {
            if (peek().is("*") || peek().is("/")) {
                boolean divides = take().is("/");
                divisorStart = divides ? peek().start() : -1;
                links.add(new Link(divides ? Operator.OVER : Operator.TIMES, signed()));
            } else if (!startsFactor()) {
                return chain(first, links);
            } else if (divisorStart >= 0) {
                throw ambiguous(start, divisorStart);
            } else {
                links.add(new Link(Operator.TIMES, power()));
            }
        }
    }

    private Node signed() {
        if (peek().is("-") || peek().is("+")) {
            return take().is("-") ? new Negation(nested(this::signed)) : nested(this::signed);
        }
        return power();
    }

    private Node power() {
        int start = peek().start();
        Node base = atom();
        if (accept("!")) {
            base = new Call(Builtin.FACTORIAL, List.of(base));
            if (peek().is("!")) {
                throw refusal(peek(), "There is no double factorial. For the factorial of a factorial write (x!)!.");
            }
        }
        if (!accept("^")) {
            return base;
        }
        int exponentStart = peek().start();
        Node exponent = nested(this::signed);
        boolean runsOn = peek().sort() == Sort.NAME
                && peek().start() == previous().end()
                && !previous().is(")");
        if (runsOn && !base.hasLetters()) {
            throw ambiguous(start, exponentStart);
        }
        return new Power(base, exponent);
    }

    private Node atom() {
        Token token = peek();
        if (token.sort() == Sort.NUMBER) {
            return number();
        }
        if (token.sort() == Sort.NAME) {
            take();
            return SYMBOLS.containsKey(token.text()) ? SYMBOLS.get(token.text()) : new Node.Letter(token.text());
        }
        if (token.sort() == Sort.FUNCTION) {
            return nested(this::call);
        }
        if (accept("√")) {
            return new Call(Builtin.SQRT, List.of(nested(this::atom)));
        }
        if (accept("(")) {
            return nested(() -> enclosed(")", 1)).get(0);
        }
        if (accept("|")) {
            return new Call(Builtin.ABS, nested(() -> enclosed("|", 1)));
        }
        throw unexpected("A number, a letter or a bracket is missing here.");
    }

    private Node number() {
        String[] parts = peek().text().split("[eE][-+]?0*");
        if (parts.length > 1 && parts[1].length() > MOST_EXPONENT_DIGITS) {
            throw refusal(peek(), "The exponent of this number is past the limit of 99999.");
        }
        return new Literal(new BigDecimal(take().text()));
    }

    private Node call() {
        Token name = take();
        Builtin function = Builtin.named(name.text()).orElseThrow();
        List<Node> exponent = accept("^") ? List.of(peek().is("-") ? signed() : atom()) : List.of();
        if (!exponent.isEmpty() && exponent.get(0) instanceof Negation) {
            throw refusal(
                    name,
                    "A negative power of a function is ambiguous: write the inverse by its name, or 1/"
                            + function.spelling() + "(x).");
        }
        List<Node> arguments;
        if (accept("(")) {
            arguments = enclosed(")", function.arity());
        } else if (function.arity() == 1 && (startsFactor() || peek().sort() == Sort.NUMBER)) {
            arguments = List.of(bareArgument());
        } else {
            throw refusal(peek(), function.spelling() + " needs its argument in brackets.");
        }
        Node call =
                function == Builtin.POW ? new Power(arguments.get(0), arguments.get(1)) : new Call(function, arguments);
        return exponent.isEmpty() ? call : new Power(call, exponent.get(0));
    }

    /** The 2x of sin 2x. */
    private Node bareArgument() {
        int start = previous().start();
        int argumentStart = peek().start();
        Node first = power();
        List<Link> links = new ArrayList<>();
        while (peek().sort() == Sort.NAME) {
            links.add(new Link(Operator.TIMES, power()));
        }
        if (peek().is("/")) {
            String function = typed.substring(start, argumentStart).strip();
            throw refusal(peek(), "This is ambiguous: put the argument of " + function + " in brackets.");
        }
        return chain(first, links);
    }

    private List<Node> enclosed(String closing, int count) {
        Token opening = previous();
        boolean outerBars = betweenBars;
        betweenBars = closing.equals("|");
        List<Node> values = new ArrayList<>(List.of(sum()));
        while (values.size() < count) {
            if (!accept(",")) {
                throw refusal(peek(), "This function takes " + count + " arguments, parted by a comma.");
            }
            values.add(sum());
        }
        if (!accept(closing)) {
            throw peek().sort() == Sort.END
                    ? refusal(opening, "This bracket is never closed.")
                    : unexpected("A closing " + closing + " is missing here.");
        }
        betweenBars = outerBars;
        return List.copyOf(values);
    }

    private boolean startsFactor() {
        Token token = peek();
        return token.sort() == Sort.NAME
                || token.sort() == Sort.FUNCTION
                || token.is("(")
                || token.is("√")
                || (token.is("|") && !betweenBars);
    }

    /** The refusal of 1/2x or e^2x, where the factor that comes next may or may not belong to the inner part. */
    private Refusal ambiguous(int start, int innerStart) {
        Token factor = peek();
        power();
        String outer = typed.substring(start, innerStart);
        String inner = typed.substring(innerStart, factor.start());
        String last = typed.substring(factor.start(), previous().end());
        return refusal(
                factor,
                "This is ambiguous: write (" + outer + inner.strip() + ")" + last + " or " + outer + "(" + inner + last
                        + ").");
    }

    private Refusal unexpected(String otherwise) {
        if (peek().is(",")) {
            return refusal(
                    peek(),
                    "A comma has no meaning here: write decimals with a point, as in 0.5, and give a function no more arguments than it takes.");
        }
        return refusal(peek(), peek().sort() == Sort.NUMBER ? "An operator is missing before this number." : otherwise);
    }

    private <V> V nested(Supplier<V> inner) {
        if (++depth > MOST_NESTING) {
            throw refusal(peek(), "The formula is nested past the limit of " + MOST_NESTING + " levels.");
        }
        V value = inner.get();
        depth--;
        return value;
    }

    private static Node chain(Node first, List<Link> links) {
        return links.isEmpty() ? first : new Chain(first, List.copyOf(links));
    }

    private Refusal refusal(Token at, String message) {
        return Token.refusal(typed, at.start(), message);
    }

    private boolean accept(String sign) {
        boolean found = peek().is(sign);
        position += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(position);
    }

    private Token previous() {
        return tokens.get(position - 1);
    }

    private Token take() {
        return tokens.get(position++);
    }
}
