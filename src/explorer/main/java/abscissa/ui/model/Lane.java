package abscissa.ui.model;

import abscissa.numerics.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.concurrent.Task;

/**
 * Runs one kind of work in {@link Task}s, so that only the newest request is heard. It is used on the JavaFX thread,
 * and its callbacks come there.
 */
public final class Lane {
    private static final long STACK_BYTES = 16L << 20;
    private static final long PATIENCE_NANOS = 700_000_000L;
    private static final long QUIET_NANOS = 100_000_000L;
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "abscissa-worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private volatile long patience = PATIENCE_NANOS;
    private Job<?> running;
    private final Deque<Job<?>> waiting = new ArrayDeque<>();

    /** What running work knows of its lane. */
    public interface Ticket extends Progress {
        /** Runs the step on the JavaFX thread, unless the work has been replaced or has ended by then. */
        void publish(Runnable step);
    }

    /** Cancels whatever runs, and starts this at once. */
    public <T> void replace(Function<Ticket, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        abandon();
        start(new Job<>(work, done, failed));
    }

    /**
     * Starts this when the running work has ended, in place of any that waits. So a stream of requests gives a stream
     * of answers; only work that is slow as well as out of date is cut short.
     */
    public <T> void follow(Function<Ticket, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        if (running != null) {
            running.overtaken = true;
        }
        waiting.clear();
        queue(work, done, failed);
    }

    /** Starts this after all that was asked for before, none of which it makes needless. */
    public <T> void queue(Function<Ticket, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job<T> job = new Job<>(work, done, failed);
        if (running == null) {
            start(job);
        } else {
            waiting.add(job);
        }
    }

    /** Cancels the running work if newer work waits for it. */
    public void hurry() {
        Job<?> next = waiting.peekLast();
        if (next != null) {
            abandon();
            start(next);
        }
    }

    public void cancel() {
        abandon();
        busy.set(false);
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** From 0 to 1; negative while it is not known. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    private void abandon() {
        if (running != null) {
            // No interrupt: it would close the file channels of fonts that are being loaded.
            running.cancel(false);
        }
        running = null;
        waiting.clear();
        patience = PATIENCE_NANOS;
    }

    private void start(Job<?> job) {
        running = job;
        progress.bind(job.progressProperty());
        busy.set(true);
        WORKERS.execute(job);
    }

    private void end(Job<?> job, Runnable callback) {
        if (running != job) {
            return;
        }
        running = null;
        if (!waiting.isEmpty()) {
            start(waiting.poll());
        }
        try {
            callback.run();
        } finally {
            busy.set(running != null);
        }
    }

    private final class Job<T> extends Task<T> implements Ticket {
        private final Function<Ticket, T> work;
        private final Consumer<T> done;
        private final Consumer<Throwable> failed;
        private volatile boolean overtaken;
        private volatile long started;
        private volatile long reported;

        Job(Function<Ticket, T> work, Consumer<T> done, Consumer<Throwable> failed) {
            this.work = work;
            this.done = done;
            this.failed = failed;
        }

        @Override
        protected T call() {
            started = System.nanoTime();
            reported = started;
            return work.apply(this);
        }

        @Override
        public void report(double fraction) {
            long now = System.nanoTime();
            if (isCancelled() || overtaken && now - started > patience) {
                throw new CancellationException();
            }
            if (!Double.isNaN(fraction) && now - reported > QUIET_NANOS) {
                reported = now;
                updateProgress(fraction, 1);
            }
        }

        @Override
        public void publish(Runnable step) {
            Platform.runLater(() -> {
                if (running == this) {
                    step.run();
                }
            });
        }

        @Override
        protected void succeeded() {
            end(this, () -> done.accept(getValue()));
        }

        @Override
        protected void failed() {
            end(this, () -> {
                if (getException() instanceof CancellationException) {
                    // Otherwise a slider that plays over slow work would never show a frame.
                    patience *= 2;
                } else {
                    failed.accept(getException());
                }
            });
        }
    }
}
