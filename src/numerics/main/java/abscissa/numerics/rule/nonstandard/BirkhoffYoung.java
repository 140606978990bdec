package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The generalised Birkhoff-Young rules (Milovanović 2013, section 5), for a symmetric measure and an analytic
 * integrand. With n = 2mr + ν, they have r nodes on each of 2m rays from the centre, and the centre itself ν times.
 * The radii are given, or chosen for the highest degree. The quantity {@code error-constant} is the remainder of the
 * first power that is not exact, over the factorial of that power.
 */
public final class BirkhoffYoung implements Family {
    /** The limit of n. */
    public static final int MOST_NODES = 300;

    private final int lines;
    private final Optional<List<Exact>> radii;

    private BirkhoffYoung(int lines, Optional<List<Exact>> radii) {
        this.lines = lines;
        this.radii = radii;
    }

    /** The rules of the highest degree with nodes on m lines through the centre; m = 1 gives the Gauss rules. */
    public static BirkhoffYoung onLines(int m) {
        if (m < 1 || m > MOST_NODES / 2) {
            throw new Refusal("m must be at least 1 and within the limit of " + MOST_NODES / 2 + ", not " + m + ".");
        }
        return new BirkhoffYoung(m, Optional.empty());
    }

    /** The interpolatory rules with nodes at these distances from the centre. */
    public BirkhoffYoung withRadii(List<Exact> given) {
        List<Exact> sorted = given.stream().sorted().toList();
        for (int k = 0; k < sorted.size(); k++) {
            if (!sorted.get(k).isFinite() || sorted.get(k).compareTo(k == 0 ? Exact.ZERO : sorted.get(k - 1)) <= 0) {
                throw new Refusal("The radii must be positive, finite and distinct, and " + sorted.get(k) + " is not.");
            }
        }
        return new BirkhoffYoung(lines, Optional.of(sorted));
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return measure.isSymmetric()
                ? Optional.empty()
                : Optional.of("A Birkhoff-Young rule needs a symmetric measure.");
    }

    @Override
    public int leastSize() {
        return Math.max(1, radii.map(given -> 2 * lines * given.size()).orElse(0));
    }

    /** The rule in double precision. */
    public Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Sizes.check("Birkhoff-Young", n, 1, MOST_NODES);
        int rings = n / (2 * lines);
        if (radii.isPresent() && radii.get().size() != rings) {
            int least = 2 * lines * radii.get().size();
            throw new Refusal("With these radii n must be from " + least + " to " + (least + 2 * lines - 1) + ", not "
                            + n + ".")
                    .about("n");
        }
        int atCentre = n % (2 * lines);
        int degree = n + atCentre % 2 - 1 + (radii.isPresent() ? 0 : 2 * rings);
        Progress open = fraction -> progress.check();
        List<Numbers> lists = MomentDigits.lists(precision, n, working -> {
            Recurrence<BigReal> recurrence = measure.recurrence(degree / 2 + 2, working, open);
            Star star = new Star(lines, atCentre, MomentDigits.centralMoments(recurrence, true, open), open);
            List<BigReal> distances = radii.isPresent()
                    ? radii.get().stream()
                            .<BigReal>map(radius -> radius.in(working))
                            .toList()
                    : star.bestRadii(rings);
            return star.columns(distances, recurrence.alpha(0), degree);
        });
        return Rule.with(lists.get(0), lists.get(2))
                .imaginary(lists.get(1), lists.get(3))
                .orders(Arrays.stream(lists.get(4).toArray())
                        .mapToInt(order -> (int) order)
                        .toArray())
                .degree(degree)
                .quantity(Quantity.number("error-constant", lists.get(5)))
                .remark("The integrand must be analytic in the disc that holds the nodes.")
                .build();
    }
}
