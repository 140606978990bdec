package abscissa.numerics.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A way to make a rule of any size for a measure. */
public interface Family {
    /**
     * The rule of size n. In double precision it is right to the last digit or so, whatever that takes inside; at a
     * higher precision it may lose guard digits, which {@link abscissa.numerics.arithmetic.Settling} makes up.
     *
     * @throws Refusal if the rule does not exist or n is past a limit
     */
    Rule rule(Measure measure, int n, Precision<?> precision, Progress progress);

    /** Why this family cannot serve the measure at any size, if it cannot. It is quick. */
    default Optional<String> objection(Measure measure) {
        return Optional.empty();
    }

    /** The least n that has a rule. */
    default int leastSize() {
        return 1;
    }

    /** The one size that the family has, if its parameters decide that. */
    default OptionalInt fixedSize() {
        return OptionalInt.empty();
    }

    /** The size to build when n is asked for. A family with a size of its own ignores n, unless it checks it. */
    default int sizeFor(int n) {
        return fixedSize().orElse(n);
    }

    /** Applies one of its rules to an integrand in x. A family that samples means or differences overrides this. */
    default RuleSum sum(Rule rule, Formula integrand, Measure measure, Precision<?> precision, Progress progress) {
        return RuleSum.of(rule, integrand, precision, progress);
    }

    /** What the family can tell about an integrand in x beyond the rule's sum, such as an estimate of the error. */
    default List<Quantity> findings(
            Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        return List.of();
    }
}
