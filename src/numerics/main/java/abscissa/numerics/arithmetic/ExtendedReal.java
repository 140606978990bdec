package abscissa.numerics.arithmetic;

/**
 * The functions that the precisions beyond double derive from exp, log, sin, cos and atan, in forms that neither cancel
 * nor overflow early.
 */
abstract class ExtendedReal<T extends ExtendedReal<T>> implements Real<T> {
    abstract T self();

    final boolean isNaN() {
        return !isFinite() && signum() == 0;
    }

    private T constant(double value) {
        return arithmetic().of(value);
    }

    private T withOwnSign(T modulus) {
        return signum() < 0 ? modulus.negate() : modulus;
    }

    @Override
    public T abs() {
        // A negative zero would turn a quotient into minus infinity.
        return isZero() ? constant(0) : withOwnSign(self());
    }

    @Override
    public T square() {
        return times(self());
    }

    @Override
    public T reciprocal() {
        return constant(1).over(self());
    }

    @Override
    public T pow(long exponent) {
        return Powers.of(self(), exponent);
    }

    @Override
    public T pow(T exponent) {
        if (!isFinite() || isZero() || !exponent.isFinite()) {
            return limitingPower(exponent);
        }
        T whole = exponent.floor();
        T fraction = exponent.minus(whole);
        if (fraction.isZero() && whole.magnitude() <= 1024) {
            return pow((long) whole.doubleValue());
        }
        if (fraction.minus(0.5).isZero() && whole.magnitude() <= 1024) {
            return sqrt().pow(2 * (long) whole.doubleValue() + 1);
        }
        if (signum() < 0 && !fraction.isZero()) {
            return constant(Double.NaN);
        }
        T modulus = abs().log().times(exponent).exp();
        return whole.scalb(-1).floor().scalb(1).equals(whole) ? modulus : withOwnSign(modulus);
    }

    private T limitingPower(T exponent) {
        if (equals(constant(1))) {
            return self();
        }
        if (isFinite() && !isZero()) {
            return abs().log().times(exponent).exp();
        }
        double power = exponent.doubleValue();
        return constant(Math.pow(doubleValue(), power == 0 ? exponent.signum() * 0.5 : power));
    }

    @Override
    public T tan() {
        return sin().over(cos());
    }

    @Override
    public T sinh() {
        if (magnitude() > 700) {
            T root = abs().scalb(-1).exp();
            return withOwnSign(
                    root.scalb(-1).times(root).minus(abs().negate().exp().scalb(-1)));
        }
        T growth = abs().expm1();
        return withOwnSign(growth.plus(growth.over(growth.plus(1))).scalb(-1));
    }

    @Override
    public T cosh() {
        if (magnitude() > 700) {
            return abs().sinh().plus(abs().negate().exp());
        }
        T growth = abs().exp();
        return growth.plus(growth.reciprocal()).scalb(-1);
    }

    @Override
    public T tanh() {
        T decay = abs().scalb(1).negate().expm1();
        return withOwnSign(decay.over(decay.plus(2)).negate());
    }

    @Override
    public T asin() {
        return atan2(complement());
    }

    @Override
    public T acos() {
        return complement().atan2(self());
    }

    private T complement() {
        return negate().plus(1).times(plus(1)).sqrt();
    }

    @Override
    public T atan2(T x) {
        if (isNaN() || x.isNaN()) {
            return constant(Double.NaN);
        }
        if (isZero()) {
            return x.signum() < 0 ? arithmetic().pi() : constant(0);
        }
        T slope = isFinite() || x.isFinite() ? abs().over(x.abs()) : constant(1);
        return withOwnSign(x.signum() < 0 ? arithmetic().pi().minus(slope.atan()) : slope.atan());
    }

    @Override
    public T asinh() {
        T size = abs();
        if (magnitude() > 2) {
            return withOwnSign(
                    size.log().plus(size.reciprocal().square().plus(1).sqrt().log1p()));
        }
        return withOwnSign(
                size.plus(square().over(square().plus(1).sqrt().plus(1))).log1p());
    }

    @Override
    public T acosh() {
        if (signum() < 0) {
            return constant(Double.NaN);
        }
        if (magnitude() > 2) {
            return log().plus(reciprocal().square().negate().plus(1).sqrt().log1p());
        }
        T excess = minus(1);
        return excess.plus(excess.times(plus(1)).sqrt()).log1p();
    }

    @Override
    public T atanh() {
        return withOwnSign(abs().scalb(1).over(abs().negate().plus(1)).log1p().scalb(-1));
    }

    @Override
    public boolean isLessThan(T other) {
        return !other.isNaN() && compareTo(other) < 0;
    }

    @Override
    public boolean isGreaterThan(T other) {
        return !isNaN() && compareTo(other) > 0;
    }

    @Override
    public T min(T other) {
        return isNaN() || isLessThan(other) ? self() : other;
    }

    @Override
    public T max(T other) {
        return isNaN() || isGreaterThan(other) ? self() : other;
    }

    @Override
    public double magnitude() {
        return Math.abs(doubleValue());
    }
}
