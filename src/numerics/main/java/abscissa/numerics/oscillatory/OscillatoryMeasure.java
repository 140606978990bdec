package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.internal.reference.Route;
import abscissa.numerics.internal.reference.Routed;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.ComplexMeasure;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The complex measure x^power exp(iωx) dλ(x) (Milovanović and Cvetković 2005; Milovanović and Stanić 2014, section 4).
 * Every route to its polynomials loses digits in proportion to the degree, so all run in extended precision until two
 * runs agree. The latest recurrences and rules are kept.
 */
public final class OscillatoryMeasure implements ComplexMeasure, Routed {
    /** The most pairs of recurrence coefficients. */
    private static final int MOST_PAIRS = 1000;

    private static final int MOST_POWER = 100;
    private static final int MOST_BALANCED_ZEROS = 200;
    private static final int MOST_HANKEL_ROWS = 100;

    /** Beyond this many pairs the O(n) route is taken where there is one. */
    private static final int MOST_BY_MOMENTS = 40;

    /** The digits that a recurrence is made with beyond those asked for, so that the next run of a rule finds it. */
    private static final int SPARE_DIGITS = 20;

    private static final Memo<List<?>, ComplexSpectrum<BigReal>> RULES = new Memo<>(256);

    /** A way to the recurrence coefficients. */
    public enum Way {
        /** Chebyshev's algorithm on the moments, in O(n²). */
        MOMENTS,
        /** The Stieltjes procedure on Gauss-Laguerre points up from both ends, in O(n²); for the weight 1. */
        STIELTJES_CONTOUR,
        /** The structure relation, in O(n); for {@link #fourier} alone. */
        LAGUERRE_FREUD
    }

    /** The first pairs: all that were asked for, or those before a polynomial that has norm 0. */
    private record Known(Recurrence<Complex<BigReal>> pairs, int digits, boolean broken) {}

    private final Exact omega;
    private final Measure base;
    private final int power;
    private final Interval hull;
    private volatile Known known = new Known(new Recurrence<Complex<BigReal>>(List.of(), List.of()), 0, false);

    private OscillatoryMeasure(Exact omega, Measure base, int power) {
        if (power < 0 || power > MOST_POWER) {
            throw new Refusal("The power must lie between 0 and the limit of " + MOST_POWER + ".");
        }
        this.omega = OscillatoryIntegral.checked(omega);
        this.base = base;
        this.power = power;
        hull = hullOf(base);
    }

    /** The measure exp(iωx) dx on [-1, 1]. */
    public static OscillatoryMeasure of(double omega) {
        return of(Exact.of(omega), Jacobi.legendre(), 0);
    }

    /** The measure for a real base on a finite interval. */
    public static OscillatoryMeasure of(Exact omega, Measure base, int power) {
        return new OscillatoryMeasure(omega, base, power);
    }

    /** The measure x exp(imπx) dx on [-1, 1], whose polynomials all exist. */
    public static OscillatoryMeasure fourier(long multiple) {
        if (multiple == 0) {
            throw new Refusal("m must be an integer other than 0.");
        }
        return of(Exact.of(BigDecimal.valueOf(multiple)).times(Exact.parse("pi")), Jacobi.legendre(), 1);
    }

    static Interval hullOf(Measure real) {
        Optional<Interval> hull =
                real.hull().filter(found -> found.isBounded() && found.from().compareTo(found.to()) < 0);
        if (real instanceof ComplexMeasure || hull.isEmpty()) {
            throw new Refusal("The measure under a wave must be real and lie on a finite interval, as jacobi does.")
                    .about("measure");
        }
        return hull.get();
    }

    /**
     * The m for which this is {@link #fourier}; 0 if there is none.
     *
     * @hidden
     */
    @Internal
    public long fourierMultiple() {
        long multiple = Math.round(omega.doubleValue() / Math.PI);
        boolean fits = power == 1
                && base.equals(Jacobi.legendre())
                && Math.abs(multiple) < 1L << 50
                && omega.compareTo(Exact.of(BigDecimal.valueOf(multiple)).times(Exact.parse("pi"))) == 0;
        return fits ? multiple : 0;
    }

    /** Why a way does not serve this measure, if it does not. */
    Optional<String> objectionTo(Way way) {
        if (way == Way.LAGUERRE_FREUD && fourierMultiple() == 0) {
            return Optional.of("This method is for the measure fourier(m) alone: take the method auto.");
        }
        boolean plain = base instanceof Jacobi jacobi && jacobi.isLegendre() && omega.signum() != 0;
        return way == Way.STIELTJES_CONTOUR && !plain
                ? Optional.of("The contour needs the base measure legendre and omega ≠ 0: take the method auto.")
                : Optional.empty();
    }

    @Override
    public <T extends Real<T>> Recurrence<Complex<T>> complexRecurrence(
            int count, Precision<T> precision, Progress progress) {
        return whole(upTo(count, precision.digits(), progress), count, precision);
    }

    /** The recurrence by one way, and never from what is kept. */
    public <T extends Real<T>> Recurrence<Complex<T>> complexRecurrence(
            Way way, int count, Precision<T> precision, Progress progress) {
        require(way);
        return whole(settled(way, count, precision.digits(), progress), count, precision);
    }

