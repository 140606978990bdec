package abscissa.numerics.arithmetic;

import abscissa.numerics.internal.Internal;
import java.util.Optional;

/**
 * A complex number over any kind of real. Functions take their principal branches. The sign of a zero is ignored, so
 * every precision agrees on a branch cut: there a function is continuous counterclockwise around the branch point,
 * and the root of -1 is i.
 *
 * @param <T> the kind of real
 */
public final class Complex<T extends Real<T>> implements Scalar<Complex<T>> {
    private final T re;
    private final T im;

    private Complex(T re, T im) {
        this.re = re;
        this.im = im;
    }

    /** The number with these real and imaginary parts. */
    public static <T extends Real<T>> Complex<T> of(T re, T im) {
        return new Complex<>(re, im);
    }

    /** A real as a complex number. */
    public static <T extends Real<T>> Complex<T> of(T re) {
        return new Complex<>(re, re.arithmetic().zero());
    }

    /** The number with these parts, in double precision. */
    public static Complex<Float64> of(double re, double im) {
        return new Complex<>(Float64.of(re), Float64.of(im));
    }

    /**
     * One entry of a list that is held as its real parts and, unless it is real, its imaginary parts.
     *
     * @hidden
     */
    @Internal
    public static <T extends Real<T>> Complex<T> at(
            int index, Numbers real, Optional<Numbers> imaginary, Precision<T> precision) {
        return new Complex<>(
                real.get(index, precision),
                imaginary.map(parts -> parts.get(index, precision)).orElse(precision.zero()));
    }

    /** The complex arithmetic over the given reals. */
    public static <T extends Real<T>> Arithmetic<Complex<T>> over(Precision<T> precision) {
        return new ComplexArithmetic<>(precision);
    }

    /** The real part. */
    public T re() {
        return re;
    }

    /** The imaginary part. */
    public T im() {
        return im;
    }

    /** This number rounded to another precision. */
    public <W extends Real<W>> Complex<W> in(Precision<W> precision) {
        return of(precision.of(re), precision.of(im));
    }

    /** The mirror image in the real axis. */
    public Complex<T> conjugate() {
        return of(re, im.negate());
    }

    /** The distance from zero. */
    public T modulus() {
        if (im.isZero() || re.isZero()) {
            return re.plus(im).abs();
        }
        int scale = scale();
        return scalb(-scale).squaredModulus().sqrt().scalb(scale);
    }

    /** The decimal logarithm of the larger part: a cheap stand-in for that of the modulus, at any size. */
    public double log10Size() {
        return Math.max(re.log10Abs(), im.log10Abs());
    }

    /** The angle, in (-pi, pi]. */
    public T argument() {
        return im.atan2(re);
    }

    T squaredModulus() {
        return re.square().plus(im.square());
    }

    /** An even power of two to divide by, so that squares neither overflow nor underflow; 0 at ordinary sizes. */
    int scale() {
        double size = Math.max(re.magnitude(), im.magnitude());
        if (size > 1e-100 && size < 1e100 || isZero() || !isFinite()) {
            return 0;
        }
        return 2 * (int) (log10Size() / Math.log10(4));
    }

    Complex<T> timesI() {
        return of(im.negate(), re);
    }

    Complex<T> overI() {
        return of(im, re.negate());
    }

    /** The product with a real; a zero part stays zero even if the factor is infinite. */
    public Complex<T> times(T factor) {
        if (re.isZero() == im.isZero()) {
            return of(re.times(factor), im.times(factor));
        }
        return im.isZero() ? of(re.times(factor), im) : of(re, im.times(factor));
    }

