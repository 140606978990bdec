package abscissa.numerics.formula;

import abscissa.numerics.formula.Token.Sort;
import abscissa.numerics.internal.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, whether it was typed or pasted from a program or a document. */
final class Lexer {
    private static final Pattern DEFINITION =
            Pattern.compile("\\h*\\p{L}\\w{0,9}\\h*(\\([\\p{L},\\h]{0,20}\\))?\\h*:?=");
    private static final Pattern LIBRARY = Pattern.compile(
            "(?:(?:np|numpy|[Mm]ath|cmath|mp|mpmath|scipy|special|sp|sympy|StrictMath)\\.){1,2}(?=\\p{L})");
    private static final String DASHES = "−–—‐‑";
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+" + DASHES + "]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]+(?:_?\\d+p?(?![A-Za-z]))?");
    private static final Pattern OPERATOR = Pattern.compile("\\*\\*|\\.[*/^]");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴-⁹]+");
    private static final Pattern QUOTES = Pattern.compile("\\h*[\"'“”‘’](.*)[\"'“”‘’]\\h*");
    private static final String PLAIN_SIGNS = "+-*/^()|,!√";
    private static final String OTHER_SIGNS = DASHES + "×·⋅∙∗÷∕⁄[{]}";
    private static final String THEIR_MEANINGS = "-----*****///(())";
    private static final Map<String, String> CONSTANTS =
            Map.of("pi", "pi", "inf", "inf", "infinity", "inf", "infty", "inf");

    private final String typed;
    private final List<Token> tokens = new ArrayList<>();
    private final Matcher matcher;
    private int place;
    private int limit;

    private Lexer(String typed) {
        this.typed = typed;
        limit = typed.length();
        matcher = NUMBER.matcher(typed);
    }

    static List<Token> tokens(String typed) {
        Lexer lexer = new Lexer(typed);
        Matcher quoted = QUOTES.matcher(typed);
        if (quoted.matches()) {
            lexer.place = quoted.start(1);
            lexer.limit = quoted.end(1);
        }
        if (lexer.sees(DEFINITION)) {
            lexer.place = lexer.matcher.end();
        }
        while (lexer.place < lexer.limit) {
            lexer.next();
        }
        lexer.add(Sort.END, "", lexer.limit);
        return lexer.tokens;
    }

    private void next() {
        char character = typed.charAt(place);
        if (Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT) {
            place++;
        } else if (sees(NUMBER)) {
            add(Sort.NUMBER, matcher.group().replaceFirst("[" + DASHES + "]", "-"), matcher.end());
        } else if (sees(OPERATOR)) {
            add(Sort.SIGN, character == '*' ? "^" : matcher.group().substring(1), matcher.end());
        } else if (sees(LIBRARY)) {
            boolean isEuler = typed.startsWith("E", matcher.end());
            place = matcher.end();
            if (isEuler && sees(WORD) && matcher.group().length() == 1) {
                add(Sort.NAME, "e", matcher.end());
            }
        } else if (sees(WORD)) {
            word(matcher.group());
        } else if (sees(RAISED)) {
            raised(matcher.group());
        } else {
            single(character);
        }
    }

    /** The brackets make x²y a plain product. */
    private void raised(String exponent) {
        int end = place + exponent.length();
        add(Sort.SIGN, "^", place);
        add(Sort.SIGN, "(", place);
        if (exponent.startsWith("⁻")) {
            add(Sort.SIGN, "-", place + 1);
        }
        add(Sort.NUMBER, Normalizer.normalize(typed.substring(place, end), Normalizer.Form.NFKD), end);
        add(Sort.SIGN, ")", end);
    }

    private void single(char character) {
        int other = OTHER_SIGNS.indexOf(character);
        String greek = Spelling.normal(String.valueOf(character));
        if (other >= 0 || PLAIN_SIGNS.indexOf(character) >= 0) {
            add(Sort.SIGN, String.valueOf(other >= 0 ? THEIR_MEANINGS.charAt(other) : character), place + 1);
        } else if (character == '∞') {
            add(Sort.NAME, "inf", place + 1);
        } else if (character == 'Γ') {
            add(Sort.FUNCTION, "gamma", place + 1);
        } else if (Spelling.GREEK_NAMES.contains(greek)) {
            add(Sort.NAME, greek, place + 1);
        } else {
            String shown = Character.isISOControl(character)
                    ? "A control character"
                    : Character.toString(typed.codePointAt(place));
            throw Token.refusal(typed, place, shown + " has no meaning in a formula.");
        }
    }

    private void word(String word) {
        int end = place + word.length();
        String lower = word.toLowerCase(Locale.ROOT);
        boolean called = opensAt(end);
        if (Builtin.named(word).isPresent() && (called || !Spelling.GREEK_NAMES.contains(lower))) {
            add(Sort.FUNCTION, lower, end);
        } else if (isName(word)) {
            add(Sort.NAME, nameOf(word), end);
        } else if (!splits(word, called)) {
            String advice = Spelling.nearest(lower, Builtin.names())
                    .map(name -> " Did you mean " + name + "?")
                    .orElse(" Write a product with *.");
            String shown = word.length() > 20 ? word.substring(0, 20) + "…" : word;
            throw Token.refusal(typed, place, "There is no function or constant named " + shown + "." + advice);
        }
    }

    /** Reads the first part of a run-together word, such as cx, pix, xsin(x), sinx or ln2, where it has one meaning. */
    private boolean splits(String word, boolean called) {
        for (int cut = Math.min(word.length() - 1, 8); cut > 0; cut--) {
            String head = word.substring(0, cut);
            String tail = word.substring(cut);
            if (!called && Builtin.named(head).isPresent() && tail.matches("x|\\d+")) {
                add(Sort.FUNCTION, head, place + cut);
                return true;
            }
            if (isName(head) && (called ? Builtin.named(tail).isPresent() : isName(tail))) {
                add(Sort.NAME, nameOf(head), place + cut);
                return true;
            }
        }
        return false;
    }

    private static boolean isName(String word) {
        String stem = word.replaceFirst("_?\\d+$", "").toLowerCase(Locale.ROOT);
        return stem.matches("[a-z]")
                || Spelling.GREEK_NAMES.contains(stem)
                || CONSTANTS.containsKey(word.toLowerCase(Locale.ROOT));
    }

    private static String nameOf(String word) {
        String lower = word.toLowerCase(Locale.ROOT).replace("_", "");
        boolean keepsCase = word.matches("[A-WYZ](_?\\d+)?");
        return keepsCase ? word.replace("_", "") : CONSTANTS.getOrDefault(lower, lower);
    }

    private boolean opensAt(int from) {
        int at = from;
        while (at < limit && Character.isSpaceChar(typed.charAt(at))) {
            at++;
        }
        return at < limit && "([{".indexOf(typed.charAt(at)) >= 0;
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(place, limit).lookingAt();
    }

    private void add(Sort sort, String text, int end) {
        tokens.add(new Token(sort, text, place, end));
        place = end;
    }
}
