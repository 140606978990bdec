package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;

/** A way to a measure's recurrence coefficients. */
@FunctionalInterface
public interface RecurrenceMethod {
    /** The first pairs. A method that is there to show rounding at work runs in the precision given and no more. */
    Coefficients find(Measure measure, int count, Precision<?> precision, Progress progress);

    /** The long recurrence of a Sobolev inner product, if the method has a form for that. */
    default Hessenberg<?> findLong(Sobolev product, int count, Precision<?> precision, Progress progress) {
        throw new Refusal("A Sobolev inner product takes only the methods stieltjes and chebyshev.");
    }
}
