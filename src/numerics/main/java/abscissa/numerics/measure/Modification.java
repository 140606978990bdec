package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.Christoffel;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.Optional;

/**
 * A measure times or over a polynomial that keeps one sign on it. The recurrence follows from that of the measure, by
 * {@link Christoffel} in O(n) or by reweighting a Gauss rule.
 */
public final class Modification extends ComputedMeasure {
    /** A point this much nearer to the real line than the measure is wide makes the O(n) formulas cancel. */
    private static final double NEARLY_REAL = 1e-2;

    /** One way to the modified recurrence. */
    private enum Step {
        LINEAR_FACTOR,
        LINEAR_DIVISOR,
        QUADRATIC_FACTOR,
        QUADRATIC_DIVISOR
    }

    private final Measure base;
    private final ComplexPoint z;
    private final Step step;
    private final Formula multiplier;

    private Modification(Measure base, ComplexPoint z, Step step, Formula multiplier) {
        this.base = base;
        this.z = z;
        this.step = step;
        this.multiplier = multiplier;
    }

    /** The measure times |x - z| for a real z that is not inside the hull; times x - z, a complex measure, otherwise. */
    public static Measure linearFactor(Measure measure, ComplexPoint z) {
        if (!z.isReal()) {
            return new ComplexModification(measure, z, false);
        }
        return of(measure, z, Step.LINEAR_FACTOR, distance(measure, z, true));
    }

    /** The measure over |x - z| for a real z outside the hull; over x - z, a complex measure, otherwise. */
    public static Measure linearDivisor(Measure measure, ComplexPoint z) {
        if (!z.isReal()) {
            return new ComplexModification(measure, z, true);
        }
        return of(measure, z, Step.LINEAR_DIVISOR, Formula.of(1).over(distance(measure, z, false)));
    }

    /** The measure times |x - z|², for any z. */
    public static Measure quadraticFactor(Measure measure, ComplexPoint z) {
        return of(measure, z, Step.QUADRATIC_FACTOR, z.squaredDistance());
    }

    /** The measure over |x - z|², for z off the hull. */
    public static Measure quadraticDivisor(Measure measure, ComplexPoint z) {
        if (z.isReal()) {
            return linearDivisor(linearDivisor(measure, z), z);
        }
        return of(measure, z, Step.QUADRATIC_DIVISOR, Formula.of(1).over(z.squaredDistance()));
    }

    private static Measure of(Measure measure, ComplexPoint z, Step step, Formula multiplier) {
        return measure.pointCount().isPresent() && measure.makeup().isPresent()
                ? Product.of(measure, multiplier)
                : new Modification(measure, z, step, multiplier);
    }

    /** The formula |x - z| on the hull, which z must not be inside. */
    private static Formula distance(Measure measure, ComplexPoint z, boolean mayTouch) {
        if (measure.hull().isEmpty()) {
            return z.offset().apply("abs");
        }
        Interval hull = measure.hull().get();
        int margin = mayTouch ? 0 : 1;
        if (Integer.signum(hull.from().compareTo(z.re())) >= margin) {
            return z.offset();
        }
        if (Integer.signum(z.re().compareTo(hull.to())) >= margin) {
            return z.re().formula().minus(Formula.letter("x"));
        }
        throw new Refusal(
                "z = " + z + " is inside the interval [" + hull.from() + ", " + hull.to() + "] of the measure, "
                        + (mayTouch ? "where x - z changes sign." : "ends included, where the pole has no integral."));
    }

    /** Refuses a real z at which the polynomials change sign, for a measure whose hull is not known. */
    static <T extends Real<T>> void requireOutside(Recurrence<T> recurrence, ComplexPoint z) {
        List<T> quotients =
                Christoffel.quotients(recurrence, z.re().in(recurrence.mass().arithmetic()));
        for (int k = 0; k < quotients.size(); k++) {
            if (quotients.get(k).signum() * quotients.get(0).signum() <= 0) {
                throw new Refusal("z = " + z + " is inside the support: it lies among the zeros of the polynomial of"
                        + " degree " + (k + 1) + ".");
            }
        }
    }

