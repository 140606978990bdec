package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.remainder.Kink;
import abscissa.numerics.internal.remainder.Preimage;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.transplanted.ConformalMap;
import abscissa.numerics.rule.transplanted.Transplanted;
import abscissa.study.Request;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Rules;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What an integrand's singularities predict for one family: its ρ, its kinks and its error bound. */
final class Outlook<T extends Real<T>> {
    private static final int LEAST_SHARP_DEGREE = 3;

    private final Request request;
    private final Entrant entrant;
    private final SingularPoints<T> pole;
    private final Precision<T> precision;
    private final Optional<ConformalMap> map;

    /** The family and the measure that the theory applies to: for a transplanted rule, those before the map. */
    private final Family family;

    private final Measure measure;
    private final T rho;
    private final T maximum;
    private final T mass;

    Outlook(Request request, Entrant entrant, SingularPoints<T> pole) {
        this.request = request;
        this.entrant = entrant;
        this.pole = pole;
        precision = pole.interval().radius().arithmetic();
        Measure given = request.get(Measures.OPTION).value();
        entrant.family().objection(given).ifPresent(reason -> {
            throw new Refusal(reason).about("rule");
        });
        map = entrant.family() instanceof Transplanted mapped ? Optional.of(mapped.map()) : Optional.empty();
        family = entrant.family() instanceof Transplanted mapped ? mapped.inner() : entrant.family();
        measure = map.isPresent() ? Jacobi.legendre() : given;
        rho = map.map(this::rhoUnder).orElse(pole.rho());
        maximum = request.find(EllipseStudy.RHO)
                .map(ellipse -> maximumOn(ellipse.in(precision)))
                .orElse(none());
        mass = maximum.isFinite() ? absoluteMass() : none();
    }

    Entrant entrant() {
        return entrant;
    }

    Optional<ConformalMap> map() {
        return map;
    }

    /** Its ρ, or the estimate of it; NaN with neither. */
    double rho() {
        return map.isEmpty() ? pole.estimate().orElse(rho.doubleValue()) : rho.doubleValue();
    }

    /** The theory of its kink, where that holds. */
    Optional<Kink> theory() {
        return Kink.of(entrant.family())
                .filter(kink -> PlainRule.unlessLegendre(measure, "").isEmpty());
    }

    /** The kinks for odd and for even n; one that does not exist is NaN. */
    List<T> kinks() {
        return Stream.of(false, true)
                .map(even -> theory().flatMap(kink -> pole.nearest()
                                .flatMap(point -> kink.size(pole.interval().toUnit(point), even)))
                        .orElse(none()))
                .toList();
    }

    /** The bound for n nodes; NaN if no ellipse was chosen. */
    T bound(int n, Precision<?> ofRule) {
        if (!maximum.isFinite()) {
            return none();
        }
        Rule rule = map.isPresent()
                ? family.rule(measure, n, ofRule, request.watcher())
                : Rules.of(entrant.chosen(), request.get(Measures.OPTION), n, ofRule, request.watcher());
        PlainRule<T> rows = PlainRule.of(rule, precision, "The bound");
        T ellipse = request.get(EllipseStudy.RHO).in(precision);
        Interval hull = measure.hull().orElseThrow();
        if (rule.node(0) < hull.from().doubleValue()
                || rule.node(rule.size() - 1) > hull.to().doubleValue()) {
            throw new Refusal("The bound needs a rule whose nodes lie in the interval.");
        }
        boolean standard = PlainRule.unlessLegendre(measure, "").isEmpty()
                && hull.from().compareTo(Exact.of(-1)) == 0
                && hull.to().compareTo(Exact.ONE) == 0;
        int degree = rule.polynomialDegree();
        return standard
                        && degree >= LEAST_SHARP_DEGREE
                        && (family instanceof Gauss || family instanceof ChebyshevFamily)
                ? Bernstein.sharpBound(maximum, ellipse, degree)
                : Bernstein.generalBound(
                        maximum,
                        ellipse,
                        degree,
                        rows.weights().stream().map(Real::abs).reduce(mass, Real::plus));
    }

