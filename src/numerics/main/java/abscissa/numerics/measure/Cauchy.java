package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Cauchy integrals of a measure's monic polynomials, the integrals of p(x) / (z - x); principal values for a z on
 * the support of a weight.
 *
 * <p>They are the minimal solution of the recurrence, so they come from its continued fraction (Gautschi 1981). That
 * converges slowly just where the recurrence is nearly stable forwards, so there the first integral is taken by
 * quadrature, with as many more digits as going forwards will lose.
 */
public final class Cauchy {
    private static final int FIRST_TAIL = 8;
    private static final int LONGEST_COSTLY_TAIL = 160;
    private static final int LONGEST_CHEAP_TAIL = 12_000;
    private static final int LONGEST_TAIL = 90_000;
    private static final int UNSETTLED_DIGITS = 4;

    private Cauchy() {}

    /** The integrals for the degrees 0 to {@code degree}. They soon leave the range of a double, hence their type. */
    public static List<Complex<BigReal>> integrals(
            Measure measure, int degree, ComplexPoint z, Precision<?> precision, Progress progress) {
        int points = measure.pointCount().orElse(Integer.MAX_VALUE);
        if (degree > points) {
            throw PointSet.tooFew(points, degree);
        }
        Precision<?> working = precision.guarded();
        int digits = Precision.DOUBLE.equals(precision) ? precision.digits() + 2 : working.digits() - UNSETTLED_DIGITS;
        boolean onHull = z.isReal()
                && measure.hull()
                        .filter(hull -> z.re().compareTo(hull.from()) >= 0 && z.re().compareTo(hull.to()) <= 0)
                        .isPresent();
        boolean integrable =
                measure.classicalImage().isPresent() || measure.makeup().isPresent();
        Optional<List<Complex<BigReal>>> quick = onHull && integrable
                ? Optional.empty()
                : backwards(measure, degree, z, working, digits, longestTail(measure, integrable), progress);
        if (quick.isEmpty() && !integrable) {
            throw new Refusal("z = " + z + " is inside the support or too near it: the continued fraction does not"
                    + " converge within the limit of " + LONGEST_TAIL + " terms.");
        }
        return quick.orElseGet(() -> forwards(measure, degree, z, digits, progress));
    }

