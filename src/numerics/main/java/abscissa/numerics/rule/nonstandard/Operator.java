package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A linear operator on functions that commutes with shifts and keeps constants: a power series in the derivative. */
interface Operator {
    String name();

    /** Its values at 0 for the powers x^0, x^1, ... */
    List<BigReal> onPowers(int count, Precision<BigReal> precision);

    /** Its value at a point for an integrand in x. */
    <T extends Real<T>> RuleSum apply(Formula integrand, T point, Progress progress);

    /** How far from a point it looks at the function; 0 if it takes only derivatives. */
    Exact reach();

    /** The plain mean over (x - h, x + h). */
    record Average(Exact reach) implements Operator {
        @Override
        public String name() {
            return "average";
        }

        @Override
        public List<BigReal> onPowers(int count, Precision<BigReal> precision) {
            BigReal h = reach.in(precision);
            return IntStream.range(0, count)
                    .mapToObj(j ->
                            j == 0 ? precision.one() : j % 2 == 0 ? h.pow(j).over(j + 1) : precision.zero())
                    .toList();
        }

        @Override
        public <T extends Real<T>> RuleSum apply(Formula integrand, T point, Progress progress) {
            Exact centre = Exact.of(point.toBigDecimal());
            Interval interval = new Interval(centre.minus(reach), centre.plus(reach));
            if (interval.from().compareTo(interval.to()) >= 0) {
                return Means.at(integrand, point, point.arithmetic(), progress);
            }
            Density plain = Density.of(Formula.of(1), interval.from(), interval.to());
            return Means.over(integrand, List.of(plain), interval, point.arithmetic(), progress);
        }
    }

    /** A combination of values a step apart, centred on x. */
    record Difference(Exact step, List<Exact> factors) implements Operator {
        @Override
        public String name() {
            return "difference";
        }

        @Override
        public Exact reach() {
            return step.times(Exact.of((factors.size() - 1) / 2.0));
        }

        /** Mirror images are added first, so that the odd powers of symmetric factors are exactly 0. */
        @Override
        public List<BigReal> onPowers(int count, Precision<BigReal> precision) {
            List<BigReal> values = new ArrayList<>(Collections.nCopies(count, precision.zero()));
            List<BigReal> offsets = offsets(precision);
            for (int left = 0, right = factors.size() - 1; left < right; left++, right--) {
                BigReal ahead = factors.get(right).in(precision);
                BigReal behind = factors.get(left).in(precision);
                BigReal power = precision.one();
                for (int j = 1; j < count; j++) {
                    power = power.times(offsets.get(right));
                    values.set(
                            j, values.get(j).plus(power.times(j % 2 == 0 ? ahead.plus(behind) : ahead.minus(behind))));
                }
            }
            values.set(0, precision.one());
            return values;
        }

        private <T extends Real<T>> List<T> offsets(Precision<T> precision) {
            T h = step.in(precision);
            return IntStream.range(0, factors.size())
                    .mapToObj(place -> h.times(place - (factors.size() - 1) / 2.0))
                    .toList();
        }

        @Override
        public <T extends Real<T>> RuleSum apply(Formula integrand, T point, Progress progress) {
            Precision<T> precision = point.arithmetic();
            Rule stencil = Rule.with(
                            Numbers.of(
                                    offsets(precision).stream().map(point::plus).toList()),
                            Numbers.of(factors.stream()
                                    .map(factor -> factor.in(precision))
                                    .toList()))
                    .build();
            return RuleSum.of(stencil, integrand, precision, progress);
        }
    }

    /** The terms of the Taylor series for a step, each with a factor. */
    record Differential(Exact step, List<Exact> factors) implements Operator {
        @Override
        public String name() {
            return "differential";
        }

        @Override
        public Exact reach() {
            return Exact.ZERO;
        }

        @Override
        public List<BigReal> onPowers(int count, Precision<BigReal> precision) {
            return IntStream.range(0, count)
                    .mapToObj(j -> onPower(j, precision))
                    .toList();
        }

        private <T extends Real<T>> T onPower(int j, Precision<T> precision) {
            if (j == 0 || j >= factors.size()) {
                return precision.of(j == 0 ? 1 : 0);
            }
            return factors.get(j).in(precision).times(step.in(precision).pow(j));
        }

        @Override
        public <T extends Real<T>> RuleSum apply(Formula integrand, T point, Progress progress) {
            Precision<T> precision = point.arithmetic();
            List<T> weights = new ArrayList<>();
            T factorial = precision.one();
            for (int j = 0; j < factors.size(); j++) {
                weights.add(onPower(j, precision).over(factorial));
                factorial = factorial.times(j + 1);
            }
            Rule stencil = Rule.with(Numbers.of(Collections.nCopies(weights.size(), point)), Numbers.of(weights))
                    .orders(IntStream.range(0, weights.size()).toArray())
                    .build();
            return RuleSum.of(stencil, integrand, precision, progress);
        }
    }
}
