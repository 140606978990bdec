package abscissa.study.matrix;

import abscissa.study.catalogue.Kind;
import abscissa.study.setup.Brackets;
import java.util.regex.Pattern;

/** Reads a bare path or a bare list where a matrix or a vector is wanted. */
final class Shorthand {
    private static final Pattern PATH_SIGN = Pattern.compile("[./\\\\]");
    private static final Pattern EXTENSION_AFTER_BRACKET = Pattern.compile("\\)[^(),]*\\.\\p{L}\\w*$");

    private Shorthand() {}

    static String expand(String typed, Kind<?> kind, String listEntry) {
        String text = typed.strip();
        if (EXTENSION_AFTER_BRACKET.matcher(text).find()
                || !Brackets.unquoted(text).equals(text)) {
            return file(text);
        }
        if (text.startsWith("[")) {
            return listEntry + "(" + text + ")";
        }
        String name = text.split("\\(", 2)[0];
        return PATH_SIGN.matcher(name).find() && kind.find(name).isEmpty() ? file(text) : text;
    }

    private static String file(String path) {
        return "file(" + Brackets.quoted(Brackets.unquoted(path)) + ")";
    }
}
