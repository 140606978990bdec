package abscissa.numerics.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A binary floating-point number of any precision, made by {@link Precision#ofDigits}. It overflows and underflows
 * near 10^±160000000 and has no negative zero. A result has the precision of the left operand. The mantissa is binary
 * because rounding it is a shift, where a {@link BigDecimal} needs a long division.
 */
public final class BigReal extends ExtendedReal<BigReal> {
    static final int MAX_EXPONENT = 1 << 29;
    private static final int MAX_EXACT_DECIMAL_EXPONENT = 1 << 15;

    private final BigPrecision precision;
    private final int sign;

    /** Never negative; null for an infinity and, with sign 0, for NaN. */
    private final BigInteger mantissa;

    private final int exponent;

    private BigReal(BigPrecision precision, int sign, BigInteger mantissa, int exponent) {
        this.precision = precision;
        this.sign = sign;
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    /** The number nearest to sign × mantissa × 2^exponent. */
    static BigReal rounded(BigPrecision precision, int sign, BigInteger mantissa, long exponent) {
        int length = mantissa.bitLength();
        if (length == 0 || exponent + length < -MAX_EXPONENT) {
            return new BigReal(precision, 0, BigInteger.ZERO, 0);
        }
        if (exponent + length > MAX_EXPONENT) {
            return new BigReal(precision, sign, null, 0);
        }
        int excess = length - precision.bits();
        if (excess <= 0) {
            return new BigReal(precision, sign, mantissa, (int) exponent);
        }
        BigInteger kept = mantissa.shiftRight(excess);
        if (mantissa.testBit(excess - 1)) {
            kept = kept.add(BigInteger.ONE);
        }
        return new BigReal(precision, sign, kept, (int) exponent + excess);
    }

    static BigReal of(BigPrecision precision, double value) {
        int sign = (int) Math.signum(value);
        if (!Double.isFinite(value)) {
            return new BigReal(precision, sign, null, 0);
        }
        int exponent = Math.getExponent(value) - 52;
        long whole = (long) Math.scalb(Math.abs(value), -exponent);
        int zeros = Long.numberOfTrailingZeros(whole);
        return rounded(precision, sign, BigInteger.valueOf(whole >> zeros), exponent + zeros);
    }

    BigReal roundedTo(BigPrecision target) {
        return isFinite() ? rounded(target, sign, mantissa, exponent) : new BigReal(target, sign, null, 0);
    }

    BigPrecision precision() {
        return precision;
    }

    /** The least k with |this| below 2^k, for a finite number other than zero. */
    int binaryOrder() {
        return exponent + mantissa.bitLength();
    }

    /** A double that behaves like this number in an operation with an infinity, NaN or a zero divisor. */
    private double standIn() {
        return isFinite() ? sign : sign * Double.POSITIVE_INFINITY;
    }

    @Override
    BigReal self() {
        return this;
    }

    @Override
    public Precision<BigReal> arithmetic() {
        return precision;
    }

    @Override
    public BigReal plus(BigReal other) {
        return plus(other, other.sign);
    }

    @Override
    public BigReal minus(BigReal other) {
        return plus(other, -other.sign);
    }

    private BigReal plus(BigReal other, int otherSign) {
        if (!isFinite() || !other.isFinite()) {
            return precision.of(standIn() + otherSign * other.sign * other.standIn());
        }
        if (otherSign == 0) {
            return this;
        }
        int lead = binaryOrder() - other.binaryOrder();
        if (sign == 0 || lead < -precision.bits() - 2) {
            return rounded(precision, otherSign, other.mantissa, other.exponent);
        }
        if (lead > precision.bits() + 2) {
            return this;
        }
        int common = Math.min(exponent, other.exponent);
        BigInteger left = mantissa.shiftLeft(exponent - common);
        BigInteger right = other.mantissa.shiftLeft(other.exponent - common);
        if (sign == otherSign) {
            return rounded(precision, sign, left.add(right), common);
        }
        return left.compareTo(right) >= 0
                ? rounded(precision, sign, left.subtract(right), common)
                : rounded(precision, otherSign, right.subtract(left), common);
    }

    @Override
    public BigReal times(BigReal other) {
        if (!isFinite() || !other.isFinite()) {
            return precision.of(standIn() * other.standIn());
        }
        return rounded(
                precision, sign * other.sign, mantissa.multiply(other.mantissa), (long) exponent + other.exponent);
    }

    @Override
    public BigReal over(BigReal other) {
        if (!isFinite() || !other.isFinite() || other.sign == 0) {
            return precision.of(standIn() / other.standIn());
        }
        int shift = precision.bits() + 2 + other.mantissa.bitLength() - mantissa.bitLength();
        BigInteger quotient = mantissa.shiftLeft(shift).divide(other.mantissa);
        return rounded(precision, sign * other.sign, quotient, (long) exponent - other.exponent - shift);
    }

    @Override
    public BigReal sqrt() {
        if (!isFinite() || sign <= 0) {
            return precision.of(Math.sqrt(standIn()));
        }
        int shift = 2 * precision.bits() + 16 - mantissa.bitLength();
        shift += (exponent - shift) & 1;
        return rounded(precision, 1, nearRoot(mantissa.shiftLeft(shift)), (exponent - shift) / 2);
    }

    /** The square root to within two units, by Newton steps that double the length; BigInteger's are all full length. */
    private static BigInteger nearRoot(BigInteger square) {
        if (square.bitLength() <= 100) {
            return BigInteger.valueOf((long) Math.sqrt(square.doubleValue()));
        }
        int dropped = square.bitLength() / 4 - 4;
        BigInteger leading = nearRoot(square.shiftRight(2 * dropped));
        return leading.shiftLeft(dropped - 1).add(square.shiftRight(dropped + 1).divide(leading));
    }

    @Override
    public BigReal floor() {
        if (!isFinite() || exponent >= 0) {
            return this;
        }
        BigInteger whole = signedMantissa().shiftRight(-exponent);
        return rounded(precision, sign, whole.abs(), 0);
    }

    private BigInteger signedMantissa() {
        return sign < 0 ? mantissa.negate() : mantissa;
    }

    @Override
    public double doubleValue() {
        if (!isFinite() || sign == 0) {
            return standIn();
        }
        int dropped = Math.max(0, mantissa.bitLength() - 62);
        long leading = mantissa.shiftRight(dropped).longValue();
        long sticky = mantissa.getLowestSetBit() < dropped ? 1 : 0;
        return sign * Math.scalb((double) (leading | sticky), exponent + dropped);
    }

    @Override
    public double log10Abs() {
        int order = isFinite() && Math.abs(binaryOrder()) > 1000 ? binaryOrder() : 0;
        return Math.log10(scalb(-order).magnitude()) + order * Math.log10(2);
    }

    /** Exact unless that takes some ten thousand digits more than the precision; then 20 digits more are kept. */
    @Override
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw new NumberFormatException("Infinite or NaN");
        }
        if (sign == 0) {
            return BigDecimal.ZERO;
        }
        int zeros = mantissa.getLowestSetBit();
        BigInteger odd = signedMantissa().shiftRight(zeros);
        int power = exponent + zeros;
        if (Math.abs(binaryOrder()) > MAX_EXACT_DECIMAL_EXPONENT) {
            MathContext context = new MathContext(precision.digits() + 20);
            return new BigDecimal(odd).multiply(BigDecimal.valueOf(2).pow(power, context), context);
        }
        return power >= 0
                ? new BigDecimal(odd.shiftLeft(power))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-power)), -power);
    }

    @Override
    public int compareTo(BigReal other) {
        if (!isFinite() || !other.isFinite() || sign != other.sign || sign == 0) {
            return Double.compare(standIn(), other.standIn());
        }
        if (binaryOrder() != other.binaryOrder()) {
            return sign * Integer.compare(binaryOrder(), other.binaryOrder());
        }
        int common = Math.min(exponent, other.exponent);
        return sign
                * mantissa.shiftLeft(exponent - common).compareTo(other.mantissa.shiftLeft(other.exponent - common));
    }

    @Override
    public String toString() {
        if (!isFinite()) {
            return Double.toString(standIn());
        }
        return toBigDecimal().round(new MathContext(precision.digits())).toString();
    }

    @Override
    public BigReal negate() {
        return new BigReal(precision, -sign, mantissa, exponent);
    }

    @Override
    public BigReal scalb(int power) {
        return isFinite() ? rounded(precision, sign, mantissa, (long) exponent + power) : this;
    }

    @Override
    public BigReal exp() {
        return BigFunctions.exp(this);
    }

    @Override
    public BigReal expm1() {
        return BigFunctions.expm1(this);
    }

    @Override
    public BigReal log() {
        return BigFunctions.log(this);
    }

    @Override
    public BigReal log1p() {
        return BigFunctions.log1p(this);
    }

    @Override
    public BigReal atan() {
        return BigFunctions.atan(this);
    }

    @Override
    public BigReal sin() {
        return BigFunctions.sin(this, 0);
    }

    @Override
    public BigReal cos() {
        return BigFunctions.sin(this, 1);
    }

    @Override
    public boolean isZero() {
        return sign == 0 && isFinite();
    }

    @Override
    public boolean isFinite() {
        return mantissa != null;
    }

    @Override
    public int signum() {
        return sign;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigReal that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(doubleValue());
    }
}
