package abscissa.study.figure;

/** A colour by its meaning; the theme chooses the hue. Each series ink also has its own marker shape. */
public enum Ink {
    SERIES_1,
    SERIES_2,
    SERIES_3,
    SERIES_4,
    SERIES_5,
    SERIES_6,
    SERIES_7,
    SERIES_8,
    /** The truth that the series are measured against: the integrand, the true error. */
    FOREGROUND,
    /** Context: the weight function, rate lines, the rounding floor. */
    MUTED,
    /** Something to notice: a negative weight, a bound that fails. */
    WARNING,
    POSITIVE,
    NEGATIVE;

    private static final int SERIES_COUNT = 8;

    /** The ink of the rule, bound or method at this position in its list, counted from 0. */
    public static Ink series(int position) {
        return values()[position % SERIES_COUNT];
    }
}
