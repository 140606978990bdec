package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import java.util.Optional;

/** Equally spaced nodes from one end of a bounded support to the other. */
record EqualSpacing<T extends Real<T>>(T from, T to, int count) {
    static Optional<String> objection(Measure measure) {
        return measure.hull().filter(Interval::isBounded).isPresent()
                ? Optional.empty()
                : Optional.of(
                        "Equally spaced nodes need a bounded interval, and this measure is unbounded or has none.");
    }

    static void check(String family, Optional<String> objection, Measure measure, int n, int most) {
        objection.ifPresent(reason -> {
            throw new Refusal(reason).about("rule");
        });
        if (n < 2) {
            throw new Refusal("A " + family + " rule has a node at each end, so n must be at least 2.").about("n");
        }
        if (n > most) {
            throw Refusal.pastLimit("The nodes of this " + family + " rule", n, most)
                    .about("n");
        }
        Interval hull = measure.hull().orElseThrow();
        if (hull.from().compareTo(hull.to()) == 0) {
            throw new Refusal("Equally spaced nodes need an interval, and this measure is one point.").about("rule");
        }
    }

    static <T extends Real<T>> EqualSpacing<T> across(Measure measure, int count, Precision<T> precision) {
        Interval hull = measure.hull().orElseThrow();
        return new EqualSpacing<>(hull.from().in(precision), hull.to().in(precision), count);
    }

    T gap() {
        return to.minus(from).over(count - 1);
    }

    /** This form keeps the nodes of a symmetric interval symmetric. */
    T node(int index) {
        return from.times(count - 1 - index).plus(to.times(index)).over(count - 1);
    }
}