    /** Whether the measure may have point masses. Near one the polynomials decay, and rounding errors outgrow them. */
    static boolean mayHaveAtoms(Measure measure) {
        return measure.classicalImage().isEmpty()
                && measure.makeup().map(parts -> !parts.points().isEmpty()).orElse(true);
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        boolean delicate =
                switch (step) {
                    case LINEAR_FACTOR, QUADRATIC_FACTOR -> mayHaveAtoms(base);
                    case LINEAR_DIVISOR -> false;
                    case QUADRATIC_DIVISOR -> isNearlyReal(NEARLY_REAL * NEARLY_REAL, progress);
                };
        return delicate
                ? Settled.recurrence(precision, 0, working -> once(count, working, progress))
                : once(count, precision, progress);
    }

    private boolean isNearlyReal(double share, Progress progress) {
        Recurrence<Float64> start = base.recurrence(2, Precision.DOUBLE, progress);
        return Math.abs(z.im().doubleValue()) < share * start.beta(1).sqrt().doubleValue();
    }

    private <T extends Real<T>> Recurrence<T> once(int count, Precision<T> precision, Progress progress) {
        Recurrence<T> modified =
                switch (step) {
                    case LINEAR_FACTOR -> timesLinear(base.recurrence(count + 1, precision, progress), precision);
                    case LINEAR_DIVISOR ->
                        Christoffel.overLinear(
                                base.recurrence(count, precision, progress),
                                Cauchy.ratios(base, count, z, precision, progress).stream()
                                        .map(Complex::re)
                                        .toList());
                    case QUADRATIC_FACTOR -> timesQuadratic(count, precision, progress);
                    case QUADRATIC_DIVISOR ->
                        Christoffel.overQuadratic(
                                base.recurrence(count, precision, progress),
                                Cauchy.ratios(base, count, z, precision, progress),
                                z.im().in(precision));
                };
        return modified.withMass(modified.mass().abs());
    }

    private <T extends Real<T>> Recurrence<T> timesLinear(Recurrence<T> own, Precision<T> precision) {
        if (base.hull().isEmpty()) {
            requireOutside(own, z);
        }
        return Christoffel.timesLinear(own, z.re().in(precision));
    }

    private <T extends Real<T>> Recurrence<T> timesQuadratic(int count, Precision<T> precision, Progress progress) {
        if (isNearlyReal(NEARLY_REAL, progress)) {
            if (count > MOST_PAIRS) {
                throw Refusal.pastLimit("Pairs of coefficients for a quadratic factor at a real z", count, MOST_PAIRS);
            }
            PointSet<T> rule = Sampling.gauss(base, count + 1, precision, progress);
            List<T> factors = rule.nodes().stream()
                    .map(multiplier.function("x", precision))
                    .toList();
            return Lanczos.recurrence(rule.times(factors), count, progress);
        }
        Complex<T> point = z.in(precision);
        Recurrence<Complex<T>> own =
                base.recurrence(count + 2, precision, progress).map(Complex::of);
        return Christoffel.timesLinear(Christoffel.timesLinear(own, point), point.conjugate())
                .map(Complex::re);
    }

    @Override
    protected int limit() {
        return JacobiMatrix.MOST_ROWS;
    }

    @Override
    public Optional<Interval> hull() {
        return base.hull();
    }

    @Override
    public Optional<Makeup> makeup() {
        List<Exact> peak = step == Step.QUADRATIC_DIVISOR ? List.of(z.re()) : List.of();
        return base.makeup().map(parts -> Product.times(parts, multiplier, peak));
    }

    @Override
    public boolean isSymmetric() {
        return (step == Step.QUADRATIC_FACTOR || step == Step.QUADRATIC_DIVISOR)
                && base.isSymmetric()
                && base.recurrence(1, Precision.DOUBLE_DOUBLE, Progress.NONE)
                        .alpha(0)
                        .minus(z.re().in(Precision.DOUBLE_DOUBLE))
                        .isZero();
    }
}
