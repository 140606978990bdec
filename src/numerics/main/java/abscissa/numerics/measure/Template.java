package abscissa.numerics.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes the formulas of a named measure with its parameters in the place of their letters. */
final class Template {
    private final Map<String, Exact> values;

    Template(Map<String, Exact> values) {
        this.values = values;
    }

    Formula formula(String text) {
        Formula formula = Formula.parse(text);
        for (Map.Entry<String, Exact> value : values.entrySet()) {
            formula = formula.with(value.getKey(), value.getValue().formula());
        }
        return formula;
    }

    /** The first terms one by one, and last the general term in k. */
    Sequence sequence(String... texts) {
        List<Formula> formulas = Arrays.stream(texts).map(this::formula).toList();
        return Sequence.of(formulas.subList(0, texts.length - 1), formulas.get(texts.length - 1));
    }

    /** Refuses, by its name, a parameter that is not strictly between the bounds. */
    static void require(String name, Exact value, String above, String below) {
        if (!value.isFinite() || value.compareTo(Exact.parse(above)) <= 0 || value.compareTo(Exact.parse(below)) >= 0) {
            String lower = above.equals("-inf") ? "finite" : "greater than " + above;
            String upper = below.equals("inf") ? "finite" : "less than " + below;
            throw new Refusal(name + " must be " + lower + " and " + upper + ", not " + value + ".");
        }
    }
}
