package abscissa.ui.model;

import abscissa.numerics.Refusal;

/**
 * Why there is no new picture.
 *
 * @param option the option at fault; empty when no single one is
 * @param fault whether the program is to blame, and not the input
 */
public record Problem(String message, String option, boolean fault) {
    /** A refusal in its own words; anything else is a fault, whose trace goes to standard error. */
    public static Problem of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return new Problem(refusal.getMessage(), refusal.subject(), false);
        }
        if (failure instanceof OutOfMemoryError) {
            return new Problem("This does not fit within the memory limit. Ask for a smaller problem.", "", false);
        }
        failure.printStackTrace();
        return new Problem("Abscissa has a fault here: " + failure, "", true);
    }
}
