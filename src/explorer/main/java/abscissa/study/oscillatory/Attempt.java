package abscissa.study.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.oscillatory.Approximation;
import abscissa.study.catalogue.Chosen;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One method in one size at one frequency, against the reference. What cannot be known is NaN.
 *
 * @param refusal why there is no approximation, if there is none
 */
record Attempt(Optional<Approximation> found, Real<?> error, Real<?> relativeError, Optional<Refusal> refusal) {
    static <T extends Real<T>> Attempt of(
            Problem problem, Chosen<Sized> method, int size, Truth truth, Precision<T> precision, Progress progress) {
        T none = precision.of(Double.NaN);
        try {
            Approximation found = problem.approximate(method, size, precision, progress);
            Complex<T> difference = found.value(precision).minus(truth.in(precision));
            T error = difference.isFinite() ? difference.modulus() : none;
            return new Attempt(
                    Optional.of(found), error, error.over(truth.in(precision).modulus()), Optional.empty());
        } catch (Refusal refusal) {
            return new Attempt(Optional.empty(), none, none, Optional.of(refusal));
        }
    }

    static Numbers column(List<Attempt> attempts, Function<Attempt, Real<?>> part) {
        return Numbers.of(attempts.stream().<Real<?>>map(part).toList());
    }

    static Numbers values(List<Attempt> attempts, boolean real, Precision<?> precision) {
        return column(attempts, attempt -> attempt.part(real, precision));
    }

    static Numbers evaluations(List<Attempt> attempts) {
        return Numbers.of(attempts.stream()
                .mapToDouble(attempt ->
                        attempt.found.map(found -> (double) found.evaluations()).orElse(Double.NaN))
                .toArray());
    }

    /** Refuses if no attempt came to anything. */
    static void requireAny(List<Attempt> attempts) {
        if (attempts.stream().allMatch(attempt -> attempt.found.isEmpty())) {
            throw attempts.get(0).refusal.orElseThrow().about("method");
        }
    }

    private <T extends Real<T>> Real<?> part(boolean real, Precision<T> precision) {
        return found.map(made -> made.value(precision))
                .map(value -> real ? value.re() : value.im())
                .orElse(precision.of(Double.NaN));
    }
}
