package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.List;

/**
 * The error function and its kin. Away from zero they are Cauchy integrals of exp(-t²), which the trapezoidal or the
 * midpoint rule with a correction for the pole gives in the whole plane from 3 terms for every 4 digits (Matta and
 * Reichel, 1971; Hunter and Regan, 1972).
 */
enum ErrorFunctions implements SpecialFunction {
    ERF {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            if (z.magnitude() < 1) {
                return maclaurin(z, 2).times(density(z));
            }
            return Parts.re(z) < 0
                    ? at(z.negate()).negate()
                    : ERFC.at(z).negate().plus(1);
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            return x.chain(of(x.coefficient(0)), density(x));
        }
    },

    ERFC {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            if (Parts.re(z) < 0) {
                return at(z.negate()).negate().plus(2);
            }
            T bell = bell(z);
            if (bell.isZero()) {
                return bell;
            }
            T pi = z.arithmetic().pi();
            double step = step(z.arithmetic().precision());
            boolean midpoints = Parts.imaginary(z).isZero() || isNearNode(Parts.im(z), step);
            T rule = nodeSum(z, 1, midpoints).times(step).over(pi).times(bell);
            if (Parts.re(z) >= Math.PI / step) {
                return rule;
            }
            T residue =
                    z.times(pi).over(step / 2).exp().times(midpoints ? 1 : -1).plus(1);
            return rule.plus(residue.reciprocal().scalb(1));
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            return x.chain(of(x.coefficient(0)), density(x).negate());
        }
    },

    DAWSON {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            if (z.magnitude() < 1) {
                return maclaurin(z, -2);
            }
            if (Parts.imaginary(z).isZero()
                    && Parts.log10Size(z) > z.arithmetic().precision().digits()) {
                return z.reciprocal().scalb(-1);
            }
            T pi = z.arithmetic().pi();
            double step = step(z.arithmetic().precision());
            boolean midpoints = isNearNode(Parts.re(z), step);
            T sum = nodeSum(z, -1, midpoints).times(step).over(pi);
            T bell = bell(z);
            if (!bell.isZero()) {
                T tangent = z.times(pi).over(step).tan();
                sum = sum.plus(
                        bell.times(midpoints ? tangent : tangent.reciprocal().negate()));
            }
            return sum.times(pi.sqrt()).scalb(-1);
        }

        /** From D' = 1 - 2zD, which cancels: each order costs the digits of 2z², so those are added first. */
        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            T point = x.coefficient(0);
            return Taylor.compose(x, k -> new DawsonDerivative(k).of(point));
        }
    };

    /** exp(-t²) at t = 0, step/2, step, ... */
    private static final Tables BELL = new Tables(ErrorFunctions::bellAtHalfSteps);

    private record DawsonDerivative(int order) implements SpecialFunction {
        @Override
        public <T extends Scalar<T>> T at(T z) {
            T previous = z.arithmetic().of(-0.5);
            T current = DAWSON.at(z);
            for (int k = 0; k < order; k++) {
                T next = z.times(current).plus(previous.times(Math.max(k, 1))).times(-2);
                previous = current;
                current = next;
            }
            return current;
        }

        @Override
        public <T extends Scalar<T>> Series<T> expand(Series<T> x) {
            return Taylor.compose(x, k -> new DawsonDerivative(order + k).of(x.coefficient(0)));
        }

        @Override
        public double lostDigits(Scalar<?> z) {
            return order == 0 ? 0 : 2 * order * Math.max(0, Parts.log10Size(z) + 0.3);
        }
    }

    private static <T extends Scalar<T>> T bell(T z) {
        return z.square().negate().exp();
    }

    private static <T extends Scalar<T>> T density(T z) {
        return bell(z).scalb(1).over(z.arithmetic().pi().sqrt());
    }

    /** The sum of factor^k z^(2k+1) / (2k+1)!!. */
    private static <T extends Scalar<T>> T maclaurin(T z, int factor) {
        T ratio = z.square().times(factor);
        T sum = z;
        T term = z;
        for (int k = 3; !Parts.isNegligible(term, sum); k += 2) {
            term = term.times(ratio).over(k);
            sum = sum.plus(term);
        }
        return sum;
    }

    /** The error of the rule is exp(-pi²/step²). A step of few bits makes the squared nodes exact doubles. */
    private static double step(Precision<?> precision) {
        return Math.floor(4096 * Math.PI / Math.sqrt(Parts.logRange(precision.one()) + 2)) / 4096;
    }

    private static boolean isNearNode(double position, double step) {
        return Math.abs(Math.IEEEremainder(position, step)) < step / 4;
    }

    /** The sum over all nodes t of z exp(-t²) / (z² + sign t²). */
    private static <T extends Scalar<T>> T nodeSum(T z, int sign, boolean midpoints) {
        Precision<?> precision = z.arithmetic().precision();
        List<Real<?>> bell = BELL.at(precision);
        double halfStep = step(precision) / 2;
        T square = z.square();
        T sum = z.arithmetic().zero();
        for (int k = bell.size() - (midpoints ? 1 : 2); k > 0; k -= 2) {
            double node = k * halfStep;
            sum = sum.plus(z.arithmetic().of(bell.get(k)).over(square.plus(sign * node * node)));
        }
        sum = sum.times(z).scalb(1);
        return midpoints ? sum : sum.plus(z.reciprocal());
    }

    private static <R extends Real<R>> List<Real<?>> bellAtHalfSteps(Precision<R> precision) {
        double step = step(precision);
        int count = 2 * (int) (Math.PI / (step * step) + 2);
        List<Real<?>> values = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            values.add(bell(precision.of(k * step / 2)));
        }
        return values;
    }
}