    /** @hidden */
    @Internal
    @Override
    public ComplexSpectrum<BigReal> gaussPoints(int count, int digits, Progress progress) {
        return RULES.get(
                List.of(omega, base, power, count, digits),
                () -> ComplexSpectrum.settled(count, Precision.ofDigits(digits), working -> {
                    Known found = upTo(count, working.digits(), progress);
                    if (found.pairs.size() >= count) {
                        return ComplexSpectrum.of(whole(found, count, working), isMirrored(), progress);
                    }
                    if (found.pairs.size() + 1 == count
                            || count > base.pointCount().orElse(count)) {
                        throw missing(count);
                    }
                    if (count > MOST_HANKEL_ROWS) {
                        throw Refusal.pastLimit(
                                "The nodes of a rule whose recurrence breaks down", count, MOST_HANKEL_ROWS);
                    }
                    Precision<BigReal> wide = Precision.ofDigits(working.digits() + 2 * lostDigits(count));
                    return new MomentSystem<>(moments(2 * count, wide, progress), progress)
                            .spectrum(Segment.of(hull.from().in(wide), hull.to().in(wide)), isMirrored())
                            .orElseThrow(() -> missing(count));
                }));
    }

    /** The zeros of a polynomial of {@link #fourier}, from its differential equation. */
    public <T extends Real<T>> List<Complex<T>> zerosByEquation(int degree, Precision<T> precision, Progress progress) {
        require(Way.LAGUERRE_FREUD);
        if (degree > MOST_BALANCED_ZEROS) {
            throw Refusal.pastLimit("The zeros from the differential equation", degree, MOST_BALANCED_ZEROS);
        }
        return Settling.complex(
                precision,
                lostDigits(degree),
                working -> LaguerreFreud.of(fourierMultiple(), degree, working, progress)
                        .zeros(progress));
    }

    /**
     * For {@link #fourier}, the quadratics in (x³ - x) p′[n] = P p[n] + Q p[n-1]: the three coefficients of P, constant
     * term first, and then those of Q.
     */
    public <T extends Real<T>> List<Complex<T>> structure(int degree, Precision<T> precision, Progress progress) {
        require(Way.LAGUERRE_FREUD);
        return Settling.complex(precision, lostDigits(degree), working -> {
            LaguerreFreud<BigReal> found = LaguerreFreud.of(fourierMultiple(), degree, working, progress);
            return Stream.concat(found.ofLast().stream(), found.ofBefore().stream())
                    .toList();
        });
    }

    /** The determinant of the Hankel matrix of this order, accurate beside its values at nearby frequencies. */
    public <T extends Real<T>> Complex<T> hankelDeterminant(int order, Precision<T> precision, Progress progress) {
        Precision<?> working = Precision.atLeast(precision.digits() + 1 + lostDigits(order));
        return determinantIn(order, working, progress).in(precision);
    }

    /**
     * Whether the base is symmetric about 0, so that the zeros pair up across the imaginary axis.
     *
     * @hidden
     */
    @Internal
    public boolean isMirrored() {
        return base.isSymmetric() && hull.from().negate().compareTo(hull.to()) == 0;
    }

    /** @hidden */
    @Internal
    @Override
    public Route routeFor(Formula function, Progress progress) {
        return new LevinRoute(
                OscillatoryIntegral.of(timesPower(function), omega).against(base), progress);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(hull);
    }

    @Override
    public Optional<Makeup> makeup() {
        Formula wave = Formula.parse("exp(i*w*x)").with("w", omega.formula());
        return base.makeup()
                .filter(parts -> parts.points().isEmpty())
                .map(parts -> parts.densities().stream()
                        .map(density -> new Density(
                                timesPower(
                                        density.weight().equals(Formula.of(1))
                                                ? wave
                                                : density.weight().times(wave)),
                                density.from(),
                                density.to(),
                                density.breaks()))
                        .toList())
                .map(densities -> new Makeup(densities, List.of()));
    }

    private Formula timesPower(Formula function) {
        return power == 0 ? function : (power == 1 ? Phase.PLAIN : Phase.PLAIN.pow(Formula.of(power))).times(function);
    }

    private <T extends Real<T>> Complex<T> determinantIn(int order, Precision<T> precision, Progress progress) {
        return new MomentSystem<>(moments(2 * order, precision, progress), progress).determinant();
    }

    private void require(Way way) {
        objectionTo(way).ifPresent(reason -> {
            throw new Refusal(reason).about("method");
        });
    }

    private static Refusal missing(int degree) {
        return new Refusal(
                "The orthogonal polynomial of degree " + degree + " does not exist: its Hankel determinant is zero."
                        + " A Gauss rule of another size may exist, or move omega a little; fourier(m) never breaks down.");
    }

    private static <T extends Real<T>> Recurrence<Complex<T>> whole(Known found, int count, Precision<T> precision) {
        if (found.pairs.size() < count) {
            throw missing(found.pairs.size() + 1);
        }
        return found.pairs.first(count).map(z -> z.in(precision));
    }

