package abscissa.numerics.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Roundoff;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Adds up a rule's terms for a formula. */
final class Summation {
    private static final String X = "x";
    private static final int BLOCK = 4096;

    /** A subnormal weight times a value below this is lost in any sum of ordinary size. */
    private static final double HARMLESS = 1e200;

    private final Rule rule;
    private final Formula integrand;
    private final Progress progress;

    private record Total<S>(S sum, double magnitude) {}

    Summation(Rule rule, Formula integrand, Progress progress) {
        this.rule = rule;
        this.integrand = integrand;
        this.progress = progress;
    }

    RuleSum at(Precision<?> precision) {
        boolean complex = integrand.isComplex() || rule.imaginaryNodes().isPresent();
        if (Precision.DOUBLE.equals(precision) && !complex && !rule.usesDerivatives()) {
            return inDoubles();
        }
        // Arbitrary precision has the range for a weight that underflows beside a value that overflows.
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 8);
        Precision<?> first = precision.guarded();
        if (first.digits() <= Precision.DOUBLE_DOUBLE.digits()) {
            try {
                return rounded(complex ? complexSum(first) : realSum(first), precision);
            } catch (Refusal notFiniteInThisRange) {
                return rounded(complex ? complexSum(wide) : realSum(wide), precision);
            }
        }
        return complex ? complexSum(precision) : realSum(precision);
    }

    private RuleSum inDoubles() {
        double sum = 0;
        double roundoff = 0;
        double magnitude = 0;
        for (int start = 0; start < rule.size(); start += BLOCK) {
            progress.report((double) start / rule.size());
            for (double term : terms(start, Math.min(start + BLOCK, rule.size()))) {
                double next = sum + term;
                roundoff += Roundoff.ofSum(sum, term, next);
                sum = next;
                magnitude += Math.abs(term);
            }
        }
        return new RuleSum(Numbers.of(withinRange(sum + roundoff)), Optional.empty(), magnitude);
    }

    private double[] terms(int from, int to) {
        // One array holds the nodes, then the weights, and then the terms.
        double[] terms = new double[to - from];
        rule.nodes().copy(from, terms.length, terms);
        double[] values = integrand.evaluate(X, terms);
        rule.weights().copy(from, terms.length, terms);
        for (int index = 0; index < terms.length; index++) {
            double weight = terms[index];
            double term = weight * values[index];
            boolean faded = Math.abs(weight) < Double.MIN_NORMAL && !(Math.abs(values[index]) < HARMLESS);
            terms[index] = faded || !Double.isFinite(term) ? wideTerm(from + index) : term;
        }
        return terms;
    }

    private double wideTerm(int row) {
        Precision<BigReal> wide = Precision.ofDigits(20);
        BigReal value = integrand.function(X, wide).apply(rule.nodes().get(row, wide));
        return (value.isFinite() ? value : limit(row, Precision.DOUBLE, wide))
                .times(rule.weights().get(row, wide))
                .doubleValue();
    }

    private <T extends Real<T>> RuleSum realSum(Precision<T> precision) {
        Total<T> total = total(
                precision,
                row -> rule.nodes().get(row, precision),
                row -> rule.weights().get(row, precision));
        return new RuleSum(Numbers.of(total.sum()), Optional.empty(), total.magnitude());
    }

    private <T extends Real<T>> RuleSum complexSum(Precision<T> precision) {
        Total<Complex<T>> total = total(
                Complex.over(precision),
                row -> Complex.at(row, rule.nodes(), rule.imaginaryNodes(), precision),
                row -> Complex.at(row, rule.weights(), rule.imaginaryWeights(), precision));
        // The terms of a mirrored pair cancel, but for the order in which they were added.
        double logSize = Double.isFinite(total.magnitude())
                ? Math.log10(total.magnitude())
                : total.sum().modulus().log10Abs();
        double logNoise = precision.digits() > Precision.DOUBLE.digits()
                ? logSize + precision.epsilon().log10Abs()
                : Double.NEGATIVE_INFINITY;
        Function<T, Numbers> cleaned = part -> Numbers.of(part.log10Abs() <= logNoise ? precision.zero() : part);
        return new RuleSum(
                cleaned.apply(total.sum().re()),
                Optional.of(cleaned.apply(total.sum().im())),
                total.magnitude());
    }

    private <S extends Scalar<S>> Total<S> total(Arithmetic<S> arithmetic, IntFunction<S> node, IntFunction<S> weight) {
        UnaryOperator<S> function = integrand.function(X, arithmetic);
        S sum = arithmetic.zero();
        double magnitude = 0;
        for (int first = 0, end; first < rule.size(); first = end) {
            progress.report((double) first / rule.size());
            end = first + 1;
            while (end < rule.size() && rule.order(end) > rule.order(end - 1) && isSameNode(end, first)) {
                end++;
            }
            int highest = rule.order(end - 1);
            Series<S> taylor = highest == 0
                    ? Series.of(List.of(function.apply(node.apply(first))))
                    : integrand
                            .function(X, Series.over(arithmetic, highest))
                            .apply(Series.variable(node.apply(first), highest));
            for (int row = first; row < end; row++) {
                S value = taylor.derivative(rule.order(row));
                S term = weight.apply(row)
                        .times(value.isFinite() ? value : limit(row, arithmetic.precision(), arithmetic));
                sum = sum.plus(term);
                magnitude += term.magnitude();
            }
        }
        if (!sum.isFinite()) {
            throw overflow();
        }
        return new Total<>(sum, magnitude);
    }

    private boolean isSameNode(int row, int other) {
        return rule.node(row) == rule.node(other) && imaginaryNode(row) == imaginaryNode(other);
    }

    private double imaginaryNode(int row) {
        return rule.imaginaryNodes().map(parts -> parts.get(row)).orElse(0.0);
    }

    private <T extends Real<T>, S extends Scalar<S>> S limit(int row, Precision<T> precision, Arithmetic<S> wanted) {
        Optional<T> limit = imaginaryNode(row) != 0 || integrand.isComplex()
                ? Optional.empty()
                : integrand.limit(X, rule.nodes().get(row, precision), rule.order(row));
        return wanted.of(limit.orElseThrow(() -> notFinite(row)));
    }

    private Refusal notFinite(int row) {
        double height = imaginaryNode(row);
        String node = rule.node(row) + (height == 0 ? "" : (height > 0 ? " + " : " - ") + Math.abs(height) + "i");
        String what = rule.order(row) == 0
                ? "The integrand has"
                : "The integrand's derivative of order " + rule.order(row) + " has";
        return new Refusal(what + " no finite value at the node x = " + node + ".").about("f");
    }

    private static RuleSum rounded(RuleSum sum, Precision<?> precision) {
        if (!Precision.DOUBLE.equals(precision)) {
            return sum;
        }
        return new RuleSum(
                Numbers.of(withinRange(sum.value())),
                sum.imaginary().map(part -> Numbers.of(withinRange(part.get(0)))),
                sum.magnitude());
    }

    private static double withinRange(double value) {
        if (!Double.isFinite(value)) {
            throw overflow();
        }
        return value;
    }

    private static Refusal overflow() {
        return new Refusal("The sum is not finite in double precision: it would overflow. Ask for digits (--digits).");
    }
}
