package abscissa.io.command;

import abscissa.numerics.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The quoting of a POSIX shell, and nothing else of it: no word is ever expanded or run. */
public final class ShellWords {
    private static final Pattern HARMLESS = Pattern.compile("[A-Za-z0-9_.,:/+-][A-Za-z0-9_.,:/+=-]*");
    private static final String OPERATORS = ";|&<>`$";
    private static final String ESCAPABLE_IN_QUOTES = "\"\\$`";

    private final String line;
    private int place;

    private ShellWords(String line) {
        this.line = line;
    }

    /** The word, quoted where a shell would otherwise read something into it. */
    public static String quoted(String word) {
        return HARMLESS.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** The words of a command, which may go on over several lines. What only a shell could do is refused. */
    public static List<String> split(String line) {
        return new ShellWords(line).words();
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        while (place < line.length()) {
            if (Character.isWhitespace(line.charAt(place)) || line.startsWith("\\\n", place)) {
                place++;
            } else if (line.charAt(place) == '#') {
                int end = line.indexOf('\n', place);
                place = end < 0 ? line.length() : end;
            } else {
                words.add(word());
            }
        }
        return words;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        while (place < line.length() && !Character.isWhitespace(line.charAt(place))) {
            char sign = line.charAt(place++);
            if (sign == '\'' || sign == '"') {
                readQuoted(sign, word);
            } else if (sign == '\\' && place < line.length()) {
                char escaped = line.charAt(place++);
                word.append(escaped == '\n' ? "" : escaped);
            } else if (OPERATORS.indexOf(sign) >= 0) {
                throw new Refusal("A command here cannot run a program or write a file, so " + sign
                        + " has no meaning outside quotes. Put a formula that holds it in single quotes.");
            } else {
                word.append(sign);
            }
        }
        return word.toString();
    }

    private void readQuoted(char quote, StringBuilder word) {
        while (place < line.length()) {
            char sign = line.charAt(place++);
            if (sign == quote) {
                return;
            }
            boolean escapes = quote == '"'
                    && sign == '\\'
                    && place < line.length()
                    && ESCAPABLE_IN_QUOTES.indexOf(line.charAt(place)) >= 0;
            word.append(escapes ? line.charAt(place++) : sign);
        }
        throw new Refusal("The command has a quote " + quote + " that is never closed.");
    }
}
