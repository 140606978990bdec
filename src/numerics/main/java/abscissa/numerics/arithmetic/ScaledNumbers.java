package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Doubles with a binary exponent of their own, so that a Laguerre weight of 1e-675 keeps its digits. */
final class ScaledNumbers extends Numbers {
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final int DECIMAL_DIGITS = 40;

    private final double[] mantissas;
    private final int[] exponents;

    ScaledNumbers(double[] mantissas, int[] exponents) {
        this.mantissas = mantissas;
        this.exponents = exponents;
    }

    @Override
    public int size() {
        return mantissas.length;
    }

    @Override
    public double get(int index) {
        return Math.scalb(mantissas[index], exponents[index]);
    }

    @Override
    public <T extends Scalar<T>> T get(int index, Arithmetic<T> arithmetic) {
        return arithmetic.of(mantissas[index]).scalb(exponents[index]);
    }

    @Override
    public boolean exists(int index) {
        return Double.isFinite(mantissas[index]);
    }

    @Override
    public int signum(int index) {
        return (int) Math.signum(mantissas[index]);
    }

    @Override
    public double log10Abs(int index) {
        double size = Math.abs(get(index));
        if (size >= Double.MIN_NORMAL && Double.isFinite(size)) {
            return Math.log10(size);
        }
        return Math.fma(exponents[index], LOG10_OF_2, Math.log10(Math.abs(mantissas[index])));
    }

    @Override
    public BigDecimal decimal(int index) {
        return get(index, Precision.ofDigits(DECIMAL_DIGITS)).toBigDecimal();
    }

    @Override
    public int digits() {
        return Precision.DOUBLE.digits();
    }
}