    private Known upTo(int count, int digits, Progress progress) {
        Known found = known;
        if (found.digits < digits || found.pairs.size() < count && !found.broken) {
            Way way = count > MOST_BY_MOMENTS && fourierMultiple() != 0 ? Way.LAGUERRE_FREUD : Way.MOMENTS;
            found = settled(way, count, digits + SPARE_DIGITS, progress);
            known = found;
        }
        return found;
    }

    private Known settled(Way way, int count, int digits, Progress progress) {
        if (count > MOST_PAIRS) {
            throw Refusal.pastLimit("The recurrence coefficients of an oscillatory measure", count, MOST_PAIRS)
                    .about("n");
        }
        List<Complex<BigReal>> all = Settling.complex(Precision.ofDigits(digits), lostDigits(count), working -> {
            Recurrence<Complex<BigReal>> pairs = beforeBreakdown(way, count, working, progress);
            return Stream.concat(pairs.alpha().stream(), pairs.beta().stream()).toList();
        });
        int size = all.size() / 2;
        return new Known(new Recurrence<>(all.subList(0, size), all.subList(size, 2 * size)), digits, size < count);
    }

    /** A pivot is zero if it keeps shrinking with the working precision over two doublings. */
    private Recurrence<Complex<BigReal>> beforeBreakdown(
            Way way, int count, Precision<BigReal> precision, Progress progress) {
        Recurrence<Complex<BigReal>> pairs = run(way, count, precision, progress);
        for (int k = 0; k < count; k++) {
            boolean vanishes = true;
            for (int digits = precision.digits(); vanishes && digits <= 4 * precision.digits(); digits *= 2) {
                Complex<BigReal> beta = digits == precision.digits()
                        ? pairs.beta(k)
                        : run(way, k + 1, Precision.ofDigits(digits), progress).beta(k);
                vanishes = beta.log10Size() < -digits / 2.0;
            }
            if (vanishes) {
                return pairs.first(k);
            }
        }
        return pairs;
    }

    private Recurrence<Complex<BigReal>> run(Way way, int count, Precision<BigReal> precision, Progress progress) {
        return switch (way) {
            case MOMENTS -> ModifiedChebyshev.recurrence(moments(2 * count, precision, progress), progress);
            case STIELTJES_CONTOUR -> onContour(count, precision, progress);
            case LAGUERRE_FREUD ->
                LaguerreFreud.of(fourierMultiple(), count, precision, progress).recurrence();
        };
    }

    private <T extends Real<T>> List<Complex<T>> moments(int count, Precision<T> precision, Progress progress) {
        List<Complex<T>> all = new WaveMoments(base, omega, progress).first(count + power, precision);
        boolean mirrored = isMirrored();
        return IntStream.range(power, all.size())
                .mapToObj(k -> mirrored ? pure(all.get(k), k % 2 == 0) : all.get(k))
                .toList();
    }

    private <T extends Real<T>> Recurrence<Complex<T>> onContour(int count, Precision<T> precision, Progress progress) {
        PlainRule<T> laguerre = Waves.gauss(Laguerre.standard(), count + (power + 1) / 2, precision, progress);
        T frequency = omega.in(precision);
        List<Complex<T>> nodes = new ArrayList<>();
        List<Complex<T>> masses = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            T end = (side < 0 ? hull.from() : hull.to()).in(precision);
            Complex<T> factor = Waves.turn(frequency.times(end))
                    .times(Waves.imaginary(precision.of(-side).over(frequency)));
            for (int j = 0; j < laguerre.size(); j++) {
                Complex<T> z = Complex.of(end, laguerre.nodes().get(j).over(frequency));
                nodes.add(z);
                masses.add(factor.times(laguerre.weights().get(j)).times(z.pow(power)));
            }
        }
        Recurrence<Complex<T>> pairs = Stieltjes.signed(nodes, masses, count, progress);
        if (!isMirrored()) {
            return pairs;
        }
        return new Recurrence<>(
                        pairs.alpha().stream().map(alpha -> pure(alpha, false)).toList(),
                        pairs.beta().stream().map(beta -> pure(beta, true)).toList())
                .withMass(pure(pairs.mass(), power % 2 == 0));
    }

    /** One part alone, where symmetry makes the other 0. */
    private static <T extends Real<T>> Complex<T> pure(Complex<T> z, boolean real) {
        return real ? Complex.of(z.re()) : Waves.imaginary(z.im());
    }

    /** About what the first pairs lose: to the crowding of the zeros at large ω, and to recurrences run uphill at small. */
    private int lostDigits(int count) {
        double angle =
                Math.abs(omega.doubleValue() * hull.to().minus(hull.from()).doubleValue()) / 2;
        double pairs = count + power / 2.0;
        boolean recurs = angle >= 1 && base.classicalImage().isPresent();
        double uphill = recurs ? 2 * Math.max(0, Math.log10(2 * pairs / (Math.E * angle))) : 0;
        double logAngle = Math.log10(1 + angle);
        return (int) (logAngle + pairs * Math.max(1.5 + uphill, logAngle - 0.7));
    }
}
