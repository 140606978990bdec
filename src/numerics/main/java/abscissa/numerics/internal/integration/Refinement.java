package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One adaptive integration. Each panel is summed whole and in halves; those on which the two differ most are halved
 * again. An endless stretch gets panels of doubling length until probes further out find nothing that counts.
 *
 * @param <T> the kind of real
 */
final class Refinement<T extends Real<T>> {
    /** The end of an endless stretch: an offset of exp(-2^20), enough for x^-0.9999 in double precision. */
    private static final double FARTHEST = 0x1p20;

    private static final double LAST_PROBE = 64;
    /** How far to go while nothing but zeros has been seen. */
    private static final double LAST_SEARCH = 256;

    /** So far out, a value that is no number is an overflow times an underflow, as in exp(x²) exp(-x²). */
    private static final double OVERFLOW_DEPTH = 8;

    private static final double GROWTH_TEST = 1024;
    private static final double FIRST_LENGTH = 2;
    private static final int TAIL_SHARE = 24;

    private final Precision<T> precision;
    private final PanelRule<T> rule;
    private final int digits;
    private final T tolerance;
    private final Progress progress;
    private List<Panel<T>> panels = new ArrayList<>();
    private long evaluationsLeft;

    private record Sum<T extends Real<T>>(Complex<T> value, T mass) {}

    private record Panel<T extends Real<T>>(Stretch<T> stretch, T from, T to, Sum<T> left, Sum<T> right, T error) {}