    @Override
    public Complex<T> times(Complex<T> other) {
        if (other.im.isZero()) {
            return times(other.re);
        }
        if (im.isZero()) {
            return other.times(re);
        }
        return of(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    @Override
    public Complex<T> over(Complex<T> other) {
        if (other.im.isZero()) {
            return of(re.over(other.re), im.isZero() ? im : im.over(other.re));
        }
        if (isFinite() && other.magnitude() == Double.POSITIVE_INFINITY && !other.isFinite()) {
            return arithmetic().zero();
        }
        int scale = scale();
        int otherScale = other.scale();
        Complex<T> divisor = other.scalb(-otherScale);
        Complex<T> product = scalb(-scale).times(divisor.conjugate());
        T norm = divisor.squaredModulus();
        return of(product.re.over(norm), product.im.over(norm)).scalb(scale - otherScale);
    }

    @Override
    public Arithmetic<Complex<T>> arithmetic() {
        return over(re.arithmetic());
    }

    @Override
    public Complex<T> plus(Complex<T> other) {
        return of(re.plus(other.re), im.plus(other.im));
    }

    @Override
    public Complex<T> minus(Complex<T> other) {
        return of(re.minus(other.re), im.minus(other.im));
    }

    @Override
    public Complex<T> plus(double other) {
        return of(re.plus(other), im);
    }

    @Override
    public Complex<T> minus(double other) {
        return of(re.minus(other), im);
    }

    @Override
    public Complex<T> times(double other) {
        return of(re.times(other), im.times(other));
    }

    @Override
    public Complex<T> over(double other) {
        return of(re.over(other), im.over(other));
    }

    @Override
    public Complex<T> negate() {
        return of(re.negate(), im.negate());
    }

    @Override
    public Complex<T> square() {
        return im.isZero()
                ? of(re.square(), im)
                : of(re.minus(im).times(re.plus(im)), re.times(im).scalb(1));
    }

    @Override
    public Complex<T> reciprocal() {
        return arithmetic().one().over(this);
    }

    @Override
    public Complex<T> pow(long exponent) {
        return im.isZero() ? of(re.pow(exponent)) : Powers.of(this, exponent);
    }

    @Override
    public Complex<T> pow(Complex<T> exponent) {
        return ComplexFunctions.pow(this, exponent);
    }

    @Override
    public Complex<T> scalb(int power) {
        return power == 0 ? this : of(re.scalb(power), im.scalb(power));
    }

    @Override
    public Complex<T> abs() {
        return of(modulus());
    }

    @Override
    public Complex<T> sqrt() {
        return ComplexFunctions.sqrt(this);
    }

    @Override
    public Complex<T> exp() {
        return ComplexFunctions.exp(this);
    }

    @Override
    public Complex<T> expm1() {
        return ComplexFunctions.expm1(this);
    }

    @Override
    public Complex<T> log() {
        return ComplexFunctions.log(this);
    }

    @Override
    public Complex<T> log1p() {
        return ComplexFunctions.log1p(this);
    }

    @Override
    public Complex<T> sinh() {
        return ComplexFunctions.sinh(this);
    }

    @Override
    public Complex<T> cosh() {
        return ComplexFunctions.cosh(this);
    }

    @Override
    public Complex<T> tanh() {
        return ComplexFunctions.tanh(this);
    }

    @Override
    public Complex<T> asin() {
        return ComplexFunctions.asin(this);
    }

    @Override
    public Complex<T> acos() {
        return ComplexFunctions.acos(this);
    }

    @Override
    public Complex<T> acosh() {
        return ComplexFunctions.acosh(this);
    }

    @Override
    public Complex<T> atanh() {
        return ComplexFunctions.atanh(this);
    }

    @Override
    public Complex<T> sin() {
        return timesI().sinh().overI();
    }

    @Override
    public Complex<T> cos() {
        return timesI().cosh();
    }

    @Override
    public Complex<T> tan() {
        return timesI().tanh().overI();
    }

    @Override
    public Complex<T> atan() {
        return timesI().atanh().overI();
    }

    @Override
    public Complex<T> asinh() {
        return timesI().asin().overI();
    }

    @Override
    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    @Override
    public boolean isFinite() {
        return re.isFinite() && im.isFinite();
    }

    @Override
    public double magnitude() {
        return Math.hypot(re.doubleValue(), im.doubleValue());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Complex<?> that && re.equals(that.re) && im.equals(that.im);
    }

    @Override
    public int hashCode() {
        return 31 * re.hashCode() + im.hashCode();
    }

    @Override
    public String toString() {
        return re + (im.signum() < 0 ? " - " : " + ") + im.abs() + "i";
    }
}
