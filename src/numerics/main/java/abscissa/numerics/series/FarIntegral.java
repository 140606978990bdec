package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Optional;
import java.util.function.Function;

/**
 * The integral of a term to infinity where plain integration fails: the term cancels far out, as 1/k - log(1 + 1/k)
 * does, or falls by a power of the logarithm alone, as 1/(k log² k) does. Up to a far point it is integrated in log k
 * with digits to spare. Beyond it only powers of log k are left, which are polynomials in 1/√(log k).
 *
 * @param <T> the kind of real
 */
record FarIntegral<T extends Real<T>>(Formula term, Precision<T> precision, int digits, Progress progress) {
    private static final int ATTEMPTS = 3;

    Optional<Total<T>> from(long k) {
        T start = Values.whole(k, precision).log();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int decades = (digits + 24) << attempt;
            Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 2 * decades);
            Function<BigReal, Complex<BigReal>> values = Values.of(term, TermSeries.INDEX, wide);
            Function<T, Complex<T>> inLog = log -> {
                progress.check();
                BigReal x = wide.of(log).exp();
                return values.apply(x).times(x).in(precision);
            };
            T end = precision.of(Math.ceil(decades * Math.log(10)));
            Optional<Total<T>> rest = beyond(inLog, end, inLog.apply(start).log10Size() - digits);
            if (rest.isPresent()) {
                Integral<T> near = Integrator.of(precision, digits, progress).integrateComplex(inLog, start, end);
                return rest.filter(far -> near.isSettled())
                        .map(far -> far.plus(new Total<>(near.value(), near.magnitude())));
            }
        }
        return Optional.empty();
    }

    private Optional<Total<T>> beyond(Function<T, Complex<T>> inLog, T end, double negligible) {
        if (inLog.apply(end).times(end).log10Size() < negligible) {
            return Optional.of(Total.zero(precision));
        }
        Total<T> coarse = gauss(inLog, end, digits / 3 + 4);
        Total<T> fine = gauss(inLog, end, digits / 3 + 8);
        return Optional.of(fine)
                .filter(found -> found.value().minus(coarse.value()).log10Size() < negligible);
    }

    private Total<T> gauss(Function<T, Complex<T>> inLog, T end, int n) {
        Rule rule = Gauss.family().rule(Jacobi.legendre(0, 1), n, precision, progress);
        Total<T> total = Total.zero(precision);
        for (int row = 0; row < n; row++) {
            T s = rule.nodes().get(row, precision);
            T log = end.over(s.square());
            total = total.plus(inLog.apply(log)
                    .times(log.over(s).scalb(1).times(rule.weights().get(row, precision))));
        }
        return total;
    }
}
