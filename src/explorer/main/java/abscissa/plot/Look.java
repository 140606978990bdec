package abscissa.plot;

/**
 * The manner of a plot.
 *
 * @param magnification the size of type, lines and markers against the usual; the painter takes less where the panels
 *     would have no room
 */
public record Look(Theme theme, double magnification) {
    public static final Look LIGHT = of(Theme.LIGHT);

    private static final double FOR_A_ROOM = 1.7;

    public static Look of(Theme theme) {
        return new Look(theme, 1);
    }

    /** Large type and thick lines, for a projector. */
    public Look presenting() {
        return new Look(theme, FOR_A_ROOM);
    }
}
