package abscissa.study;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Spelling;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The letters that were given a value which nothing uses. */
public final class IdleLetters {
    private IdleLetters() {}

    /** Their names as typed; none while a formula cannot be read, since it may want them. */
    public static List<String> of(Setup setup) {
        if (setup.letters().isEmpty()) {
            return List.of();
        }
        Form form = Studies.formOf(setup);
        if (form.allFields().stream().anyMatch(Field::isHalfTyped)) {
            return List.of();
        }
        Set<String> used = new HashSet<>(form.freeLetters());
        setup.letters()
                .values()
                .forEach(value -> Scope.parsed(value).ifPresent(formula -> used.addAll(formula.letters())));
        return setup.letters().keySet().stream()
                .filter(typed -> !used.contains(nameOf(typed)))
                .toList();
    }

    /** Refuses one that is a variable, a constant or a function in any letter case: its value was meant to count. */
    public static void refuseIfTaken(String typed, Setup setup) {
        String name = Spelling.normal(typed);
        boolean isVariable = Studies.formOf(setup).allFields().stream()
                .anyMatch(field -> field.shape() instanceof Shape.FormulaIn formula
                        && !field.text().isEmpty()
                        && formula.variables().contains(name));
        String role =
                isVariable ? "a variable" : isConstant(name) ? "a constant" : isFunction(name) ? "a function" : "";
        if (!role.isEmpty()) {
            throw new Refusal("--let " + typed + " has no effect: " + name + " is " + role
                            + " here, not a free letter. Use another letter, such as c.")
                    .about(Setup.LET);
        }
    }

    /** The name that formulas know a typed letter by. */
    public static String nameOf(String typed) {
        return Scope.parsed(typed).map(Formula::toString).orElse(typed);
    }

    private static boolean isConstant(String name) {
        return Scope.parsed(name).filter(formula -> formula.letters().isEmpty()).isPresent();
    }

    /** A letter before a bracket would be a factor, and so one of the letters. */
    private static boolean isFunction(String name) {
        return name.matches("\\p{L}\\w*") && (isConstant(name + "(1)") || isConstant(name + "(1, 1)"));
    }
}
