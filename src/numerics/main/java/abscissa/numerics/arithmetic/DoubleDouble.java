package abscissa.numerics.arithmetic;

import abscissa.numerics.internal.Roundoff;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The unevaluated sum of two doubles: 31 digits between 1e-291 and 1e308, and fewer below, where the low part
 * underflows. The operations are those of Joldes, Muller and Popescu (2017), with infinities that behave as a double's.
 * The elementary functions are good to about 1e-31; a power loses as many digits as its logarithm has before the point.
 */
public final class DoubleDouble extends ExtendedReal<DoubleDouble> {
    private final double high;
    private final double low;

    private DoubleDouble(double high, double low) {
        this.high = high;
        this.low = low;
    }

    /** The given double, exactly. */
    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** The exact sum of any two doubles. */
    public static DoubleDouble of(double high, double low) {
        double sum = high + low;
        return renormalised(sum, Roundoff.ofSum(high, low, sum));
    }

    /** The double nearest to this number. */
    public double high() {
        return high;
    }

    /** What {@link #high} leaves out. */
    public double low() {
        return low;
    }

    /** A single allocation on every path lets the compiler keep intermediate results in registers. */
    private static DoubleDouble renormalised(double leading, double correction) {
        double sum = leading + correction;
        double error = correction - (sum - leading);
        if (!Double.isFinite(sum)) {
            sum = Double.isFinite(correction) ? sum : leading;
            error = 0;
        }
        return new DoubleDouble(sum, error);
    }

    private DoubleDouble plus(double otherHigh, double otherLow) {
        double highs = high + otherHigh;
        double lows = low + otherLow;
        double carry = Double.isFinite(highs) ? Roundoff.ofSum(high, otherHigh, highs) + lows : 0;
        double leading = highs + carry;
        return renormalised(leading, carry - (leading - highs) + Roundoff.ofSum(low, otherLow, lows));
    }

    @Override
    DoubleDouble self() {
        return this;
    }

    @Override
    public Precision<DoubleDouble> arithmetic() {
        return Precision.DOUBLE_DOUBLE;
    }

    @Override
    public DoubleDouble plus(DoubleDouble other) {
        return plus(other.high, other.low);
    }

    @Override
    public DoubleDouble minus(DoubleDouble other) {
        return plus(-other.high, -other.low);
    }

    @Override
    public DoubleDouble minus(double other) {
        return plus(-other);
    }

    @Override
    public DoubleDouble plus(double other) {
        double sum = high + other;
        return renormalised(sum, Roundoff.ofSum(high, other, sum) + low);
    }

    @Override
    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        double cross = Math.fma(low, other.high, Math.fma(high, other.low, low * other.low));
        return renormalised(product, Math.fma(high, other.high, -product) + cross);
    }

    @Override
    public DoubleDouble times(double other) {
        double product = high * other;
        return renormalised(product, Math.fma(low, other, Math.fma(high, other, -product)));
    }

    @Override
    public DoubleDouble over(DoubleDouble other) {
        double quotient = high / other.high;
        double remainder = Math.fma(-quotient, other.high, high) + Math.fma(-quotient, other.low, low);
        return renormalised(quotient, remainder / other.high);
    }

    @Override
    public DoubleDouble over(double other) {
        double quotient = high / other;
        return renormalised(quotient, (Math.fma(-quotient, other, high) + low) / other);
    }

    @Override
    public DoubleDouble sqrt() {
        double root = Math.sqrt(high);
        return renormalised(root, (Math.fma(-root, root, high) + low) / (2 * root));
    }

    @Override
    public DoubleDouble floor() {
        double whole = Math.floor(high);
        return of(whole, whole == high ? Math.floor(low) : 0);
    }

    @Override
    public int compareTo(DoubleDouble other) {
        int order = Double.compare(high + 0.0, other.high + 0.0);
        return order != 0 ? order : Double.compare(low + 0.0, other.low + 0.0);
    }

    @Override
    public DoubleDouble negate() {
        return new DoubleDouble(-high, -low);
    }

    @Override
    public DoubleDouble scalb(int power) {
        return renormalised(Math.scalb(high, power), Math.scalb(low, power));
    }

    @Override
    public DoubleDouble exp() {
        return DoubleDoubleFunctions.exp(this);
    }

    @Override
    public DoubleDouble expm1() {
        return DoubleDoubleFunctions.expm1(this);
    }

    @Override
    public DoubleDouble log() {
        return DoubleDoubleFunctions.log(this);
    }

    @Override
    public DoubleDouble log1p() {
        return DoubleDoubleFunctions.log1p(this);
    }

    @Override
    public DoubleDouble atan() {
        return DoubleDoubleFunctions.atan(this);
    }

    @Override
    public DoubleDouble sin() {
        return DoubleDoubleFunctions.sin(this, 0);
    }

    @Override
    public DoubleDouble cos() {
        return DoubleDoubleFunctions.sin(this, 1);
    }

    @Override
    public boolean isZero() {
        return high == 0;
    }

    @Override
    public boolean isFinite() {
        return Double.isFinite(high);
    }

    @Override
    public int signum() {
        return (int) Math.signum(high);
    }

    @Override
    public double doubleValue() {
        return high;
    }

    @Override
    public double log10Abs() {
        return Math.log10(Math.abs(high));
    }

    @Override
    public BigDecimal toBigDecimal() {
        return new BigDecimal(high).add(new BigDecimal(low));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DoubleDouble that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(high + 0.0) + Double.hashCode(low + 0.0);
    }

    @Override
    public String toString() {
        return isFinite() ? toBigDecimal().round(new MathContext(32)).toString() : Double.toString(high);
    }
}
