package abscissa.ui.form;

import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.figure.Ink;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of the side panel.
 *
 * @param text the value, or its default
 * @param depth how deep it lies inside specs and lists
 * @param ink the colour of its series, for one of several rules or bounds
 */
public record Row(
        Control control,
        Address address,
        Parameter<?> parameter,
        Shape shape,
        String title,
        String text,
        int depth,
        boolean removable,
        Optional<Entry<?>> entry,
        Optional<Ink> ink) {

    /** What kind of control stands in a row. */
    public enum Control {
        HEADING,
        NUMBER,
        TEXT,
        WORD,
        SWITCH,
        FILE,
        CHOOSER,
        /** Appends to the list or repeated option; its address is the new place. */
        ADD,
        /** Shows or hides further rows. */
        FOLD
    }

    /** Equal for rows that one control can show in turn, so that it keeps the focus and a drag. */
    public Object key() {
        return List.of(control, address, parameter, shape, title, depth, removable);
    }

    /** A name for tests and style sheets, such as {@code measure-0-alpha}. */
    public String id() {
        String place = Stream.concat(Stream.of(address.option(), "" + address.index()), address.path().stream())
                .collect(Collectors.joining("-"));
        return switch (control) {
            case HEADING, ADD, FOLD -> control.name().toLowerCase(Locale.ROOT) + "-" + place;
            default -> place;
        };
    }

    /** Its title, or the parameter's for an entry of a list, as a screen reader should say it. */
    public String spokenName() {
        return title.length() > 2 || address.option().equals(Setup.LET) || title.equals(parameter.title())
                ? title
                : (parameter.title() + " " + title).strip();
    }

    public boolean holdsValue() {
        return control != Control.HEADING && control != Control.ADD && control != Control.FOLD;
    }
}
