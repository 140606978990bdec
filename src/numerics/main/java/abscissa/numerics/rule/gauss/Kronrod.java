package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Gauss-Kronrod rules: n + 1 nodes added to the n Gauss nodes so that the degree is at least 3n + 1, in O(n²). The new
 * nodes may be complex or lie outside the support, and weights may be negative. Such a rule is returned all the same,
 * with the counts {@code complex}, {@code negative} and {@code exterior} among its quantities.
 */
public final class Kronrod implements Family {
    /** The largest n for a rule with complex nodes or negative weights, whose working precision grows with n. */
    public static final int MOST_IF_NOT_POSITIVE = 200;

    /** How the rule is computed. */
    public enum Method {
        /** Laurie's. */
        AUTO,
        /** From the Jacobi-Kronrod matrix (Laurie 1997); if that is not real, the other method finds the nodes. */
        LAURIE,
        /** From a secular equation, without the matrix (Calvetti, Golub, Gragg and Reichel 2000). */
        CGGR
    }

    private final Method method;

    private Kronrod(Method method) {
        this.method = method;
    }

    public static Kronrod family() {
        return family(Method.AUTO);
    }

    public static Kronrod family(Method method) {
        return new Kronrod(method);
    }

    /** The extension of the n-point Gauss rule to 2n + 1 nodes, in double precision. */
    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Sizes.check("Kronrod", n, 1, (JacobiMatrix.MOST_ROWS - 1) / 2);
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return extension(measure, n, working)
                        .degree(Working.oddIfSymmetric(3 * n + 1, measure))
                        .build();
            }
        });
    }

    /** The Gauss sum as {@code gauss}, and an {@code estimate} of its remainder, which is not a bound. */
    @Override
    public List<Quantity> findings(
            Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        return new GaussEstimate(this, 1).of(integrand, measure, n, precision, progress);
    }

    private <T extends Real<T>> Rule.Builder extension(Measure measure, int n, Working<T> working) {
        Recurrence<T> given = working.recurrence(measure, MixedMoments.pairsNeeded(n));
        Optional<Recurrence<T>> matrix =
                MixedMoments.kronrodMatrix(given, n, working.progress().part(0.2, 0.5));
        boolean positive = matrix.filter(found -> found.beta().stream().allMatch(beta -> beta.signum() > 0))
                .isPresent();
        if (positive && method != Method.CGGR) {
            return fromMatrix(matrix.get(), measure, working);
        }
        if (!positive && n > MOST_IF_NOT_POSITIVE) {
            throw Refusal.pastLimit(
                            "The size n of a Kronrod rule with complex nodes or negative weights (generalized-averaged"
                                    + " has neither)",
                            n,
                            MOST_IF_NOT_POSITIVE)
                    .about("n");
        }
        Rule.Builder rule = new KronrodArrow<>(given, n, working).rule(measure);
        if (method != Method.CGGR && matrix.isPresent()) {
            addSignedMatrix(rule, measure, n, working);
        }
        return rule;
    }

    private static <T extends Real<T>> Rule.Builder fromMatrix(
            Recurrence<T> matrix, Measure measure, Working<T> working) {
        Spectrum<T> gauss = working.during(0.4, 0.6).solve(matrix.first(matrix.size() / 2));
        Spectrum<T> solved = working.during(0.5, 1).solve(matrix);
        List<T> nodes = solved.nodes();
        for (int index = 0; index < gauss.size(); index++) {
            // The Gauss nodes must come back, which shows how many digits the tableau has lost.
            int row = 2 * index + 1;
            T miss = nodes.get(row).minus(gauss.node(index));
            T room = nodes.get(row + 1).minus(nodes.get(row - 1));
            working.afford(working.arithmetic().digits() + miss.log10Abs() - room.log10Abs());
            nodes.set(row, gauss.node(index));
        }
        return working.withRecurrence(
                Census.ofReal(Spectrum.of(nodes.size(), nodes::get, solved::weight), measure, working), matrix);
    }

    /** A matrix with negative betas has no nodes to be checked by, so its digits are settled. */
    private static void addSignedMatrix(Rule.Builder rule, Measure measure, int n, Working<?> working) {
        List<Numbers> columns = Settling.toDigits(
                        working.target().digits(),
                        working.arithmetic().digits() - working.target().digits(),
                        precision -> columns(measure, n, Working.of(precision, precision, working.progress())),
                        Function.identity())
                .numbers();
        if (!columns.isEmpty()) {
            rule.quantity(Quantity.list("alpha", working.numbers(columns.get(0))))
                    .quantity(Quantity.list("beta", working.numbers(columns.get(1))));
        }
    }

    private static <T extends Real<T>> List<Numbers> columns(Measure measure, int n, Working<T> working) {
        Recurrence<T> given = working.recurrenceOfAnyRange(measure, MixedMoments.pairsNeeded(n));
        return MixedMoments.kronrodMatrix(
                        given, n, fraction -> working.progress().check())
                .map(matrix -> List.of(Numbers.of(matrix.alpha()), Numbers.of(matrix.beta())))
                .orElse(List.of());
    }
}
