package abscissa.study.setup;

import abscissa.numerics.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Splits typed text at the commas that are outside all brackets and quotes. */
public final class Brackets {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_DEPTH = 200;
    private static final int SHOWN_AROUND_CARET = 40;
    private static final String OPENING_QUOTES = "\"'“„‘”";

    private Brackets() {}

    /** The entries of {@code [a, b]}; the brackets may be left out. */
    public static List<String> items(String text) {
        String list = trim(text);
        boolean bracketed = list.startsWith("[") && closing(list, 0) == list.length() - 1;
        return bracketed ? split(list, 1, list.length() - 1) : split(list, 0, list.length());
    }

    public static String list(List<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    /** The text without the quotes around it, if it has any. */
    public static String unquoted(String text) {
        String word = trim(text);
        return word.length() >= 2 && closes(word.charAt(0), word.charAt(word.length() - 1))
                ? word.substring(1, word.length() - 1)
                : word;
    }

    /** A file name in quotes that it does not hold itself. Backslashes are not escapes, for Windows paths. */
    public static String quoted(String name) {
        if (!name.contains("\"")) {
            return '"' + name + '"';
        }
        return name.contains("'") ? '“' + name + '”' : "'" + name + "'";
    }

    /** Like {@code strip}, and no-break spaces go too. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static List<String> split(String text, int from, int to) {
        checkLength(text);
        List<String> parts = new ArrayList<>();
        int start = from;
        int at = from;
        while (at < to) {
            char symbol = text.charAt(at);
            if (symbol == ',') {
                String part = trim(text.substring(start, at));
                if (part.isEmpty()) {
                    throw refusalAt(text, at, "A value is missing before this comma.");
                }
                parts.add(part);
                start = at + 1;
            } else if (symbol == ')' || symbol == ']') {
                throw refusalAt(text, at, "This bracket closes nothing.");
            } else if (symbol == '(' || symbol == '[') {
                at = closing(text, at);
            } else {
                at = pastQuote(text, at);
            }
            at++;
        }
        String last = trim(text.substring(start, to));
        if (!last.isEmpty()) {
            parts.add(last);
        }
        return parts;
    }

    /** The place of the bracket that closes the one at {@code opening}. */
    static int closing(String text, int opening) {
        checkLength(text);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = opening; at < text.length(); at = pastQuote(text, at) + 1) {
            char symbol = text.charAt(at);
            if (symbol == '(' || symbol == '[') {
                open.push(at);
                if (open.size() > MOST_DEPTH) {
                    throw new Refusal("The brackets are nested deeper than the limit of " + MOST_DEPTH + ".");
                }
            } else if (symbol == ')' || symbol == ']') {
                if ((text.charAt(open.pop()) == '(') != (symbol == ')')) {
                    throw refusalAt(text, at, "This bracket is not of the kind that was opened.");
                }
                if (open.isEmpty()) {
                    return at;
                }
            }
        }
        throw refusalAt(text, open.isEmpty() ? opening : open.peek(), "This bracket is never closed.");
    }

    static Refusal refusalAt(String text, int place, String message) {
        int from = Math.max(0, place - SHOWN_AROUND_CARET);
        String shown = text.substring(from, Math.min(text.length(), place + SHOWN_AROUND_CARET));
        return new Refusal(message + "\n  " + shown + "\n  " + " ".repeat(place - from) + "^");
    }

    /** The place of the closing quote if a quotation opens here; otherwise the same place. */
    private static int pastQuote(String text, int place) {
        if (OPENING_QUOTES.indexOf(text.charAt(place)) < 0) {
            return place;
        }
        for (int at = place + 1; at < text.length(); at++) {
            if (closes(text.charAt(place), text.charAt(at))) {
                return at;
            }
        }
        throw refusalAt(text, place, "This quote is never closed.");
    }

    private static boolean closes(char opening, char symbol) {
        return switch (opening) {
            case '"', '\'' -> symbol == opening;
            case '“', '„', '”' -> symbol == '”' || symbol == '“';
            case '‘' -> symbol == '’';
            default -> false;
        };
    }

    private static boolean isBlank(char symbol) {
        return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
    }

    private static void checkLength(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw Refusal.pastLimit("Characters in a spec", text.length(), MOST_CHARACTERS);
        }
    }
}
