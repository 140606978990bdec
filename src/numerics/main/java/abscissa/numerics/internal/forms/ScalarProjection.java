package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A process that builds a tridiagonal matrix, and so a three-term recurrence for the spectral measure.
 *
 * @param <T> the kind of real
 */
public abstract sealed class ScalarProjection<T extends Real<T>> implements Projection<T>
        permits SymmetricLanczos, TwoSidedLanczos {
    /** A new vector below so many roundings of ‖A‖ counts as zero. */
    private static final int INVARIANT_ROUNDINGS = 100;

    private final List<T> alpha = new ArrayList<>();
    private final List<T> beta = new ArrayList<>();
    private final Precision<T> precision;
    private final boolean reorthogonalised;
    private double norm;
    private boolean invariant;

    ScalarProjection(MatrixAction<T> action, T mass) {
        precision = mass.arithmetic();
        reorthogonalised = action.reorthogonalised();
        norm = action.norm();
        beta.add(inRange(mass));
    }

    /** Takes one product, and ends with {@link #append} or {@link #finish}. */
    abstract void step(Progress progress);

    final void append(T diagonal, T coupling) {
        alpha.add(diagonal);
        beta.add(coupling);
    }

    final void finish(T diagonal) {
        append(diagonal, precision.zero());
        invariant = true;
    }

    /** Takes note of ‖Aq‖/‖q‖. */
    final void observe(T stretch) {
        if (!stretch.isFinite()) {
            throw outOfRange();
        }
        norm = Math.max(norm, stretch.doubleValue());
    }

    final boolean isNegligible(T length) {
        return !length.isGreaterThan(noise().times(INVARIANT_ROUNDINGS));
    }

    /** One rounding of ‖A‖. */
    final T noise() {
        return precision.epsilon().times(norm);
    }

    /** A product of two lengths, which must not have left the range of the precision. */
    static <T extends Real<T>> T inRange(T square) {
        boolean bounded = square.arithmetic().digits() <= Precision.DOUBLE_DOUBLE.digits();
        if (!square.isFinite() || bounded && !(Math.abs(square.log10Abs()) < 280)) {
            throw outOfRange();
        }
        return square;
    }

    private static Refusal outOfRange() {
        return new Refusal(
                "The squares of these entries leave the range of double precision: scale them, or ask for 30 digits.");
    }

    public final int steps() {
        return alpha.size();
    }

    @Override
    public final int reach(int step, Progress progress) {
        while (steps() < step && !invariant) {
            progress.check();
            step(progress);
        }
        return Math.min(step, steps());
    }

    @Override
    public final boolean isExactAt(int step) {
        return invariant && step >= steps();
    }

    /** The diagonal of the first steps. */
    public final List<T> alpha(int step) {
        return List.copyOf(alpha.subList(0, step));
    }

    /** The mass u'v, and then the product of the two off-diagonal entries of each step. */
    public final List<T> beta(int step) {
        return List.copyOf(beta.subList(0, step + 1));
    }

    /** The nodes and weights at a step that has been reached. */
    public final Rule rule(int step, FormRule.Placed<T> rule, Progress progress) {
        return rules(step, rule).rule(progress);
    }

    @Override
    public final Estimate<T> estimate(int step, FormRule.Placed<T> rule, Formula function, Progress progress) {
        ScalarRules<?> rules = rules(step, rule);
        Optional<T> quick =
                Functions.isReciprocal(function) ? rules.reciprocal().map(precision::of) : Optional.empty();
        return quick.filter(T::isFinite)
                .map(value -> new Estimate<>(value, value.magnitude()))
                .orElseGet(() -> Estimate.of(rules.rule(progress), function, precision, progress));
    }

    @Override
    public final Masses masses(int step, FormRule.Placed<T> rule, Progress progress) {
        return Masses.of(rule(step, rule, progress));
    }

    private ScalarRules<?> rules(int step, FormRule.Placed<T> asked) {
        FormRule.Placed<T> rule = isExactAt(step) ? FormRule.Placed.gauss() : asked;
        rule.rule().requireSteps(step);
        // A multiple node costs up to a digit for each order.
        int spare = rule.rule().hasMultipleNode() ? rule.rule().fixedCount() + 6 : 1;
        Precision<?> working = Precision.atLeast(precision.digits() + (precision.equals(Precision.DOUBLE) ? spare : 0));
        return rules(step, rule, working);
    }

    final <W extends Real<W>> ScalarRules<W> rules(int step, FormRule.Placed<T> rule, Precision<W> working) {
        return new ScalarRules<>(
                Coupled.of(alpha(step), beta(step), noise(), working),
                rule,
                precision,
                this instanceof SymmetricLanczos,
                reorthogonalised);
    }
}
