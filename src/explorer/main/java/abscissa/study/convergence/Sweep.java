package abscissa.study.convergence;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.study.catalogue.Chosen;
import abscissa.study.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One family's sums as n rises. A size without a rule, or without a finite sum, is a gap. */
final class Sweep {
    /** What all the sweeps of a study share. */
    record Problem(Formula integrand, Chosen<Measure> measure, Reference reference, Precision<?> precision) {}

    private final Problem problem;
    private final Chosen<Family> family;
    private final List<Discrepancy<?>> found = new ArrayList<>();
    private Optional<Refusal> firstRefusal = Optional.empty();
    private int firstGap;
    private int gaps;
    private boolean hasRules;
    private boolean complex;

    Sweep(Problem problem, Chosen<Family> family) {
        this.problem = problem;
        this.family = family;
    }

    Rule ruleOf(int n, Progress progress) {
        return Rules.of(family, problem.measure(), n, problem.precision(), progress);
    }

    void advance(int n, Progress progress) {
        Family rules = family.value();
        if (n < rules.leastSize() || rules.fixedSize().orElse(n) != n) {
            found.add(Discrepancy.gap(problem.precision()));
            return;
        }
        try {
            Rule rule = ruleOf(n, progress);
            hasRules = true;
            RuleSum sum =
                    rules.sum(rule, problem.integrand(), problem.measure().value(), problem.precision(), progress);
            found.add(Discrepancy.of(sum, problem.reference(), problem.precision()));
            complex |= sum.imaginary().isPresent();

        } catch (Refusal refusal) {
            found.add(Discrepancy.gap(problem.precision()));
            if (gaps++ == 0) {
                firstRefusal = Optional.of(refusal);
                firstGap = n;
            }
        }
    }

    boolean hasRules() {
        return hasRules;
    }

    boolean isComplex() {
        return complex;
    }

    Optional<Refusal> firstRefusal() {
        return firstRefusal;
    }

    /** Where the curve has gaps, and why. */
    Optional<String> gapsInWords() {
        return firstRefusal.map(refusal -> "no sum at n = " + firstGap
                + (gaps > 1 ? " and " + (gaps - 1) + " more sizes. " : ". ") + refusal.getMessage());
    }

    /** One part of each discrepancy so far. */
    Numbers column(Function<Discrepancy<?>, Real<?>> part) {
        List<Real<?>> values = new ArrayList<>(found.size());
        found.forEach(discrepancy -> values.add(part.apply(discrepancy)));
        return Numbers.of(values);
    }
}
