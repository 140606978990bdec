package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.List;

/**
 * The Bessel function J, or the modified I, of the order {@code order + orderShift}. It takes the power series near
 * zero (DLMF 10.2.2), Hankel's expansion far out (DLMF 10.17.3), and {@link Miller}'s recurrence between them. Where
 * that is unstable or undefined, the power series serves with as many more digits as it cancels.
 */
record Bessel(Scalar<?> order, int orderShift, boolean modified) implements SpecialFunction {
    /** The greatest order, and the greatest argument short of Hankel's expansion: the work grows with both. */
    private static final double MAX_STEPS = 2e6;

    static <T extends Scalar<T>> T value(T order, T x, boolean modified) {
        return Taylor.withoutSlopeBy(order, new Bessel(order, 0, modified).of(x));
    }

    @Override
    public boolean isRealAt(Real<?> x) {
        return Parts.imaginary(order).isZero() && (x.signum() >= 0 || Parts.isInteger(order));
    }

    @Override
    public double lostDigits(Scalar<?> z) {
        double re = Parts.re(order) + orderShift;
        double size = Math.hypot(re, Parts.im(order));
        if (!z.isFinite() || recurrenceServes(re, z) || isFar(size, z.magnitude(), 2 * Parts.logRange(z) + 40)) {
            return 0;
        }
        return (z.magnitude() + 2 * Math.min(Math.abs(Parts.im(order)), z.magnitude())) / 2 + 1;
    }

    private boolean recurrenceServes(double realOrder, Scalar<?> z) {
        return Parts.imaginary(order).isZero()
                && (realOrder >= -1
                        || Parts.isInteger(order)
                        || !modified && Parts.imaginary(z).isZero());
    }

    /** Whether the terms of Hankel's expansion never grow much, and fall by the given logarithm. */
    private static boolean isFar(double order, double argument, double logRange) {
        return argument > logRange / 2 + 3 && argument > order * order / 2;
    }

    @Override
    public <T extends Scalar<T>> T at(T z) {
        T nu = SpecialFunction.converted(order, z.arithmetic()).plus(orderShift);
        if (!nu.isFinite() || !z.isFinite()) {
            boolean limit = nu.isFinite()
                    && Parts.imaginary(z).isZero()
                    && Parts.real(z).signum() > 0;
            return limit ? z.arithmetic().of(modified ? Double.POSITIVE_INFINITY : 0) : Parts.nan(z);
        }
        if (Parts.isInteger(nu) && Parts.re(nu) < 0) {
            T mirrored = inAnyHalfPlane(nu.negate(), z);
            return modified ? mirrored : mirrored.times(Parts.cosPi(nu));
        }
        return inAnyHalfPlane(nu, z);
    }

    private <T extends Scalar<T>> T inAnyHalfPlane(T nu, T z) {
        if (Parts.real(z).signum() < 0) {
            T turn = Parts.halfTurns(Parts.imaginary(z).signum() < 0 ? nu.negate() : nu);
            return inRightHalfPlane(nu, z.negate()).times(turn);
        }
        return inRightHalfPlane(nu, z);
    }

    private <T extends Scalar<T>> T inRightHalfPlane(T nu, T z) {
        double size = z.magnitude();
        boolean real = Parts.imaginary(z).isZero() && Parts.imaginary(nu).isZero();
        if (isFar(nu.magnitude(), size, Parts.logRange(z))) {
            return modified && !real ? fromOtherKind(nu, z) : hankel(nu, z);
        }
        if (size * size <= 4 * Math.max(1, Parts.re(nu) + 1) && Parts.re(nu) > -MAX_STEPS) {
            return powerSeries(nu, z);
        }
        if (size > MAX_STEPS || nu.magnitude() > MAX_STEPS) {
            return Parts.nan(z);
        }
        if (!recurrenceServes(Parts.re(nu), z)) {
            return powerSeries(nu, z);
        }
        return modified || real ? Miller.value(nu, z, modified) : fromOtherKind(nu, z);
    }

