package abscissa.numerics.internal.integration;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A part of the range on one side of a point, in a variable that starts at 0.
 *
 * @param <T> the kind of real
 * @param origin the point, for messages
 * @param length the signed offset at which the stretch meets its neighbour
 * @param depth the u up to which an endless stretch is known to have features
 */
record Stretch<T extends Real<T>>(Integrand<T> integrand, double origin, T length, Kind kind, double depth) {
    /** Beyond this exponent an offset is made in a kind of real without bounds. */
    private static final double SAFE_EXPONENT = 400;

    /**
     * The function at an offset from the point, times a factor.
     *
     * @param <T> the kind of real
     */
    interface Integrand<T extends Real<T>> {
        Complex<T> times(Real<?> offset, Real<?> factor);
    }

    /** How the variable u gives the offset. */
    enum Kind {
        /** As length·u, up to u = 1. */
        PLAIN,
        /** As length·exp(-u), which gives every scale near the point the same room. */
        INWARD,
        /** As length·exp(u), out to infinity. */
        OUTWARD
    }

    /** The integrand in the variable u. */
    Complex<T> at(T u) {
        if (kind == Kind.PLAIN) {
            return integrand.times(length.times(u), length.abs());
        }
        T exponent = kind == Kind.INWARD ? u.negate() : u;
        if (u.magnitude() > SAFE_EXPONENT) {
            Precision<BigReal> unbounded = Precision.ofDigits(u.arithmetic().digits());
            BigReal offset = unbounded.of(exponent).exp().times(unbounded.of(length));
            return integrand.times(offset, offset.abs());
        }
        T offset = exponent.exp().times(length);
        return integrand.times(offset, offset.abs());
    }

    /** The x that belongs to u, in a few digits. */
    String place(double u) {
        double scale = kind == Kind.PLAIN ? u : Math.exp(kind == Kind.INWARD ? -u : u);
        return text(origin + length.doubleValue() * scale);
    }

    static String text(double x) {
        if (!Double.isFinite(x)) {
            return x > 0 ? "x = ∞" : "x = -∞";
        }
        BigDecimal rounded = new BigDecimal(x, new MathContext(6)).stripTrailingZeros();
        return "x = " + (rounded.scale() < 0 && Math.abs(x) < 1e7 ? rounded.toPlainString() : rounded.toString());
    }
}
