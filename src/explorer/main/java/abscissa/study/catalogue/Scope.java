package abscissa.study.catalogue;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Formula;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What typed text is read against: the values of free letters and the files, with the progress of reading them. */
public record Scope(Map<String, Formula> letters, Sources sources, Progress progress) {
    private static final int MOST_WRITTEN_OUT = 1_000_000;
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    public Scope {
        letters = Map.copyOf(letters);
    }

    public static Scope of(Setup setup, Sources sources, Progress progress) {
        Map<String, Formula> letters = new LinkedHashMap<>();
        try {
            setup.letters().forEach((letter, value) -> {
                if (letter.isEmpty() || value.isEmpty()) {
                    throw new Refusal(
                            "--let takes a letter and its value, as in --let c=16; got " + letter + value + ".");
                }
                for (String inner : Formula.parse(value).letters()) {
                    if (!letters.containsKey(inner)) {
                        throw new Refusal("The value of " + letter + " holds " + inner
                                + ". It must be a number, or made of letters that an earlier --let gives.");
                    }
                }
                letters.put(nameOf(letter), new Scope(letters, sources, progress).formula(value, List.of()));
            });
        } catch (Refusal refusal) {
            throw refusal.about(Setup.LET);
        }
        return new Scope(letters, sources, progress);
    }

    /** The formula with its free letters replaced by their values, so that only the variables are left. */
    public Formula formula(String text, List<String> variables) {
        Formula formula = Formula.parse(text);
        if (!letters.isEmpty()) {
            checkWrittenOut(formula);
        }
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

    /** Letters that are made of earlier ones can double a formula's length at each step. */
    private void checkWrittenOut(Formula formula) {
        Map<String, Integer> lengths = new HashMap<>();
        long length = NAME.matcher(formula.toString())
                .results()
                .map(MatchResult::group)
                .filter(letters::containsKey)
                .mapToLong(name -> lengths.computeIfAbsent(
                        name, letter -> letters.get(letter).toString().length()))
                .sum();
        if (length > MOST_WRITTEN_OUT) {
            throw Refusal.pastLimit("Characters in a formula with its letters written out", length, MOST_WRITTEN_OUT);
        }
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
