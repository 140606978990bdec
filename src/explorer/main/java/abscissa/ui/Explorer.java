package abscissa.ui;

import abscissa.ui.model.Lane;
import abscissa.ui.model.Place;
import abscissa.ui.model.Preferences;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Feature;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** One window, from its first picture to its saved state. */
final class Explorer {
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 900;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;
    private static final double ROOM_FOR_TABLE = 1360;
    private static final double ROOM_FOR_TABLE_AND_SIDE = 1700;
    private static final double TITLE_BAR = 32;

    private final Shell shell;
    private final StandardActions standard;
    private final MainController main;
    private final Lane saving = new Lane();
    private final PauseTransition saveSoon = new PauseTransition(Duration.seconds(1));
    private boolean complete;

    Explorer(Shell shell) {
        this.shell = shell;
        shell.computation().run();
        // Before the first control, which would otherwise load the default theme.
        Appearance.chooseTheme(shell.preferences().darkProperty().get());
        standard = new StandardActions(shell);
        main = new MainController(shell, standard);
        Appearance.tie(shell, main.root());
    }

    /** Shows the window, and opens the file in it. */
    void show(Optional<Path> file) {
        Stage stage = shell.stage();
        Preferences preferences = shell.preferences();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, preferences.number("width", USUAL_WIDTH)));
        double height =
                Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.number("height", USUAL_HEIGHT)));
        Scene scene = new Scene(main.root(), width, height - TITLE_BAR);
        scene.getStylesheets().add(Views.styleSheet());
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED, key -> shell.attempt(() -> shell.actions().press(key)));
        standard.tableShown().set(preferences.number("table", width >= ROOM_FOR_TABLE ? 1 : 0) > 0);
        stage.setScene(scene);
        holdSize(stage, width, height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 3);
        Views.follow(
                shell.session().setupProperty(),
                setup -> stage.setTitle(Place.of(setup).view().title() + " — Abscissa"));
        stage.setOnHidden(event -> close());
        main.root().requestFocus();
        stage.show();
        PauseTransition latest = new PauseTransition(Duration.seconds(file.isPresent() ? 0 : 2));
        latest.setOnFinished(event -> complete(file));
        latest.play();
        shell.picture().paintingProperty().addListener((property, old, painting) -> {
            if (old == null && !complete) {
                // Two pulses later, the picture has reached the screen.
                latest.stop();
                latest.setDuration(Duration.millis(40));
                latest.playFromStart();
            }
        });
    }

    /** GTK reports a tiny size for a moment after a window opens, and JavaFX would keep it, or correct it to the least. */
    private static void holdSize(Stage stage, double width, double height) {
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition opening = new PauseTransition(Duration.seconds(2));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, LEAST_WIDTH));
            stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        });
        stage.setOnShown(event -> opening.play());
    }

    private void complete(Optional<Path> file) {
        if (complete) {
            return;
        }
        complete = true;
        ServiceLoader.load(Feature.class, Feature.class.getClassLoader()).forEach(feature -> feature.install(shell));
        standard.addClosing();
        main.complete();

        IntStream.of(32, 64, 256)
                .mapToObj(size -> Explorer.class.getResource("/icons/abscissa-" + size + ".png"))
                .filter(Objects::nonNull)
                .forEach(icon -> shell.stage().getIcons().add(new Image(icon.toExternalForm())));
        shell.sideProperty().addListener((property, old, side) -> {
            if (old == null && shell.stage().getWidth() < ROOM_FOR_TABLE_AND_SIDE) {
                standard.tableShown().set(false);
            }
        });
        keepState();
        file.ifPresent(shell::open);
    }

    /** The state is written a second after each change, so that it comes back after a crash too. */
    private void keepState() {
        Preferences preferences = shell.preferences();
        saveSoon.setOnFinished(event -> {
            BooleanSupplier writing = state();
            saving.follow(ticket -> writing.getAsBoolean(), done -> {}, Problem::of);
        });
        Views.follow(shell.computation().outcomeProperty(), outcome -> {
            if (outcome != null && outcome.complete()) {
                preferences.keep(outcome.setup());
                saveSoon.play();
            }
        });
        InvalidationListener changed = source -> saveSoon.play();
        preferences.recentFiles().addListener(changed);
        preferences.darkProperty().addListener((property, old, dark) -> saveSoon.play());
        standard.tableShown().addListener((property, old, shown) -> {
            if (shell.sideProperty().get() == null) {
                preferences.putNumber("table", shown ? 1 : 0);
            }
        });
    }

    private BooleanSupplier state() {
        Stage stage = shell.stage();
        if (!stage.isFullScreen() && !stage.isMaximized()) {
            shell.preferences().putNumber("width", stage.getWidth());
            shell.preferences().putNumber("height", stage.getHeight());
        }
        return shell.preferences().writing();
    }

    private void close() {
        shell.session().interrupt();
        shell.computation().cancel();
        shell.cancelWork();
        saveSoon.stop();
        saving.cancel();
        state().getAsBoolean();
    }
}
