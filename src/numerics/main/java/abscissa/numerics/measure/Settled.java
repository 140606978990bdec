package abscissa.numerics.measure;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.function.Function;

/** Recurrences from constructions that lose an unknown number of digits. */
final class Settled {
    private Settled() {}

    /** Repeats a construction, whose coefficients are real, at rising precision until two runs agree. */
    static <T extends Real<T>> Recurrence<T> recurrence(
            Precision<T> precision, int expectedLoss, Function<Precision<?>, Recurrence<?>> construction) {
        List<Numbers> numbers = Settling.toDigits(
                        precision.digits(),
                        expectedLoss,
                        construction,
                        found -> List.of(numbers(found.alpha()), numbers(found.beta())))
                .numbers();
        return new Recurrence<>(numbers.get(0).toList(precision), numbers.get(1).toList(precision));
    }

    private static Numbers numbers(List<?> reals) {
        return Numbers.of(reals.stream().<Real<?>>map(value -> (Real<?>) value).toList());
    }
}
