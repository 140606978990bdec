package abscissa.benchmarks.timed;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.openjdk.jmh.annotations.Benchmark;

/** Other ways to a Gauss-Legendre rule. */
public class Baselines {
    private static final int PAIRS = 500_000;

    /** About the cost of Bogaert's (2014) code for a million nodes. It stores nothing, unlike a rule. */
    @Benchmark
    public double sinesAndCosines() {
        double sum = 0;
        for (int k = 0; k < PAIRS; k++) {
            double angle = (k + 0.75) * (Math.PI / 2 / PAIRS);
            sum += Math.sin(angle) + Math.cos(angle);
        }
        return sum;
    }

    /** A new factory, since one keeps the rules that it has made. */
    @Benchmark
    public Object commonsMath() {
        return new GaussIntegratorFactory().legendre(100);
    }

    /** As {@code --digits 100} does it: the rule is built at rising precisions until two agree. */
    @Benchmark
    public Object hundredDigits() {
        return Settling.toDigits(
                100,
                precision -> Gauss.family().rule(Jacobi.legendre(), 100, precision, Progress.NONE),
                rule -> List.of(rule.nodes(), rule.weights()));
    }
}