    void report(Result.Builder result) {
        List<T> kinks = kinks();
        int n = family.fixedSize().orElseGet(() -> request.get(EllipseStudy.SIZE));
        T bound = bound(n, request.precision());
        result.number(entrant.key("rho"), shown(rho));
        if (kinks.stream().anyMatch(Real::isFinite)) {
            result.list(entrant.key("kink"), Entrant.shown(kinks, request))
                    .table(Table.named("Kinks of " + entrant.label())
                            .with("odd n", shown(kinks.get(0)))
                            .with("even n", shown(kinks.get(1))));
            result.note(
                    entrant.label() + " keeps pace with Gauss until n ≈ "
                            + Words.number(kinks.get(0).doubleValue()) + " (odd n) or "
                            + Words.number(kinks.get(1).doubleValue())
                            + " (even n), when its shrinking oval lets the singularity out. Then its rate halves.",
                    entrant.ink());
        } else {
            result.number(entrant.key("kink"), Double.NaN);
        }
        result.number(entrant.key("max"), shown(maximum)).number(entrant.key("bound"), shown(bound));
        if (map.isPresent() && rho.isFinite()) {
            String gain = pole.rho().doubleValue() > 1
                    ? ", so digits come "
                            + Words.number(Math.log(rho()) / Math.log(pole.rho().doubleValue()))
                            + " times as fast as without the map."
                    : ".";
            result.note(entrant.label() + " has ρ = " + Words.number(rho(), 5) + gain, entrant.ink());
        }
        request.find(EllipseStudy.RHO).ifPresent(ellipse -> describeBound(result, ellipse, bound, n));
    }

    private void describeBound(Result.Builder result, Exact ellipse, T bound, int n) {
        if (!bound.isFinite()) {
            result.warning(entrant.label() + " has no bound: the integrand or the map is not finite on that ellipse.");
        } else if (ellipse.doubleValue() >= rho()) {
            result.warning(entrant.label() + ": the ellipse ρ = " + ellipse
                    + " encloses a singularity, so its bound does not hold.");
        } else {
            result.note(
                    entrant.label() + ": the size reaches " + Words.number(maximum.toBigDecimal(), 3)
                            + " on the ellipse, so the error of " + Words.count(n, "node") + " is at most "
                            + Words.number(bound.toBigDecimal(), 3) + ".",
                    entrant.ink());
        }
    }

    private T rhoUnder(ConformalMap conformal) {
        if (pole.estimate().isPresent()) {
            return none();
        }
        // For a real integrand a point and its conjugate give the same.
        return pole.points().stream()
                .filter(point -> point.im().signum() >= 0
                        || pole.integrand().isComplex()
                        || pole.points().size() == 1)
                .map(point -> pole.interval().toUnit(point))
                .map(point -> Bernstein.rho(point).doubleValue() > 1
                        ? Preimage.rho(conformal, point, request.watcher())
                        : precision.one())
                .reduce(Real::min)
                .or(() -> conformal.rho(precision))
                .orElse(none());
    }

    private T maximumOn(T ellipse) {
        if (map.flatMap(conformal -> conformal.rho(precision))
                .filter(cap -> !ellipse.isLessThan(cap))
                .isPresent()) {
            return none();
        }
        return map.isPresent() ? maximumAt(request.precision()) : maximumAt(precision);
    }

    private <R extends Real<R>> T maximumAt(Precision<R> working) {
        IntervalMap<R> interval =
                IntervalMap.onto(request.get(Measures.OPTION).value().hull().orElseThrow(), working);
        UnaryOperator<Complex<R>> typed = pole.integrand().function("x", Complex.over(working));
        UnaryOperator<Complex<R>> onUnit =
                point -> typed.apply(point.times(interval.radius()).plus(Complex.of(interval.centre())));
        UnaryOperator<Complex<R>> felt = map.map(conformal -> conformal.over(Complex.over(working)))
                .<UnaryOperator<Complex<R>>>map(
                        conformal -> point -> onUnit.apply(conformal.value().apply(point))
                                .times(conformal.slope().apply(point))
                                .times(interval.radius()))
                .orElse(onUnit);
        return precision.of(
                Bernstein.maximum(felt, request.get(EllipseStudy.RHO).in(working), request.watcher()));
    }

    /** The integral of |dμ|, which is more than the mass for a typed weight that changes sign. */
    private T absoluteMass() {
        if (measure.makeup().isEmpty() || measure.classicalImage().isPresent()) {
            return measure.recurrence(1, precision, request.watcher()).mass();
        }
        T total = measure.makeup().get().points().stream()
                .map(point -> point.mass().in(precision).abs())
                .reduce(precision.zero(), Real::plus);
        for (Density density : measure.makeup().get().densities()) {
            Density size = new Density(density.weight().apply("abs"), density.from(), density.to(), density.breaks());
            Reference integral = Reference.of(Formula.of(1), size, request.precision(), request.watcher());
            total = total.plus(integral.real()
                    .orElseThrow(() -> new Refusal(integral.reason()))
                    .get(0, precision));
        }
        return total;
    }

    private Numbers shown(T value) {
        return Entrant.shown(List.of(value), request);
    }

    private T none() {
        return precision.of(Double.NaN);
    }
}
