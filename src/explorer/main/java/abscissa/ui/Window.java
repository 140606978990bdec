package abscissa.ui;

import abscissa.io.FileSources;
import abscissa.numerics.Refusal;
import abscissa.plot.Painter;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import abscissa.ui.model.Place;
import abscissa.ui.model.Preferences;
import abscissa.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window. */
public final class Window {
    /** Held, for a logger that nobody holds is forgotten with its filter. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Window() {}

    /**
     * Shows the window, and returns when it is closed. Without a setup it comes back as it was left, or opens on the
     * first example.
     *
     * @param file a document, an exported PNG, a lesson, a matrix or a table to open in it
     * @throws Refusal if there is no display, or the setup names a study, view or option that does not exist
     */
    public static void open(Optional<Setup> setup, Optional<Path> file) {
        setup.ifPresent(Studies::check);
        // Plots are painted into arrays: AWT must not open the display beside JavaFX.
        System.setProperty("java.awt.headless", "true");
        // Redrawing only what changed can leave a part of the window frozen in this JavaFX (JDK-8322619).
        System.getProperties().putIfAbsent("prism.dirtyopts", "false");
        // JavaFX works from the class path, but says at every start that it would prefer the module path.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Sources sources = new FileSources(Path.of(""));
        CompletableFuture<Start> start = CompletableFuture.supplyAsync(() -> Start.of(setup), Window::inBackground);
        AtomicBoolean opened = new AtomicBoolean();
        start.thenAcceptAsync(ready -> ready.rehearse(sources, opened), Window::inBackground);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        startToolkit();
        Start first = start.join();
        Platform.runLater(() -> {
            try {
                opened.set(true);
                Stage stage = new Stage();
                Shell shell = new Shell(
                        stage,
                        first.preferences(),
                        first.setup(),
                        sources,
                        (asked, watcher) -> Studies.run(asked, sources, watcher));
                new Explorer(shell).show(file);
                stage.showingProperty()
                        .addListener((property, old, showing) -> Platform.runLater(() -> closed.complete(null)));
            } catch (RuntimeException | LinkageError fault) {
                closed.completeExceptionally(fault);
            }
        });
        try {
            closed.join();
        } finally {
            Platform.exit();
        }
    }

    private static void startToolkit() {
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException | UnsatisfiedLinkError noDisplay) {
            throw new Refusal("There is no display to open the window on. On Linux it also needs GTK 3.");
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "abscissa-start");
        thread.setDaemon(true);
        thread.start();
    }

    /** What is made ready while the toolkit starts. */
    private record Start(Preferences preferences, Setup setup) {
        static Start of(Optional<Setup> asked) {
            Preferences preferences = new Preferences(Preferences.usualFolder());
            Setup setup = asked.or(preferences::lastScene)
                    .orElseGet(() -> Place.all().get(0).example());
            return new Start(preferences, setup);
        }

        /** Loads the classes and fonts of the first picture. A slow scene is left to the window, which can cancel it. */
        void rehearse(Sources sources, AtomicBoolean opened) {
            try {
                Studies.run(setup, sources, fraction -> {
                            if (opened.get()) {
                                throw new CancellationException();
                            }
                        })
                        .figure();
            } finally {
                Painter.warmUp();
            }
        }
    }
}
