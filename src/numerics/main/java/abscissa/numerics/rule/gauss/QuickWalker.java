package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.internal.Roundoff;

/**
 * The walker for rules in double precision. It works in double-double, written out on pairs of doubles, to about 25
 * digits a step; plain doubles would lose 7 digits of the weights by n = 10^5.
 */
final class QuickWalker extends Walker<DoubleDouble> {
    private static final int MOST_TERMS = 120;

    /** Terms below this share of the first need no low part, and those below the second are dropped. */
    private static final double SMALL = 1e-9;

    private static final double NEGLIGIBLE = 1e-26;
    private static final double[] INVERSE_FACTORIAL = new double[MOST_TERMS];
    private static final double[] INVERSE_FACTORIAL_LOW = new double[MOST_TERMS];

    static {
        DoubleDouble inverse = DoubleDouble.of(1);
        for (int k = 0; k < MOST_TERMS; k++) {
            inverse = inverse.over(Math.max(k, 1));
            INVERSE_FACTORIAL[k] = inverse.high();
            INVERSE_FACTORIAL_LOW[k] = inverse.low();
        }
    }

    private final double[] eigenvalues;
    private final double[] eigenvaluesLow;
    private double leftLow;
    private double rightLow;
    private double tauLow;
    private double valueLow;
    private double slopeLow;

    QuickWalker(Equation<DoubleDouble> equation) {
        super(equation);
        eigenvalues = new double[Math.min(equation.degree() + 1, MOST_TERMS)];
        eigenvaluesLow = new double[eigenvalues.length];
        for (int k = 0; k < eigenvalues.length; k++) {
            DoubleDouble eigenvalue = equation.eigenvalue(k);
            eigenvalues[k] = eigenvalue.high();
            eigenvaluesLow[k] = eigenvalue.low();
        }
    }

    private QuickWalker(QuickWalker other) {
        super(other.equation);
        eigenvalues = other.eigenvalues;
        eigenvaluesLow = other.eigenvaluesLow;
    }

    @Override
    QuickWalker blank() {
        return new QuickWalker(this);
    }

    @Override
    QuickWalker copy() {
        QuickWalker copy = blank();
        copy.exponent = exponent;
        copy.place(point(0), DoubleDouble.of(value, valueLow), DoubleDouble.of(slope, slopeLow));
        return copy;
    }

    /** Puts the walker at a point where the solution and its slope are known. */
    void place(Equation.Point<DoubleDouble> point, DoubleDouble solution, DoubleDouble derivative) {
        left = point.left().high();
        leftLow = point.left().low();
        right = point.right().high();
        rightLow = point.right().low();
        advance(0);
        hold(solution.high(), solution.low(), derivative.high(), derivative.low());
    }

    @Override
    int seed(Equation.Point<DoubleDouble> point, Progress progress) {
        DoubleDouble sigma = point.left().times(point.right());
        DoubleDouble drift = equation.tau(point);
        DoubleDouble driftGain = equation.sigmaSlope(point);
        // The eigenvalue of the k-th derivative is (n - k)(base + k gain).
        DoubleDouble base = equation.eigenvalue(0).over(equation.degree()).times(sigma);
        DoubleDouble gain = equation.bounded() ? sigma : DoubleDouble.of(0);
        double[] pair = {1, 0, 0, 0};
        double lastSign = 1;
        int changes = 0;
        exponent = 0;
        for (int k = equation.degree() - 1; k >= 0; k--) {
            if (k % (1 << 16) == 0) {
                progress.check();
            }
            descend(
                    pair,
                    drift.plus(driftGain.times(k)),
                    base.plus(gain.times(k + 1.0)).times(equation.degree() - k - 1.0));
            if (pair[0] * lastSign < 0) {
                lastSign = -lastSign;
                changes++;
            }
            double size = Math.abs(pair[0]) + Math.abs(pair[2]);
            if (size > LARGE * LARGE * LARGE || size < 1 / LARGE) {
                double factor = rescaling(size);
                for (int part = 0; part < pair.length; part++) {
                    pair[part] *= factor;
                }
            }
        }
        place(
                point,
                DoubleDouble.of(pair[0], pair[1]),
                DoubleDouble.of(pair[2], pair[3]).times(equation.eigenvalue(0)));
        return changes;
    }

    /** One step of a three-term recurrence on its last two values, each a high and a low part. */
    private static void descend(double[] pair, DoubleDouble ofLatest, DoubleDouble ofEarlier) {
        double first = ofLatest.high() * pair[0];
        double second = ofEarlier.high() * pair[2];
        double sum = first + second;
        double error = Roundoff.ofSum(first, second, sum)
                + (Roundoff.ofProduct(ofLatest.high(), ofLatest.low(), pair[0], pair[1], first)
                        + Roundoff.ofProduct(ofEarlier.high(), ofEarlier.low(), pair[2], pair[3], second));
        pair[2] = pair[0];
        pair[3] = pair[1];
        pair[0] = -(sum + error);
        pair[1] = -(error + (pair[0] + sum));
    }

    /** The power of two that brings this size near 1; the exponent makes up for it. */
    private double rescaling(double size) {
        int shift = Math.getExponent(size);
        exponent += shift;
        return Math.scalb(1.0, -shift);
    }

