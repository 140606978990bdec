package abscissa.numerics.regularisation;

import abscissa.numerics.internal.regularisation.Choice;
import abscissa.numerics.internal.regularisation.KrylovChoice;
import abscissa.numerics.internal.regularisation.SpectralChoice;

/**
 * A rule for the parameter μ of {@link Tikhonov}'s method. The first six need the singular values; the last four need
 * only products with A and A', and take Golub-Kahan steps until their bounds suffice.
 */
public final class ParameterChoice {
    private final Choice rule;

    private ParameterChoice(Choice rule) {
        this.rule = rule;
    }

    /** The residual equals the noise (Morozov 1966). */
    public static ParameterChoice discrepancy() {
        return new ParameterChoice(SpectralChoice.DISCREPANCY);
    }

    /** As the discrepancy principle, with one more power of the damping. */
    public static ParameterChoice gfrererRaus() {
        return new ParameterChoice(SpectralChoice.GFRERER_RAUS);
    }

    /** The solution changes least with log μ. */
    public static ParameterChoice quasiOptimality() {
        return new ParameterChoice(SpectralChoice.QUASI_OPTIMALITY);
    }

    /** Generalised cross-validation (Golub, Heath and Wahba 1979). */
    public static ParameterChoice gcv() {
        return new ParameterChoice(SpectralChoice.GCV);
    }

    /** The greatest curvature of the L-curve (Hansen and O'Leary 1993). */
    public static ParameterChoice lCurve() {
        return new ParameterChoice(SpectralChoice.L_CURVE);
    }

    /** The point of the L-curve that lies farthest below its chord. */
    public static ParameterChoice rotatedLCurve() {
        return new ParameterChoice(SpectralChoice.L_ROTATED);
    }

    /** As {@link #rotatedLCurve}, once the bounds on the curve agree to the relative tolerance at the least μ. */
    public static ParameterChoice ribbon(double tolerance) {
        return new ParameterChoice(KrylovChoice.ribbon(tolerance));
    }

    /** The greatest lower bound on the curvature, after as many steps as {@link #ribbon} takes. */
    public static ParameterChoice curvatureRibbon(double tolerance) {
        return new ParameterChoice(KrylovChoice.curvature(tolerance));
    }

    /** The least upper bound on the GCV function, once the lower bound proves a minimum (Golub and von Matt 1997). */
    public static ParameterChoice vonMatt() {
        return new ParameterChoice(KrylovChoice.vonMatt());
    }

    /** The same, once it moves by less than the relative tolerance (Golub and Meurant 2010). */
    public static ParameterChoice meurant(double tolerance) {
        return new ParameterChoice(KrylovChoice.meurant(tolerance));
    }

    Choice rule() {
        return rule;
    }
}
