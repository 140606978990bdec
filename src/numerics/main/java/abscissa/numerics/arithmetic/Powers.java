package abscissa.numerics.arithmetic;

/** Whole powers by repeated squaring. */
final class Powers {
    private Powers() {}

    static <T extends Scalar<T>> T of(T base, long exponent) {
        if (exponent >= 0) {
            return unsigned(base, exponent);
        }
        T inverse = unsigned(base, -exponent);
        return inverse.isFinite() ? inverse.reciprocal() : unsigned(base.reciprocal(), -exponent);
    }

    private static <T extends Scalar<T>> T unsigned(T base, long exponent) {
        if (exponent == 0) {
            return base.arithmetic().one();
        }
        T power = base;
        for (long bit = Long.highestOneBit(exponent) >>> 1; bit != 0; bit >>>= 1) {
            power = (exponent & bit) == 0 ? power.square() : power.square().times(base);
        }
        return power;
    }
}
