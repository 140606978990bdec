package abscissa.benchmarks.timed;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import abscissa.numerics.rule.gauss.Radau;
import abscissa.numerics.rule.gauss.Turan;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Building a rule in double precision, for a measure that is made anew each time. */
@State(Scope.Benchmark)
public class Rules {
    /** A family with a measure. */
    public enum Kind {
        LEGENDRE("Gauss-Legendre", n -> Gauss.rule(Jacobi.legendre(), n)),
        JACOBI("Gauss-Jacobi", n -> Gauss.rule(lopsided(), n)),
        LAGUERRE("Gauss-Laguerre", n -> Gauss.rule(Laguerre.standard(), n)),
        HERMITE("Gauss-Hermite", n -> Gauss.rule(Hermite.standard(), n)),
        RADAU("Radau-Jacobi", n -> Radau.rule(lopsided(), n)),
        LOBATTO("Lobatto-Legendre", n -> Lobatto.rule(Jacobi.legendre(), n)),
        RECURRENCE(
                "Golub-Welsch",
                n -> Gauss.family(Gauss.Method.GOLUB_WELSCH).rule(lopsided(), n, Precision.DOUBLE, Progress.NONE)),
        TURAN("Turán, s = 3", n -> Turan.rule(Jacobi.legendre(), n, 3)),
        CC_LEGENDRE("Clenshaw-Curtis", n -> ClenshawCurtis.rule(Jacobi.legendre(), n)),
        CC_JACOBI("Clenshaw-Curtis, Jacobi(0.3, -0.4)", n -> ClenshawCurtis.rule(lopsided(), n));

        private final String title;
        private final IntFunction<Rule> builder;

        Kind(String title, IntFunction<Rule> builder) {
            this.title = title;
            this.builder = builder;
        }

        public String title() {
            return title;
        }
    }

    @Param
    public Kind kind;

    @Param("1000")
    public int n;

    @Benchmark
    public Rule rule() {
        return kind.builder.apply(n);
    }

    private static Jacobi lopsided() {
        return Jacobi.of(0.3, -0.4);
    }
}
