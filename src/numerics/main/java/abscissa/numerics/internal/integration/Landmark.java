package abscissa.numerics.internal.integration;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A point at which a range is cut.
 *
 * @param place where it is, to {@link #DIGITS} digits
 * @param refiner where it is, to any number
 */
record Landmark(BigReal place, Function<Precision<BigReal>, BigReal> refiner) {
    static final int DIGITS = 64;

    private static final int MOST_STEPS = 16;
    private static final int SHORT_DIGITS = 8;
    private static final int NOISY_DIGITS = 6;

    static Landmark of(Exact exact) {
        return new Landmark(exact.in(Precision.ofDigits(DIGITS)), exact::in);
    }

    /** The zero or turning point of a real formula that a scan has found; empty if it is not a smooth one. */
    static Optional<Landmark> polished(Formula formula, Scan.Find find) {
        int order = find.turning() ? 1 : 0;
        Precision<BigReal> precision = Precision.ofDigits(DIGITS);
        // Multiple zeros are mostly at round numbers, and there no iteration could find all the digits.
        boolean nearZero = Math.abs(find.at()) < 1e-3 * find.spacing();
        BigDecimal round = nearZero ? BigDecimal.ZERO : new BigDecimal(find.at(), new MathContext(SHORT_DIGITS));
        if (taylor(formula, precision, order)
                .apply(Series.variable(precision.of(round), order))
                .coefficient(order)
                .isZero()) {
            return Optional.of(of(Exact.of(round)));
        }
        return iterate(formula, order, precision.of(find.at()), precision)
                .filter(place -> Math.abs(place.doubleValue() - find.at()) <= find.spacing())
                .map(place -> new Landmark(
                        place,
                        wanted -> wanted.digits() <= precision.digits()
                                ? wanted.of(place)
                                : iterate(formula, order, wanted.of(place), wanted)
                                        .orElse(wanted.of(place))));
    }

    double nearest() {
        return place.doubleValue();
    }

    boolean isFinite() {
        return place.isFinite();
    }

    <T extends Real<T>> T distanceTo(Landmark other, Precision<T> precision) {
        Precision<BigReal> finer = Precision.ofDigits(precision.digits() + DIGITS / 2);
        return precision.of(other.refiner.apply(finer).minus(refiner.apply(finer)));
    }

    boolean coincides(Landmark other) {
        return isFinite() && place.minus(other.place).log10Abs() <= place.log10Abs() - DIGITS + 3 * NOISY_DIGITS;
    }

    /** Schröder's (1870) iteration, which is quadratic at a zero of any multiplicity. */
    private static Optional<BigReal> iterate(Formula formula, int order, BigReal start, Precision<BigReal> precision) {
        UnaryOperator<Series<BigReal>> function = taylor(formula, precision, order + 2);
        BigReal place = start;
        for (int count = 0; count < MOST_STEPS && place.isFinite(); count++) {
            Series<BigReal> series = function.apply(Series.variable(place, order + 2));
            BigReal value = series.derivative(order);
            if (value.isZero()) {
                return Optional.of(place);
            }
            BigReal slope = series.derivative(order + 1);
            BigReal step = value.times(slope).over(slope.square().minus(value.times(series.derivative(order + 2))));
            place = place.minus(step);
            if (step.log10Abs() < place.log10Abs() - precision.digits() / 2.0 - NOISY_DIGITS) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    private static UnaryOperator<Series<BigReal>> taylor(Formula formula, Precision<BigReal> precision, int order) {
        return formula.function("x", Series.over(precision, order));
    }
}
