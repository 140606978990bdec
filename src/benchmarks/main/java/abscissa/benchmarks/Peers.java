package abscissa.benchmarks;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other libraries, each timed by a small program of its own language. PYTHON and CXX name the tools. */
final class Peers {
    private static final Path SOURCES = Machine.ROOT.resolve("src/benchmarks/peers");
    private static final int NOT_INSTALLED = 3;
    private static final Map<List<String>, Amount> DONE = new HashMap<>();

    private Peers() {}

    static Supplier<Amount> scipy(String... task) {
        return once(task, () -> python("SciPy", task));
    }

    static Supplier<Amount> mpmath(String... task) {
        return once(task, () -> python("mpmath", task));
    }

    static Supplier<Amount> gsl(String... arguments) {
        return compiled("gsl", "GSL", List.of("-lgsl -lgslcblas"), arguments);
    }

    /** Arb has been a part of FLINT since version 3 of that. */
    static Supplier<Amount> arb(String... arguments) {
        return compiled("arb", "Arb", List.of("-lflint-arb -lflint -lgmp", "-lflint -lgmp"), arguments);
    }

    static Supplier<Amount> eigen(String... arguments) {
        return compiled("eigen", "Eigen", List.of("-fopenmp"), arguments);
    }

    static String versions() {
        return Stream.of("scipy", "mpmath").map(Peers::version).collect(Collectors.joining(", "));
    }

    /** What a task of peers.py prints. */
    static String python(String library, String... task) {
        List<String> command = new ArrayList<>(
                List.of(tool("PYTHON", "python3"), SOURCES.resolve("peers.py").toString()));
        command.addAll(List.of(task));
        Machine.Exit exit = Machine.run(unhindered(new ProcessBuilder(command)));
        if (exit.status() == NOT_INSTALLED) {
            throw new Missing(library + " is not installed");
        }
        return exit.checkedOutput();
    }

    /** Settings that hold OpenBLAS to an older processor's kernels would slow NumPy. */
    static ProcessBuilder unhindered(ProcessBuilder python) {
        python.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        return python.redirectError(Redirect.INHERIT);
    }

    private static String version(String module) {
        try {
            return module + " " + python(module, "version", module);
        } catch (Missing missing) {
            return "no " + module;
        }
    }

    private static Supplier<Amount> compiled(String name, String library, List<String> linkings, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Machine.SCRATCH.resolve(name).toString()));
        command.addAll(List.of(arguments));
        return once(command.toArray(String[]::new), () -> {
            if (linkings.stream().noneMatch(linking -> compiles(name, linking))) {
                throw new Missing(library + " is not installed");
            }
            return Machine.run(new ProcessBuilder(command).redirectError(Redirect.INHERIT))
                    .checkedOutput();
        });
    }

    private static boolean compiles(String name, String linking) {
        List<String> command =
                new ArrayList<>(List.of(tool("CXX", "c++"), "-std=c++17", "-O3", "-march=native", "-DNDEBUG"));
        command.add(SOURCES.resolve(name + ".cpp").toString());
        command.addAll(List.of("-o", Machine.SCRATCH.resolve(name).toString()));
        command.addAll(List.of(linking.split(" ")));
        return Machine.run(new ProcessBuilder(command).redirectErrorStream(true))
                        .status()
                == 0;
    }

    private static Supplier<Amount> once(String[] key, Supplier<String> seconds) {
        return () -> DONE.computeIfAbsent(List.of(key), any -> Amount.seconds(Double.parseDouble(seconds.get())));
    }

    private static String tool(String variable, String usual) {
        return System.getenv().getOrDefault(variable, usual);
    }
}