    @Override
    void move(double step) {
        double sigma = left * right;
        double sigmaLow = Roundoff.ofProduct(left, leftLow, right, rightLow, sigma);
        double inverse = 1 / sigma;
        double ratio = -step * inverse;
        double ratioLow = -(Math.fma(ratio, sigma, step) + ratio * sigmaLow) * inverse;
        sumSeries(step, ratio, ratioLow);
        advance(step);
    }

    /**
     * With D[k] the k-th derivative times step^k, D[k+2] = (drift + k gain) D[k+1] + pull L[k] D[k].
     *
     * @param ratio minus the step over sigma
     */
    private void sumSeries(double step, double ratio, double ratioLow) {
        double sigmaSlope = equation.bounded() ? right - left : 1;
        double sigmaSlopeLow = equation.bounded() ? Roundoff.ofSum(right, -left, sigmaSlope) + (rightLow - leftLow) : 0;
        double gain = ratio * sigmaSlope;
        double gainLow = Roundoff.ofProduct(ratio, ratioLow, sigmaSlope, sigmaSlopeLow, gain);
        double drift = ratio * tau;
        double driftLow = Roundoff.ofProduct(ratio, ratioLow, tau, tauLow, drift);
        double pull = ratio * step;
        double pullLow = Roundoff.ofProduct(ratio, ratioLow, step, 0, pull);
        double term = value;
        double termLow = valueLow;
        double next = slope * step;
        double nextLow = Roundoff.ofProduct(slope, slopeLow, step, 0, next);
        double size = Math.abs(term) + Math.abs(next);
        double sum = 0;
        double sumLow = 0;
        double rise = 0;
        double riseLow = 0;
        int k = 0;
        for (; k < eigenvalues.length && (Math.abs(term) + Math.abs(next)) * INVERSE_FACTORIAL[k] > SMALL * size; k++) {
            double factor = INVERSE_FACTORIAL[k];
            double part = term * factor;
            sumLow += Roundoff.ofSum(sum, part, sum + part)
                    + Roundoff.ofProduct(term, termLow, factor, INVERSE_FACTORIAL_LOW[k], part);
            sum += part;
            part = next * factor;
            riseLow += Roundoff.ofSum(rise, part, rise + part)
                    + Roundoff.ofProduct(next, nextLow, factor, INVERSE_FACTORIAL_LOW[k], part);
            rise += part;
            double spring = pull * eigenvalues[k];
            double springLow = Roundoff.ofProduct(pull, pullLow, eigenvalues[k], eigenvaluesLow[k], spring);
            double older = spring * term;
            double olderLow = Roundoff.ofProduct(term, termLow, spring, springLow, older);
            term = next;
            termLow = nextLow;
            double newer = drift * term;
            next = older + newer;
            nextLow = Roundoff.ofSum(older, newer, next)
                    + olderLow
                    + Roundoff.ofProduct(term, termLow, drift, driftLow, newer);
            driftLow += Roundoff.ofSum(drift, gain, drift + gain) + gainLow;
            drift += gain;
        }
        term += termLow;
        next += nextLow;
        for (;
                k < eigenvalues.length && (Math.abs(term) + Math.abs(next)) * INVERSE_FACTORIAL[k] > NEGLIGIBLE * size;
                k++) {
            sumLow = Math.fma(term, INVERSE_FACTORIAL[k], sumLow);
            riseLow = Math.fma(next, INVERSE_FACTORIAL[k], riseLow);
            double older = pull * eigenvalues[k] * term;
            term = next;
            next = Math.fma(drift, term, older);
            drift += gain;
        }
        DoubleDouble derivative = DoubleDouble.of(rise, riseLow).over(step);
        hold(sum, sumLow, derivative.high(), derivative.low());
    }

    private void hold(double solution, double solutionLow, double derivative, double derivativeLow) {
        double rounded = solution + solutionLow;
        double size = Math.abs(rounded) + Math.abs(derivative);
        double factor = size > LARGE || size < 1 / LARGE ? rescaling(size) : 1;
        value = factor * rounded;
        valueLow = factor * Roundoff.ofSum(solution, solutionLow, rounded);
        slope = factor * derivative;
        slopeLow = factor * derivativeLow;
    }

    private void advance(double step) {
        DoubleDouble toLeft = moved(left, leftLow, step);
        DoubleDouble toRight = moved(right, rightLow, equation.bounded() ? -step : 0);
        DoubleDouble drift =
                equation.leftPower().times(toRight).minus(equation.rightPower().times(toLeft));
        left = toLeft.high();
        leftLow = toLeft.low();
        right = toRight.high();
        rightLow = toRight.low();
        tau = drift.high();
        tauLow = drift.low();
    }

    private static DoubleDouble moved(double high, double low, double step) {
        double sum = high + step;
        return DoubleDouble.of(sum, Roundoff.ofSum(high, step, sum) + low);
    }

    private Equation.Point<DoubleDouble> point(double offset) {
        return new Equation.Point<>(
                moved(left, leftLow, offset), moved(right, rightLow, equation.bounded() ? -offset : 0));
    }

    @Override
    Zero<DoubleDouble> zero(double offset, double slopeGain) {
        Equation.Point<DoubleDouble> point = point(offset);
        DoubleDouble derivative = moved(slope, slopeLow, slope * slopeGain);
        return new Zero<>(point, weight(point.left().times(point.right()).times(derivative.times(derivative))));
    }
}