    /** The first integral, and then the quotient of each by the one before, up to this degree. */
    static <T extends Real<T>> List<Complex<T>> ratios(
            Measure measure, int degree, ComplexPoint z, Precision<T> precision, Progress progress) {
        List<Complex<BigReal>> integrals = integrals(measure, degree, z, precision, progress);
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> k == 0 ? integrals.get(0) : integrals.get(k).over(integrals.get(k - 1)))
                .map(ratio -> converted(ratio, precision))
                .toList();
    }

    private static int longestTail(Measure measure, boolean integrable) {
        if (!integrable) {
            return LONGEST_TAIL;
        }
        return measure.classicalImage().isPresent() ? LONGEST_CHEAP_TAIL : LONGEST_COSTLY_TAIL;
    }

    private static <T extends Real<T>> Optional<List<Complex<BigReal>>> backwards(
            Measure measure,
            int degree,
            ComplexPoint z,
            Precision<T> precision,
            int digits,
            int longestTail,
            Progress progress) {
        Complex<T> point = z.in(precision);
        int points = measure.pointCount().orElse(Integer.MAX_VALUE);
        for (int tail = FIRST_TAIL; tail <= longestTail; tail *= 2) {
            Recurrence<T> recurrence;
            try {
                recurrence = measure.recurrence(Math.min(points, degree + tail), precision, progress);
            } catch (Refusal noMore) {
                if (longestTail == LONGEST_TAIL) {
                    throw noMore;
                }
                break;
            }
            if (z.isReal() && measure.hull().isEmpty()) {
                Modification.requireOutside(recurrence, z);
            }
            List<Complex<T>> fine = fraction(recurrence, point, degree);
            if (recurrence.size() == points
                    || agree(fraction(recurrence.first(degree + tail * 3 / 4), point, degree), fine, digits)) {
                Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 2);
                Real<?> mass = Sampling.massOf(measure, precision, progress);
                List<Complex<BigReal>> integrals = new ArrayList<>();
                Complex<BigReal> product = Complex.of(wide.of(mass));
                for (Complex<T> ratio : fine) {
                    product = product.times(converted(ratio, wide));
                    integrals.add(product);
                }
                return Optional.of(integrals);
            }
        }
        return Optional.empty();
    }

    /** The ratios up to the degree, for the mass 1, if the first one past the recurrence's end is taken as 0. */
    private static <T extends Real<T>> List<Complex<T>> fraction(Recurrence<T> recurrence, Complex<T> z, int degree) {
        Complex<T> ratio = z.arithmetic().zero();
        List<Complex<T>> ratios = new ArrayList<>(Collections.nCopies(degree + 1, ratio));
        for (int k = recurrence.size() - 1; k >= 0; k--) {
            ratio = z.minus(Complex.of(recurrence.alpha(k))).minus(ratio).reciprocal();
            ratio = k == 0 ? ratio : ratio.times(recurrence.beta(k));
            if (k <= degree) {
                ratios.set(k, ratio);
            }
        }
        return ratios;
    }

    private static <T extends Real<T>> boolean agree(List<Complex<T>> coarse, List<Complex<T>> fine, int digits) {
        return IntStream.range(0, fine.size())
                .allMatch(k -> fine.get(k).minus(coarse.get(k)).modulus().log10Abs()
                        <= fine.get(k).modulus().log10Abs() - digits);
    }

    private static List<Complex<BigReal>> forwards(
            Measure measure, int degree, ComplexPoint z, int digits, Progress progress) {
        int needed = digits + loss(measure.recurrence(Math.max(1, degree), Precision.DOUBLE, progress), z);
        boolean outOfRange = Sampling.massOf(measure, Precision.DOUBLE_DOUBLE, progress) instanceof BigReal;
        Precision<?> working = outOfRange ? Precision.ofDigits(needed + 2) : Precision.atLeast(needed + 2);
        Precision<BigReal> wide = Precision.ofDigits(working.digits() + 2);
        Recurrence<BigReal> recurrence = ComputedMeasure.rounded(measure.recurrence(degree, working, progress), wide);
        Complex<BigReal> point = z.in(wide);
        Complex<BigReal> before = Complex.of(wide.one());
        Complex<BigReal> value =
                converted(StieltjesTransform.of(measure.makeup().orElseThrow(), z, working, needed, progress), wide);
        List<Complex<BigReal>> integrals = new ArrayList<>(List.of(value));
        for (int k = 0; k < degree; k++) {
            Complex<BigReal> next =
                    point.minus(Complex.of(recurrence.alpha(k))).times(value).minus(before.times(recurrence.beta(k)));
            before = value;
            value = k + 1 == measure.pointCount().orElse(-1) ? Complex.of(wide.zero()) : next;
            integrals.add(value);
        }
        return integrals;
    }

    /** An error in the first integral grows as the square of the orthonormal polynomials at z. */
    private static int loss(Recurrence<Float64> recurrence, ComplexPoint z) {
        Precision<BigReal> rough = Precision.ofDigits(Precision.DOUBLE.digits());
        List<Complex<BigReal>> values =
                recurrence.map(value -> Complex.of(rough.of(value))).valuesAt(z.in(rough));
        double logNorm = 0;
        double worst = 0;
        for (int k = 1; k < values.size(); k++) {
            // The last norm is not known, and the one before stands in for it.
            logNorm += recurrence.size() > 1
                    ? recurrence.beta(Math.min(k, recurrence.size() - 1)).log10Abs()
                    : 0;
            worst = Math.max(worst, 2 * values.get(k).modulus().log10Abs() - logNorm);
        }
        return (int) Math.ceil(worst);
    }

    private static <T extends Real<T>> Complex<T> converted(Complex<?> value, Precision<T> precision) {
        return Complex.of(precision.of(value.re()), precision.of(value.im()));
    }
}
