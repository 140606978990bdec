package abscissa.numerics.formula;

import abscissa.numerics.Refusal;

/**
 * A piece of a typed formula, in its plain spelling.
 *
 * @param start where it begins in the typed text; {@code end} is just past it
 */
record Token(Sort sort, String text, int start, int end) {
    private static final int SHOWN_AROUND = 30;

    /** What a token is. */
    enum Sort {
        NUMBER,
        /** A letter or a named constant. */
        NAME,
        FUNCTION,
        SIGN,
        END
    }

    boolean is(String sign) {
        return sort == Sort.SIGN && text.equals(sign);
    }

    /** A refusal that shows the text with a caret under the place. */
    static Refusal refusal(String typed, int place, String message) {
        int from = Math.max(0, place - SHOWN_AROUND);
        String shown = typed.substring(from, Math.min(typed.length(), place + SHOWN_AROUND));
        return new Refusal(
                message + "\n  " + shown.replaceAll("\\p{Cc}", " ") + "\n  " + " ".repeat(place - from) + "^");
    }
}
