package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.special.Special;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The integrals of T_j(x) log(x - α) exp(iωx) over [-1, 1], from those of the polynomials U_j (Saira and Xiang 2019,
 * with their (21) and (24) corrected). The recurrences are stable forwards up to j = ω; beyond it they are solved as a
 * boundary value problem (Oliver 1968).
 *
 * @param <T> the kind of real
 */
final class LogMoments<T extends Real<T>> {
    /** The series of Ein loses two digits here, and the continued fraction takes over. */
    private static final double SERIES_REACH = 5;

    private final LogCauchy kernel;
    private final Precision<T> precision;
    private final Progress progress;
    private final T frequency;
    private final Complex<T> rate;
    private final Complex<T> twiceInverse;
    private final Complex<T> right;
    private final Complex<T> left;
    private final Complex<T> zero;

    LogMoments(LogCauchy kernel, Precision<T> precision, Progress progress) {
        this.kernel = kernel;
        this.precision = precision;
        this.progress = progress;
        frequency = kernel.frequency().in(precision);
        rate = Complex.of(precision.zero(), frequency);
        twiceInverse = rate.reciprocal().scalb(1);
        right = rate.exp();
        left = right.conjugate();
        zero = Complex.of(precision.zero());
    }

    List<Complex<T>> first(int count) {
        int last = count - 1 <= frequency.doubleValue() ? count - 1 : 2 * count + 2 * precision.digits() + 10;
        List<Complex<T>> plain = solve(
                Complex.of(frequency.sin().scalb(1).over(frequency)),
                j -> twiceInverse.times(j % 2 == 0 ? right.minus(left) : right.plus(left)),
                last);
        List<Complex<T>> second = withLogarithm(plain, last);
        return IntStream.range(0, count)
                .mapToObj(j -> j == 0
                        ? second.get(0)
                        : second.get(j).minus(term(second, j - 2)).scalb(-1))
                .toList();
    }

    /** The moments of U_j with the logarithm, from those without. */
    private List<Complex<T>> withLogarithm(List<Complex<T>> plain, int last) {
        T branch = kernel.branchPoint().in(precision);
        T toRight = Exact.ONE.minus(kernel.branchPoint()).in(precision);
        T toLeft = Exact.ONE.plus(kernel.branchPoint()).in(precision);
        Complex<T> logRight = toRight.signum() <= 0 ? zero : Complex.of(toRight.log());
        Complex<T> logLeft = toLeft.signum() <= 0 ? zero : Complex.of(toLeft.log(), precision.pi());
        Complex<T> wave = rate.times(branch).exp();
        Complex<T> first = right.minus(wave)
                .times(logRight)
                .minus(left.minus(wave).times(logLeft))
                .plus(wave.times(ein(rate.times(toRight).negate()).minus(ein(rate.times(toLeft)))))
                .over(rate);
        // T_j at α, and the moments of the quotients (T_j(x) - T_j(α)) / (x - α).
        List<T> chebyshev = new ArrayList<>(List.of(precision.one(), branch));
        List<Complex<T>> quotients = new ArrayList<>(List.of(zero, plain.get(0)));
        T twice = branch.scalb(1);
        for (int j = 1; j < last; j++) {
            chebyshev.add(twice.times(chebyshev.get(j)).minus(chebyshev.get(j - 1)));
            quotients.add(quotients
                    .get(j)
                    .times(twice)
                    .minus(quotients.get(j - 1))
                    .plus(plain.get(j))
                    .minus(term(plain, j - 2)));
        }
        Complex<T> atRight = logRight.times(right);
        Complex<T> atLeft = logLeft.times(left);
        return solve(
                first,
                j -> atLeft.times(chebyshev.get(j).minus(j % 2 == 0 ? 1 : -1))
                        .minus(atRight.times(chebyshev.get(j).minus(1)))
                        .minus(quotients.get(j))
                        .times(twiceInverse)
                        .plus(first.times(chebyshev.get(j).scalb(1))),
                last);
    }

    /** Solves y[j] + (2j / iω) y[j-1] - y[j-2] = source(j) up to j = last. If that is beyond ω, y[last] is taken as 0. */
    private List<Complex<T>> solve(Complex<T> first, IntFunction<Complex<T>> source, int last) {
        List<Complex<T>> terms = new ArrayList<>(List.of(first));
        int turning = (int) Math.min(last, frequency.doubleValue());
        for (int j = 1; j <= turning; j++) {
            progress.check();
            terms.add(source.apply(j)
                    .minus(twiceInverse.times(j).times(terms.get(j - 1)))
                    .plus(term(terms, j - 2)));
        }
        if (turning == last) {
            return terms;
        }
        // Elimination leaves y[j] = terms[j] - couplings[j] y[j+1]; the system is diagonally dominant.
        List<Complex<T>> couplings = new ArrayList<>(Collections.nCopies(turning + 1, zero));
        for (int j = turning + 2; j <= last; j++) {
            progress.check();
            Complex<T> coupling =
                    twiceInverse.times(j).plus(couplings.get(j - 2)).reciprocal();
            couplings.add(coupling);
            terms.add(source.apply(j).plus(terms.get(j - 2)).times(coupling));
        }
        terms.add(zero);
        for (int j = last - 1; j > turning; j--) {
            terms.set(j, terms.get(j).minus(couplings.get(j).times(terms.get(j + 1))));
        }
        return terms;
    }

    private Complex<T> term(List<Complex<T>> terms, int index) {
        return index < 0 ? zero : terms.get(index);
    }

    /** The integral of (1 - exp(-u)) / u from 0 to a point of the imaginary axis. */
    private Complex<T> ein(Complex<T> point) {
        double size = point.magnitude();
        if (size <= SERIES_REACH) {
            Complex<T> power = point;
            Complex<T> sum = point;
            for (int k = 2; power.modulus().log10Abs() > sum.modulus().log10Abs() - precision.digits() - 1; k++) {
                power = power.times(point).over(-k);
                sum = sum.plus(power.over(k));
            }
            return sum;
        }
        // The error of the continued fraction of E1 at the depth n is about exp(-√(8n|z|)).
        double fall = Math.log(10) * (precision.digits() + 3);
        Complex<T> tail = zero;
        for (int k = (int) (fall * fall / (8 * size) + fall / 2); k >= 1; k--) {
            progress.check();
            tail = point.plus(2.0 * k + 1).minus(tail).reciprocal().times((double) k * k);
        }
        return point.negate()
                .exp()
                .over(point.plus(1).minus(tail))
                .plus(point.log())
                .minus(Complex.of(Special.digamma(precision.one())));
    }
}
