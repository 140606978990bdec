package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Optional;

/**
 * A weight function whose moments are known too. Up to double-double precision it is discretised. Beyond that
 * Chebyshev's algorithm on the moments is far cheaper, for all the digits that it loses (Milovanović 2013, section 3).
 *
 * @hidden
 */
@Internal
public final class MomentWeight implements Measure {
    private final Weight weight;
    private final Moments moments;

    private MomentWeight(Weight weight, Moments moments) {
        this.weight = weight;
        this.moments = moments;
    }

    /** Nothing checks that the moments are those of the density. */
    public static MomentWeight of(Density density, Sequence moments) {
        return new MomentWeight(Weight.of(density), Moments.of(moments));
    }

    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        if (count > Moments.MOST_MOMENT_PAIRS) {
            return weight.recurrence(count, precision, progress);
        }
        if (precision.digits() > Precision.DOUBLE_DOUBLE.digits()) {
            return moments.recurrence(count, precision, progress);
        }
        try {
            return weight.recurrence(count, precision, progress);
        } catch (Refusal tooSteepOrTooWide) {
            return moments.recurrence(count, precision, progress);
        }
    }

    @Override
    public Optional<Interval> hull() {
        return weight.hull();
    }

    @Override
    public Optional<Makeup> makeup() {
        return weight.makeup();
    }
}
