package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Real;

/**
 * Goes from one zero of a Jacobi or Laguerre polynomial to the next in O(1): the Taylor stepping of Glaser, Liu and
 * Rokhlin (2007), steered by the fourth-order iteration of Segura (2010). It needs no first guesses, and holds for all
 * degrees and parameters.
 */
final class March<T extends Real<T>> {
    /** A zero this near, in local wavelengths, is reached by a short series. */
    private static final double AT_HAND = 1e-6;

    /** Longer steps, in radians, would make the Taylor series cancel. */
    private static final double LONGEST_PHASE = 6;

    private static final double SMALL_TANGENT = 0.02;
    private static final double SMOOTH_SHORTFALL = 0.01;
    private static final int MOST_STEPS = 100_000;

    private final Walker<T> walker;
    private final int direction;
    private final double curvature;
    private final double tauSlope;
    private final double eigenvalue;
    private final double nextEigenvalue;

    /** The sign of the polynomial before the next zero. */
    private int sign;

    /** By what share the last first step fell short of its zero, and how that share changed from the one before. */
    private double shortfall;

    private double shortfallGain;

    /** A march to the right (direction 1) or left (-1), from a point with so many zeros to its right. */
    March(Walker<T> walker, int direction, int zerosToTheRight) {
        Equation<T> equation = walker.equation;
        this.walker = walker;
        this.direction = direction;
        sign = zerosToTheRight % 2 == 0 ? 1 : -1;
        curvature = equation.bounded() ? 1 : 0;
        tauSlope = -curvature * equation.leftPower().doubleValue()
                - equation.rightPower().doubleValue();
        eigenvalue = equation.eigenvalue(0).doubleValue();
        nextEigenvalue = equation.eigenvalue(1).doubleValue();
    }

    Walker.Zero<T> next() {
        double planned = 0;
        double travelled = 0;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double inverseSigma = 1 / (walker.left * walker.right);
            double room = curvature == 0 || walker.left < walker.right ? walker.left : walker.right;
            double rate = Math.sqrt(eigenvalue * inverseSigma);
            boolean falling = sign * direction * walker.slope < 0;
            if (falling && Math.abs(walker.value) * (rate * room + 1) < AT_HAND * room * Math.abs(walker.slope)) {
                learn((travelled - walker.value / walker.slope) / planned - 1);
                return accept(inverseSigma);
            }
            double step = stepToZero(inverseSigma);
            if (steps == 0) {
                planned = step;
                step *= 1 + shortfall + shortfallGain;
            }
            step = Math.copySign(Math.min(Math.abs(step), Math.min(room / 2, LONGEST_PHASE / rate)), step);
            walker.move(step);
            travelled += step;
        }
        throw new IllegalStateException("no zero found for " + walker.equation);
    }

    /** The shortfall changes smoothly from zero to zero, so allowing for it spares most second steps. */
    private void learn(double latest) {
        boolean smooth = Math.abs(latest) < SMOOTH_SHORTFALL;
        shortfallGain = smooth && shortfall != 0 ? latest - shortfall : 0;
        shortfall = smooth ? latest : 0;
    }

    private double stepToZero(double inverseSigma) {
        double square = squaredFrequency(0);
        double frequency = Math.sqrt(square);
        double sine = sign * walker.value * frequency;
        double cosine = -sign * direction * (walker.slope + 0.5 * walker.tau * walker.value * inverseSigma);
        double phase = phase(sine, cosine);
        double step = direction * phase / frequency;
        if (phase > 3) {
            // The frequency half way makes one step enough for most nodes of a large rule.
            double midway = squaredFrequency(step / 2);
            if (Math.abs(midway - square) < 0.1 * square) {
                return direction * phase / Math.sqrt(midway);
            }
        }
        return step;
    }

    /** The angle from -pi/2 to 3pi/2 that is left to the next zero; negative after an overshoot. */
    private static double phase(double sine, double cosine) {
        if (Math.abs(sine) < SMALL_TANGENT * Math.abs(cosine)) {
            double tangent = sine / cosine;
            double square = tangent * tangent;
            return tangent * (1 + square * (0.2 * square - 1.0 / 3)) + (cosine < 0 ? Math.PI : 0);
        }
        double angle = StrictMath.atan2(sine, cosine);
        return angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle;
    }

    /** The Q of the normal form u'' + Q u = 0 at an offset from the walker. It is positive among the zeros. */
    private double squaredFrequency(double offset) {
        double left = walker.left + offset;
        double right = walker.right - curvature * offset;
        double tau = walker.tau + tauSlope * offset;
        double inverseSigma = 1 / (left * right);
        double potential = 0.25 * tau * (2 * (right - curvature * left) - tau) * inverseSigma;
        return Math.max(eigenvalue - 0.5 * tauSlope + potential, 1e-12 * eigenvalue) * inverseSigma;
    }

    private Walker.Zero<T> accept(double inverseSigma) {
        double newton = -walker.value / walker.slope;
        double second = (eigenvalue * newton - walker.tau) * inverseSigma;
        double sigmaSlope = walker.right - curvature * walker.left;
        double third = -((sigmaSlope + walker.tau) * second + nextEigenvalue) * inverseSigma;
        double offset = newton + newton * newton * (newton * (0.5 * second * second - third / 6) - 0.5 * second);
        sign = -sign;
        return walker.zero(offset, offset * (second + 0.5 * third * offset));
    }
}
