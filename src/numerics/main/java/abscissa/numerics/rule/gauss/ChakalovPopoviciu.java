package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Chakalov-Popoviciu rules (Milovanović and Spalević 2006): free node i, counted from the left, takes f and its first
 * 2σ[i] derivatives, and the ends of the support may be fixed nodes of any multiplicities p and q. The degree is
 * d = 2 Σ (σ[i] + 1) + p + q - 1, and the quantity {@code error-constant} is the c of the remainder c f^(d+1)(ξ).
 *
 * <p>The size n counts the free nodes only. In double precision nodes and weights are right to the last digit or so.
 * The cost is O(d²).
 */
public final class ChakalovPopoviciu implements Family {
    /** The limit of the number of free nodes. */
    public static final int MOST_NODES = 1000;

    /** The limit of each σ and of the multiplicity of an end. */
    public static final int MOST_SIGMA = 100;

    /** The limit of the degree. */
    static final int MOST_DEGREE = 10_000;

    private final List<Integer> sigma;
    private final boolean uniform;
    private final int left;
    private final int right;

    private ChakalovPopoviciu(List<Integer> sigma, boolean uniform, int left, int right) {
        sigma.forEach(order -> Multiplicities.checked("sigma", order));
        if (sigma.isEmpty()) {
            throw new Refusal("sigma needs at least one entry.");
        }
        this.sigma = sigma;
        this.uniform = uniform;
        this.left = Multiplicities.checked("left", left);
        this.right = Multiplicities.checked("right", right);
    }

    /** The family of the one size that has a free node for each σ. */
    public static ChakalovPopoviciu of(int... sigma) {
        return new ChakalovPopoviciu(IntStream.of(sigma).boxed().toList(), false, 0, 0);
    }

    /** The family of any size with one σ for all free nodes. With fixed ends: Turán-Radau and Turán-Lobatto rules. */
    public static ChakalovPopoviciu uniform(int sigma) {
        return new ChakalovPopoviciu(List.of(sigma), true, 0, 0);
    }

    /** The same family with so many of f, f', f'', ... at the ends of the support; 0 leaves an end out. */
    public ChakalovPopoviciu withEnds(int leftMultiplicity, int rightMultiplicity) {
        return new ChakalovPopoviciu(sigma, uniform, leftMultiplicity, rightMultiplicity);
    }

    /** The σ of each free node in the rule of size n. */
    public List<Integer> sigma(int n) {
        return multiplicities(n).sigma();
    }

    /** The multiplicity of the left end; 0 if it is no node. */
    public int left() {
        return left;
    }

    /** The multiplicity of the right end; 0 if it is no node. */
    public int right() {
        return right;
    }

    /** The rule with n free nodes, in double precision. */
    public Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return MultipleWeights.rule(measure, multiplicities(n), MultipleNodes::followed, precision, progress);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        if (left + right > 0 && measure.hull().isEmpty()) {
            return Optional.of("The ends of this measure are not known, and may be unbounded: no node can be fixed.");
        }
        return objectionAtEnd(true, left, measure).or(() -> objectionAtEnd(false, right, measure));
    }

    private static Optional<String> objectionAtEnd(boolean isLeft, int multiplicity, Measure measure) {
        return multiplicity == 0
                ? Optional.empty()
                : new FixedEnd(isLeft, Optional.empty(), multiplicity).objection(measure);
    }

    @Override
    public int leastSize() {
        return sigma.size();
    }

    @Override
    public OptionalInt fixedSize() {
        return uniform ? OptionalInt.empty() : OptionalInt.of(sigma.size());
    }

    @Override
    public int sizeFor(int n) {
        return multiplicities(n).freeNodes();
    }

    private Multiplicities multiplicities(int n) {
        if (uniform) {
            return Multiplicities.uniform(n, sigma.get(0), left, right);
        }
        if (n != sigma.size()) {
            throw new Refusal("sigma has " + sigma.size() + (sigma.size() == 1 ? " entry" : " entries")
                            + ", one for each free node, but n is " + n + ". One integer in its place serves any n.")
                    .about("n");
        }
        return new Multiplicities(sigma, left, right);
    }
}
