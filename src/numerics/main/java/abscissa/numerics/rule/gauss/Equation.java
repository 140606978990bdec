package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Real;

/**
 * The differential equation sigma y'' + tau y' + L y = 0 of a Jacobi or Laguerre polynomial; its k-th derivative solves
 * the same with tau + k sigma' and a smaller L. A point is given by its distances from the left and right ends, which
 * keep their digits where 1 + x would not. Then sigma = left × right and tau = leftPower × right - rightPower × left.
 * For Laguerre's half-line the right distance and the right power are always 1.
 *
 * @param leftPower one more than the weight's exponent at the left end; likewise {@code rightPower}
 */
record Equation<T extends Real<T>>(int degree, T leftPower, T rightPower, boolean bounded) {
    private static final int DENSITY_SAMPLES = 256;

    /** The distances of a point from the ends. */
    record Point<T extends Real<T>>(T left, T right) {}

    /** The coefficient L in the equation of the k-th derivative. */
    T eigenvalue(int k) {
        return (bounded ? leftPower.plus(rightPower).plus(degree + k - 1.0) : rightPower).times(degree - k);
    }

    T tau(Point<T> point) {
        return leftPower.times(point.right()).minus(rightPower.times(point.left()));
    }

    T sigmaSlope(Point<T> point) {
        return bounded ? point.right().minus(point.left()) : point.right();
    }

    /** The equation of the reflected Jacobi measure. */
    Equation<T> mirrored() {
        return new Equation<>(degree, rightPower, leftPower, bounded);
    }

    boolean isSymmetric() {
        return bounded && leftPower.compareTo(rightPower) == 0;
    }

    Point<T> fromLeft(double distance) {
        T left = leftPower.arithmetic().of(distance);
        return new Point<>(left, bounded ? left.negate().plus(2) : rightPower);
    }

    Point<T> fromRight(double distance) {
        Point<T> mirrored = fromLeft(distance);
        return new Point<>(mirrored.right(), mirrored.left());
    }

    /** The mean of the measure, which always lies among the zeros. */
    Point<T> mean() {
        double left = leftPower.doubleValue();
        double right = rightPower.doubleValue();
        if (!bounded) {
            return fromLeft(left);
        }
        return left <= right ? fromLeft(2 * left / (left + right)) : fromRight(2 * right / (left + right));
    }

    /** A point with about this share of the zeros to its left, from their limiting density for large degrees. */
    Point<T> quantile(double share) {
        double left = leftPower.doubleValue();
        double right = rightPower.doubleValue();
        double unit = bounded ? Math.sqrt(2) / (2.0 * degree + left + right) : 1;
        double middle = unit * Math.sqrt((degree + left) * (bounded ? degree + left + right : 1));
        double reach = unit * Math.sqrt(degree * (bounded ? degree + right : 1));
        double[] places = new double[DENSITY_SAMPLES];
        double[] counts = new double[DENSITY_SAMPLES];
        double total = 0;
        for (int sample = 0; sample < DENSITY_SAMPLES; sample++) {
            double cosine = StrictMath.cos(Math.PI * (sample + 0.5) / DENSITY_SAMPLES);
            places[sample] = middle * middle + reach * reach - 2 * middle * reach * cosine;
            total += (1 - cosine * cosine) / (places[sample] * (bounded ? 2 - places[sample] : 1));
            counts[sample] = total;
        }
        int sample = 0;
        while (counts[sample] < share * total) {
            sample++;
        }
        return fromLeft(places[sample]);
    }
}
