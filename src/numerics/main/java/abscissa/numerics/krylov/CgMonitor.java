package abscissa.numerics.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.RitzEstimates;

/**
 * Bounds the error of your own conjugate gradient loop from two scalars a step. With r the residual and z = M⁻¹r:
 *
 * <pre>{@code
 * CgMonitor monitor = CgMonitor.starting(dot(r, z));
 * BoundValues upper = monitor.follow(CgBound.radau(0.02).delayedBy(4));
 * do {
 *     // x += gamma * p, and new r, z and p
 *     monitor.step(gamma, dot(r, z));
 * } while (!(upper.newest() < 1e-8));
 * }</pre>
 */
public final class CgMonitor {
    private final Coefficients<Float64> scalars;
    private final RitzEstimates<Float64> ritz;

    CgMonitor(Coefficients<Float64> scalars) {
        this.scalars = scalars;
        ritz = new RitzEstimates<>(scalars);
    }

    /** Starts from r'z of the first residual. */
    public static CgMonitor starting(double residualSquare) {
        return new CgMonitor(new Coefficients<>(square(residualSquare)));
    }

    /** Records a step by its length and by r'z after it. */
    public void step(double stepLength, double residualSquare) {
        if (!(stepLength > 0 && Double.isFinite(stepLength))) {
            throw new Refusal("A step length must be positive and finite, not " + stepLength
                    + ": is the matrix positive definite?");
        }
        if (scalars.residualSquare(steps()).isZero()) {
            throw new Refusal("No step can follow a residual of 0.");
        }
        scalars.add(Float64.of(stepLength), square(residualSquare));
    }

    private static Float64 square(double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new Refusal(
                    "r'z must be finite and not negative, not " + value + ": is the preconditioner positive definite?");
        }
        return Float64.of(value);
    }

    /** The steps recorded so far. */
    public int steps() {
        return scalars.steps();
    }

    /** The bound's values for all steps, past and future. */
    public BoundValues follow(CgBound bound) {
        return new BoundValues(bound.method().follow(scalars, Progress.NONE));
    }

    /** An estimate from above of the least eigenvalue of M⁻¹A; NaN before the first step. */
    public double leastEigenvalue() {
        return ritz.least(steps()).doubleValue();
    }

    /** An estimate from below of the greatest. */
    public double greatestEigenvalue() {
        return ritz.greatest(steps()).doubleValue();
    }
}
