package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Moments;
import abscissa.numerics.measure.Sequence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The log-Cauchy integral by Gauss-Laguerre rules on two rays (Saira and Xiang 2019, (17)). The integrand must be
 * analytic in the half strip above [-1, 1] and grow more slowly there than exp(ω Im z), which is not checked. It is
 * slow to converge where ω (1 - |t|) is small.
 */
public final class SteepestDescent {
    /** The limit of the nodes on a ray. */
    public static final int MOST_NODES = 200;

    /** The weight (y - 1 - log y) exp(-y), which is positive where log y exp(-y) is not. */
    private static final Measure LOGARITHMIC = Moments.of(Sequence.of(Formula.parse("factorial(k)*(k-digamma(k+1))")));

    private final Formula function;
    private final int size;
    private final Precision<?> rulePrecision;
    private final Map<Measure, Rule> rules = new ConcurrentHashMap<>();

    private SteepestDescent(Formula function, int size, Precision<?> rulePrecision) {
        this.function = function;
        this.size = size;
        this.rulePrecision = rulePrecision;
    }

    /** The method for a formula in x, with n nodes on each ray. It keeps its rules for any number of kernels. */
    public static SteepestDescent of(Formula function, int n, Precision<?> precision) {
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("The nodes of steepest-descent", n, MOST_NODES)
                    .about("n");
        }
        return new SteepestDescent(Derivatives.requireReal(function), n, Precision.atLeast(precision.digits() + 1));
    }

    /** The sum in plain doubles, for pictures. Its phases are rounded as those of {@link LogCauchy#roughly} are. */
    public Complex<Float64> roughly(LogCauchy kernel, Progress progress) {
        return sum(kernel, Precision.DOUBLE, progress);
    }

    <T extends Real<T>> Complex<T> sum(LogCauchy kernel, Precision<T> precision, Progress progress) {
        UnaryOperator<Complex<T>> values = function.function(Derivatives.X, Complex.over(precision));
        T atPole = new Derivatives<>(function, precision).valueAt(kernel.pole().in(precision));
        Complex<T> total = new Rays<>(kernel, precision).total(atPole, ray -> {
            Function<T, Complex<T>> smooth = y -> values.apply(ray.point(y)).over(ray.offset(y));
            if (!ray.fromBranch().isZero()) {
                return apply(Laguerre.standard(), y -> smooth.apply(y).times(ray.logarithm(y)), precision, progress);
            }
            // The logarithm is log(i/ω) + log y here, and log y = -1 + y - (y - 1 - log y).
            return apply(Laguerre.standard(), smooth, precision, progress)
                    .times(ray.logarithm(precision.one()).minus(1))
                    .plus(apply(Laguerre.of(1), smooth, precision, progress))
                    .minus(apply(LOGARITHMIC, smooth, precision, progress));
        });
        if (!total.isFinite()) {
            throw new Refusal("The integrand is not finite on the rays above -1 and 1. Use subtract.").about("f");
        }
        return total;
    }

    private <T extends Real<T>> Complex<T> apply(
            Measure measure, Function<T, Complex<T>> integrand, Precision<T> precision, Progress progress) {
        Rule rule = rules.computeIfAbsent(measure, key -> Gauss.family().rule(key, size, rulePrecision, progress));
        Complex<T> sum = Complex.of(precision.zero());
        for (int row = 0; row < size; row++) {
            progress.check();
            sum = sum.plus(integrand
                    .apply(rule.nodes().get(row, precision))
                    .times(rule.weights().get(row, precision)));
        }
        return sum;
    }
}
