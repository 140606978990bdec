package abscissa.ui.model;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Formula;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each free letter of a setup's formulas a value: the one it last had, or 1. */
public final class Letters {
    private static final int MOST_REMEMBERED = 100;

    private final Map<String, String> remembered = new HashMap<>();

    Letters() {}

    /** The setup with a value for every letter that lacks one. */
    Setup supplied(Setup setup) {
        Set<String> known =
                setup.letters().keySet().stream().map(Letters::nameOf).collect(Collectors.toSet());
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
        Form form = Studies.formOf(supplied);
        if (values.isEmpty() || form.allFields().stream().anyMatch(Letters::isHalfTyped)) {
            return supplied;
        }
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        remembered.putAll(values);
        Set<String> used = new HashSet<>(form.freeLetters());
        values.values().forEach(value -> parsed(value).ifPresent(formula -> used.addAll(formula.letters())));
        List<String> kept = values.entrySet().stream()
                .filter(letter -> used.contains(nameOf(letter.getKey())))
                .map(letter -> letter.getKey() + "=" + letter.getValue())
                .toList();
        return supplied.with(Setup.LET, kept);
    }

    /** Whether the field holds a formula that cannot be read, so that its letters are not known. */
    public static boolean isHalfTyped(Field field) {
        return field.shape() instanceof Shape.FormulaIn
                && field.given()
                && parsed(field.text()).isEmpty();
    }

    private static String nameOf(String typed) {
        return parsed(typed).map(Formula::toString).orElse(typed);
    }

    private static Optional<Formula> parsed(String text) {
        try {
            return Optional.of(Formula.parse(text));
        } catch (Refusal wrongText) {
            return Optional.empty();
        }
    }
}
