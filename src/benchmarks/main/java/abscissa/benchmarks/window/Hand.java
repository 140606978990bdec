package abscissa.benchmarks.window;

import abscissa.io.command.Commands;
import abscissa.plot.Layout;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Viewport;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Panel;
import abscissa.study.setup.Address;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Painting;
import abscissa.ui.shell.Shell;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Works a window from another thread, through the calls that its sliders make. */
final class Hand {
    private static final int REST_MILLIS = 20;
    private static final int PATIENCE_SECONDS = 60;

    private final Shell shell;
    private volatile CompletableFuture<Long> painted = new CompletableFuture<>();
    private volatile Painting latest;
    private int[] pixels = {};

    Hand(Shell shell) {
        this.shell = shell;
        Platform.runLater(() -> shell.picture().paintingProperty().addListener((property, old, painting) -> {
            if (painting.outcome().complete()
                    && painting.outcome().setup().equals(shell.session().setup())) {
                latest = painting;
                painted.complete(System.nanoTime());
            }
        }));
    }

    /** Lets the screen catch up, as it does between two movements of a mouse. */
    static void rest() {
        sleep(REST_MILLIS);
    }

    /** Shows a scene, and takes hold of a slider. */
    void open(String command) {
        untilPainted(() -> shell.session().open(Commands.parse(command)));
        sleep(10 * REST_MILLIS);
        ask(shell.session()::drag);
    }

    /** The seconds from a new value until its picture is with the JavaFX thread, for the next pulse to show. */
    double move(Address slider, String value) {
        return untilPainted(() -> shell.session().write(slider, value));
    }

    Dial firstDial() {
        return ask(() -> shell.form().dials().get(0));
    }

    void play(Dial dial, int seconds) {
        Platform.runLater(() -> {
            shell.session().interrupt();
            shell.animator().toggle(dial);
        });
        sleep(1000L * seconds);
        Platform.runLater(shell.animator()::stop);
        sleep(10 * REST_MILLIS);
    }

    /** The seconds to paint the latest figure's titles, axes and grids alone, over the same ranges. */
    double paintWithoutData() {
        Figure bare = new Figure(latest.outcome().figure().rows().stream()
                .map(row -> new Figure.Row(
                        row.height(), row.panels().stream().map(Hand::emptied).toList()))
                .toList());
        return paint(bare);
    }

    /** The seconds that the latest frame was computed in, and that it takes to paint: the frame without its waiting. */
    double work() {
        return latest.outcome().millis() / 1000 + paint(latest.outcome().figure());
    }

    private double paint(Figure figure) {
        Layout layout = latest.layout();
        Page page = latest.page();
        if (pixels.length < page.width() * page.height()) {
            pixels = new int[page.width() * page.height()];
        }
        Viewport ranges = Viewport.FITTED.holding(layout);
        long start = System.nanoTime();
        Painter.paint(figure, shell.picture().look(), ranges, page, pixels);
        return (System.nanoTime() - start) / 1e9;
    }

    private static Panel emptied(Panel panel) {
        return new Panel(panel.id(), panel.title(), panel.x(), panel.y(), List.of(), List.of(), panel.equalUnits());
    }

    private double untilPainted(Runnable change) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        long start = ask(() -> {
            painted = end;
            long now = System.nanoTime();
            change.run();
            return now;
        });
        return (end.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join() - start) / 1e9;
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
