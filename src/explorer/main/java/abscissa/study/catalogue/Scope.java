package abscissa.study.catalogue;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Formula;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What typed text is read against: the values of free letters and the files, with the progress of reading them. */
public record Scope(Map<String, Formula> letters, Sources sources, Progress progress) {
    private static final int MOST_CHARACTERS = 100_000;

    public Scope {
        letters = Map.copyOf(letters);
    }

    public static Scope of(Setup setup, Sources sources, Progress progress) {
        Map<String, Formula> letters = new LinkedHashMap<>();
        try {
            setup.letters().forEach((letter, value) -> {
                if (value.isEmpty()) {
                    throw new Refusal("--let takes a letter and its value, as in --let c=16; got " + letter + ".");
                }
                Formula formula = new Scope(letters, sources, progress).formula(value, List.of());
                // Letters that are made of earlier ones can double in length at each step.
                int length = formula.toString().length();
                if (length > MOST_CHARACTERS) {
                    throw Refusal.pastLimit("Characters in " + letter + ", written out", length, MOST_CHARACTERS);
                }
                letters.put(nameOf(letter), formula);
            });
        } catch (Refusal refusal) {
            throw refusal.about(Setup.LET);
        }
        return new Scope(letters, sources, progress);
    }

    /** The formula with its free letters replaced by their values, so that only the variables are left. */
    public Formula formula(String text, List<String> variables) {
        Formula formula = Formula.parse(text);
        for (String letter : List.copyOf(formula.letters())) {
            if (variables.contains(letter)) {
                continue;
            }
            if (!letters.containsKey(letter)) {
                throw new Refusal("The letter " + letter + " has no value: give it one with --let " + letter + "=1.");
            }
            formula = formula.with(letter, letters.get(letter));
        }
        return formula;
    }

    /** Empty for a text that is no formula. */
    public static Optional<Formula> parsed(String text) {
        try {
            return Optional.of(Formula.parse(text));
        } catch (Refusal wrongText) {
            return Optional.empty();
        }
    }

    /** The name that formulas know a typed letter by: mu for μ. */
    static String nameOf(String typed) {
        return parsed(typed)
                .filter(letter -> letter.letters().contains(letter.toString()))
                .orElseThrow(() -> new Refusal("--let gives a value to one free letter, and " + typed + " is not one."))
                .toString();
    }
}
