package abscissa.numerics.rule.arc;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Two discs of one radius whose circles meet on the y axis, each seeing the common chord under the angle 2ω: their
 * intersection up to ω = π/2, and their union beyond. Its rules are products of an algebraic rule along the rows and a
 * trigonometric one across them (Montagner 2012, section 3.2).
 */
public final class Lens {
    public static final int MOST_DEGREE = 1000;

    private static final int FIRST_REFERENCE_NODES = 12;
    private static final int MOST_REFERENCE_NODES = 400;
    private static final String TITLE = "A lens";

    private final Exact omega;
    private final Exact radius;

    private Lens(Exact omega, Exact radius) {
        this.omega = omega;
        this.radius = radius;
    }

    public static Lens of(double omega, double radius) {
        return of(Exact.of(omega), Exact.of(radius));
    }

    public static Lens of(Exact omega, Exact radius) {
        if (omega.signum() <= 0 || omega.compareTo(Exact.parse("pi")) > 0) {
            throw new Refusal("omega of a lens must be above 0 and at most pi, not " + omega + ".");
        }
        if (radius.signum() <= 0 || !radius.isFinite()) {
            throw new Refusal("The radius of a lens must be positive and finite, not " + radius + ".");
        }
        return new Lens(omega, radius);
    }

    public Exact omega() {
        return omega;
    }

    public Exact radius() {
        return radius;
    }

    /** Whether it is the union of the discs, where some points lie outside and have negative weights. */
    public boolean isUnion() {
        return omega.compareTo(Exact.parse("pi/2")) > 0;
    }

    /** The Gauss product rule that is exact up to a total degree, in double precision. */
    public Cubature rule(int degree) {
        return rule(degree, Gauss.family(), Gauss.family(), Precision.DOUBLE, Progress.NONE);
    }

    /** The rule that is exact up to a total degree, from families along the rows and along the arc. */
    public <T extends Real<T>> Cubature rule(
            int degree, Family alongRows, Family alongArc, Precision<T> precision, Progress progress) {
        if (degree < 0) {
            throw new Refusal("The degree must not be negative.");
        }
        if (degree > MOST_DEGREE) {
            throw Refusal.pastLimit("The degree of a rule on a lens", degree, MOST_DEGREE);
        }
        int perRow = Math.max(alongRows.leastSize(), alongRows instanceof Gauss ? degree / 2 + 1 : degree + 1);
        int rows = alongArc instanceof Gauss ? degree + 3 : 2 * degree + 6;
        Rule inRow = alongRows.rule(Jacobi.legendre(), perRow, precision, progress);
        Rule onArc = Trigonometric.of(alongArc).rule(Jacobi.legendre(omega.negate(), omega), rows, precision, progress);
        return product(PlainRule.of(inRow, precision, TITLE), PlainRule.of(onArc, precision, TITLE), progress);
    }

    /**
     * The integral of a formula in x and y by ever larger Gauss-Legendre rules on the four quarters, which are cut
     * along the axes because that is where integrands tend to be rough. It is empty if they do not settle.
     */
    public <T extends Real<T>> Optional<T> integral(Formula integrand, Precision<T> precision, Progress progress) {
        T earlier = precision.of(Double.NaN);
        T tolerance = precision.epsilon().times(200);
        for (int n = FIRST_REFERENCE_NODES; n <= MOST_REFERENCE_NODES; n += n / 2) {
            Rule half = Gauss.family().rule(Jacobi.legendre(0, 1), n, precision, progress);
            Cubature rule = product(halves(half, precision.one()), halves(half, omega.in(precision)), progress);
            List<T> sums = rule.sums(integrand, precision, fraction -> progress.check());
            T change = sums.get(0).minus(earlier).abs();
            if (change.isFinite() && !change.isGreaterThan(tolerance.times(sums.get(1)))) {
                return Optional.of(sums.get(0));
            }
            earlier = sums.get(0);
        }
        return Optional.empty();
    }

    private static <T extends Real<T>> PlainRule<T> halves(Rule half, T length) {
        PlainRule<T> rows = PlainRule.of(half, length.arithmetic(), TITLE);
        List<T> nodes = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int row = 0; row < 2 * rows.size(); row++) {
            nodes.add(rows.nodes().get(row / 2).times(length).times(row % 2 == 0 ? 1 : -1));
            weights.add(rows.weights().get(row / 2).times(length));
        }
        return new PlainRule<>(nodes, weights);
    }

    private <T extends Real<T>> Cubature product(PlainRule<T> inRow, PlainRule<T> onArc, Progress progress) {
        Precision<T> precision = inRow.nodes().get(0).arithmetic();
        T end = omega.in(precision);
        T size = radius.in(precision);
        List<T> x = new ArrayList<>();
        List<T> y = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int row = 0; row < onArc.size(); row++) {
            progress.check();
            T angle = onArc.nodes().get(row);
            // cos φ - cos ω as a product, which does not cancel near the tips.
            T halfWidth = size.scalb(1)
                    .times(end.plus(angle).scalb(-1).sin())
                    .times(end.minus(angle).scalb(-1).sin());
            T rowWeight = size.times(angle.cos())
                    .times(halfWidth)
                    .times(onArc.weights().get(row));
            y.addAll(Collections.nCopies(inRow.size(), size.times(angle.sin())));
            inRow.nodes().forEach(node -> x.add(node.times(halfWidth)));
            inRow.weights().forEach(weight -> weights.add(weight.times(rowWeight)));
        }
        return new Cubature(Numbers.of(x), Numbers.of(y), Numbers.of(weights), inRow.size());
    }
}
