package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A way to approximate an {@link OscillatoryIntegral}. It works with guard digits, so its result is the method's own and
 * shows no rounding, not even that of the angle ωg.
 */
public abstract class OscillatoryMethod {
    private static final int GUARD_DIGITS = 5;

    /** What a method takes beyond f exp(iωx) on a finite interval. */
    enum Takes {
        PHASE,
        STATIONARY_POINT,
        WEIGHT,
        BESSEL,
        ENDLESS,
        ZERO_FREQUENCY
    }

    private final Set<Takes> takes;

    OscillatoryMethod(Takes... takes) {
        this.takes = Set.of(takes);
    }

    /** The approximation in double precision. */
    public final Approximation integrate(OscillatoryIntegral integral) {
        return integrate(integral, Precision.DOUBLE, Progress.NONE);
    }

    /**
     * The approximation at a precision.
     *
     * @throws Refusal if the method does not fit the integral, with the name of one that does
     */
    public final Approximation integrate(OscillatoryIntegral integral, Precision<?> precision, Progress progress) {
        objection(integral).ifPresent(reason -> {
            throw new Refusal(reason).about("method");
        });
        int digits = precision.digits() + GUARD_DIGITS + integral.angleDigits() + lostDigits(integral);
        return run(integral, Precision.atLeast(digits), precision, progress);
    }

    /** Why the method does not fit the integral, and which would. It is quick. */
    public final Optional<String> objection(OscillatoryIntegral integral) {
        return misfit(integral).or(() -> ownMisfit(integral)).map(reason -> reason + ". " + advice(integral));
    }

    /** The frequencies that it takes are the multiples of this one; empty if it takes any. */
    public Optional<Exact> frequencyStep(OscillatoryIntegral integral) {
        return Optional.empty();
    }

    abstract <T extends Real<T>> Complex<T> sum(Work<T> work);

    /** A reason of the method's own against an integral of a kind that it takes. */
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        return Optional.empty();
    }

    /** The digits that the method may lose. */
    int lostDigits(OscillatoryIntegral integral) {
        return 0;
    }

    static int checked(String what, int size, int least, int most) {
        if (size > most) {
            throw Refusal.pastLimit(what, size, most);
        }
        if (size < least) {
            throw new Refusal(what + " must be at least " + least + ", not " + size + ".");
        }
        return size;
    }

    /** The frequency at which one wave fills the interval. */
    static Optional<Exact> fundamental(OscillatoryIntegral integral) {
        return Optional.of(integral.interval())
                .filter(Interval::isBounded)
                .map(interval -> Exact.parse("2*pi").over(interval.to().minus(interval.from())));
    }

    /** The number of waves on the interval, with the sign of ω; 0 unless it is whole. */
    static long wholeWaves(OscillatoryIntegral integral) {
        double length =
                integral.interval().to().minus(integral.interval().from()).doubleValue();
        double waves = integral.omega().doubleValue() * length / (2 * Math.PI);
        return Math.abs(waves - Math.rint(waves)) <= 1e-12 * Math.abs(waves) && Math.abs(waves) < 1e15
                ? Math.round(waves)
                : 0;
    }

    private <T extends Real<T>> Approximation run(
            OscillatoryIntegral integral, Precision<T> working, Precision<?> asked, Progress progress) {
        Work<T> work = new Work<>(integral, working, asked.digits(), progress);
        return work.result(sum(work), asked);
    }

    private Optional<String> misfit(OscillatoryIntegral integral) {
        boolean endless = !integral.interval().isBounded();
        List<Double> stationary = integral.stationaryPoints();
        return unless(Takes.BESSEL, integral.besselOrder().isPresent(), "takes no Bessel oscillator")
                .or(() -> unless(Takes.ENDLESS, endless, "needs a finite interval"))
                .or(() -> unless(Takes.WEIGHT, integral.weight().isPresent(), "takes no weight function"))
                .or(() -> unless(Takes.PHASE, !integral.survey().isPlain(), "takes no phase other than x"))
                .or(() -> unless(Takes.ZERO_FREQUENCY, integral.omega().signum() == 0, "divides by omega, which is 0"))
                .or(() -> stationary.stream()
                        .findFirst()
                        .flatMap(at -> unless(
                                Takes.STATIONARY_POINT,
                                true,
                                "cannot pass the stationary point of the phase near x = " + at.floatValue())))
                .or(() -> Optional.of("The integral does not exist: its waves do not die away")
                        .filter(reason -> endless && !LevinRoute.diesAway(integral)));
    }

    private Optional<String> unless(Takes feature, boolean present, String reason) {
        return present && !takes.contains(feature) ? Optional.of("This method " + reason) : Optional.empty();
    }

    private static String advice(OscillatoryIntegral integral) {
        boolean bessel = integral.besselOrder().isPresent();
        boolean plain =
                integral.stationaryPoints().isEmpty() && integral.omega().signum() != 0;
        boolean positive = integral.interval().from().signum() > 0;
        if (!integral.interval().isBounded()) {
            String far = bessel ? "chen" : "steepest-descent";
            boolean fits = plain && (positive || !bessel) && LevinRoute.diesAway(integral);
            return fits
                    ? "Take " + far + "."
                    : "Take " + (bessel ? "between-zeros" : "filon-type") + " on a finite part, and " + far
                            + " for a tail that decays.";
        }
        if (bessel) {
            return integral.weight().isPresent()
                    ? "Take classical."
                    : positive ? "Take levin or chen." : "Take between-zeros.";
        }
        return plain && integral.weight().isEmpty() ? "Take filon-type or levin." : "Take filon-type.";
    }
}
