package abscissa.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One JMH benchmark with its parameters. It runs once, in a JVM of its own with the launcher's options.
 *
 * @param parameters as NAME=VALUE
 */
record Jmh(Class<?> suite, String method, List<String> parameters, int warmUps) {
    private static final int WARM_UPS = 6;
    private static final int LONG_WARM_UPS = 50;
    private static final int ITERATIONS = 5;
    private static final TimeValue ITERATION = TimeValue.milliseconds(150);
    private static final Map<Jmh, RunResult> DONE = new HashMap<>();

    static Jmh of(Class<?> suite, String method, String... parameters) {
        return new Jmh(suite, method, List.of(parameters), WARM_UPS);
    }

    /** For work that runs through much code, which the JIT takes longer over. */
    Jmh warmedLonger() {
        return new Jmh(suite, method, parameters, LONG_WARM_UPS);
    }

    /** The time of a call in the median iteration. */
    Supplier<Amount> time() {
        return () -> Amount.seconds(result().getPrimaryResult().getStatistics().getPercentile(50));
    }

    /** All that a call allocates, which bounds what it holds at any moment. */
    Supplier<Amount> memory() {
        return () -> Amount.bytes(
                result().getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }

    private RunResult result() {
        return DONE.computeIfAbsent(this, Jmh::run);
    }

    private RunResult run() {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(suite.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // A heap that is still growing would time the system, as it hands out fresh pages.
                .jvmArgs(Machine.options("java"), "-Xms640m", "-Xmx640m")
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(ITERATIONS)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            options.param(parts[0], parts[1]);
        }
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            throw new IllegalStateException(this + ": " + cause + List.of(cause.getSuppressed()), failure);
        }
    }
}
