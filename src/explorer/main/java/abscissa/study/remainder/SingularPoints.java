package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.remainder.Singularities;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.study.Request;
import abscissa.study.catalogue.Parameter;
import abscissa.study.convergence.Integrands;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Decimals;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * An integrand with its singular points, the nearest first, after any move that the setup asks for.
 *
 * @param estimate the ρ that its Chebyshev coefficients suggest, where the points do not explain them
 * @param argument what stands for x in the typed formula, rounded for the headline
 */
record SingularPoints<T extends Real<T>>(
        Request request,
        Formula integrand,
        Formula argument,
        IntervalMap<T> interval,
        List<Complex<T>> points,
        OptionalDouble estimate) {
    private static final Formula X = Formula.letter("x");
    private static final int HEADLINE_DIGITS = 3;
    private static final Memo<List<Object>, Singularities> FOUND = new Memo<>(8);

    static <T extends Real<T>> SingularPoints<T> of(Request request, Precision<T> precision) {
        Formula integrand = request.get(Integrands.OPTION);
        Interval hull = request.get(Measures.OPTION).value().hull().orElseThrow();
        IntervalMap<T> interval = IntervalMap.onto(hull, precision);
        SingularPoints<T> typed;
        if (request.arguments().isGiven(EllipseStudy.SINGULARITY)) {
            Complex<T> given = pointOf(request, EllipseStudy.SINGULARITY, precision);
            List<Complex<T>> points =
                    given.im().isZero() || integrand.isComplex() ? List.of(given) : List.of(given, given.conjugate());
            typed = new SingularPoints<>(request, integrand, X, interval, points, OptionalDouble.empty());
        } else {
            Singularities found =
                    FOUND.get(List.of(integrand, hull), () -> Singularities.of(integrand, hull, request.watcher()));
            List<Complex<T>> points = found.points().stream()
                    .map(point -> point.in(precision, request.watcher()))
                    .toList();
            typed = new SingularPoints<>(request, integrand, X, interval, points, found.estimatedRho());
        }
        return request.arguments().isGiven(EllipseStudy.MOVE_TO)
                        && typed.nearest().isPresent()
                ? typed.movedTo(pointOf(request, EllipseStudy.MOVE_TO, precision))
                : typed;
    }

    private static <T extends Real<T>> Complex<T> pointOf(
            Request request, Parameter<Formula> option, Precision<T> precision) {
        Complex<T> point = request.get(option).evaluate(Complex.over(precision), Map.of());
        if (!point.isFinite()) {
            throw new Refusal("The singularity must be a finite point.").about(option.name());
        }
        return point;
    }

    Optional<Complex<T>> nearest() {
        return points.stream().findFirst().filter(point -> estimate.isEmpty());
    }

    /** The ρ of the nearest point; not finite without one. */
    T rho() {
        return nearest().map(this::rhoOf).orElse(interval.radius().arithmetic().of(Double.NaN));
    }

    IntervalMap<Float64> roundedInterval() {
        return IntervalMap.onto(request.get(Measures.OPTION).value().hull().orElseThrow(), Precision.DOUBLE);
    }

    Table table() {
        return Table.named("Singularities")
                .with("Re z", Entrant.shown(points.stream().map(Complex::re).toList(), request))
                .with("Im z", Entrant.shown(points.stream().map(Complex::im).toList(), request))
                .with("ρ", Entrant.shown(points.stream().map(this::rhoOf).toList(), request));
    }

    String inWords() {
        if (estimate.isPresent()) {
            return "The nearest singularity was not found. The decay of the Chebyshev coefficients gives the estimate ρ ≈ "
                    + Words.number(estimate.getAsDouble()) + ".";
        }
        if (points.isEmpty()) {
            return "No singularity was found. For an entire integrand the error falls faster than any ρ⁻ⁿ; choose a ρ for a bound.";
        }
        String origin = request.arguments().isGiven(EllipseStudy.SINGULARITY)
                ? "The singularity is at "
                : "The nearest singularity that a numerical search finds is at ";
        String place = (argument.equals(X) ? origin : "With the integrand moved, the nearest singularity is at ")
                + Words.number(points.get(0), 4);
        return rho().doubleValue() > 1
                ? place + ", on the ellipse ρ = " + Words.number(rho().doubleValue(), 5) + "."
                : place
                        + ", on the interval itself. No ellipse fits, no error falls geometrically, and Gauss has no edge.";
    }

    String tex() {
        Measure measure = request.get(Measures.OPTION).value();
        return argument.equals(X)
                ? MeasureDrawing.integralTex(integrand.texAsFactor(), measure)
                : MeasureDrawing.integralTex("f\\left(" + argument.tex() + "\\right)", measure) + ", \\qquad f(x) = "
                        + request.get(Integrands.OPTION).tex();
    }

    private T rhoOf(Complex<T> point) {
        return Bernstein.rho(interval.toUnit(point));
    }

    /** A real change of variable keeps f real, so a real singularity can only slide along the axis. */
    private SingularPoints<T> movedTo(Complex<T> target) {
        Complex<T> origin = points.get(0);
        if (target.im().isZero() && !origin.im().isZero()) {
            throw new Refusal("A singularity off the real axis cannot be moved onto it.")
                    .about(EllipseStudy.MOVE_TO.name());
        }
        T scale = origin.im().isZero()
                ? origin.re().arithmetic().one()
                : origin.im().over(target.im()).abs();
        List<Complex<T>> moved = points.stream()
                .map(point -> Complex.of(
                        point.re().minus(origin.re()).over(scale).plus(target.re()),
                        point.im().over(scale)))
                .sorted(Comparator.<Complex<T>>comparingDouble(
                                point -> (float) rhoOf(point).doubleValue())
                        .thenComparingDouble(point -> point.minus(target).magnitude()))
                .toList();
        Formula exact =
                change(origin.re(), scale, target.re(), scale.arithmetic().digits());
        return new SingularPoints<>(
                request,
                integrand.with("x", exact),
                change(origin.re(), scale, target.re(), HEADLINE_DIGITS),
                interval,
                moved,
                estimate);
    }

    /** from + scale (x - to), without the parts that do nothing. */
    private Formula change(T from, T scale, T to, int digits) {
        Function<T, Formula> constant = value -> Formula.of(Decimals.brief(value.toBigDecimal(), digits));
        BiFunction<Formula, T, Formula> added = (formula, term) -> term.isZero()
                ? formula
                : term.signum() > 0 ? formula.plus(constant.apply(term)) : formula.minus(constant.apply(term.negate()));
        return scale.minus(1).isZero()
                ? added.apply(X, from.minus(to))
                : added.apply(constant.apply(scale).times(added.apply(X, to.negate())), from);
    }
}
