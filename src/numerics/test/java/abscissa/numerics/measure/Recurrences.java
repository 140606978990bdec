package abscissa.numerics.measure;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Random;

/** Assertions about recurrences. */
final class Recurrences {
    private Recurrences() {}

    static Recurrence<DoubleDouble> of(Measure measure, int count) {
        return measure.recurrence(count, Precision.DOUBLE_DOUBLE, Progress.NONE);
    }

    static void assertSame(Measure actual, Measure expected, int count) {
        assertSame(of(actual, count), of(expected, count), 1e-22);
    }

    /** Each beta is compared by its size, and each alpha by the size of its row. */
    static <T extends Real<T>> void assertSame(Recurrence<T> actual, Recurrence<T> expected, double tolerance) {
        assertThat(actual.size()).isEqualTo(expected.size());
        for (int k = 0; k < expected.size(); k++) {
            double row = expected.alpha(k).magnitude()
                    + expected.beta(Math.max(k, 1)).sqrt().magnitude();
            assertThat(actual.alpha(k).minus(expected.alpha(k)).magnitude())
                    .as("alpha[%d]", k)
                    .isLessThan(tolerance * row);
            assertThat(actual.beta(k).over(expected.beta(k)).minus(1).magnitude())
                    .as("beta[%d]", k)
                    .isLessThan(tolerance);
        }
    }

    /** Distinct points in no order, with masses of very different sizes. */
    static Discrete scattered(long seed, int size) {
        Random random = new Random(seed);
        return Discrete.of(
                random.ints(-500, 500)
                        .distinct()
                        .limit(size)
                        .mapToDouble(j -> j / 100.0)
                        .toArray(),
                random.doubles(size, -12, 2).map(Math::exp).toArray());
    }
}
