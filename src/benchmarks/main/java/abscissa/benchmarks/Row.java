package abscissa.benchmarks;

import java.util.function.Supplier;

/** A comparison of our work with something else. Both sides are measured when the row is printed. */
record Row(String name, String work, Supplier<Amount> ours, String against, Supplier<Amount> theirs, Goal goal) {
    static final String HEADER =
            "| Name | Work | Ours | Against | Theirs | Ratio | Goal | Met |\n" + "|---|---|--:|---|--:|--:|--:|---|";

    String measured() {
        // A missing peer ends the row before any time is spent on our side.
        Amount other = theirs.get();
        Amount own = ours.get();
        return line(own.toString(), other + " | " + goal.judge(own, other));
    }

    String unmeasured(String reason) {
        return line("", reason + " | | | ");
    }

    private String line(String own, String rest) {
        return "| " + String.join(" | ", name, work, own, against, rest) + " |";
    }
}
