package abscissa.cli;

import abscissa.study.Watcher;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Shows how far a run has come, once it has lasted long enough for someone to wonder, and wipes itself at the end. */
final class ProgressBar implements Watcher, AutoCloseable {
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final long FRAME_NANOS = 100_000_000;
    private static final int CELLS = 30;
    private static final int LINE = CELLS + 16;

    private final PrintWriter err;
    private final boolean wantsFigure;
    private final BooleanSupplier isWatched;
    private final LongSupplier clock;
    private final long start;
    private volatile long nextFrame = PATIENCE_NANOS;
    private volatile double share = Double.NaN;
    private boolean shown;

    ProgressBar(PrintWriter err, boolean wantsFigure, BooleanSupplier isWatched, LongSupplier clock) {
        this.err = err;
        this.wantsFigure = wantsFigure;
        this.isWatched = isWatched;
        this.clock = clock;
        this.start = clock.getAsLong();
    }

    static ProgressBar on(Terminal terminal, boolean wantsFigure) {
        return new ProgressBar(
                terminal.err(), wantsFigure, () -> terminal.ofProcess() && errorsGoToScreen(), System::nanoTime);
    }

    @Override
    public boolean wantsFigure() {
        return wantsFigure;
    }

    @Override
    public void report(double fraction) {
        long elapsed = clock.getAsLong() - start;
        if (!Double.isNaN(fraction)) {
            share = Math.max(0, Math.min(1, fraction));
        }
        if (elapsed >= nextFrame) {
            draw(elapsed);
        }
    }

    @Override
    public synchronized void close() {
        nextFrame = Long.MAX_VALUE;
        if (shown) {
            err.write("\r" + " ".repeat(LINE) + "\r");
            err.flush();
        }
    }

    private synchronized void draw(long elapsed) {
        if (elapsed < nextFrame || !shown && !isWatched.getAsBoolean()) {
            nextFrame = shown ? nextFrame : Long.MAX_VALUE;
            return;
        }
        shown = true;
        nextFrame = elapsed + FRAME_NANOS;
        double known = share;
        String cells = Double.isNaN(known)
                ? " ".repeat((int) (elapsed / FRAME_NANOS % (CELLS - 2))) + "###"
                : "#".repeat((int) (known * CELLS));
        String percent = Double.isNaN(known) ? "" : (int) (100 * known) + "%";
        err.format(Locale.ROOT, "\r[%-" + CELLS + "s] %4s %5.0f s", cells, percent, elapsed / 1e9);
        err.flush();
    }

    /** Java knows only whether input and output are a terminal; Linux can tell for the error stream itself. */
    private static boolean errorsGoToScreen() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {

            return System.console() != null;
        }
    }
}
