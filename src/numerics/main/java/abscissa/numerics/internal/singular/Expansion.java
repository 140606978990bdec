package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.rule.chebyshev.ChebyshevTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A polynomial on [-1, 1] that stands for an integrand, written as its value at a pole t plus (x - t) times a Chebyshev
 * series. It is made from the Clenshaw-Curtis nodes in O(n log n) operations.
 *
 * @param atPole one number
 * @param quotient the coefficients of the series
 */
public record Expansion(Numbers atPole, Numbers quotient) {
    private static final int GUARD_DIGITS = 8;
    private static final int FIRST_DEGREE = 64;
    private static final int LAST_DEGREE = 4096;
    /** A node nearer to the pole than this has its quotient taken with more digits. */
    private static final double NEAR = 1e-2;

    /** The polynomial that agrees with a formula in x at n nodes and at the pole (Saira and Xiang 2019, (6)). */
    public static Expansion subtracted(Formula function, Exact pole, int n, Precision<?> precision, Progress progress) {
        return WorkingDigits.with(
                precision.digits() + GUARD_DIGITS, working -> quotients(function, pole, n, working, true, progress));
    }

    /** As {@link #subtracted}, but with plain quotients at the precision itself, which cancel beside a node. */
    public static Expansion naive(Formula function, Exact pole, int n, Precision<?> precision, Progress progress) {
        return quotients(function, pole, n, precision, false, progress);
    }

    /** The polynomial that agrees with a formula in x at the n nodes alone. */
    public static Expansion interpolated(
            Formula function, Exact pole, int n, Precision<?> precision, Progress progress) {
        return WorkingDigits.with(
                precision.digits() + GUARD_DIGITS, working -> deflated(function, pole, n, working, progress));
    }

    /** The polynomial that is the formula to all the digits of a precision, unless its degree would pass 4096. */
    public static Optional<Expansion> resolved(
            Formula function, Exact pole, Precision<?> precision, Progress progress) {
        for (int degree = FIRST_DEGREE; degree <= LAST_DEGREE; degree *= 2) {
            Expansion expansion;
            try {
                expansion = subtracted(function, pole, degree + 1, precision, progress);
            } catch (Refusal notFiniteAtANode) {
                break;
            }
            Numbers series = expansion.quotient();
            double size = IntStream.rangeClosed(0, degree)
                    .mapToDouble(series::log10Abs)
                    .reduce(expansion.atPole().log10Abs(0), Math::max);
            int last = degree;
            while (last > 0 && series.log10Abs(last) <= size - precision.digits() - 3) {
                last--;
            }
            if (last < degree * 7 / 8) {
                return Optional.of(expansion);
            }
        }
        return Optional.empty();
    }

    private static <T extends Real<T>> List<T> nodes(int n, Precision<T> precision) {
        if (n < 2) {
            throw new Refusal("Clenshaw-Curtis needs n of at least 2 nodes.").about("n");
        }
        if (n > LogCauchy.MOST_NODES) {
            throw Refusal.pastLimit("The nodes for the log-Cauchy kernel", n, LogCauchy.MOST_NODES)
                    .about("n");
        }
        return ChebyshevTransform.points(n, precision);
    }

    private static <T extends Real<T>> Expansion quotients(
            Formula function, Exact pole, int n, Precision<T> precision, boolean careful, Progress progress) {
        Derivatives<T> values = new Derivatives<>(function, precision);
        T at = pole.in(precision);
        T atPole = values.valueAt(at);
        List<T> quotients = new ArrayList<>();
        for (T node : nodes(n, precision)) {
            progress.check();
            T gap = node.minus(at);
            if (gap.log10Abs() <= precision.epsilon().log10Abs()) {
                quotients.add(values.at(at, 1).get(1));
            } else if (careful && gap.magnitude() < NEAR / n) {
                Precision<BigReal> wide = Precision.ofDigits(2 * precision.digits() + 2);
                Derivatives<BigReal> precise = new Derivatives<>(function, wide);
                BigReal rise = precise.valueAt(wide.of(node)).minus(precise.valueAt(pole.in(wide)));
                quotients.add(precision.of(rise.over(wide.of(node).minus(pole.in(wide)))));
            } else {
                quotients.add(values.valueAt(node).minus(atPole).over(gap));
            }
        }
        return new Expansion(Numbers.of(atPole), Numbers.of(ChebyshevTransform.coefficients(quotients, progress)));
    }

    /** The terms of Clenshaw's recurrence at the pole are the coefficients of the quotient. */
    private static <T extends Real<T>> Expansion deflated(
            Formula function, Exact pole, int n, Precision<T> precision, Progress progress) {
        List<T> series = ChebyshevTransform.coefficients(
                nodes(n, precision).stream()
                        .map(new Derivatives<>(function, precision)::valueAt)
                        .toList(),
                progress);
        T at = pole.in(precision);
        List<T> quotient = new ArrayList<>(Collections.nCopies(n + 1, precision.zero()));
        for (int k = n - 1; k >= 1; k--) {
            quotient.set(
                    k - 1,
                    series.get(k).plus(at.times(quotient.get(k))).scalb(1).minus(quotient.get(k + 1)));
        }
        quotient.set(0, quotient.get(0).scalb(-1));
        return new Expansion(
                Numbers.of(ChebyshevTransform.evaluate(series, at)), Numbers.of(quotient.subList(0, n - 1)));
    }
}
