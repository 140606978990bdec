package abscissa.benchmarks;

import abscissa.benchmarks.window.Probe;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows on the window and on starting the program. */
final class WindowRows {
    private static final Map<String, double[]> PROBED = new HashMap<>();

    private WindowRows() {}

    static List<Row> all(int playSeconds) {
        List<Row> rows = new ArrayList<>(frames());
        Supplier<double[]> heaps = () -> probed("heap", "" + playSeconds);
        rows.add(new Row(
                "heap",
                "the heap after " + playSeconds + " s more of a playing slider",
                () -> Amount.bytes(heaps.get()[1]),
                "after it has played to and fro once",
                () -> Amount.bytes(heaps.get()[0]),
                Goal.atMost(1.1)));
        rows.add(new Row(
                "start-window",
                "`abscissa`, until the plot is on the screen",
                Starts::window,
                "an empty JavaFX window",
                () -> Starts.emptyWindow(false),
                Goal.atMost(2)));
        rows.add(new Row(
                "start-window-shared",
                "the same",
                Starts::window,
                "one with our JVM options and a class archive",
                () -> Starts.emptyWindow(true),
                Goal.NONE));
        rows.add(new Row(
                "start-command",
                "`abscissa rule gauss -n 5`",
                Starts::command,
                "`python3 -c \"import scipy.special\"`",
                Starts::python,
                Goal.faster(2)));
        return rows;
    }

    static void requireDisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            throw new Missing("there is no display");
        }
    }

    private static List<Row> frames() {
        String bare = "painting the figure without data";
        return List.of(
                new Row(
                        "frame-legendre",
                        "slider to painted frame, n moving about 100, 95th percentile",
                        seconds("legendre", 0),
                        bare,
                        seconds("legendre", 1),
                        Goal.atMost(2)),
                new Row(
                        "frame-work",
                        "the computing and painting in that frame",
                        seconds("legendre", 2),
                        bare,
                        seconds("legendre", 1),
                        Goal.NONE),
                new Row(
                        "frame-jacobi",
                        "slider to frame, Jacobi's α moving at n = 100",
                        seconds("jacobi", 0),
                        bare,
                        seconds("jacobi", 1),
                        Goal.atMost(2)),
                new Row(
                        "frame-million",
                        "the same, Legendre, n moving about 10⁶",
                        seconds("legendre", 3),
                        "n about 100",
                        seconds("legendre", 0),
                        Goal.atMost(4)),
                new Row(
                        "frame-typed",
                        "the mean frame as n is dragged from 400 to 4, a typed weight",
                        seconds("typed", 0),
                        "a Jacobi weight",
                        seconds("typed", 1),
                        Goal.atMost(2)),
                new Row(
                        "frame-typed-work",
                        "the computing and painting in that frame",
                        seconds("typed", 2),
                        "a Jacobi weight",
                        seconds("typed", 3),
                        Goal.NONE));
    }

    private static Supplier<Amount> seconds(String trial, int position) {
        return () -> Amount.seconds(probed(trial)[position]);
    }

    private static double[] probed(String... trial) {
        requireDisplay();
        return PROBED.computeIfAbsent(trial[0], any -> {
            ProcessBuilder window =
                    Machine.withoutHistory(Machine.java(List.of(Machine.options("window")), Probe.class, trial));
            return Stream.of(Machine.run(window).checkedOutput().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        });
    }
}
