package abscissa.numerics.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Internal;

/**
 * Says that a measure is a classical one, moved by x to shift + scale x and multiplied by some constant. Such a
 * measure has rules in O(n).
 *
 * @param base a Laguerre or Hermite measure, or a Jacobi measure on [-1, 1]
 * @param scale not 0; negative for a reflection
 * @hidden
 */
@Internal
public record ClassicalImage(Classical base, Exact shift, Exact scale) {
    /** The image after a further move by x to shift + scale x. */
    ClassicalImage moved(Exact furtherShift, Exact furtherScale) {
        return new ClassicalImage(base, furtherShift.plus(furtherScale.times(shift)), furtherScale.times(scale));
    }
}
