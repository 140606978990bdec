package abscissa.benchmarks.timed;

import abscissa.numerics.oscillatory.Filon;
import abscissa.numerics.oscillatory.Levin;
import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.numerics.oscillatory.SteepestDescent;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** An oscillatory integral without a stationary point. The frequency creeps, so that no cache answers. */
@State(Scope.Benchmark)
public class Oscillatory {
    /** A way to the integral. */
    public enum Method {
        FILON("Filon", integral -> Filon.of(10, 2).integrate(integral)),
        LEVIN("Levin", integral -> Levin.of(8).integrate(integral)),
        DESCENT("steepest descent", integral -> SteepestDescent.of(10).integrate(integral)),
        REFERENCE("the reference value", OscillatoryIntegral::reference);

        private final String title;
        private final Function<OscillatoryIntegral, Object> work;

        Method(String title, Function<OscillatoryIntegral, Object> work) {
            this.title = title;
            this.work = work;
        }

        public String title() {
            return title;
        }
    }

    @Param
    public Method method;

    @Param("100")
    public double frequency;

    private int calls;

    @Benchmark
    public Object integral() {
        return method.work.apply(OscillatoryIntegral.of("1/(2+x)", frequency + calls++ % 4096 / 1024.0));
    }
}
