package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds a thing by a typed name, whatever its case, accents and dashes. */
public final class Names {
    private static final int MOST_LISTED = 12;
    private static final int MOST_QUOTED = 60;

    private Names() {}

    public static <T> Optional<T> find(String typed, List<T> things, Function<T, String> nameOf) {
        String wanted = squeezed(Spelling.normal(typed));
        for (T thing : things) {
            if (squeezed(nameOf.apply(thing).replace('_', '-')).equals(wanted)) {
                return Optional.of(thing);
            }
        }
        return Optional.empty();
    }

    /** The thing of that name; the refusal suggests the nearest name, or lists the first few. */
    public static <T> T choose(String typed, List<T> things, Function<T, String> nameOf, String noun) {
        return find(typed, things, nameOf).orElseThrow(() -> {
            List<String> names = things.stream().map(nameOf).toList();
            String quoted = typed.length() > MOST_QUOTED ? typed.substring(0, MOST_QUOTED) + "…" : typed;
            String advice = Spelling.nearest(Spelling.normal(quoted), names)
                    .map(name -> " Did you mean " + name + "?")
                    .orElseGet(() -> listing(names));
            return new Refusal("There is no " + noun + " named \"" + quoted + "\"." + advice);
        });
    }

    private static String listing(List<String> names) {
        if (names.isEmpty()) {
            return "";
        }
        String first = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
        return " Choose from " + first + (names.size() > MOST_LISTED ? " and more: see abscissa list." : ".");
    }

    private static String squeezed(String name) {
        return name.replace("-", "").replace(" ", "");
    }
}
