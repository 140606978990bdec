package abscissa.study.figure;

import abscissa.study.setup.Address;
import java.util.List;

/**
 * A point that can be dragged, tied to values of the setup. The window draws it over the plot; exports leave it out.
 *
 * @param name says what it moves; unique in its panel
 */
public record Handle(String name, Ink ink, double x, double y, List<Tie> ties) {
    /** Which part of the position is written. */
    public enum Part {
        X,
        Y,
        /** x + iy, as one complex number. */
        COMPLEX
    }

    /** Writes part of the position at an address, keeping it within {@code least..greatest}. */
    public record Tie(Part part, Address address, double least, double greatest) {
        public static Tie of(Part part, Address address) {
            return new Tie(part, address, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        public Tie within(double low, double high) {
            return new Tie(part, address, low, high);
        }
    }

    public Handle {
        ties = List.copyOf(ties);
    }

    public static Handle of(String name, Ink ink, double x, double y, Tie... ties) {
        return new Handle(name, ink, x, y, List.of(ties));
    }
}
