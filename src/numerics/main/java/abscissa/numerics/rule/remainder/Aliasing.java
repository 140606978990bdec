package abscissa.numerics.rule.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * What a rule misses of each basis function: the integral minus the sum. On Chebyshev points T_(N+p) looks like
 * T_(N-p), whose integral is nearly the same, so Clenshaw-Curtis misses little until degree 2N (Trefethen 2008).
 *
 * @param <T> the kind of real
 */
public final class Aliasing<T extends Real<T>> {
    /** The limit on the nodes times the highest degree. */
    public static final long MOST_WORK = 200_000_000;

    private static final String TITLE = "The remainder of a Chebyshev polynomial";

    private final Measure measure;
    private final PlainRule<T> rows;
    private final int degree;
    private final IntervalMap<T> interval;
    private final Precision<T> precision;

    private Aliasing(Rule rule, Measure measure, Precision<T> precision) {
        ChebyshevMoments.objection(measure, TITLE).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        this.measure = measure;
        this.precision = precision;
        rows = PlainRule.of(rule, precision, TITLE);
        degree = rule.polynomialDegree();
        interval = IntervalMap.onto(measure.hull().orElseThrow(), precision);
    }

    /** The remainders of a rule that was built for the measure, with at least this precision. */
    public static <T extends Real<T>> Aliasing<T> of(Rule rule, Measure measure, Precision<T> precision) {
        return new Aliasing<>(rule, measure, precision);
    }

    /** Those of T_0, T_1, ... on the measure's hull; exactly 0 up to the rule's degree. */
    public List<T> chebyshev(int count, Progress progress) {
        checkWork((long) count * rows.size());
        List<T> remainders = new ArrayList<>(ChebyshevMoments.of(measure, count, precision, progress.part(0, 0.3)));
        for (int row = 0; row < rows.size(); row++) {
            progress.report(0.3 + 0.7 * row / rows.size());
            T twice = interval.toUnit(rows.nodes().get(row)).scalb(1);
            T present = rows.weights().get(row);
            T earlier = present.times(twice).scalb(-1);
            for (int k = 0; k < count; k++) {
                remainders.set(k, remainders.get(k).minus(present));
                T next = twice.times(present).minus(earlier);
                earlier = present;
                present = next;
            }
        }
        // With --digits, rounding is told from a small value by running again; double-double has only this cut.
        double noise = precision.digits() > Precision.DOUBLE_DOUBLE.digits()
                ? 0
                : 20 * precision.epsilon().doubleValue() * size();
        for (int k = 0; k < count; k++) {
            if (k <= degree || remainders.get(k).magnitude() < noise * (k + 1)) {
                remainders.set(k, precision.zero());
            }
        }
        return remainders;
    }

    /** Those of 1, x, x², ..., combined from the Chebyshev ones so that even a remainder of 4^-n keeps its digits. */
    public List<T> monomial(int count, Progress progress) {
        checkWork((long) count * count);
        List<T> row = chebyshev(count, progress.part(0, 0.5));
        List<T> remainders = new ArrayList<>();
        while (!row.isEmpty()) {
            progress.report(0.5 + 0.5 * remainders.size() / count);
            remainders.add(row.get(0));
            List<T> timesX = new ArrayList<>();
            for (int k = 0; k + 1 < row.size(); k++) {
                T neighbours = row.get(k + 1).plus(row.get(Math.abs(k - 1))).scalb(-1);
                timesX.add(interval.centre()
                        .times(row.get(k))
                        .plus(interval.radius().times(neighbours)));
            }
            row = timesX;
        }
        return remainders;
    }

    /** Those of exp(ikx) for k = 0, 1, ..., under the weight 1. */
    public List<Complex<T>> trigonometric(int count, Progress progress) {
        PlainRule.unlessLegendre(measure, "The trigonometric basis").ifPresent(reason -> {
            throw new Refusal(reason);
        });
        checkWork(4L * count * rows.size());
        List<Complex<T>> remainders =
                new ArrayList<>(List.of(Complex.of(interval.radius().scalb(1))));
        for (int k = 1; k < count; k++) {
            T size = interval.radius().times(k).sin().scalb(1).over(k);
            remainders.add(turn(interval.centre().times(k)).times(size));
        }
        for (int row = 0; row < rows.size(); row++) {
            progress.report((double) row / rows.size());
            Complex<T> step = turn(rows.nodes().get(row));
            Complex<T> term = Complex.of(rows.weights().get(row));
            for (int k = 0; k < count; k++) {
                remainders.set(k, remainders.get(k).minus(term));
                term = term.times(step);
            }
        }
        return remainders;
    }

    private Complex<T> turn(T angle) {
        return Complex.of(angle.cos(), angle.sin());
    }

    private double size() {
        return rows.weights().stream().mapToDouble(Real::magnitude).sum();
    }

    private static void checkWork(long work) {
        if (work > MOST_WORK) {
            throw Refusal.pastLimit("The work for these nodes and degrees", work, MOST_WORK);
        }
    }
}
