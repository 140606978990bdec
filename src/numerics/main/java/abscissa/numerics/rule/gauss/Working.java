package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The arithmetic that a rule is built in, and the precision it is wanted in. Doubles are built in double-double,
 * because rounding the recurrence alone would cost the end weights three digits.
 */
record Working<T extends Real<T>>(Precision<T> arithmetic, Precision<?> target, Progress progress) {
    private static final int MOST_EXTRA_DIGITS = 4000;

    /** What a result beyond double precision may lose; the caller's guard digits make up for it. */
    private static final int TOLERATED_LOSS = 8;

    private static final int DEEP_DIGITS = 60;

    /** Below this power of two a double rounds to 0. */
    private static final int VANISHING_EXPONENT = -1075;

    /** Double-doubles between this and its reciprocal can be multiplied without leaving the range. */
    private static final double SAFE_SIZE = 1e120;

    /** A construction that can be run in any arithmetic. */
    interface Construction {
        <T extends Real<T>> Rule build(Working<T> working);
    }

    /** Thrown to have the construction run again with more digits and an unlimited range. */
    private static final class Shortfall extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Shortfall() {
            super(null, null, false, false);
        }
    }

    static Rule run(Precision<?> target, Progress progress, Construction construction) {
        Precision<?> arithmetic = target.guarded();
        while (arithmetic.digits() <= target.digits() + MOST_EXTRA_DIGITS) {
            try {
                return construction.build(of(arithmetic, target, progress));
            } catch (Shortfall shortfall) {
                arithmetic = Precision.ofDigits(2 * arithmetic.digits());
            }
        }
        throw new Refusal("The rule does not exist, or is too ill-conditioned for the limit of " + MOST_EXTRA_DIGITS
                + " further working digits.");
    }

    static <T extends Real<T>> Working<T> of(Precision<T> arithmetic, Precision<?> target, Progress progress) {
        return new Working<>(arithmetic, target, progress);
    }

    /** A symmetric rule for a symmetric measure gets the next odd power right for nothing. */
    static int oddIfSymmetric(int degree, Measure measure) {
        return measure.isSymmetric() ? degree | 1 : degree;
    }

    /** The same, for a stage that covers these shares of the work. */
    Working<T> during(double from, double to) {
        return new Working<>(arithmetic, target, progress.part(from, to));
    }

    boolean wantsDoubles() {
        return Precision.DOUBLE.equals(target);
    }

    /** Starts again at a higher precision unless this one can spare so many digits. */
    void afford(double lostDigits) {
        int spare = arithmetic.digits() - target.digits() + (wantsDoubles() ? -1 : TOLERATED_LOSS);
        if (!(lostDigits <= spare)) {
            throw new Shortfall();
        }
    }

    /** A sum of so many terms, if its digits can be afforded; 0 if it is still rounding at a far higher precision. */
    T cancelled(T sum, T sizeOfTerms, int terms) {
        double lost = sizeOfTerms.log10Abs() - sum.log10Abs() + 2 * Math.log10(terms);
        boolean deep = arithmetic.digits() > 2 * (target.digits() + terms) + DEEP_DIGITS;
        if (deep && !(lost < arithmetic.digits() - TOLERATED_LOSS)) {
            return arithmetic.zero();
        }
        afford(lost);
        return sum;
    }

    /** The value, unless it is too near the end of the range of this arithmetic, which starts the work again. */
    T inRange(T value) {
        if (Precision.DOUBLE_DOUBLE.equals(arithmetic) && !(value.magnitude() < SAFE_SIZE)) {
            throw new Shortfall();
        }
        return value;
    }

    Recurrence<T> recurrence(Measure measure, int count) {
        Recurrence<T> given = recurrenceOfAnyRange(measure, count);
        for (int k = 0; k < count; k++) {
            inRange(given.alpha(k));
            inRange(inRange(given.beta(k)).reciprocal());
        }
        return given;
    }

    /** The recurrence, with a diagonal that is exactly constant if the measure is symmetric. */
    Recurrence<T> recurrenceOfAnyRange(Measure measure, int count) {
        Recurrence<T> given = measure.recurrence(count, arithmetic, progress.part(0, 0.2));
        if (count == 0 || !measure.isSymmetric()) {
            return given;
        }
        T centre = measure.hull()
                .filter(Interval::isBounded)
                .map(hull -> hull.from()
                        .in(arithmetic)
                        .plus(hull.to().in(arithmetic))
                        .scalb(-1))
                .orElse(given.alpha(0));
        return new Recurrence<>(Collections.nCopies(count, centre), given.beta());
    }

    Spectrum<T> solve(Recurrence<T> recurrence) {
        return JacobiMatrix.solve(recurrence, target.digits(), progress.part(0.2, 1));
    }

    /** The values, rounded to the precision that is wanted. */
    Numbers numbers(List<T> values) {
        if (!wantsDoubles()) {
            return Numbers.of(rounded(values, target));
        }
        return scaledNumbers(values.size(), index -> Scaled.of(values.get(index)));
    }

    Numbers numbers(Numbers values) {
        return numbers(IntStream.range(0, values.size())
                .mapToObj(index -> values.get(index, arithmetic))
                .toList());
    }

    /** Values that, in double precision, are computed only when they are read. */
    Numbers numbers(int size, IntFunction<T> entries) {
        return wantsDoubles()
                ? Numbers.of(size, index -> entries.apply(index).doubleValue() + 0.0)
                : numbers(IntStream.range(0, size).mapToObj(entries).toList());
    }

    Numbers weights(Spectrum<T> rows) {
        return wantsDoubles() ? scaledNumbers(rows.size(), rows::weight) : preciseWeights(rows);
    }

    private static <R extends Real<R>> List<R> rounded(List<? extends Real<?>> values, Precision<R> precision) {
        List<R> rounded = new ArrayList<>(values.size());
        for (Real<?> value : values) {
            rounded.add(precision.of(value));
        }
        return rounded;
    }

    private Numbers scaledNumbers(int size, IntFunction<Scaled<T>> entries) {
        double[] mantissas = new double[size];
        int[] exponents = new int[size];
        for (int index = 0; index < size; index++) {
            Scaled<T> entry = entries.apply(index);
            mantissas[index] = entry.mantissa().doubleValue() + 0.0;
            exponents[index] = entry.exponent();
        }
        return Numbers.sharing(mantissas, exponents);
    }

    /** Starts the rule with these rows, rounded to the precision that is wanted. */
    Rule.Builder rule(Spectrum<T> rows) {
        if (!wantsDoubles()) {
            return Rule.with(numbers(rows.nodes()), weights(rows));
        }
        Rows<T> packed = Rows.of(rows.size(), this);
        for (int row = 0; row < rows.size(); row++) {
            packed.put(row, rows.node(row), rows.weight(row));
        }
        return packed.rule(Scaled.of(arithmetic.one()));
    }

    /** Starts a rule of doubles with the weights mantissa × 2^exponent, and says so if some underflow. */
    static Rule.Builder inDoubles(double[] nodes, double[] mantissas, int[] exponents) {
        if (nodes.length > 0 && !(Double.isFinite(nodes[0]) && Double.isFinite(nodes[nodes.length - 1]))) {
            throw new Refusal("Some nodes are past the limit of 1.8e308 of double precision: ask for digits.");
        }
        int lost = 0;
        boolean plain = true;
        for (int row = 0; row < nodes.length; row++) {
            int size = mantissas[row] == 0 ? 0 : Math.getExponent(mantissas[row]) + exponents[row];
            lost += size < VANISHING_EXPONENT ? 1 : 0;
            plain &= size >= Double.MIN_EXPONENT && size <= Double.MAX_EXPONENT;
        }
        for (int row = 0; plain && row < nodes.length; row++) {
            mantissas[row] = exponents[row] == 0 ? mantissas[row] : Math.scalb(mantissas[row], exponents[row]);
        }
        Rule.Builder rule = Rule.with(
                Numbers.sharing(nodes), plain ? Numbers.sharing(mantissas) : Numbers.sharing(mantissas, exponents));
        if (lost > 0) {
            rule.remark((lost == 1 ? "1 weight is" : lost + " weights are")
                    + " below the range of a double and show as 0; scaled and logarithmic weights keep the digits.");
        }
        return rule;
    }

    /** Weights that would underflow in double-double are kept in arbitrary precision. */
    private Numbers preciseWeights(Spectrum<T> rows) {
        List<Scaled<T>> weights =
                IntStream.range(0, rows.size()).mapToObj(rows::weight).toList();
        if (Precision.DOUBLE_DOUBLE.equals(target) && weights.stream().anyMatch(weight -> weight.exponent() != 0)) {
            Precision<BigReal> wide = Precision.ofDigits(target.digits());
            return Numbers.of(
                    weights.stream().map(weight -> weight.in(wide).value()).toList());
        }
        return numbers(weights.stream().map(Scaled::value).toList());
    }

    /** Adds the recurrence whose Gauss rule this is. */
    Rule.Builder withRecurrence(Rule.Builder rule, Recurrence<T> recurrence) {
        return rule.quantity(Quantity.list("alpha", numbers(recurrence.alpha())))
                .quantity(Quantity.list("beta", numbers(recurrence.beta())));
    }
}
