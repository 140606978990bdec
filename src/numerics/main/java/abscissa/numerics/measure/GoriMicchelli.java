package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The weight |U(x) / n|^(2μ + 1) (1 - x²)^μ on [-1, 1], where U is Chebyshev's polynomial of the second kind and degree
 * n - 1. Its n-point Turán rules have the zeros of T_n as nodes for every s (Milovanović and Spalević 2006, (1.7)). Its
 * polynomials are the sieved ultraspherical ones, whose recurrence is Chebyshev's but at the multiples of n.
 *
 * @param degree the n of the weight
 */
public record GoriMicchelli(int degree, Exact mu) implements Measure {
    public GoriMicchelli {
        if (degree < 1) {
            throw new Refusal("n must be a whole number of at least 1, not " + degree + ".");
        }
        Template.require("mu", mu, "-1", "inf");
    }

    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 8);
        Formula mass = template().formula("sqrt(pi)*exp(loggamma(m+1)-loggamma(m+3/2)-(2*m+1)*log(n))");
        T twiceLambda = mu.plus(mu).plus(Exact.ONE).in(precision);
        List<T> beta = new ArrayList<>();
        T up = precision.one();
        for (int k = 0; k < count; k++) {
            progress.report((double) k / count);
            if (k == 0) {
                beta.add(precision.of(mass.evaluate(wide, Map.<String, BigReal>of())));
                continue;
            }
            int block = k / degree;
            boolean sieved = k % degree == 0;
            beta.add(sieved ? up.times(block).over(twiceLambda.plus(2 * block)) : up.scalb(-1));
            up = sieved ? twiceLambda.plus(block).over(twiceLambda.plus(2 * block)) : precision.of(0.5);
        }
        return new Recurrence<>(Collections.nCopies(count, precision.zero()), beta);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(Exact.of(-1), Exact.ONE));
    }

    @Override
    public Optional<Makeup> makeup() {
        double power = 2 * mu.doubleValue() + 1;
        // An even power is smooth at the zeros, which an absolute value would hide.
        boolean even = power % 2 == 0 && mu.compareTo(Exact.of(mu.doubleValue())) == 0;
        Formula wave = template().formula(even ? "sin(n*acos(x))/n" : "abs(sin(n*acos(x))/n)");
        Formula exponent = even ? Formula.of(power) : template().formula("2*m+1");
        Formula weight = (power == 0 ? Formula.of(1) : wave.pow(exponent)).over(Formula.parse("sqrt(1-x^2)"));
        List<Exact> zeros = IntStream.range(1, even ? 1 : degree)
                .mapToObj(k -> Exact.parse("sin(" + (2 * k - degree) + "*pi/" + 2 * degree + ")"))
                .toList();
        return Optional.of(Makeup.of(new Density(weight, Exact.of(-1), Exact.ONE, zeros)));
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    private Template template() {
        return new Template(Map.of("n", Exact.of(degree), "m", mu));
    }
}
