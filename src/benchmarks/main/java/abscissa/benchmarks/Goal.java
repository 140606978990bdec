package abscissa.benchmarks;

/**
 * What a ratio should be.
 *
 * @param isSpeedUp whether the ratio is theirs over ours, and so should be large
 * @param limit NaN where the ratio is only reported
 */
record Goal(boolean isSpeedUp, double limit) {
    static final Goal NONE = atMost(Double.NaN);

    static Goal faster(double times) {
        return new Goal(true, times);
    }

    static Goal atMost(double times) {
        return new Goal(false, times);
    }

    /** The ratio, the goal and the verdict, as three cells of the table. */
    String judge(Amount ours, Amount theirs) {
        double ratio = ours.value() / theirs.value();
        if (Double.isNaN(limit)) {
            return (ratio < 1 ? speedUp(1 / ratio) : cost(ratio)) + " | | ";
        }
        return isSpeedUp
                ? speedUp(1 / ratio) + " | " + speedUp(limit) + " | " + verdict(1 / ratio >= limit)
                : cost(ratio) + " | at most " + cost(limit) + " | " + verdict(ratio <= limit);
    }

    private static String speedUp(double ratio) {
        return cost(ratio) + " as fast";
    }

    private static String cost(double ratio) {
        return Amount.rounded(ratio, 3) + "×";
    }

    private static String verdict(boolean met) {
        return met ? "yes" : "**no**";
    }
}
