package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.measure.ClassicalImage;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sampling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The moments of exp(iωx) dλ(x), in the precision given and with whatever that loses. */
record WaveMoments(Measure base, Exact omega, Progress progress) {
    /** Up to this angle over half the interval, a discretisation of the base resolves the wave. */
    private static final double MOST_SAMPLED_ANGLE = 60;

    private static final double MOST_SERIES_ANGLE = 5000;
    private static final int MOST_GROWTH = 6;

    <T extends Real<T>> List<Complex<T>> first(int count, Precision<T> precision) {
        Interval hull = base.hull().orElseThrow();
        double angle =
                Math.abs(omega.doubleValue() * hull.to().minus(hull.from()).doubleValue()) / 2;
        Optional<ClassicalImage> image = base.classicalImage();
        if (image.isPresent() && angle >= 1) {
            return ofJacobi(image.get(), count, precision);
        }
        if (angle <= MOST_SAMPLED_ANGLE
                || base.pointCount().isPresent()
                || base.makeup().isEmpty()) {
            return sampled(count, angle, precision);
        }
        List<Complex<T>> moments = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Formula power = Phase.PLAIN.pow(Formula.of(k));
            Integral<T> moment = new LevinRoute(
                            OscillatoryIntegral.of(power, omega).against(base),
                            progress.part((double) k / count, (k + 1.0) / count))
                    .integrate(precision, precision.digits());
            if (!moment.isSettled()) {
                throw new Refusal("A moment of this measure is not known. " + moment.failure());
            }
            moments.add(moment.value());
        }
        return moments;
    }

    private <T extends Real<T>> List<Complex<T>> sampled(int count, double angle, Precision<T> precision) {
        if (angle > MOST_SERIES_ANGLE && base.pointCount().isEmpty()) {
            throw new Refusal(
                    "For a measure with no weight function, omega times half the interval has the limit 5,000.");
        }
        int degree = 0;
        for (double logTerm = 0; base.pointCount().isEmpty() && logTerm > -precision.digits(); ) {
            logTerm += Math.log10(angle / 2 / ++degree);
        }
        int pairs = base.pointCount().orElse((count + degree) / 2 + 1);
        PointSet<T> points = Sampling.forPairs(pairs).of(base, precision, progress);
        T frequency = omega.in(precision);
        List<Complex<T>> moments = new ArrayList<>(Collections.nCopies(count, Complex.of(precision.zero())));
        for (int j = 0; j < points.size(); j++) {
            progress.check();
            Complex<T> term = Waves.turn(frequency.times(points.node(j))).times(points.mass(j));
            for (int k = 0; k < count; k++) {
                moments.set(k, moments.get(k).plus(term));
                term = term.times(points.node(j));
            }
        }
        return moments;
    }

    /** Integration by parts gives a recurrence on [-1, 1]; the binomial theorem moves the moments from there. */
    private <T extends Real<T>> List<Complex<T>> ofJacobi(ClassicalImage image, int count, Precision<T> precision) {
        Jacobi jacobi = (Jacobi) image.base();
        T right = jacobi.alpha().in(precision);
        T left = jacobi.beta().in(precision);
        T shift = image.shift().in(precision);
        T scale = image.scale().in(precision);
        T frequency = omega.in(precision);
        T angle = frequency.times(scale);
        T both = left.plus(right).plus(2);
        Complex<T> rate = Waves.imaginary(angle);
        Complex<T> first = mean(right, left, angle);
        List<Complex<T>> moments = new ArrayList<>(List.of(
                first,
                mean(right, left.plus(1), angle)
                        .times(left.plus(1).scalb(1).over(both))
                        .minus(first)));
        Complex<T> inverse = rate.reciprocal();
        for (int k = 0; k + 2 < count; k++) {
            Complex<T> next = moments.get(k)
                    .times(Complex.of(left.minus(right), angle))
                    .minus(moments.get(k + 1).times(both.plus(k)));
            moments.add((k == 0 ? next : next.plus(moments.get(k - 1).times(k))).times(inverse));
        }
        Complex<T> factor = Waves.turn(frequency.times(shift))
                .times(base.recurrence(1, precision, progress).mass());
        List<Complex<T>> moved = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            progress.check();
            moved.add(moments.get(0).times(factor));
            if (shift.isZero()) {
                factor = factor.times(scale);
                moments.remove(0);
                continue;
            }
            for (int j = 0; j + k + 1 < count; j++) {
                moments.set(
                        j, moments.get(j).times(shift).plus(moments.get(j + 1).times(scale)));
            }
        }
        return moved;
    }

    /** The mean of exp(i angle x) under a Jacobi weight: a confluent hypergeometric function (DLMF 13.4.1). */
    private <T extends Real<T>> Complex<T> mean(T right, T left, T angle) {
        Optional<Complex<T>> far = fromEnd(right, left, angle)
                .flatMap(atLeft -> fromEnd(left, right, angle.negate()).map(atLeft::plus));
        if (far.isPresent()) {
            return far.get();
        }
        if (angle.magnitude() > MOST_SERIES_ANGLE) {
            throw new Refusal("With exponents or digits as large as these, omega has the limit 5,000.");
        }
        Precision<BigReal> wide =
                Precision.ofDigits(angle.arithmetic().digits() + (int) (0.87 * angle.magnitude()) + 5);
        Complex<BigReal> argument = Waves.imaginary(wide.of(angle).scalb(1));
        BigReal upper = wide.of(left).plus(1);
        BigReal lower = upper.plus(wide.of(right)).plus(1);
        Complex<BigReal> term = argument.arithmetic().one();
        Complex<BigReal> sum = term;
        for (int k = 0;
                k < 2 * angle.magnitude()
                        || term.log10Size() > -angle.arithmetic().digits() - 5;
                k++) {
            progress.check();
            term = term.times(argument).times(upper.plus(k).over(lower.plus(k).times(k + 1)));
            sum = sum.plus(term);
        }
        return sum.in(angle.arithmetic()).times(Waves.turn(angle.negate()));
    }

    /** What the end -1 gives for a large angle (DLMF 13.7.2); empty if its expansion does not reach the precision. */
    private static <T extends Real<T>> Optional<Complex<T>> fromEnd(T far, T near, T angle) {
        Complex<T> step = Waves.imaginary(angle.scalb(1).reciprocal());
        Complex<T> term = step.arithmetic().one();
        Complex<T> sum = term;
        for (int k = 0; term.log10Size() > -angle.arithmetic().digits(); k++) {
            if (term.log10Size() > MOST_GROWTH) {
                return Optional.empty();
            }
            term = term.times(step)
                    .times(far.negate().plus(k).times(near.plus(k + 1)).over(k + 1));
            sum = sum.plus(term);
        }
        T logFactor = Special.logGamma(far.plus(near).plus(2)).minus(Special.logGamma(far.plus(1)));
        return Optional.of(step.log()
                .times(near.plus(1))
                .plus(Complex.of(logFactor, angle.negate()))
                .exp()
                .times(sum));
    }
}
