package abscissa.ui.model;

import abscissa.study.Studies;
import abscissa.study.catalogue.Form;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The setup that the window shows, with its past and its undone future. Every change goes through here. */
public final class Session {
    private static final int MOST_STEPS = 500;

    private final ReadOnlyObjectWrapper<Setup> setup = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper steady = new ReadOnlyBooleanWrapper();
    private final Deque<Setup> past = new ArrayDeque<>();
    private final Deque<Setup> future = new ArrayDeque<>();
    private final List<Gesture> gestures = new ArrayList<>();
    private final Letters letters = new Letters();
    private Object openStep;
    private Address lastWritten;
    private long scenesOpened;

    /** A drag or an animation. All changes while one lasts are one step to undo. */
    public final class Gesture {
        private final boolean holdsAxes;
        private final Runnable onEnd;

        private Gesture(boolean holdsAxes, Runnable onEnd) {
            this.holdsAxes = holdsAxes;
            this.onEnd = onEnd;
        }

        public boolean isOver() {
            return !gestures.contains(this);
        }

        public void end() {
            if (gestures.remove(this)) {
                onEnd.run();
                closeStep();
                gesturesChanged();
            }
        }
    }

    public Session(Setup first) {
        setup.set(letters.supplied(first));
    }

    public Setup setup() {
        return setup.get();
    }

    public ReadOnlyObjectProperty<Setup> setupProperty() {
        return setup.getReadOnlyProperty();
    }

    public Form form() {
        return Studies.formOf(setup());
    }

    public Place place() {
        return Place.of(setup());
    }

    /** Shows another scene, as one step. One whose study, view or options do not exist is refused. */
    public void open(Setup other) {
        Studies.check(other);
        interrupt();
        lastWritten = null;
        if (!other.equals(setup())) {
            scenesOpened++;
        }
        change(letters.supplied(other), new Object());
    }

    /** Grows whenever another scene is opened, which the zoom and the pins of the old one do not outlive. */
    public long scenesOpened() {
        return scenesOpened;
    }

    /** Changes values of the scene, as one step unless a gesture lasts. */
    public void edit(Setup changed) {
        change(letters.tidied(changed), new Object());
    }

    public void write(Address address, String text) {
        lastWritten = address;
        edit(form().write(address, text));
    }

    /** Writes a value as part of a run of keys: those at one address are one step, until {@link #closeStep}. */
    public void type(Address address, String text) {
        lastWritten = address;
        change(letters.tidied(form().write(address, text)), address);
    }

    public void closeStep() {
        if (gestures.isEmpty()) {
            openStep = null;
        }
    }

    /** The value that was changed last, which is the likeliest cause of a refusal. */
    public Optional<Address> lastWritten() {
        return Optional.ofNullable(lastWritten);
    }

    /** Starts a drag, during which the axes hold still. */
    public Gesture drag() {
        return begin(true, () -> {});
    }

    Gesture begin(boolean holdsAxes, Runnable onEnd) {
        closeStep();
        Gesture gesture = new Gesture(holdsAxes, onEnd);
        gestures.add(gesture);
        gesturesChanged();
        return gesture;
    }

    /** Ends every gesture. */
    public void interrupt() {
        List.copyOf(gestures).forEach(Gesture::end);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    /** Whether a gesture lasts. */
    public ReadOnlyBooleanProperty movingProperty() {
        return moving.getReadOnlyProperty();
    }

    /** Whether the axes should hold still. */
    public ReadOnlyBooleanProperty steadyProperty() {
        return steady.getReadOnlyProperty();
    }

    private void change(Setup next, Object cause) {
        if (next.equals(setup())) {
            return;
        }
        Object step = gestures.isEmpty() ? cause : gestures;
        if (step != openStep && !step.equals(openStep)) {
            past.push(setup());
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        openStep = step;
        future.clear();
        arrive(next);
    }

    private void travel(Deque<Setup> from, Deque<Setup> to) {
        interrupt();
        if (!from.isEmpty()) {
            openStep = null;
            lastWritten = null;
            to.push(setup());
            arrive(from.pop());
        }
    }

    private void arrive(Setup next) {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
        setup.set(next);
    }

    private void gesturesChanged() {
        steady.set(gestures.stream().anyMatch(gesture -> gesture.holdsAxes));
        moving.set(!gestures.isEmpty());
    }
}
