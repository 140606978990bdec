package abscissa.numerics;

/**
 * Hears how far a long computation has come. To cancel it, throw a
 * {@link java.util.concurrent.CancellationException} from {@link #report}. Reports are cheap, come every few
 * milliseconds, and may come from several threads.
 */
@FunctionalInterface
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = fraction -> {};

    /** Reports the share of the work that is done, from 0 to 1; NaN when it is not known. */
    void report(double fraction);

    /** Gives the listener a chance to cancel, where the share that is done is not known. */
    default void check() {
        report(Double.NaN);
    }

    /** The progress of a stage that covers the shares {@code from} to {@code to} of this work. */
    default Progress part(double from, double to) {
        return fraction -> report(from + (to - from) * fraction);
    }
}
