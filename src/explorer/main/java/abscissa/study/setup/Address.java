package abscissa.study.setup;

import java.util.ArrayList;
import java.util.List;

/**
 * The place of one value in a {@link Setup}, which a slider or a handle is tied to. In
 * {@code --bound gauss --bound radau-upper(4)} the 4 is at {@code Address.of("bound", 1).key("mu")}.
 *
 * @param index which of a repeated option's texts
 * @param path the way down from there: a key of a spec, or the position in a list
 */
public record Address(String option, int index, List<String> path) {
    public Address {
        path = List.copyOf(path);
    }

    public static Address of(String option) {
        return of(option, 0);
    }

    public static Address of(String option, int index) {
        return new Address(option, index, List.of());
    }

    /** The value of a free letter. */
    public static Address ofLetter(String letter) {
        return of(Setup.LET).key(letter);
    }

    public Address key(String key) {
        List<String> longer = new ArrayList<>(path);
        longer.add(key);
        return new Address(option, index, longer);
    }

    /** The entry of a list, counted from 0. */
    public Address item(int position) {
        return key(Integer.toString(position));
    }
}
