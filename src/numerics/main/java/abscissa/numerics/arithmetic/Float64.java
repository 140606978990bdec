package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** A double as a {@link Real}. */
public final class Float64 implements Real<Float64> {
    private final double value;

    private Float64(double value) {
        this.value = value;
    }

    /** The given double. */
    public static Float64 of(double value) {
        return new Float64(value);
    }

    @Override
    public Precision<Float64> arithmetic() {
        return Precision.DOUBLE;
    }

    @Override
    public Float64 plus(Float64 other) {
        return of(value + other.value);
    }

    @Override
    public Float64 plus(double other) {
        return of(value + other);
    }

    @Override
    public Float64 minus(Float64 other) {
        return of(value - other.value);
    }

    @Override
    public Float64 minus(double other) {
        return of(value - other);
    }

    @Override
    public Float64 times(Float64 other) {
        return of(value * other.value);
    }

    @Override
    public Float64 times(double other) {
        return of(value * other);
    }

    @Override
    public Float64 over(Float64 other) {
        return of(value / other.value);
    }

    @Override
    public Float64 over(double other) {
        return of(value / other);
    }

    @Override
    public Float64 negate() {
        return of(-value);
    }

    @Override
    public Float64 square() {
        return of(value * value);
    }

    @Override
    public Float64 reciprocal() {
        return of(1 / value);
    }

    @Override
    public Float64 pow(long exponent) {
        return of(Math.pow(value, exponent));
    }

    @Override
    public Float64 pow(Float64 exponent) {
        return of(value == 1 ? 1 : Math.pow(value, exponent.value));
    }

    @Override
    public Float64 scalb(int power) {
        return of(Math.scalb(value, power));
    }

    @Override
    public Float64 abs() {
        return of(Math.abs(value));
    }

    @Override
    public Float64 sqrt() {
        return of(Math.sqrt(value));
    }

    @Override
    public Float64 exp() {
        return of(Math.exp(value));
    }

    @Override
    public Float64 expm1() {
        return of(Math.expm1(value));
    }

    @Override
    public Float64 log() {
        return of(Math.log(value));
    }

    @Override
    public Float64 log1p() {
        return of(Math.log1p(value));
    }

    @Override
    public Float64 sin() {
        return of(Math.sin(value));
    }

    @Override
    public Float64 cos() {
        return of(Math.cos(value));
    }

    @Override
    public Float64 tan() {
        return of(Math.tan(value));
    }

    @Override
    public Float64 sinh() {
        return of(Math.sinh(value));
    }

    @Override
    public Float64 cosh() {
        return of(Math.cosh(value));
    }

    @Override
    public Float64 tanh() {
        return of(Math.tanh(value));
    }

    @Override
    public Float64 asin() {
        return of(Math.asin(value));
    }

    @Override
    public Float64 acos() {
        return of(Math.acos(value));
    }

    @Override
    public Float64 atan() {
        return of(Math.atan(value));
    }

    @Override
    public Float64 floor() {
        return of(Math.floor(value));
    }

    @Override
    public Float64 atan2(Float64 x) {
        return of(Math.atan2(value + 0.0, x.value + 0.0));
    }

    @Override
    public Float64 min(Float64 other) {
        return of(Math.min(value, other.value));
    }

    @Override
    public Float64 max(Float64 other) {
        return of(Math.max(value, other.value));
    }

    @Override
    public Float64 asinh() {
        return of(DoubleDouble.of(value).asinh().high());
    }

    @Override
    public Float64 acosh() {
        return of(DoubleDouble.of(value).acosh().high());
    }

    @Override
    public Float64 atanh() {
        return of(DoubleDouble.of(value).atanh().high());
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isFinite() {
        return Double.isFinite(value);
    }

    @Override
    public double magnitude() {
        return Math.abs(value);
    }

    @Override
    public int signum() {
        return (int) Math.signum(value);
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public double log10Abs() {
        return Math.log10(Math.abs(value));
    }

    @Override
    public BigDecimal toBigDecimal() {
        return new BigDecimal(value);
    }

    @Override
    public boolean isLessThan(Float64 other) {
        return value < other.value;
    }

    @Override
    public boolean isGreaterThan(Float64 other) {
        return value > other.value;
    }

    @Override
    public int compareTo(Float64 other) {
        return Double.compare(value + 0.0, other.value + 0.0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Float64 that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value + 0.0);
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
