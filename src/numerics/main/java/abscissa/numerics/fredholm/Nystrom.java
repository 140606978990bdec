package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A solution by Nyström's method: the integral is replaced by a Gauss sum, the equation is solved at its nodes, and is
 * then read as a formula for every other point. It may lose the digits of its condition number.
 */
public abstract class Nystrom {
    /** A system is singular once it leaves no more digits than these. */
    private static final int LEAST_DIGITS = 3;

    private final Fredholm equation;
    private final Mesh mesh;

    Nystrom(Fredholm equation, Mesh mesh) {
        this.equation = equation;
        this.mesh = mesh;
    }

    public final Mesh mesh() {
        return mesh;
    }

    /** The solution at the nodes. */
    public abstract Numbers solution();

    /** The solution at points, given by one list for each variable. */
    public abstract Numbers valuesAt(List<Numbers> points, Progress progress);

    /** The solution at one point. */
    public final double valueAt(double... point) {
        return valuesAt(Arrays.stream(point).mapToObj(Numbers::of).toList(), Progress.NONE)
                .get(0);
    }

    /**
     * The system's exact condition number in the maximum norm, as one number. It costs twice as much as the solution.
     *
     * @throws Refusal if that shows the system to be singular
     */
    public abstract Numbers condition(Progress progress);

    /**
     * The solution at many points in doubles, for a picture: where a formula is not finite there is a gap.
     *
     * @hidden
     */
    @Internal
    public final double[] sketch(List<Numbers> points, Progress progress) {
        Map<String, double[]> moving = Sampler.arrays(outer(), points);
        double[] values = equation.rightSide().evaluate(moving);
        for (int node = 0; node < mesh.size(); node++) {
            progress.report((double) node / mesh.size());
            double[] column =
                    kernel().along(moving, Sampler.place(inner(), mesh.coordinates(), node, Precision.DOUBLE));
            double factor = equation.mu().doubleValue()
                    * mesh.weights().get(node)
                    * solution().get(node);
            for (int point = 0; point < values.length; point++) {
                values[point] -= factor * column[point];
            }
        }
        return values;
    }

    final Fredholm equation() {
        return equation;
    }

    final Sampler kernel() {
        return new Sampler(equation.kernel(), "kernel");
    }

    final Sampler rightSide() {
        return new Sampler(equation.rightSide(), "rhs");
    }

    final List<String> inner() {
        return Fredholm.names("x", equation.domain());
    }

    final List<String> outer() {
        return Fredholm.names("y", equation.domain());
    }

    /**
     * Refuses a condition number, given as a decimal logarithm, that leaves too few of so many digits.
     *
     * @hidden
     */
    @Internal
    public static void requireRegular(double logCondition, int digits) {
        if (!(logCondition <= digits - LEAST_DIGITS)) {
            throw singular();
        }
    }

    static Refusal singular() {
        return new Refusal("The system is singular to the precision asked for: -1/mu is an eigenvalue of the kernel, or"
                        + " close to one. Move mu, or ask for more digits.")
                .about("mu");
    }
}
