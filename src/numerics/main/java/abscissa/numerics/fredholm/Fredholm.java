package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.measure.Measure;
import java.util.List;
import java.util.stream.Stream;

/**
 * The equation of the second kind f(y) + mu ∫ k(x, y) f(x) dλ(x) = g(y). In two variables x and y are x1, x2 and y1,
 * y2.
 */
public record Fredholm(Formula kernel, Formula rightSide, Exact mu, Domain domain) {
    /** The limit of the unknowns in double precision: n in one variable, and n² in two. */
    public static final int MOST_UNKNOWNS = 4096;

    /** The limit of the unknowns at any higher precision. */
    private static final int MOST_PRECISE_UNKNOWNS = 400;

    public Fredholm {
        if (!mu.isFinite()) {
            throw new Refusal("mu must be finite.").about("mu");
        }
        List<String> outer = names("y", domain);
        requireIn(
                kernel,
                Stream.concat(names("x", domain).stream(), outer.stream()).toList(),
                "kernel");
        requireIn(rightSide, outer, "rhs");
    }

    /** The equation on the support of a measure, from formulas in x and y. */
    public static Fredholm of(String kernel, String rightSide, double mu, Measure measure) {
        return new Fredholm(Formula.parse(kernel), Formula.parse(rightSide), Exact.of(mu), Domain.of(measure));
    }

    static List<String> names(String stem, Domain domain) {
        return domain.dimension() == 1 ? List.of(stem) : List.of(stem + 1, stem + 2);
    }

    static void requireIn(Formula formula, List<String> variables, String role) {
        if (formula.isComplex()) {
            throw new Refusal("The " + role + " must be real.").about(role);
        }
        for (String letter : formula.letters()) {
            if (!variables.contains(letter)) {
                throw new Refusal("On this domain the " + role + " is a formula in " + String.join(", ", variables)
                                + ", and cannot use " + letter + ".")
                        .about(role);
            }
        }
    }

    /** Nyström's solution in double precision. */
    public Nystrom solve(int n) {
        return solve(n, Precision.DOUBLE, Progress.NONE);
    }

    /**
     * Nyström's solution with n nodes in each variable, at the cost of one LU factorisation.
     *
     * @throws Refusal if the system is singular to this precision, or a formula is not finite at the nodes
     */
    public Nystrom solve(int n, Precision<?> precision, Progress progress) {
        boolean doubles = precision.equals(Precision.DOUBLE);
        long unknowns = domain.dimension() == 1 ? n : (long) n * n;
        int limit = doubles ? MOST_UNKNOWNS : MOST_PRECISE_UNKNOWNS;
        if (unknowns > limit) {
            throw Refusal.pastLimit(doubles ? "Unknowns" : "Unknowns beyond double precision", unknowns, limit)
                    .about("n");
        }
        Mesh mesh = domain.mesh(n, precision, progress.part(0, 0.05));
        Progress rest = progress.part(0.05, 1);
        return doubles ? new DoubleNystrom(this, mesh, rest) : new PreciseNystrom<>(this, mesh, precision, rest);
    }

    /**
     * A formula in y, such as the exact solution, at points given by one list for each variable.
     *
     * @hidden
     */
    @Internal
    public Numbers valuesOf(Formula function, String role, List<Numbers> points, Precision<?> precision) {
        requireIn(function, names("y", domain), role);
        return new Sampler(function, role).at(names("y", domain), points, precision);
    }
}
