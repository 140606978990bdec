package abscissa.ui.model;

import abscissa.study.Watcher;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Keeps a result up to date with the session's setup. The last good one stays while the setup is refused. */
public final class Computation {
    private static final long FIRST_FRAME_NANOS = 150_000_000L;
    private static final long FRAME_NANOS = 50_000_000L;
    private static final int WORK_PER_FRAME_COST = 4;

    private final Session session;
    private final BiFunction<Setup, Watcher, Result> engine;
    private final Lane lane = new Lane();
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Problem> problem = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper cancelled = new ReadOnlyBooleanWrapper();

    public Computation(Session session, BiFunction<Setup, Watcher, Result> engine) {
        this.session = session;
        this.engine = engine;
        session.setupProperty().addListener((property, old, setup) -> run());
        session.movingProperty().addListener((property, old, moving) -> {
            if (!moving) {
                lane.hurry();
            }
        });
    }

    /** Computes the present setup. Changes of the setup do so by themselves. */
    public void run() {
        Setup setup = session.setup();
        cancelled.set(false);
        Function<Lane.Ticket, Outcome> work = ticket -> {
            Frames frames = new Frames(setup, ticket);
            return Outcome.of(setup, engine.apply(setup, frames), frames.started, true);
        };
        Consumer<Throwable> failed = failure -> problem.set(Problem.of(failure));
        if (session.movingProperty().get()) {
            lane.follow(work, this::show, failed);
        } else {
            lane.replace(work, this::show, failed);
        }
    }

    public void cancel() {
        if (lane.busyProperty().get()) {
            session.interrupt();
            lane.cancel();
            cancelled.set(true);
        }
    }

    /** The last good outcome; null before the first. */
    public ReadOnlyObjectProperty<Outcome> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome.get());
    }

    /** Why the newest run failed; null when it did not. */
    public ReadOnlyObjectProperty<Problem> problemProperty() {
        return problem.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty cancelledProperty() {
        return cancelled.getReadOnlyProperty();
    }

    public Lane lane() {
        return lane;
    }

    private void show(Outcome fresh) {
        problem.set(null);
        outcome.set(fresh);
    }

    /** Takes frames of a long run, rarely enough that they cost a small share of its time. */
    private final class Frames implements Watcher {
        private final Setup setup;
        private final Lane.Ticket ticket;
        private final long started = System.nanoTime();
        private long due = started + FIRST_FRAME_NANOS;

        Frames(Setup setup, Lane.Ticket ticket) {
            this.setup = setup;
            this.ticket = ticket;
        }

        @Override
        public void report(double fraction) {
            ticket.report(fraction);
        }

        @Override
        public synchronized void offer(Supplier<Result> soFar) {
            long before = System.nanoTime();
            if (before - due >= 0) {
                Outcome frame = Outcome.of(setup, soFar.get(), started, false);
                ticket.publish(() -> show(frame));
                long after = System.nanoTime();
                due = after + Math.max(FRAME_NANOS, WORK_PER_FRAME_COST * (after - before));
            }
        }

        @Override
        public boolean wantsFigure() {
            return true;
        }
    }
}
