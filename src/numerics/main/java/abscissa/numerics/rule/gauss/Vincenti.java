package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PivotedLu;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Vincenti's method for the s-orthogonal polynomial of a symmetric measure (Milovanović, §2): Newton's method on the
 * coefficients of the powers of x, from the moments, raising s by one at a time. That basis is ill-conditioned, so it
 * carries a further digit for each moment. A polynomial is held as its coefficients of x^n, x^(n-2), and so on.
 */
final class Vincenti {
    /** The limit of (s + 1)n, which is the number of even moments. */
    static final int MOST_MOMENTS = 150;

    private static final int GUARD_DIGITS = 30;
    private static final int MOST_STEPS = 400;
    private static final int DIGITS_ON_THE_WAY = 3;
    private static final int DIGITS_AT_THE_END = 18;

    private final int n;
    private final Precision<BigReal> precision;
    private final Progress progress;
    private final List<BigReal> evenMoments = new ArrayList<>();

    private <T extends Real<T>> Vincenti(Masses<T> masses, int n, int s, Progress progress) {
        this.n = n;
        this.progress = progress;
        precision = Precision.ofDigits((s + 1) * n + GUARD_DIGITS);
        evenMoments.addAll(Collections.nCopies((s + 1) * n + 1, precision.zero()));
        for (int j = 0; j < masses.size(); j++) {
            progress.check();
            BigReal square = precision.of(masses.points().get(j)).square();
            BigReal term = masses.masses().get(j).in(precision).value();
            for (int k = 0; k < evenMoments.size(); k++) {
                evenMoments.set(k, evenMoments.get(k).plus(term));
                term = term.times(square);
            }
        }
    }

    static boolean suits(Measure measure) {
        if (!measure.isSymmetric()) {
            return false;
        }
        Optional<Interval> bounded = measure.hull().filter(Interval::isBounded);
        if (bounded.isPresent()) {
            return bounded.get().from().negate().compareTo(bounded.get().to()) == 0;
        }
        Recurrence<Float64> first = measure.recurrence(2, Precision.DOUBLE, Progress.NONE);
        return first.alpha(0).magnitude() <= Math.ulp(first.beta(1).sqrt().doubleValue());
    }

    static <T extends Real<T>> List<T> nodes(MultipleNodes<T> problem) {
        int n = problem.multiplicities().freeNodes();
        int s = problem.multiplicities().sigma().get(0);
        Precision<T> arithmetic = problem.working().arithmetic();
        Vincenti method = new Vincenti(problem.masses().standardised(), n, s, problem.searching());
        Recurrence<T> recurrence = method.recurrenceOf(method.polynomial(s)).map(arithmetic::of);
        return JacobiMatrix.solve(recurrence, problem.searching().part(1, 1)).nodes().stream()
                .map(problem.masses().width()::times)
                .toList();
    }

    private List<BigReal> polynomial(int s) {
        List<BigReal> coefficients = new ArrayList<>(Collections.nCopies(n / 2 + 1, precision.zero()));
        coefficients.set(0, precision.one());
        for (int level = 0; level <= s && n > 1; level++) {
            progress.report((double) level / (s + 1));
            int steps = 0;
            while (!(step(coefficients, level) < -(level == s ? DIGITS_AT_THE_END : DIGITS_ON_THE_WAY))) {
                if (++steps == MOST_STEPS) {
                    throw failure(level);
                }
            }
        }
        return coefficients;
    }

    /** One Newton step. Returns the decimal logarithm of its norm over that of the polynomial, in the implicit measure. */
    private double step(List<BigReal> coefficients, int s) {
        List<BigReal> power = List.of(precision.one());
        for (int count = 0; count < 2 * s; count++) {
            power = product(power, coefficients);
        }
        // Entry k is the integral of x^(2n - 2k) times the polynomial to the power 2s.
        List<BigReal> implicit = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            int top = (s + 1) * n - k;
            implicit.add(dot(power, i -> evenMoments.get(top - i)));
        }
        List<BigReal> residuals = IntStream.range(0, coefficients.size())
                .mapToObj(k -> dot(coefficients, l -> implicit.get(k + l)))
                .toList();
        List<BigReal> slopes =
                implicit.stream().map(moment -> moment.times(2 * s + 1)).toList();
        List<List<BigReal>> jacobian = IntStream.range(0, n / 2)
                .mapToObj(k -> slopes.subList(k + 2, k + 2 + n / 2))
                .toList();
        List<BigReal> change = PivotedLu.of(jacobian, fraction -> progress.check())
                .orElseThrow(() -> failure(s))
                .solve(residuals.subList(1, residuals.size()));
        double size = dot(change, k -> residuals.get(k + 1))
                        .over(dot(coefficients, residuals::get))
                        .log10Abs()
                / 2;
        for (int k = 1; k < coefficients.size(); k++) {
            coefficients.set(k, coefficients.get(k).minus(change.get(k - 1)));
        }
        return size;
    }

    private static Refusal failure(int s) {
        return new Refusal(
                "Newton's method on the moments does not converge at s = " + s + ": take the method continuation.");
    }

    private BigReal dot(List<BigReal> left, IntFunction<BigReal> right) {
        BigReal sum = precision.zero();
        for (int i = 0; i < left.size(); i++) {
            sum = sum.plus(left.get(i).times(right.apply(i)));
        }
        return sum;
    }

    private List<BigReal> product(List<BigReal> left, List<BigReal> right) {
        progress.check();
        List<BigReal> product = new ArrayList<>(Collections.nCopies(left.size() + right.size() - 1, precision.zero()));
        for (int i = 0; i < left.size(); i++) {
            for (int k = 0; k < right.size(); k++) {
                product.set(i + k, product.get(i + k).plus(left.get(i).times(right.get(k))));
            }
        }
        return product;
    }

    /** A recurrence that ends in the polynomial: its Sturm sequence, by Euclid's algorithm on it and its derivative. */
    private Recurrence<BigReal> recurrenceOf(List<BigReal> polynomial) {
        List<BigReal> upper = polynomial;
        List<BigReal> lower = IntStream.rangeClosed(0, (n - 1) / 2)
                .mapToObj(i -> polynomial.get(i).times(n - 2 * i).over(n))
                .toList();
        List<BigReal> beta = new ArrayList<>(Collections.nCopies(n, precision.one()));
        for (int k = n - 1; k > 0; k--) {
            List<BigReal> rest = new ArrayList<>();
            for (int i = 1; i < upper.size(); i++) {
                rest.add((i < lower.size() ? lower.get(i) : precision.zero()).minus(upper.get(i)));
            }
            beta.set(k, rest.get(0));
            upper = lower;
            lower = rest.stream().map(entry -> entry.over(rest.get(0))).toList();
        }
        return new Recurrence<>(Collections.nCopies(n, precision.zero()), beta);
    }
}
