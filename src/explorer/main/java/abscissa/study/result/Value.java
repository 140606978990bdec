package abscissa.study.result;

import abscissa.numerics.arithmetic.Numbers;
import java.util.List;

/** What a key of a result holds: numbers, where one that does not exist is printed as null, or a word. */
public record Value(Layout layout, List<Numbers> lists, String word) {
    /** How the lists are to be read. */
    public enum Layout {
        /** One list of one entry. */
        NUMBER,
        /** One list. */
        LIST,
        /** A list of lists, which may differ in length. */
        LISTS,
        /** No list, only the word. */
        WORD
    }

    public Value {
        lists = List.copyOf(lists);
    }
}
