package abscissa.benchmarks.timed;

import abscissa.io.FileSources;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The study {@code converge} when its rules are known and its integrand is new, so its reference value too. */
@State(Scope.Benchmark)
public class Convergence {
    private static final int LARGEST = 1000;

    /** An integrand with a number that changes. */
    public enum Integrand {
        RUNGE("1/(1+%s x^2)"),
        WAVE("exp(-x^2) cos(%s x)");

        private final String pattern;

        Integrand(String pattern) {
            this.pattern = pattern;
        }

        public String text(String number) {
            return pattern.formatted(number);
        }
    }

    @Param
    public Integrand integrand;

    private double[] nodes;
    private int calls;

    @Setup
    public void prepare() {
        nodes = IntStream.rangeClosed(2, LARGEST)
                .boxed()
                .flatMap(n -> Stream.of(Gauss.rule(Jacobi.legendre(), n), ClenshawCurtis.rule(Jacobi.legendre(), n)))
                .flatMapToDouble(rule -> DoubleStream.of(rule.nodes().toArray()))
                .toArray();
    }

    @Benchmark
    public Result study() {
        return Studies.run(
                abscissa.study.setup.Setup.of("converge")
                        .with("f", nextText())
                        .with("n", "2.." + LARGEST)
                        .with("rule", "gauss", "clenshaw-curtis"),
                new FileSources(Path.of("")),
                Watcher.NOBODY);
    }

    @Benchmark
    public double[] values() {
        return Formula.parse(nextText()).evaluate("x", nodes);
    }

    private String nextText() {
        return integrand.text("16." + calls++ + "1");
    }
}
