package abscissa.numerics.arithmetic;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes digits right: repeats a computation at rising precision until two runs agree. An entry that is nothing but
 * rounding never agrees with itself; it is known by shrinking in step with the precision, and becomes 0.
 */
public final class Settling {
    private static final int GUARD_DIGITS = 10;
    private static final int FIRST_STEP = 20;
    private static final int MOST_EXTRA_DIGITS = 4000;
    /** How many digits of chance there may be in the size of rounding noise. */
    private static final int NOISE_SLACK = 8;
    /** A side value that was computed in doubles can be asked for no more. */
    private static final int DOUBLE_AGREEMENT = 12;

    /**
     * The last run.
     *
     * @param numbers its numbers, with rounding noise replaced by 0
     * @param vanished whether any entry was replaced
     */
    public record Settled<R>(R value, List<Numbers> numbers, Precision<?> precision, boolean vanished) {
        public Settled {
            numbers = List.copyOf(numbers);
        }
    }

    private enum Verdict {
        AGREES,
        VANISHES,
        DIFFERS
    }

    private Settling() {}

    /** As {@link #toDigits(int, int, Function, Function)}, for a computation that loses few digits. */
    public static <R> Settled<R> toDigits(
            int digits, Function<Precision<?>, R> computation, Function<R, List<Numbers>> numbersOf) {
        return toDigits(digits, 0, computation, numbersOf);
    }

    /**
     * Runs the computation until all its numbers have the digits asked for. A refusal may come from rounding too, so
     * it stands only when two runs give the same one.
     *
     * @param expectedLoss the digits that the computation is known to lose
     * @throws Refusal if 4,000 further digits do not settle it
     */
    public static <R> Settled<R> toDigits(
            int digits, int expectedLoss, Function<Precision<?>, R> computation, Function<R, List<Numbers>> numbersOf) {
        int first = digits + expectedLoss + GUARD_DIGITS;
        Settled<R> earlier = null;
        String earlierRefusal = "";
        for (int working = first; working <= first + MOST_EXTRA_DIGITS; ) {
            Precision<?> precision = Precision.atLeast(working);
            try {
                R value = computation.apply(precision);
                Settled<R> later = new Settled<>(value, numbersOf.apply(value), precision, false);
                Optional<Settled<R>> settled = earlier == null ? Optional.empty() : compare(earlier, later, digits);
                if (settled.isPresent()) {
                    return settled.get();
                }
                earlier = later;
            } catch (Refusal refusal) {
                if (refusal.getMessage().equals(earlierRefusal) || 2 * working > first + MOST_EXTRA_DIGITS) {
                    throw refusal;
                }
                earlierRefusal = refusal.getMessage();
            }
            working = working == first ? precision.digits() + FIRST_STEP : 2 * working;
        }
        throw new Refusal("The result does not settle to " + digits + " digits within the limit of " + MOST_EXTRA_DIGITS
                + " further working digits: the problem is too ill-conditioned.");
    }

    /**
     * Settles complex numbers part by part. They are worked in arbitrary precision, for the sake of its range.
     *
     * @hidden
     */
    @Internal
    public static <T extends Real<T>> List<Complex<T>> complex(
            Precision<T> precision,
            int expectedLoss,
            Function<Precision<BigReal>, List<Complex<BigReal>>> computation) {
        List<Numbers> parts = toDigits(
                        precision.digits(),
                        expectedLoss,
                        working -> computation.apply(Precision.ofDigits(working.digits())),
                        values -> List.of(
                                Numbers.of(values.stream().map(Complex::re).toList()),
                                Numbers.of(values.stream().map(Complex::im).toList())))
                .numbers();
        return IntStream.range(0, parts.get(0).size())
                .mapToObj(j ->
                        Complex.of(parts.get(0).get(j, precision), parts.get(1).get(j, precision)))
                .toList();
    }

    private static <R> Optional<Settled<R>> compare(Settled<R> earlier, Settled<R> later, int digits) {
        if (earlier.numbers().size() != later.numbers().size()) {
            return Optional.empty();
        }
        // A true value far below the first runs' rounding looks like noise, so look deeper before calling it 0.
        boolean deepEnough = later.precision().digits() >= 2 * digits + 4 * GUARD_DIGITS;
        List<Numbers> cleaned = new ArrayList<>();
        boolean vanished = false;
        for (int list = 0; list < later.numbers().size(); list++) {
            Numbers fine = later.numbers().get(list);
            Pair pair = new Pair(earlier.numbers().get(list), earlier.precision(), fine, later.precision());
            Optional<List<Integer>> noise = pair.noise(digits);
            if (noise.isEmpty() || (!noise.get().isEmpty() && !deepEnough)) {
                return Optional.empty();
            }
            vanished |= !noise.get().isEmpty();
            cleaned.add(noise.get().isEmpty() ? fine : zeroed(fine, noise.get(), later.precision()));
        }
        return Optional.of(new Settled<>(later.value(), cleaned, later.precision(), vanished));
    }

    private static <T extends Real<T>> Numbers zeroed(Numbers numbers, List<Integer> places, Precision<T> precision) {
        if (numbers.digits() <= Precision.DOUBLE.digits()) {
            double[] doubles = numbers.toArray();
            places.forEach(place -> doubles[place] = 0);
            return Numbers.sharing(doubles);
        }
        List<T> values = numbers.toList(precision);
        places.forEach(place -> values.set(place, precision.zero()));
        return Numbers.of(values);
    }

    /** One list from two runs. */
    private record Pair(Numbers coarse, Precision<?> low, Numbers fine, Precision<?> high) {
        /** The places of the entries that vanish; empty if any other entry differs. */
        Optional<List<Integer>> noise(int digits) {
            if (coarse.size() != fine.size()) {
                return Optional.empty();
            }
            int wanted = fine.digits() <= Precision.DOUBLE.digits() ? Math.min(digits, DOUBLE_AGREEMENT) : digits + 1;
            List<Integer> places = new ArrayList<>();
            for (int index = 0; index < fine.size(); index++) {
                Verdict verdict = judge(index, wanted, high);
                if (verdict == Verdict.DIFFERS) {
                    return Optional.empty();
                }
                if (verdict == Verdict.VANISHES) {
                    places.add(index);
                }
            }
            return Optional.of(places);
        }

        private <T extends Real<T>> Verdict judge(int index, int wanted, Precision<T> precision) {
            if (!fine.exists(index) || !coarse.exists(index)) {
                return fine.exists(index) == coarse.exists(index) ? Verdict.AGREES : Verdict.DIFFERS;
            }
            T difference = fine.get(index, precision).minus(coarse.get(index, precision));
            double size = fine.log10Abs(index);
            if (difference.isZero() || difference.log10Abs() <= size - wanted) {
                return Verdict.AGREES;
            }
            double noiseBefore = coarse.signum(index) == 0 ? -low.digits() : coarse.log10Abs(index);
            boolean shrinks = size <= noiseBefore - (high.digits() - low.digits()) + NOISE_SLACK;
            return shrinks && noiseBefore < -wanted ? Verdict.VANISHES : Verdict.DIFFERS;
        }
    }
}