    /** J from I or I from J, a quarter turn away within the right half-plane (DLMF 10.27.6). */
    private <T extends Scalar<T>> T fromOtherKind(T nu, T z) {
        int side = Parts.imaginary(z).signum() < 0 ? -1 : 1;
        T turned = z.times(z.arithmetic().imaginaryUnit()).times(-side);
        T other = new Bessel(order, orderShift, !modified).inRightHalfPlane(nu, turned);
        return other.times(Parts.halfTurns(nu.times(side / 2.0)));
    }

    private <T extends Scalar<T>> T powerSeries(T nu, T z) {
        T half = z.scalb(-1);
        T ratio = half.square().times(modified ? 1 : -1);
        T term = z.arithmetic().one();
        T sum = term;
        // The terms of a negative order may grow again as the denominator passes zero.
        double lastPeak = -Parts.re(nu) + 1;
        for (int k = 1; k <= lastPeak || !Parts.isNegligible(term, sum); k++) {
            term = term.times(ratio).over(nu.plus(k).times(k));
            sum = sum.plus(term);
        }
        return sum.times(leadingTerm(nu, half));
    }

    /** half^nu / gamma(nu + 1). */
    static <T extends Scalar<T>> T leadingTerm(T nu, T half) {
        if (Parts.re(nu) > 100) {
            return half.isZero()
                    ? half
                    : half.log()
                            .times(nu)
                            .minus(GammaFunctions.logGamma(nu.plus(1)))
                            .exp();
        }
        return half.pow(nu).over(GammaFunctions.gamma(nu.plus(1)));
    }

    private <T extends Scalar<T>> T hankel(T nu, T z) {
        T inverse = z.reciprocal().scalb(-1);
        T orderSquared = nu.square();
        T term = z.arithmetic().one();
        T even = term;
        T odd = z.arithmetic().zero();
        double negligible = -Parts.logRange(z) / Math.log(10);
        for (int k = 1; k < 2 * z.magnitude() && Parts.log10Size(term) > negligible; k++) {
            boolean flips = modified || k % 2 == 0;
            term = term.times(orderSquared.minus((k - 0.5) * (k - 0.5)))
                    .times(inverse)
                    .over(flips ? -k : k);
            even = k % 2 == 0 ? even.plus(term) : even;
            odd = k % 2 == 0 ? odd : odd.plus(term);
        }
        T amplitude = z.arithmetic().pi().scalb(-1).sqrt().times(z.sqrt());
        if (modified) {
            T root = z.scalb(-1).exp();
            return even.plus(odd).times(root).over(amplitude.scalb(1)).times(root);
        }
        // The lag is kept apart from z, whose size would swallow its digits.
        T lag = nu.scalb(-1).plus(0.25);
        T cosine = Parts.cosPi(lag);
        T sine = Parts.sinPi(lag);
        T ofCosine = even.times(cosine).plus(odd.times(sine));
        T ofSine = even.times(sine).minus(odd.times(cosine));
        return ofCosine.times(z.cos()).plus(ofSine.times(z.sin())).over(amplitude);
    }

    /** Each derivative is half a sum or difference of neighbouring orders (DLMF 10.6.1), which holds at zero too. */
    @Override
    public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
        int highest = x.isConstant() ? 0 : x.order();
        List<T> row = new ArrayList<>();
        for (int shift = -highest; shift <= highest; shift++) {
            row.add(new Bessel(order, orderShift + shift, modified).of(x.coefficient(0)));
        }
        List<T> derivatives = new ArrayList<>();
        for (int k = 0; k <= highest; k++) {
            derivatives.add(row.get(highest - k));
            for (int j = 0; j < 2 * (highest - k) - 1; j++) {
                row.set(
                        j,
                        row.get(j).plus(row.get(j + 2).times(modified ? 1 : -1)).scalb(-1));
            }
        }
        return Taylor.compose(x, derivatives::get);
    }
}
