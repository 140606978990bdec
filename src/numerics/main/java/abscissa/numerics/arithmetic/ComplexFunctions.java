package abscissa.numerics.arithmetic;

/** The elementary functions of {@link Complex}, in the forms of Kahan (1987), which stay accurate near the axes. */
final class ComplexFunctions {
    private ComplexFunctions() {}

    static <T extends Real<T>> Complex<T> sqrt(Complex<T> z) {
        if (z.im().isZero()) {
            T root = z.re().abs().sqrt();
            return z.re().signum() < 0 ? Complex.of(z.im(), root) : Complex.of(root);
        }
        int scale = z.scale();
        Complex<T> scaled = z.scalb(-scale);
        T greater = scaled.modulus().plus(scaled.re().abs()).scalb(-1).sqrt().scalb(scale / 2);
        T lesser = z.im().over(greater.scalb(1));
        return z.re().signum() >= 0
                ? Complex.of(greater, lesser)
                : Complex.of(lesser.abs(), greater.times(z.im().signum()));
    }

    static <T extends Real<T>> Complex<T> exp(Complex<T> z) {
        T growth = z.re().exp();
        if (z.im().isZero() || growth.isZero()) {
            return Complex.of(growth);
        }
        Complex<T> direction = Complex.of(z.im().cos(), z.im().sin());
        if (growth.isFinite()) {
            return direction.times(growth);
        }
        T root = z.re().scalb(-1).exp();
        return direction.times(root).times(root);
    }

    static <T extends Real<T>> Complex<T> expm1(Complex<T> z) {
        if (z.re().magnitude() > 1) {
            return exp(z).minus(1);
        }
        T growth = z.re().expm1();
        T versine = z.im().scalb(-1).sin().square().scalb(1);
        return Complex.of(
                growth.times(z.im().cos()).minus(versine), growth.plus(1).times(z.im().sin()));
    }

    static <T extends Real<T>> Complex<T> log(Complex<T> z) {
        T greater = z.re().abs().max(z.im().abs());
        T lesser = z.re().abs().min(z.im().abs());
        T logModulus = greater.log();
        if (!lesser.isZero()) {
            logModulus = logModulus.plus(lesser.over(greater).square().log1p().scalb(-1));
        }
        return Complex.of(logModulus, z.argument());
    }

    static <T extends Real<T>> Complex<T> log1p(Complex<T> z) {
        if (!(z.magnitude() < 0.5)) {
            return log(z.plus(1));
        }
        T excess = z.re().times(z.re().plus(2)).plus(z.im().square());
        return Complex.of(excess.log1p().scalb(-1), z.plus(1).argument());
    }

    static <T extends Real<T>> Complex<T> pow(Complex<T> z, Complex<T> exponent) {
        if (exponent.im().isZero()) {
            T power = exponent.re();
            if (z.im().isZero() && (z.re().signum() >= 0 || power.floor().equals(power))) {
                return Complex.of(z.re().pow(power));
            }
            T doubled = power.scalb(1);
            if (doubled.floor().equals(doubled) && doubled.magnitude() <= 128) {
                long halves = (long) doubled.doubleValue();
                return halves % 2 == 0 ? z.pow(halves / 2) : sqrt(z).pow(halves);
            }
            T angle = z.argument().times(power);
            return Complex.of(angle.cos(), angle.sin()).times(z.modulus().pow(power));
        }
        return z.isZero() && exponent.re().signum() > 0 ? z : exp(log(z).times(exponent));
    }

    static <T extends Real<T>> Complex<T> sinh(Complex<T> z) {
        return turned(z.re().sinh(), z.re().cosh(), z.im());
    }

    static <T extends Real<T>> Complex<T> cosh(Complex<T> z) {
        return turned(z.re().cosh(), z.re().sinh(), z.im());
    }

    private static <T extends Real<T>> Complex<T> turned(T ofCosine, T ofSine, T angle) {
        return angle.isZero()
                ? Complex.of(ofCosine)
                : Complex.of(ofCosine.times(angle.cos()), ofSine.times(angle.sin()));
    }

    static <T extends Real<T>> Complex<T> tanh(Complex<T> z) {
        T real = z.re().tanh();
        T imaginary = z.im().tan();
        T divisor = real.times(imaginary).square().plus(1);
        return Complex.of(
                real.times(imaginary.square().plus(1)).over(divisor),
                imaginary.times(z.re().cosh().reciprocal().square()).over(divisor));
    }

    static <T extends Real<T>> Complex<T> asin(Complex<T> z) {
        Complex<T> below = sqrt(z.negate().plus(1));
        Complex<T> above = sqrt(z.plus(1));
        return Complex.of(
                z.re().atan2(below.times(above).re()),
                below.conjugate().times(above).im().asinh());
    }

    static <T extends Real<T>> Complex<T> acos(Complex<T> z) {
        Complex<T> below = sqrt(z.negate().plus(1));
        Complex<T> above = sqrt(z.plus(1));
        return Complex.of(
                below.re().atan2(above.re()).scalb(1),
                above.conjugate().times(below).im().asinh());
    }

    static <T extends Real<T>> Complex<T> acosh(Complex<T> z) {
        Complex<T> below = sqrt(z.minus(1));
        Complex<T> above = sqrt(z.plus(1));
        return Complex.of(
                below.conjugate().times(above).re().asinh(),
                below.im().atan2(above.re()).scalb(1));
    }

    static <T extends Real<T>> Complex<T> atanh(Complex<T> z) {
        if (z.re().signum() < 0) {
            return atanh(z.negate()).negate();
        }
        Complex<T> below = z.negate().plus(1);
        T distance = below.modulus();
        T excess = z.re().over(distance).over(distance).scalb(2);
        T real = distance.magnitude() < 0.5
                ? z.plus(1).modulus().log().minus(distance.log()).scalb(-1)
                : excess.log1p().scalb(-2);
        return Complex.of(real, z.plus(1).argument().minus(below.argument()).scalb(-1));
    }
}
