package abscissa.ui.model;

import abscissa.study.IdleLetters;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each free letter of a setup's formulas a value: the one it last had, or 1. */
final class Letters {
    private static final int MOST_REMEMBERED = 100;

    private final Map<String, String> remembered = new HashMap<>();

    /** The setup with a value for every letter that lacks one. */
    Setup supplied(Setup setup) {
        Set<String> known =
                setup.letters().keySet().stream().map(IdleLetters::nameOf).collect(Collectors.toSet());
        Setup supplied = setup;
        for (String letter : Studies.formOf(setup).freeLetters()) {
            if (!known.contains(letter)) {
                supplied = supplied.withLetter(letter, remembered.getOrDefault(letter, "1"));
            }
        }
        return supplied;
    }

    /** Also drops the letters that nothing uses, unless a formula is half typed and may still want them. */
    Setup tidied(Setup setup) {
        Setup supplied = supplied(setup);
        Map<String, String> values = supplied.letters();
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        remembered.putAll(values);
        List<String> idle = IdleLetters.of(supplied);
        List<String> kept = values.entrySet().stream()
                .filter(letter -> !idle.contains(letter.getKey()))
                .map(letter -> letter.getKey() + "=" + letter.getValue())
                .toList();
        return idle.isEmpty() ? supplied : supplied.with(Setup.LET, kept);
    }
}
