package abscissa.numerics.internal;

import abscissa.numerics.Refusal;

/** The check of a rule's size, in the same words for every family. */
public final class Sizes {
    private Sizes() {}

    /** Refuses an n outside the sizes that the named family has. */
    public static void check(String family, int n, int least, int most) {
        if (n < least) {
            throw new Refusal("The " + family + " rule needs n of at least " + least + ", not " + n + ".").about("n");
        }
        if (n > most) {
            throw Refusal.pastLimit("The size n of this " + family + " rule", n, most)
                    .about("n");
        }
    }
}
