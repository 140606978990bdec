package abscissa.ui.model;

import abscissa.study.catalogue.Form;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Plays a slider to and fro, or glides to another scene; one at a time, and each one step to undo. */
public final class Animator {
    private static final double GLIDE_SECONDS = 1.2;

    private final Session session;
    private final ReadOnlyObjectWrapper<Dial> playing = new ReadOnlyObjectWrapper<>();
    private Session.Gesture gesture;

    public Animator(Session session) {
        this.session = session;
    }

    /** The slider that plays; null when none does. */
    public ReadOnlyObjectProperty<Dial> playingProperty() {
        return playing.getReadOnlyProperty();
    }

    public boolean isPlaying(Address address) {
        return playing.get() != null && playing.get().address().equals(address);
    }

    public void toggle(Dial dial) {
        if (isPlaying(dial.address())) {
            stop();
            return;
        }
        Track track = dial.track();
        double start = track.positionOf(
                dial.valueIn(session.form().read(dial.address()).orElse("")));
        animate(false, seconds -> {
            Form form = session.form();
            double phase = (start + seconds / track.seconds()) % 2;
            if (form.read(dial.address()).isEmpty()) {
                stop();
            } else {
                session.write(dial.address(), dial.textFor(form, track.fineTextAt(Math.min(phase, 2 - phase))));
            }
        });
        playing.set(dial);
    }

    public void glide(Setup target) {
        Glide glide = new Glide(session.setup(), target);
        if (!glide.isSmooth()) {
            session.open(target);
            return;
        }
        animate(true, seconds -> {
            session.edit(glide.at(seconds / GLIDE_SECONDS));
            if (seconds >= GLIDE_SECONDS) {
                stop();
            }
        });
    }

    public void stop() {
        if (gesture != null) {
            gesture.end();
        }
    }

    private void animate(boolean holdsAxes, DoubleConsumer frame) {
        stop();
        long started = System.nanoTime();
        AnimationTimer timer = new AnimationTimer() {
            @Override
            public void handle(long pulse) {
                frame.accept((System.nanoTime() - started) / 1e9);
            }
        };
        gesture = session.begin(holdsAxes, () -> {
            timer.stop();
            playing.set(null);
        });
        timer.start();
    }
}
