package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.rule.Rule;
import java.util.Optional;

/**
 * The rules with multiple nodes as Alahmadi, Pranić and Reichel build them, (2.14) and (3.10): the last row of a Jacobi
 * matrix is changed so that the fixed nodes become multiple eigenvalues. The rules are those of {@link SymmetricLanczos},
 * at the price of ⌈R/2⌉ - 1 further products for R fixed nodes and O(K³) work in raised precision for each step.
 *
 * @param <T> the kind of real
 */
public final class HessenbergProjection<T extends Real<T>> implements Projection<T> {
    /** The most steps. */
    public static final int STEP_LIMIT = 50;

    private static final int GUARD_DIGITS = 8;

    private final SymmetricLanczos<T> lanczos;
    private final Precision<T> precision;

    /**
     * A rule with the changed end of the last row.
     *
     * @param row empty without a fixed node, or when the space is invariant before the matrix is complete
     */
    public record Built(Rule rule, Optional<Numbers> row) {}

    public HessenbergProjection(SymmetricLanczos<T> lanczos) {
        this.lanczos = lanczos;
        precision = lanczos.noise().arithmetic();
    }

    @Override
    public int reach(int step, Progress progress) {
        if (step > STEP_LIMIT) {
            throw Refusal.pastLimit("Steps of the Hessenberg method", step, STEP_LIMIT);
        }
        return lanczos.reach(step, progress);
    }

    @Override
    public boolean isExactAt(int step) {
        return lanczos.isExactAt(step);
    }

    @Override
    public Estimate<T> estimate(int step, FormRule.Placed<T> rule, Formula function, Progress progress) {
        return Estimate.of(build(step, rule, progress).rule(), function, precision, progress);
    }

    @Override
    public Masses masses(int step, FormRule.Placed<T> rule, Progress progress) {
        return Masses.of(build(step, rule, progress).rule());
    }

    /** The rule of a step that has been reached. */
    public Built build(int step, FormRule.Placed<T> placed, Progress progress) {
        FormRule rule = placed.rule();
        int products = rule.freeCount(step) + rule.fixedCount() - 1;
        if (rule.fixedCount() == 0 || isExactAt(step) || isExactAt(lanczos.reach(Math.max(step, products), progress))) {
            return new Built(lanczos.rule(step, placed, progress), Optional.empty());
        }
        rule.requireSteps(step);
        Precision<?> working =
                Precision.atLeast(precision.digits() + GUARD_DIGITS + 2 * rule.fixedCount() + growth(products, placed));
        return build(lanczos.rules(products, placed, working), rule, step, progress);
    }

    /** The digits that the forward recurrence can lose at a node. */
    private int growth(int products, FormRule.Placed<T> placed) {
        double reach = placed.nodes().stream()
                .mapToDouble(node -> node.at().magnitude())
                .reduce(lanczos.noise().over(precision.epsilon()).doubleValue(), Math::max);
        return (int) lanczos.beta(products).stream()
                        .skip(1)
                        .mapToDouble(beta -> Math.max(0, Math.log10(reach) - beta.log10Abs() / 2))
                        .sum()
                * 2;
    }

    private <W extends Real<W>> Built build(ScalarRules<W> source, FormRule rule, int step, Progress progress) {
        ChangedRow<W> matrix = new ChangedRow<>(source.coupled(), source.fixed(), progress);
        return new Built(
                matrix.rows(progress).build(rule.degree(step), precision),
                Optional.of(Rounded.numbers(matrix.row(), precision)));
    }
}
