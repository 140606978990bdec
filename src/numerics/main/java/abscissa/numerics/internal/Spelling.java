package abscissa.numerics.internal;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names as people type them: in any case, with accents, with any dash, in Greek letters, and with slips. */
public final class Spelling {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψω";
    public static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    private Spelling() {}

    /** The name in lower case, without accents, with hyphens for dashes and underscores, and Greek spelt out. */
    public static String normal(String name) {
        StringBuilder normal = new StringBuilder();
        // The normaliser's tables are slow to load, and most names are ASCII.
        boolean isAscii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
        String plain = (isAscii ? name : Normalizer.normalize(name, Normalizer.Form.NFKD)).toLowerCase(Locale.ROOT);
        for (char character : plain.strip().toCharArray()) {
            int type = Character.getType(character);
            if (type == Character.DASH_PUNCTUATION || character == '_' || character == '−') {
                normal.append('-');
            } else if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
                normal.append(greekName(character).orElse(String.valueOf(character)));
            }
        }
        return normal.toString();
    }

    /** The name that the word is most likely a slip for, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> names) {
        Optional<String> nearest = Optional.empty();
        int least = Math.max(1, word.length() / 3) + 1;
        for (String name : names) {
            int distance = Math.abs(name.length() - word.length()) < least ? distance(word, name) : least;
            if (distance < least) {
                least = distance;
                nearest = Optional.of(name);
            }
        }
        return nearest.or(() -> names.stream()
                .filter(name -> word.length() > 2 && name.startsWith(word))
                .findFirst());
    }

    static Optional<String> greekName(char letter) {
        int place = GREEK_LETTERS.indexOf(letter);
        return place < 0 ? Optional.empty() : Optional.of(GREEK_NAMES.get(place));
    }

    /** Edits that turn one word into the other; swapping two neighbours is one. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
