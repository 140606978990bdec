package abscissa.ui;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import abscissa.ui.model.Painting;
import abscissa.ui.model.Place;
import abscissa.ui.model.Preferences;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Slot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh window for each test, with its settings in a folder of its own, and a robot to use it. */
public abstract class WindowFixture {
    private static final int PATIENCE_SECONDS = 60;

    protected final FxRobot robot = new FxRobot();
    protected Shell shell;

    /** Runs before each computation, which it may hold up. */
    protected volatile BiConsumer<Setup, Watcher> beforeRun = (setup, watcher) -> {};

    @TempDir
    protected Path folder;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeEach
    protected final void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        start(Place.all().get(0).example());
    }

    @AfterEach
    protected final void closeWindow() throws TimeoutException {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        FxToolkit.cleanupStages();
        assertThat(uncaught).isEmpty();
    }

    protected final void start(Setup first) {
        Sources sources = new FileSources(folder);
        act(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> uncaught.add(fault));
            Stage stage = new Stage();

            shell = new Shell(stage, new Preferences(folder.resolve("settings")), first, sources, (setup, watcher) -> {
                beforeRun.accept(setup, watcher);
                return Studies.run(setup, sources, watcher);
            });
            shell.computation().problemProperty().addListener((property, old, problem) -> noteFault(problem));
            shell.picture().problemProperty().addListener((property, old, problem) -> noteFault(problem));
            new Explorer(shell).show(Optional.empty());
        });
        await(() -> !shell.actions().menu(Slot.HELP).isEmpty());
        settle();
    }

    /** Opens the scene of a command, such as {@code rule gauss -n 5}, and waits for its picture. */
    protected final void show(String command) {
        act(() -> shell.session().open(Commands.parse("abscissa " + command)));
        settle();
    }

    protected final Setup setup() {
        return ask(() -> shell.session().setup());
    }

    protected final Painting painting() {
        return ask(() -> shell.picture().paintingProperty().get());
    }

    /** Waits until nothing is being computed or painted, and the window has been laid out. */
    protected final void settle() {
        BooleanSupplier idle =
                () -> Stream.of(shell.computation().lane(), shell.picture().lane(), shell.chores())
                        .noneMatch(lane -> lane.busyProperty().get());
        for (int round = 0; round < 3; round++) {
            await(idle);
            act(() -> {
                shell.stage().getScene().getRoot().applyCss();
                shell.stage().getScene().getRoot().layout();
            });
        }
        await(idle);
    }

    /** Waits for a condition, which is tested on the JavaFX thread. */
    protected final void await(BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition::getAsBoolean)) {
            assertThat(uncaught).isEmpty();
            assertThat(end - System.nanoTime())
                    .as("the patience left, with %s", setup())
                    .isPositive();
            WaitForAsyncUtils.sleep(5, TimeUnit.MILLISECONDS);
        }
    }

    protected final <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    protected final void act(Runnable step) {
        ask(() -> {
            step.run();
            return this;
        });
    }

    /** The node of the window that a selector such as {@code #n-0} finds; null if there is none. */
    protected final Node find(String selector) {
        return ask(() -> shell.stage().getScene().lookup(selector));
    }

    /** Replaces the text of a field and presses Enter. */
    protected final void enter(String selector, String text) {
        TextField field = (TextField) find(selector);
        robot.clickOn(field);
        act(() -> field.setText(text));
        robot.type(KeyCode.ENTER);
        settle();
    }

    /** Searches the list that is open, and takes its first line. */
    protected final void pick(String query) {
        TextField field = robot.lookup("#finder-query").query();
        ListView<?> list = robot.lookup("#finder-list").query();
        act(() -> field.setText(query));
        await(() -> !list.getItems().isEmpty());
        robot.type(KeyCode.ENTER);
        settle();
    }

    private void noteFault(Problem problem) {
        if (problem != null && problem.fault()) {
            uncaught.add(new AssertionError(
                    problem.message() + " in " + shell.session().setup()));
        }
    }
}
