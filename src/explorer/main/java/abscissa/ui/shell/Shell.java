package abscissa.ui.shell;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import abscissa.ui.form.FormModel;
import abscissa.ui.model.Animator;
import abscissa.ui.model.Computation;
import abscissa.ui.model.FileFields;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Mark;
import abscissa.ui.model.Navigation;
import abscissa.ui.model.PictureModel;
import abscissa.ui.model.Preferences;
import abscissa.ui.model.Problem;
import abscissa.ui.model.Session;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** All that the parts of one window share: its view models, its actions and its messages. */
public final class Shell {
    private final Stage stage;
    private final Preferences preferences;
    private final Session session;
    private final Computation computation;
    private final FormModel form;
    private final Navigation navigation;
    private final Animator animator;
    private final PictureModel picture;
    private final Sources sources;
    private final Actions actions = new Actions();
    private final Lane chores = new Lane();
    private final List<Predicate<Path>> openers = new ArrayList<>();
    private final ObjectProperty<Node> side = new SimpleObjectProperty<>();
    private final ObjectProperty<Mark> mark = new SimpleObjectProperty<>();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final StringProperty news = new SimpleStringProperty("");
    private final StringProperty complaint = new SimpleStringProperty("");

    /**
     * The models of a window.
     *
     * @param engine runs a setup
     */
    public Shell(
            Stage stage,
            Preferences preferences,
            Setup first,
            Sources sources,
            BiFunction<Setup, Watcher, Result> engine) {
        this.stage = stage;
        this.preferences = preferences;
        this.sources = sources;
        session = new Session(first);
        computation = new Computation(session, engine);
        form = new FormModel(session, computation, sources);
        navigation = new Navigation(session);
        animator = new Animator(session);
        picture = new PictureModel(session, computation);
        session.setupProperty().addListener((property, old, setup) -> {
            news.set("");
            complaint.set("");
        });
    }

    public Stage stage() {
        return stage;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Session session() {
        return session;
    }

    public Computation computation() {
        return computation;
    }

    public FormModel form() {
        return form;
    }

    public Navigation navigation() {
        return navigation;
    }

    public Animator animator() {
        return animator;
    }

    public PictureModel picture() {
        return picture;
    }

    public Sources sources() {
        return sources;
    }

    public Actions actions() {
        return actions;
    }

    /** The pane at the right of the study, such as a lesson, which stays when presenting; null for none. */
    public ObjectProperty<Node> sideProperty() {
        return side;
    }

    /** What the pointer is on; null for nothing. */
    public ObjectProperty<Mark> markProperty() {
        return mark;
    }

    public BooleanProperty presentingProperty() {
        return presenting;
    }

    /** Says in the status line what has been done. */
    public void tell(String text) {
        complaint.set("");
        news.set(text);
    }

    /** Says above the picture what could not be done. The scene stays. */
    public void complain(String text) {
        news.set("");
        complaint.set(text);
    }

    public ReadOnlyStringProperty newsProperty() {
        return news;
    }

    public ReadOnlyStringProperty complaintProperty() {
        return complaint;
    }

    /**
     * Does slow work in a task, with the status line's progress bar and Cancel, after any that was asked for before.
     * A refusal, from the work or from {@code done}, becomes a complaint.
     */
    public <T> void work(String title, Function<Progress, T> work, Consumer<T> done) {
        tell(title);
        chores.queue(
                work::apply,
                value -> {
                    news.set("");
                    attempt(() -> done.accept(value));
                },
                failure -> complain(Problem.of(failure).message()));
    }

    public void cancelWork() {
        if (chores.busyProperty().get()) {
            chores.cancel();
            tell("Cancelled.");
        }
    }

    public Lane chores() {
        return chores;
    }

    /** Runs a step whose refusal should become a complaint. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            complain(refusal.getMessage());
        }
    }

    /** Adds a kind of file. The opener says whether a file is its own, and if so starts to open it. */
    public void addOpener(Predicate<Path> opener) {
        openers.add(opener);
    }

    /** Opens a file that was chosen, dropped or named at the start. What no opener claims is a matrix or a table. */
    public void open(Path file) {
        attempt(() -> {
            if (!Files.isRegularFile(file)) {
                preferences.recentFiles().remove(file);
                throw new Refusal("There is no file " + file + ".");
            }
            if (openers.stream().noneMatch(opener -> opener.test(file))) {
                session.open(FileFields.reading(session.setup(), file));
            }
            preferences.remember(file);
        });
    }

    /** Asks for a file to read, starting in the folder of the last one. */
    public Optional<Path> chooseFile(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        preferences.recentFiles().stream()
                .map(Path::getParent)
                .filter(folder -> folder != null && Files.isDirectory(folder))
                .findFirst()
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return Optional.ofNullable(chooser.showOpenDialog(stage)).map(File::toPath);
    }
}
