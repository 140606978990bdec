package abscissa.ui.model;

import abscissa.study.Studies;
import abscissa.study.catalogue.Form;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A value of the setup that a slider moves.
 *
 * @param range whether the value is a range, whose upper end is what moves
 */
public record Dial(Address address, String title, Track track, boolean range) {
    public double valueIn(String text) {
        return TypedNumbers.valueOf(range ? TypedNumbers.lastOf(text) : text);
    }

    /** The text to write at its address for a number. */
    public String textFor(Form form, String number) {
        return range ? TypedNumbers.withLast(form.read(address).orElse(""), number) : number;
    }

    /** The scenes from one end of the track to the other, without repeats: the frames of an animation. */
    public List<Setup> sweep(Setup setup, int mostFrames) {
        Form form = Studies.formOf(setup);
        return IntStream.range(0, mostFrames)
                .mapToObj(frame -> track.fineTextAt(frame / Math.max(1.0, mostFrames - 1)))
                .map(number -> form.write(address, textFor(form, number)))
                .distinct()
                .toList();
    }
}
