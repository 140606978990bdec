package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.measure.Makeup;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One try at a finite part: the interval about the pole is cut out and treated apart.
 *
 * @param <T> the kind of real
 */
final class Excision<T extends Real<T>> {
    /** The interval's radius starts at this share of the room, and shrinks by it. */
    private static final int SHRINKAGE = 16;

    private static final int MOST_SHRINKINGS = 40;
    private static final double UNBOUNDED_ROOM = 4;
    /** Terms beyond those needed, which removable singularities may use up. */
    private static final int SPARE_TERMS = 8;
    /** The series is held against the integrand at these shares of the radius, as it cannot see a kink. */
    private static final double[] PROBES = {-1, -0.375, 0.625, 1};

    private final Formula function;
    private final Pole pole;
    private final Precision<T> precision;
    private final int digits;
    private final Progress progress;

    /** A sum, and the sum of its terms' sizes. */
    record Total<T extends Real<T>>(T value, T magnitude) {
        static <T extends Real<T>> Total<T> of(T term) {
            return new Total<>(term, term.abs());
        }

        Total<T> plus(Total<T> other) {
            return new Total<>(value.plus(other.value), magnitude.plus(other.magnitude));
        }

        double lostDigits() {
            return magnitude.log10Abs() - value.log10Abs();
        }
    }

    Excision(Formula function, Pole pole, Precision<T> precision, int digits, Progress progress) {
        this.function = function;
        this.pole = pole;
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
    }

    /** The distance from the pole to the nearest end or listed break. */
    static double room(Density density, Pole pole) {
        return Stream.concat(Stream.of(density.from(), density.to()), density.breaks().stream())
                .filter(Exact::isFinite)
                .mapToDouble(point -> Math.abs(point.minus(pole.at()).doubleValue()))
                .min()
                .orElse(UNBOUNDED_ROOM);
    }

    Total<T> over(Makeup parts) {
        Formula integrand = function.times(pole.formula());
        Total<T> total = Total.of(precision.zero());
        Derivatives<T> values = new Derivatives<>(integrand, precision);
        for (Makeup.PointMass point : parts.points()) {
            if (point.mass().signum() != 0) {
                total = total.plus(Total.of(values.valueAt(point.at().in(precision))
                        .times(point.mass().in(precision))));
            }
        }
        for (Density density : parts.densities()) {
            total = total.plus(pole.isInside(density) ? across(integrand, density) : integral(integrand, density));
        }
        if (!total.value().isFinite()) {
            throw WorkingDigits.overflow();
        }
        return total;
    }

    private Total<T> across(Formula integrand, Density density) {
        Formula numerator = function.times(density.weight());
        double widest = Math.scalb(1.0, Math.getExponent(room(density, pole) / SHRINKAGE));
        double radius = widest;
        Optional<Total<T>> inner = Optional.empty();
        for (int tries = 0; inner.isEmpty() && tries < MOST_SHRINKINGS; tries++) {
            progress.check();
            radius = tries == 0 ? widest : radius / SHRINKAGE;
            inner = bySeries(numerator, radius);
        }
        Exact reach = Exact.of(new BigDecimal(inner.isPresent() ? radius : widest));
        return inner.orElseGet(() -> bySubtraction(numerator, reach))
                .plus(integral(
                        integrand, density.between(density.from(), pole.at().minus(reach))))
                .plus(integral(integrand, density.between(pole.at().plus(reach), density.to())));
    }

    /** The integral over the interval, if the series in (x - t) / radius is the integrand all over it. */
    private Optional<Total<T>> bySeries(Formula numerator, double radius) {
        int last = digits + pole.order();
        T centre = pole.at().in(precision);
        List<T> variable = new ArrayList<>(Collections.nCopies(last + SPARE_TERMS + 1, precision.zero()));
        variable.set(0, centre);
        variable.set(1, precision.of(radius));
        Series<T> series = numerator
                .function(Derivatives.X, Series.over(precision, last + SPARE_TERMS))
                .apply(Series.of(variable));
        List<T> terms =
                IntStream.rangeClosed(0, last).mapToObj(series::coefficient).toList();
        if (!terms.stream().allMatch(Real::isFinite)) {
            return Optional.empty();
        }
        double tolerance = terms.stream().mapToDouble(Real::log10Abs).max().orElseThrow() - digits;
        UnaryOperator<T> values = numerator.function(Derivatives.X, precision);
        for (double probe : PROBES) {
            T sum = precision.zero();
            for (int k = last; k >= 0; k--) {
                sum = sum.times(probe).plus(terms.get(k));
            }
            T offset = precision.of(radius * probe);
            if (centre.plus(offset).minus(centre).isZero()
                    || !(sum.minus(values.apply(centre.plus(offset))).log10Abs() <= tolerance)) {
                return Optional.empty();
            }
        }
        return Optional.of(ofPolynomial(terms, precision.of(radius)));
    }

    /** The finite part over the interval of the polynomial with these coefficients in (x - t) / radius. */
    private Total<T> ofPolynomial(List<T> terms, T radius) {
        T factor = radius.pow(-pole.order()).scalb(1);
        Total<T> total = Total.of(precision.zero());
        for (int k = (pole.order() + 1) % 2; k < terms.size(); k += 2) {
            total = total.plus(Total.of(terms.get(k).times(factor).over(k - pole.order())));
        }
        return total;
    }

    /** Where the integrand is not analytic at the pole, all but its first terms make an ordinary integral. */
    private Total<T> bySubtraction(Formula numerator, Exact reach) {
        Formula rest = numerator;
        List<T> terms = new ArrayList<>();
        for (int k = 0; k <= pole.order(); k++) {
            int order = k;
            terms.add(coefficient(numerator, order, precision)
                    .times(reach.in(precision).pow(order)));
            Formula constant = Formula.computed(wanted -> coefficient(numerator, order, wanted));
            rest = rest.minus(k == 0 ? constant : constant.times(pole.offset().pow(Formula.of(k))));
        }
        Density around =
                new Density(Formula.of(1), pole.at().minus(reach), pole.at().plus(reach), List.of(pole.at()));
        return ofPolynomial(terms, reach.in(precision)).plus(integral(rest.times(pole.formula()), around));
    }

    private <W extends Real<W>> W coefficient(Formula numerator, int order, Precision<W> wanted) {
        return new Derivatives<>(numerator, wanted)
                .at(pole.at().in(wanted), order)
                .get(order)
                .over(Special.gamma(wanted.of(order + 1)));
    }

    private Total<T> integral(Formula integrand, Density density) {
        Integral<T> integral = Integrator.of(precision, digits, progress).integrate(integrand, density);
        if (!integral.isSettled()) {
            // A wider kind of real mends an overflow, and nothing else.
            throw new Refusal(integral.failure()).about(integral.overflowed() ? "" : "measure");
        }
        if (integral.value().im().log10Abs() > integral.magnitude().log10Abs() - digits) {
            throw new Refusal("The integrand is not real all over the support.").about("measure");
        }
        return new Total<>(integral.real(), integral.magnitude());
    }
}
