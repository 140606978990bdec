package abscissa.benchmarks;

import abscissa.benchmarks.window.EmptyWindow;
import abscissa.plot.Theme;
import abscissa.study.figure.Ink;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** How long programs take to start, seen from outside: a window has started when its ink is on the screen. */
final class Starts {
    private static final String LAUNCHER = Machine.ROOT.resolve("abscissa").toString();
    private static final int COMMAND_RUNS = 11;
    private static final int WINDOW_RUNS = 3;
    private static final int GLANCE_MILLIS = 5;
    private static final double PATIENCE_SECONDS = 60;
    private static final int COLOUR_TOLERANCE = 90;
    private static final int LEAST_INK = 3;
    private static final Color INK = Color.decode(Theme.LIGHT.css(Ink.SERIES_2));
    private static final Map<String, Amount> DONE = new HashMap<>();

    private Starts() {}

    static Amount command() {
        ProcessBuilder command = new ProcessBuilder(LAUNCHER, "rule", "gauss", "-n", "5");
        return median("command", COMMAND_RUNS, () -> untilExit(command));
    }

    static Amount python() {
        String python = Peers.python("SciPy", "interpreter");
        ProcessBuilder command = Peers.unhindered(new ProcessBuilder(python, "-c", "import scipy.special"));
        return median("python", COMMAND_RUNS, () -> untilExit(command));
    }

    static Amount window() {
        return median("window", WINDOW_RUNS, () -> untilInk(Machine.withoutHistory(new ProcessBuilder(LAUNCHER))));
    }

    /** A window of one colour, with only JavaFX on its class path. */
    static Amount emptyWindow(boolean shared) {
        WindowRows.requireDisplay();
        File[] toolkit = Machine.ROOT
                .resolve("src/explorer/target/lib")
                .toFile()
                .listFiles((folder, name) -> name.startsWith("javafx-"));
        String path = Stream.concat(Stream.of(Machine.SCRATCH.resolve("benchmarks.jar")), Stream.of(toolkit))
                .map(Object::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(Machine.JAVA, "-cp", path, EmptyWindow.class.getName(), Theme.LIGHT.css(Ink.SERIES_2)));
        if (shared) {
            String archive = Machine.SCRATCH.resolve("empty.jsa").toString();
            command.addAll(
                    1,
                    List.of("-XX:ArchiveClassesAtExit=" + archive, Machine.options("java"), Machine.options("window")));
            untilInk(new ProcessBuilder(command));
            command.set(1, "-XX:SharedArchiveFile=" + archive);
        }
        return median("empty " + shared, WINDOW_RUNS, () -> untilInk(new ProcessBuilder(command)));
    }

    /** The first run, which fills the caches, does not count. */
    private static Amount median(String name, int runs, DoubleSupplier seconds) {
        return DONE.computeIfAbsent(name, any -> {
            seconds.getAsDouble();
            return Amount.seconds(StatUtils.percentile(
                    DoubleStream.generate(seconds).limit(runs).toArray(), 50));
        });
    }

    private static double untilExit(ProcessBuilder command) {
        long start = System.nanoTime();
        Machine.run(command).checkedOutput();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double untilInk(ProcessBuilder command) {
        Robot eye = eye();
        long before = inkOnScreen(eye);
        long start = System.nanoTime();
        Process process = Machine.start(command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD));
        try {
            while (inkOnScreen(eye) < before + LEAST_INK) {
                if (!process.isAlive() || (System.nanoTime() - start) / 1e9 > PATIENCE_SECONDS) {
                    throw new IllegalStateException("No picture came from " + command.command());
                }
                eye.delay(GLANCE_MILLIS);
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroy();
            process.onExit().join();
            eye.delay(20 * GLANCE_MILLIS);
        }
    }

    /** Counts along a line that crosses the stems of the first plot, and not the side panel. */
    private static long inkOnScreen(Robot eye) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        int length = screen.width / 4;
        int[] line = eye.createScreenCapture(
                        new Rectangle(screen.width / 2 - length / 4, screen.height * 2 / 5, length, 1))
                .getRGB(0, 0, length, 1, null, 0, length);
        return IntStream.of(line)
                .mapToObj(Color::new)
                .filter(seen -> Math.abs(seen.getRed() - INK.getRed())
                                + Math.abs(seen.getGreen() - INK.getGreen())
                                + Math.abs(seen.getBlue() - INK.getBlue())
                        < COLOUR_TOLERANCE)
                .count();
    }

    private static Robot eye() {
        WindowRows.requireDisplay();
        try {
            return new Robot();
        } catch (AWTException forbidden) {
            throw new Missing("the screen cannot be read");
        }
    }
}
