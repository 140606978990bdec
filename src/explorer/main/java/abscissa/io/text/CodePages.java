package abscissa.io.text;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells Western text from what Windows-1252 makes of Chinese, Japanese, Korean, Cyrillic, Greek and the like. Which of
 * those it is cannot be told from a few words.
 */
final class CodePages {
    /** Any character outside ASCII but a no-break space. */
    private static final String HIGH = "[^\\p{ASCII}\u00a0]";

    private static final String NO_PUNCTUATION = "[" + HIGH + "&&[^“”„‘’‚«»‹›–—…•]]";

    /** Three accents or signs in a row, a word of two, or a sign that prose has no use for. */
    private static final Pattern GARBLE = Pattern.compile(NO_PUNCTUATION + HIGH + "{1,40}" + NO_PUNCTUATION
            + "|(?<!\\p{L})(?:[À-ÖØ-öø-ÿ]" + NO_PUNCTUATION + "|" + NO_PUNCTUATION + "[À-ÖØ-öø-ÿ])(?!\\p{L})"
            + "|[\uFFFDƒˆ˜¤¦¨¯¸]" + HIGH + "?");

    private CodePages() {}

    /** Whether garble makes up over a third of the characters outside ASCII. */
    static boolean isGarbled(String text) {
        long garbled = GARBLE.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToLong(String::length)
                .sum();
        return 3 * garbled > text.chars().filter(character -> character > 0x7f).count();
    }
}
