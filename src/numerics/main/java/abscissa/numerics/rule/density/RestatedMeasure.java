package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Optional;

/** A measure's recurrence, under a wider hull or with a makeup that is cheaper to integrate against. */
record RestatedMeasure(Measure source, Optional<Interval> hull, Optional<Makeup> makeup) implements Measure {
    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        return source.recurrence(count, precision, progress);
    }
}
