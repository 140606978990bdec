package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;

/** Gamma and its kin: reflected into the right half-plane (DLMF 5.5.3), then shifted to where {@link Stirling} holds. */
enum GammaFunctions implements SpecialFunction {
    GAMMA {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            return gamma(z);
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            T point = x.coefficient(0);
            Series<T> growth =
                    x.chain(point.arithmetic().zero(), DIGAMMA.expand(x)).exp();
            return growth.times(Series.constant(of(point), x.order()));
        }

        @Override
        public double lostDigits(Scalar<?> z) {
            return z.isFinite() ? Math.min(logSizeDigits(z) - 1, 320) : 0;
        }
    },

    LOG_GAMMA {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            return logGamma(z);
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            return x.chain(of(x.coefficient(0)), DIGAMMA.expand(x));
        }

        @Override
        public double lostDigits(Scalar<?> z) {
            return isSmallNatural(z) ? 0 : -Math.min(Parts.log10Size(z.minus(1)), Parts.log10Size(z.minus(2)));
        }

        @Override
        public boolean isRealAt(Real<?> x) {
            return x.signum() >= 0;
        }
    },

    DIGAMMA {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            return digamma(z, 0);
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            Series<T> value = Series.constant(of(x.coefficient(0)), x.order());
            if (x.isConstant()) {
                return value;
            }
            Series<T> series = digamma(x, 2 * x.order());
            return series.minus(Series.constant(series.coefficient(0), x.order()))
                    .plus(value);
        }
    };

    /** The digits before the point in the logarithm of gamma. */
    static double logSizeDigits(Scalar<?> z) {
        double digits = Math.max(1, Parts.log10Size(z));
        return digits + Math.log10(digits * Math.log(10));
    }

    private static boolean isSmallNatural(Scalar<?> z) {
        return Parts.isInteger(z) && Parts.re(z) >= 1 && Parts.re(z) <= 171;
    }

    private static boolean isPole(Scalar<?> z) {
        return Parts.isInteger(z) && Parts.re(z) <= 0;
    }

    private static <T extends Scalar<T>> T risingFactorial(T z, int factors) {
        T product = z.arithmetic().one();
        for (int k = 0; k < factors; k++) {
            product = product.times(z.plus(k));
        }
        return product;
    }

    static <T extends Scalar<T>> T gamma(T z) {
        if (isPole(z)) {
            return z.isZero() ? z.abs().reciprocal() : Parts.nan(z);
        }
        if (isSmallNatural(z)) {
            return risingFactorial(z.arithmetic().one(), (int) Parts.re(z) - 1);
        }
        if (Math.abs(Parts.im(z)) > 10 || !z.isFinite()) {
            return logGamma(z).exp();
        }
        if (Parts.real(z).signum() < 0) {
            return z.arithmetic()
                    .pi()
                    .over(Parts.sinPi(z))
                    .over(gamma(z.negate().plus(1)));
        }
        int shift = Stirling.shift(z, 0);
        return Stirling.logGamma(z.plus(shift)).exp().over(risingFactorial(z, shift));
    }

    static <T extends Scalar<T>> T logGamma(T z) {
        if (!z.isFinite()) {
            return z instanceof Real<?> && Parts.re(z) > 0 ? z : Parts.nan(z);
        }
        if (isPole(z)) {
            return z.arithmetic().of(Double.POSITIVE_INFINITY);
        }
        if (isSmallNatural(z)) {
            return gamma(z).log();
        }
        if (Parts.real(z).signum() < 0) {
            return logReflection(z).minus(logGamma(z.negate().plus(1)));
        }
        int shift = Stirling.shift(z, 0);
        return Stirling.logGamma(z.plus(shift)).minus(logRisingFactorial(z, shift));
    }

    /** The sum of the factors' logarithms: one logarithm of the product, put on the right branch by a sum in double. */
    private static <T extends Scalar<T>> T logRisingFactorial(T z, int factors) {
        T logarithm = risingFactorial(z, factors).log();
        if (Parts.imaginary(z).isZero()) {
            return logarithm;
        }
        double angle = -Parts.im(logarithm);
        for (int k = 0; k < factors; k++) {
            angle += Math.atan2(Parts.im(z), Parts.re(z) + k);
        }
        T halfTurn = z.arithmetic().pi().times(z.arithmetic().imaginaryUnit());
        return logarithm.plus(halfTurn.times(2 * Math.rint(angle / (2 * Math.PI))));
    }

    /** log(pi / sin(pi z)): of the modulus for a real, otherwise continuous in the half-plane of z. */
    private static <T extends Scalar<T>> T logReflection(T z) {
        T pi = z.arithmetic().pi();
        if (z instanceof Real<?>) {
            return pi.log().minus(Parts.sinPi(z).abs().log());
        }
        T halfTurn = pi.times(z.arithmetic().imaginaryUnit())
                .times(Parts.imaginary(z).signum() < 0 ? -1 : 1);
        T gap = z.minus(Parts.nearestInteger(z))
                .times(halfTurn)
                .scalb(1)
                .expm1()
                .negate();
        return pi.scalb(1).log().plus(z.minus(0.5).times(halfTurn)).minus(gap.log());
    }

    /** Also for a series, whose higher terms need the shift to go a margin further. */
    private static <T extends Scalar<T>> T digamma(T z, int margin) {
        if (isPole(z)) {
            return Parts.nan(z);
        }
        if (Parts.real(z).signum() < 0) {
            T pi = z.arithmetic().pi();
            T offset = z.minus(Parts.nearestInteger(z));
            T cotangent = offset.magnitude() < 0.25
                    ? offset.times(pi).tan().reciprocal()
                    : offset.minus(Math.copySign(0.5, Parts.re(offset)))
                            .times(pi)
                            .tan()
                            .negate();
            return digamma(z.negate().plus(1), margin).minus(pi.times(cotangent));
        }
        int shift = Stirling.shift(z, margin);
        T sum = Stirling.digamma(z.plus(shift));
        for (int k = shift - 1; k >= 0; k--) {
            sum = sum.minus(z.plus(k).reciprocal());
        }
        return sum;
    }
}
