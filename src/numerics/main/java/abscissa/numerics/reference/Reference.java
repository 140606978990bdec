package abscissa.numerics.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.reference.DirectRoute;
import abscissa.numerics.internal.reference.Route;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import java.util.Optional;

/**
 * The integral of a formula in x against a measure, right to the last digit of a precision, or the reason why there is
 * none. Where the integral is far smaller than that of the modulus, it is found again with more digits; what stays
 * below 10^-(digits + 56) of the latter is 0.
 */
public final class Reference {
    private static final int GUARD_DIGITS = 2;
    /** The cancellation that the first run allows for. */
    private static final int EXPECTED_LOSS = 3;
    /** The digits between the working precision and the tolerance, for the rounding of the integrand. */
    private static final int ROUNDING_DIGITS = 5;

    private static final int ZERO_DEPTH = 56;
    private static final int SAFE_EXPONENT = 200;

    private final Optional<Numbers> real;
    private final Optional<Numbers> imaginary;
    private final double magnitude;
    private final String reason;

    private Reference(Optional<Numbers> real, Optional<Numbers> imaginary, double magnitude, String reason) {
        this.real = real;
        this.imaginary = imaginary;
        this.magnitude = magnitude;
        this.reason = reason;
    }

    /** The integral in double precision. */
    public static Reference of(Formula function, Measure measure) {
        return of(function, measure, Precision.DOUBLE, Progress.NONE);
    }

    public static Reference of(Formula function, Measure measure, Precision<?> precision, Progress progress) {
        return of(Route.of(function, measure, progress), precision);
    }

    /**
     * The integral by a given route.
     *
     * @hidden
     */
    @Internal
    public static Reference of(Route route, Precision<?> precision) {
        return settle(route, precision);
    }

    /** The integral against a single weight function. */
    public static Reference of(Formula function, Density density, Precision<?> precision, Progress progress) {
        return settle(new DirectRoute(function, Makeup.of(density), progress), precision);
    }

    /** The real part, as one number; empty if the integral does not exist or does not settle. */
    public Optional<Numbers> real() {
        return real;
    }

    /** The imaginary part; empty too if nothing in the integral is complex. */
    public Optional<Numbers> imaginary() {
        return imaginary;
    }

    /** The integral of the modulus to a digit or two, which sets the rounding floor of a rule; NaN without a value. */
    public double magnitude() {
        return magnitude;
    }

    /** Why there is no value, as a sentence; empty if there is one. */
    public String reason() {
        return reason;
    }

    private static Reference settle(Route route, Precision<?> precision) {
        int wanted = precision.digits() + GUARD_DIGITS;
        int deepest = precision.digits() + ZERO_DEPTH;
        for (int digits = wanted + EXPECTED_LOSS; ; ) {
            Integral<?> integral = inRange(route, digits);
            if (!integral.isSettled()) {
                return new Reference(Optional.empty(), Optional.empty(), Double.NaN, integral.failure());
            }
            double size = integral.magnitude().log10Abs();
            Real<?> re = integral.value().re();
            Real<?> im = integral.value().im();
            double lossRe = size - re.log10Abs();
            double lossIm = size - im.log10Abs();
            boolean last = digits >= deepest || integral.magnitude().isZero();
            boolean zeroRe = !(lossRe < digits) && (last || route.vanishesBySymmetry(false));
            boolean zeroIm = !route.isComplex() || !(lossIm < digits) && (last || route.vanishesBySymmetry(true));
            double loss = Math.max(zeroRe ? 0 : lossRe, zeroIm ? 0 : lossIm);
            if (wanted + loss <= digits) {
                return new Reference(
                        Optional.of(rounded(re, zeroRe, precision)),
                        Optional.of(rounded(im, zeroIm, precision)).filter(part -> route.isComplex()),
                        integral.magnitude().doubleValue(),
                        "");
            }
            digits = loss < digits ? wanted + (int) Math.ceil(loss) + 1 : deepest;
        }
    }

    /** Integrates in the cheapest kind of real that has the digits and the range. */
    private static Integral<?> inRange(Route route, int digits) {
        int working = digits + ROUNDING_DIGITS;
        if (working <= Precision.DOUBLE_DOUBLE.digits()) {
            Integral<?> integral = route.integrate(Precision.DOUBLE_DOUBLE, digits);
            boolean fits = Math.abs(integral.magnitude().log10Abs()) < SAFE_EXPONENT;
            if (integral.isSettled() ? fits : !integral.overflowed()) {
                return integral;
            }
        }
        return route.integrate(Precision.ofDigits(working), digits);
    }

    /** A value beyond the range of a double keeps its own kind. */
    private static Numbers rounded(Real<?> value, boolean zero, Precision<?> precision) {
        if (zero) {
            return Numbers.of(precision.zero());
        }
        boolean fits = Math.abs(value.log10Abs()) < 300;
        return Numbers.of(
                fits
                        ? precision.of(value)
                        : Precision.ofDigits(precision.digits()).of(value));
    }
}
