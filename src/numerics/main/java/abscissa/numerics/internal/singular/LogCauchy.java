package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integrator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kernel log(x - α) exp(iωx) / (x - t) on [-1, 1], with the principal branch of the logarithm and a principal value
 * at t (Saira and Xiang 2019, (1)). No method here costs more as ω grows. Results keep their guard digits.
 *
 * @param pole t
 * @param branchPoint α
 * @param frequency ω
 */
public record LogCauchy(Exact pole, Exact branchPoint, Exact frequency) {
    /** The limit of the Clenshaw-Curtis nodes. */
    public static final int MOST_NODES = 20_000;

    private static final int GUARD_DIGITS = 6;
    private static final int WIDEST_EXPONENT = 50;
    private static final double FASTEST_ON_THE_LINE = 20_000;

    public LogCauchy {
        if (pole.compareTo(Exact.of(-1)) <= 0 || pole.compareTo(Exact.ONE) >= 0) {
            throw new Refusal("The pole t = " + pole + " must lie strictly inside the interval from -1 to 1.");
        }
        if (branchPoint.compareTo(Exact.of(-1)) < 0 || branchPoint.compareTo(Exact.ONE) > 0) {
            throw new Refusal("alpha = " + branchPoint + " is outside the interval: it must lie in [-1, 1].");
        }
        if (pole.compareTo(branchPoint) == 0) {
            throw new Refusal("With the pole t on the branch point alpha the integral would diverge.");
        }
        if (frequency.signum() <= 0 || !frequency.isFinite()) {
            throw new Refusal("omega must be positive and finite, not " + frequency + ".");
        }
        if (Math.abs(Math.log10(frequency.doubleValue())) > WIDEST_EXPONENT) {
            throw new Refusal("omega = " + frequency + " is past the limit of 1e-50 to 1e50.");
        }
    }

    /** The integral of a polynomial, expanded about this kernel's pole, in O(n) operations. */
    public Complex<?> integrate(Expansion expansion, Precision<?> precision, Progress progress) {
        int digits = precision.digits() + 2;
        return WorkingDigits.with(
                digits + lostDigits(),
                working ->
                        integrals(List.of(expansion), working, digits, progress).get(0));
    }

    /** The integrals of several polynomials in plain doubles, far sooner, for pictures. They lose some ω roundings. */
    public List<Complex<Float64>> roughly(List<Expansion> expansions, Progress progress) {
        return integrals(expansions, Precision.DOUBLE, Precision.DOUBLE.digits(), progress);
    }

    /** The integral by {@link SteepestDescent}. */
    public Complex<?> integrate(SteepestDescent descent, Precision<?> precision, Progress progress) {
        return WorkingDigits.with(precision.digits() + lostDigits(), working -> descent.sum(this, working, progress));
    }

    /**
     * The integral of a formula in x to all the digits of a precision: by its Chebyshev series if that converges fast,
     * and else by quadrature along the interval.
     *
     * @throws Refusal if neither settles
     */
    public Complex<?> reference(Formula function, Precision<?> precision, Progress progress) {
        return Expansion.resolved(function, pole, precision, progress)
                .<Complex<?>>map(expansion -> integrate(expansion, precision, progress))
                .orElseGet(() -> WorkingDigits.with(
                        precision.digits() + lostDigits() + 2,
                        working -> onTheLine(function, working, precision.digits() + 2, progress)));
    }

    /** The phase loses digits for a large ω, the first moment for a small one, and the distance of t to a near point. */
    private int lostDigits() {
        double size = Math.log10(frequency.doubleValue());
        double room = Stream.of(branchPoint, Exact.ONE, Exact.of(-1))
                .mapToDouble(point -> Math.abs(point.minus(pole).doubleValue()))
                .min()
                .orElseThrow();
        return GUARD_DIGITS
                + WorkingDigits.digitsOf(Math.max(size, -2 * size))
                + WorkingDigits.digitsOf(-Math.log10(room) - 2);
    }

    private <T extends Real<T>> List<Complex<T>> integrals(
            List<Expansion> expansions, Precision<T> precision, int digits, Progress progress) {
        int count = expansions.stream()
                .mapToInt(expansion -> expansion.quotient().size())
                .max()
                .orElseThrow();
        List<Complex<T>> moments = new LogMoments<>(this, precision, progress).first(count);
        Complex<T> ofOne = new Rays<>(this, precision).ofOne(digits, progress);
        List<Complex<T>> integrals = new ArrayList<>();
        for (Expansion expansion : expansions) {
            Complex<T> sum = ofOne.times(expansion.atPole().get(0, precision));
            for (int k = 0; k < expansion.quotient().size(); k++) {
                sum = sum.plus(moments.get(k).times(expansion.quotient().get(k, precision)));
            }
            if (!sum.isFinite()) {
                throw WorkingDigits.overflow();
            }
            integrals.add(sum);
        }
        return integrals;
    }

    private <T extends Real<T>> Complex<T> onTheLine(
            Formula function, Precision<T> precision, int digits, Progress progress) {
        if (frequency.doubleValue() > FASTEST_ON_THE_LINE) {
            throw new Refusal(
                            "The integrand is not smooth, and omega is past the limit of 20000 for quadrature along the interval.")
                    .about("kernel");
        }
        Formula atPole = Formula.computed(wanted -> valueAtPole(function, wanted));
        Formula smooth = function.minus(atPole)
                .times(new Pole(pole, 0).formula())
                .times(Formula.parse("exp(i*w*x)").with("w", frequency.formula()));
        Complex<T> sum = new Rays<>(this, precision).ofOne(digits, progress).times(valueAtPole(function, precision));
        for (int side = -1; side <= 1; side += 2) {
            Exact from = side < 0 ? Exact.of(-1) : branchPoint;
            Exact to = side < 0 ? branchPoint : Exact.ONE;
            if (from.compareTo(to) < 0) {
                Formula logarithm =
                        Formula.parse(side < 0 ? "log(a-x)+i*pi" : "log(x-a)").with("a", branchPoint.formula());
                sum = sum.plus(Rays.value(Integrator.of(precision, digits, progress)
                        .integrate(smooth.times(logarithm), Density.of(Formula.of(1), from, to))));
            }
        }
        return sum;
    }

    private <T extends Real<T>> T valueAtPole(Formula function, Precision<T> precision) {
        return new Derivatives<>(function, precision).valueAt(pole.in(precision));
    }
}
