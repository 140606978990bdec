package abscissa.numerics.internal.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.rule.chebyshev.ChebyshevTransform;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The Chebyshev coefficients of a formula, computed in double-double until they reach 10^-27 of the largest, and what
 * their decay says of the function.
 */
public final class ChebyshevDecay {
    private static final int MOST_DEGREE = 4096;
    private static final double DEPTH = 27;

    /** A pole or branch point bends the decay less than this over twenty decades; an entire function bends it more. */
    private static final double BEND = 0.8;

    private final Numbers coefficients;
    private final double[] envelope;

    private ChebyshevDecay(Numbers coefficients) {
        this.coefficients = coefficients;
        envelope = new double[coefficients.size()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = envelope.length - 1; k >= 0; k--) {
            largest = Math.max(largest, coefficients.log10Abs(k));
            envelope[k] = largest;
        }
    }

    /** The expansion of a real formula in x on a bounded interval; empty if it is not finite there. */
    public static Optional<ChebyshevDecay> of(Formula function, Interval interval, Progress progress) {
        for (int degree = 64; ; degree *= 4) {
            ChebyshevDecay decay = new ChebyshevDecay(Numbers.of(ChebyshevTransform.coefficients(
                    function, interval, degree + 1, Precision.DOUBLE_DOUBLE, fraction -> progress.check())));
            if (!decay.coefficients.exists(0)) {
                return Optional.empty();
            }
            if (decay.isResolved() || degree >= MOST_DEGREE) {
                return Optional.of(decay);
            }
        }
    }

    /** The coefficients found. Unless it is resolved they are an interpolant's, and the last half is aliased. */
    public Numbers coefficients() {
        return coefficients;
    }

    /** Whether the coefficients fell by all 27 decades. */
    boolean isResolved() {
        return degreeAt(DEPTH) < 0.9 * envelope.length;
    }

    /** The first degree from which all coefficients are this many decades below the largest. */
    int degreeAt(double decades) {
        int degree = 0;
        while (degree < envelope.length && envelope[degree] > envelope[0] - decades) {
            degree++;
        }
        return degree;
    }

    /** Whether they fall ever faster, as those of an entire function do. */
    public boolean accelerates() {
        int early = degreeAt(14) - degreeAt(2);
        return isResolved() && degreeAt(26) - degreeAt(14) <= BEND * early + 1;
    }

    /** The ρ of coefficients that fall like ρ^-k; empty if they fall faster or slower than any such. */
    public OptionalDouble rho() {
        int last = Math.min(degreeAt(DEPTH - 1) - 1, 3 * envelope.length / 4);
        if (last < 4 || accelerates()) {
            return OptionalDouble.empty();
        }
        // Over a doubling of the degree a power law falls as much again, and a geometric one twice as much.
        double early = envelope[last / 4] - envelope[last / 2];
        double late = envelope[last / 2] - envelope[last];
        return late > 1.7 * early && late > 1
                ? OptionalDouble.of(Math.pow(10, late / (last - last / 2)))
                : OptionalDouble.empty();
    }
}
