package abscissa.study.convergence;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.rule.Rule;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The function that a rule integrates in the place of the integrand, for drawing. */
final class Interpolant {
    private static final int MOST_NODES = 1500;
    private static final int MOST_CONFLUENT_ROWS = 80;

    private Interpolant() {}

    /** Empty for a rule that rests on no interpolant, or has too many nodes for one to be seen. */
    static Optional<DoubleUnaryOperator> of(Rule rule, Formula integrand) {
        if (rule.degree().isEmpty()
                || rule.operator().isPresent()
                || rule.imaginaryNodes().isPresent()
                || integrand.isComplex()
                || rule.size() > MOST_NODES) {
            return Optional.empty();
        }
        boolean polynomial = rule.degree().getAsInt() >= rule.size() - 1;
        if (rule.usesDerivatives()) {
            return polynomial && rule.size() <= MOST_CONFLUENT_ROWS
                    ? Optional.of(hermite(rule, integrand))
                    : Optional.empty();
        }
        double[] x = rule.nodes().toArray();
        double[] y = valuesAt(integrand, x);
        if (polynomial) {
            return Optional.of(barycentric(x, y));
        }
        return rule.degree().getAsInt() == 1 ? Optional.of(brokenLine(x, y)) : Optional.empty();
    }

    /** Its real values, with limits where it has none. */
    static double[] valuesAt(Formula integrand, double[] nodes) {
        double[] values = Integrands.realValues(integrand, nodes);
        int[] gaps = IntStream.range(0, values.length)
                .filter(index -> Double.isNaN(values[index]))
                .limit(8)
                .toArray();
        for (int index : gaps) {
            values[index] = integrand
                    .limit("x", Precision.DOUBLE.of(nodes[index]))
                    .map(limit -> limit.doubleValue())
                    .orElse(Double.NaN);
        }
        return values;
    }

    /** The form of {@link LagrangeBasis} in doubles, with products as logarithms. */
    private static DoubleUnaryOperator barycentric(double[] x, double[] y) {
        double[] logs = IntStream.range(0, x.length)
                .mapToDouble(own -> -LagrangeBasis.logProduct(x, own, x[own]))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double[] terms = IntStream.range(0, x.length)
                .mapToDouble(own -> ((x.length - 1 - own) % 2 == 0 ? 1 : -1) * Math.exp(logs[own] - largest) * y[own])
                .toArray();
        return at -> {
            int place = Arrays.binarySearch(x, at);
            if (place >= 0) {
                return y[place];
            }
            double sum = 0;
            for (int index = 0; index < x.length; index++) {
                sum += terms[index] / (at - x[index]);
            }
            int nodesToTheRight = x.length + place + 1;
            return (nodesToTheRight % 2 == 0 ? sum : -sum) * Math.exp(LagrangeBasis.logProduct(x, -1, at) + largest);
        };
    }

    private static DoubleUnaryOperator brokenLine(double[] x, double[] y) {
        return at -> {
            int right = Math.max(1, Math.min(x.length - 1, Math.abs(Arrays.binarySearch(x, at) + 1)));
            return y[right - 1] + (y[right] - y[right - 1]) * (at - x[right - 1]) / (x[right] - x[right - 1]);
        };
    }

    /** Newton's form with confluent divided differences, which lose up to a digit a row. */
    private static DoubleUnaryOperator hermite(Rule rule, Formula integrand) {
        Precision<BigReal> wide = Precision.ofDigits(20 + rule.size());
        BigReal[] x = rule.nodes().toList(wide).toArray(BigReal[]::new);
        BigReal[][] taylor = new BigReal[x.length][];
        for (int row = x.length - 1; row >= 0; row--) {
            boolean last = row == x.length - 1 || rule.order(row + 1) == 0;
            taylor[row] = last ? taylorAt(integrand, x[row], rule.order(row)) : taylor[row + 1];
        }
        BigReal[] differences = Arrays.stream(taylor).map(terms -> terms[0]).toArray(BigReal[]::new);
        for (int level = 1; level < x.length; level++) {
            for (int row = x.length - 1; row >= level; row--) {
                differences[row] = taylor[row] == taylor[row - level]
                        ? taylor[row][level]
                        : differences[row].minus(differences[row - 1]).over(x[row].minus(x[row - level]));
            }
        }
        return at -> {
            BigReal point = wide.of(at);
            BigReal value = differences[x.length - 1];
            for (int row = x.length - 2; row >= 0; row--) {
                value = value.times(point.minus(x[row])).plus(differences[row]);
            }
            return value.doubleValue();
        };
    }

    private static BigReal[] taylorAt(Formula integrand, BigReal at, int order) {
        Series<BigReal> series =
                integrand.function("x", Series.over(at.arithmetic(), order)).apply(Series.variable(at, order));
        return IntStream.rangeClosed(0, order).mapToObj(series::coefficient).toArray(BigReal[]::new);
    }
}
