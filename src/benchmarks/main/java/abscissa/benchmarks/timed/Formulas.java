package abscissa.benchmarks.timed;

import abscissa.numerics.formula.Formula;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A formula at a million points, typed and written in Java. Both fill a new array. */
@State(Scope.Benchmark)
public class Formulas {
    private static final int POINTS = 1_000_000;

    /** A formula in both forms. A JVM sees only one of them, so its JIT inlines and vectorises the Java form. */
    public enum Sample {
        RUNGE("1/(1+16x^2)", x -> 1 / (1 + 16 * x * x)),
        POLYNOMIAL("3x^4-2x^3+5x^2-7x+1", x -> 3 * x * x * x * x - 2 * x * x * x + 5 * x * x - 7 * x + 1),
        WAVE("exp(-x^2) cos(5x)", x -> Math.exp(-x * x) * Math.cos(5 * x));

        private final String text;
        private final DoubleUnaryOperator function;

        Sample(String text, DoubleUnaryOperator function) {
            this.text = text;
            this.function = function;
        }

        public String text() {
            return text;
        }
    }

    @Param
    public Sample sample;

    private final double[] points = new double[POINTS];
    private Formula formula;

    @Setup
    public void prepare() {
        Arrays.setAll(points, k -> -1 + 2.0 * k / POINTS);
        formula = Formula.parse(sample.text);
    }

    @Benchmark
    public double[] typed() {
        return formula.evaluate("x", points);
    }

    @Benchmark
    public double[] written() {
        DoubleUnaryOperator function = sample.function;
        double[] given = points;
        double[] values = new double[given.length];
        for (int k = 0; k < given.length; k++) {
            values[k] = function.applyAsDouble(given[k]);
        }
        return values;
    }
}
