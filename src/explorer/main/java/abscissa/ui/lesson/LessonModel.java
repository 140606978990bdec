package abscissa.ui.lesson;

import abscissa.io.lesson.Lesson;
import abscissa.io.lesson.PrintedNumber.Comparison;
import abscissa.io.lesson.Step;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import abscissa.ui.model.Outcome;
import abscissa.ui.model.Session;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Where the reader is in a lesson or in a paper's entries. Turning to a step shows its scene, if it can be shown. */
final class LessonModel {
    /** Null while no lesson is open. */
    final ObjectProperty<Leaf> leaf = new SimpleObjectProperty<>();

    /** Why the step's scene is not shown; empty when it is. */
    final StringProperty problem = new SimpleStringProperty("");

    /** The file that the reader must still bring; empty for none. */
    final StringProperty wanted = new SimpleStringProperty("");

    /** Whether the reader has moved something since the step opened. */
    final BooleanProperty changed = new SimpleBooleanProperty();

    /** The paper's numbers beside those of the step's own scene. */
    final ObjectProperty<List<Comparison>> numbers = new SimpleObjectProperty<>(List.of());

    private final Session session;
    private final ObservableValue<Outcome> outcome;
    private final Map<String, Path> brought = new HashMap<>();
    private Setup scene;
    private Setup before;

    /**
     * One step in its lesson.
     *
     * @param ofPaper whether the introduction is a citation, which goes under every step and not above the first
     */
    record Leaf(Lesson lesson, int index, boolean ofPaper) {
        Step step() {
            return lesson.steps().get(index);
        }

        boolean has(int offset) {
            return index + offset >= 0 && index + offset < lesson.steps().size();
        }

        String above() {
            return !ofPaper && index == 0 ? lesson.introduction() : "";
        }

        String below() {
            return ofPaper ? lesson.introduction() : "";
        }
    }

    LessonModel(Session session, ObservableValue<Outcome> outcome) {
        this.session = session;
        this.outcome = outcome;
        session.setupProperty().addListener((property, old, now) -> changed.set(scene != null && !now.equals(scene)));
        outcome.addListener((property, old, now) -> compare());
    }

    void open(Leaf opened) {
        leaf.set(opened);
        restart();
    }

    void turn(int offset) {
        Leaf now = leaf.get();
        if (now != null && now.has(offset)) {
            open(new Leaf(now.lesson, now.index + offset, now.ofPaper));
        }
    }

    void close() {
        scene = null;
        leaf.set(null);
    }

    /**
     * Hears that the present scene was refused. If it is the step's own, the scene before it comes back, and a file
     * that was brought for it is asked for again.
     */
    void refused(String message) {
        if (!session.setup().equals(scene)) {
            return;
        }
        Step step = leaf.get().step();
        boolean moved = !scene.equals(before);
        scene = null;
        if (moved) {
            session.undo();
        }
        step.needs().forEach(brought::remove);
        wanted.set(step.missing(brought).stream().findFirst().orElse(""));
        problem.set(step.blamed(new Refusal(message)).getMessage());
    }

    /** Takes the wanted file from where the reader has it, for this step and all later ones. */
    void bring(Path file) {
        brought.put(wanted.get(), file);
        restart();
    }

    Map<String, Path> brought() {
        return Map.copyOf(brought);
    }

    /** Shows the step's scene as its author wrote it. If that is refused, the scene that is open stays. */
    void restart() {
        Step step = leaf.get().step();
        scene = null;
        numbers.set(List.of());
        changed.set(false);
        wanted.set(step.missing(brought).stream().findFirst().orElse(""));
        problem.set(wanted.get().isEmpty() ? "" : askingFor(wanted.get()));
        if (wanted.get().isEmpty()) {
            try {
                before = session.setup();
                session.open(step.setup(brought));
                scene = session.setup();
                compare();
            } catch (Refusal refusal) {
                problem.set(refusal.getMessage());
            }
        }
    }

    static String askingFor(String file) {
        return "This needs the file " + file + ", which does not come with Abscissa.";
    }

    private void compare() {
        Outcome shown = outcome.getValue();
        if (shown == null || !shown.complete() || !shown.setup().equals(scene)) {
            return;
        }
        Step step = leaf.get().step();
        try {
            numbers.set(step.printed().stream()
                    .map(printed -> printed.against(shown.result()))
                    .toList());
        } catch (Refusal refusal) {
            problem.set(step.blamed(refusal).getMessage());
        }
    }
}
