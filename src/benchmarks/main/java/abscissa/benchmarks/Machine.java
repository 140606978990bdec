package abscissa.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The computer that the benchmarks run on, and the processes that they start. */
final class Machine {
    static final Path ROOT = Path.of(System.getProperty("abscissa.root", "")).toAbsolutePath();
    static final Path SCRATCH = ROOT.resolve("src/benchmarks/target");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Machine() {}

    /** How a process ended, and what it printed. */
    record Exit(int status, String output) {
        String checkedOutput() {
            if (status != 0) {
                throw new IllegalStateException("A process ended with the status " + status + ". " + output);
            }
            return output;
        }
    }

    static String description() {
        return processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version") + ", "
                + Peers.versions() + ".";
    }

    /** The argument that gives a JVM the launchers' options of a kind: java, or window. */
    static String options(String kind) {
        return "@" + ROOT.resolve("src/distribution/launchers/" + kind + ".options");
    }

    /** A JVM with this one's class path. */
    static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(JAVA, options("java"), "-cp", System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    }

    static Exit run(ProcessBuilder command) {
        Process process = start(command);
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Exit(process.onExit().join().exitValue(), output.strip());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException notFound) {
            throw new Missing(command.command().get(0) + " is not installed");
        }
    }

    /** Keeps a window from the state that its user has left, and from changing that. */
    static ProcessBuilder withoutHistory(ProcessBuilder window) {
        try {
            Path home = Files.createTempDirectory(SCRATCH, "home");
            window.environment().put("ABSCISSA_HOME", home.toString());
            return window;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String processor() {
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        } catch (IOException notLinux) {
            return System.getProperty("os.arch");
        }
    }
}