    /** Ends an integration that has no value. */
    private static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message, null, false, false);
        }
    }

    Refinement(Precision<T> precision, int digits, long evaluations, Progress progress) {
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
        rule = PanelRule.of(precision, progress);
        tolerance = precision.of(10).pow(-digits);
        evaluationsLeft = evaluations;
    }

    Integral<T> run(List<Stretch<T>> all) {
        try {
            for (Stretch<T> stretch : all) {
                add(stretch, 0, stretch.kind() == Stretch.Kind.PLAIN ? 1 : FIRST_LENGTH);
            }
            Set<Stretch<T>> waving = Collections.newSetFromMap(new IdentityHashMap<>());
            T negligible = mass().times(tolerance);
            all.stream().filter(stretch -> waves(stretch, negligible)).forEach(waving::add);
            panels.removeIf(panel -> waving.contains(panel.stretch()));
            Complex<T> total = Complex.of(precision.zero());
            T tailMass = precision.zero();
            for (Stretch<T> stretch : all.stream().filter(waving::contains).toList()) {
                Integral<T> tail = wavingTail(stretch);
                total = total.plus(tail.value());
                tailMass = tailMass.plus(tail.magnitude());
            }
            List<Stretch<T>> endless = all.stream()
                    .filter(stretch -> stretch.kind() != Stretch.Kind.PLAIN && !waving.contains(stretch))
                    .toList();
            double[] reached = new double[endless.size()];
            Arrays.fill(reached, FIRST_LENGTH);
            do {
                extend(endless, reached);
            } while (halveWorst());
            for (Panel<T> panel : panels) {
                total = total.plus(panel.left().value().plus(panel.right().value()));
            }
            return new Integral<>(total, mass().plus(tailMass), "");
        } catch (Failure failure) {
            return Integral.failed(precision, failure.getMessage());
        }
    }

    private boolean waves(Stretch<T> stretch, T negligible) {
        return stretch.kind() != Stretch.Kind.PLAIN
                && probe(stretch, WavingTail.FAR).isGreaterThan(negligible)
                && probe(stretch, WavingTail.FAR + 1)
                        .isGreaterThan(probe(stretch, WavingTail.FAR).scalb(-30))
                && probe(stretch, WavingTail.FAR + 1)
                        .isLessThan(probe(stretch, WavingTail.FAR).scalb(30))
                && new WavingTail<>(stretch, digits).waves();
    }

    private Integral<T> wavingTail(Stretch<T> stretch) throws Failure {
        WavingTail<T> tail = new WavingTail<>(stretch, digits);
        Optional<Integral<T>> sum = tail.diesAway()
                ? tail.sum(faded -> new Refinement<>(precision, digits + 1, evaluationsLeft / TAIL_SHARE, progress)
                        .run(List.of(faded)))
                : Optional.empty();
        return sum.orElseThrow(
                () -> new Failure("The integral does not settle: the integrand oscillates without end towards "
                        + stretch.place(Double.POSITIVE_INFINITY) + "."));
    }

    private void extend(List<Stretch<T>> stretches, double[] reached) throws Failure {
        for (boolean extended = true; extended; ) {
            extended = false;
            T negligible = mass().times(tolerance).scalb(-8);
            for (int index = 0; index < reached.length; index++) {
                Stretch<T> stretch = stretches.get(index);
                while (countsBeyond(stretch, reached[index], negligible)) {
                    add(stretch, reached[index], 2 * reached[index]);
                    reached[index] *= 2;
                    extended = true;
                }
            }
        }
    }

    private boolean countsBeyond(Stretch<T> stretch, double reached, T negligible) throws Failure {
        boolean counts = reached < stretch.depth() || negligible.isZero() && reached < LAST_SEARCH;
        for (double u = reached; !counts && u <= Math.max(reached, LAST_PROBE); u *= 2) {
            counts = probe(stretch, u).times(u).isGreaterThan(negligible);
        }
        if (counts && reached >= Math.max(LAST_PROBE, stretch.depth())) {
            T far = probe(stretch, Math.max(reached, GROWTH_TEST));
            T farther = probe(stretch, 2 * Math.max(reached, GROWTH_TEST));
            boolean level = !farther.isZero()
                    && !farther.isLessThan(far.times(1 - 1e-9))
                    && farther.isLessThan(far.times(1 + 1e-9));
            if (level || farther.isGreaterThan(far.times(1e3)) || farther.signum() > 0 && !farther.isFinite()) {
                throw diverges(stretch);
            }
            if (reached >= FARTHEST) {
                throw tooSlow(stretch);
            }
        }
        return counts;
    }

    private static Failure tooSlow(Stretch<?> stretch) {
        return new Failure("The integral does not settle: it diverges or converges too slowly at "
                + stretch.place(Double.POSITIVE_INFINITY) + ".");
    }

    private static Failure diverges(Stretch<?> stretch) {
        return new Failure(
                "The integral does not exist: it diverges at " + stretch.place(Double.POSITIVE_INFINITY) + ".");
    }

    private T probe(Stretch<T> stretch, double u) {
        return size(stretch.at(precision.of(u)));
    }

    /** Halves panels until their errors are small enough together, and says whether there were any. */
    private boolean halveWorst() throws Failure {
        for (boolean halved = false; ; halved = true) {
            T allowed = mass().times(tolerance);
            T error = precision.zero();
            T worst = precision.zero();
            for (Panel<T> panel : panels) {
                error = error.plus(panel.error());
                worst = worst.max(panel.error());
            }
            if (!error.isGreaterThan(allowed)) {
                return halved;
            }
            T threshold = allowed.over(panels.size()).max(worst.scalb(-20)).min(worst);
            List<Panel<T>> finer = new ArrayList<>();
            for (Panel<T> panel : panels) {
                if (panel.error().isLessThan(threshold)) {
                    finer.add(panel);
                } else {
                    T middle = panel.from().plus(panel.to()).scalb(-1);
                    finer.add(panel(panel.stretch(), panel.from(), middle, panel.left()));
                    finer.add(panel(panel.stretch(), middle, panel.to(), panel.right()));
                }
            }
            panels = finer;
        }
    }

    private T mass() {
        T mass = precision.zero();
        for (Panel<T> panel : panels) {
            mass = mass.plus(panel.left().mass()).plus(panel.right().mass());
        }
        return mass;
    }

    private void add(Stretch<T> stretch, double start, double end) throws Failure {
        T from = precision.of(start);
        T to = precision.of(end);
        panels.add(panel(stretch, from, to, sum(stretch, from, to)));
    }

    private Panel<T> panel(Stretch<T> stretch, T from, T to, Sum<T> whole) throws Failure {
        T middle = from.plus(to).scalb(-1);
        if (evaluationsLeft < 0
                || to.minus(from).isLessThan(to.times(precision.epsilon()).scalb(2))) {
            throw new Failure("The integral does not settle: the integrand is too rough or oscillates too fast near "
                    + stretch.place(middle.doubleValue()) + ".");
        }
        Sum<T> left = sum(stretch, from, middle);
        Sum<T> right = sum(stretch, middle, to);
        return new Panel<>(
                stretch,
                from,
                to,
                left,
                right,
                size(left.value().plus(right.value()).minus(whole.value())));
    }

    private Sum<T> sum(Stretch<T> stretch, T from, T to) throws Failure {
        progress.check();
        evaluationsLeft -= 2L * rule.nodes().size();
        T half = to.minus(from).scalb(-1);
        T middle = from.plus(half);
        Complex<T> value = Complex.of(precision.zero());
        T mass = precision.zero();
        for (int index = 0; index < rule.nodes().size(); index++) {
            T step = half.times(rule.nodes().get(index));
            Complex<T> below = finite(stretch, middle.minus(step));
            Complex<T> above = finite(stretch, middle.plus(step));
            value = value.plus(below.plus(above).times(rule.weights().get(index)));
            mass = mass.plus(size(below).plus(size(above)).times(rule.weights().get(index)));
        }
        return new Sum<>(value.times(half), mass.times(half));
    }

    private Complex<T> finite(Stretch<T> stretch, T u) throws Failure {
        Complex<T> value = stretch.at(u);
        if (value.isFinite()) {
            return value;
        }
        if (size(value).signum() == 0 && stretch.kind() == Stretch.Kind.OUTWARD && u.magnitude() > OVERFLOW_DEPTH) {
            double last = u.magnitude();
            while (last > 1 && !probe(stretch, last).isFinite()) {
                last -= Math.max(1, last / 16);
            }
            throw probe(stretch, last).isGreaterThan(probe(stretch, last - 1)) ? diverges(stretch) : tooSlow(stretch);
        }
        if (size(value).signum() == 0) {
            throw new Failure("The integral does not exist: the integrand leaves its domain, and is not real at "
                    + stretch.place(u.doubleValue()) + ".");
        }
        throw new Failure(Integral.NOT_FINITE + stretch.place(u.doubleValue()) + ".");
    }

    private T size(Complex<T> value) {
        return value.im().isZero() ? value.re().abs() : value.modulus();
    }
}
