package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.ComputedMeasure;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Product;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rational Gauss rules (Gautschi 1993): exact for the partial fractions of m given poles, and for polynomials of degree
 * 2n - m - 1. The nodes are the Gauss nodes of the measure over the product of the distances from the poles. A repeated
 * pole is a multiple one, and a missing conjugate is added. The quantities {@code pole} and {@code pole_im} list them.
 */
public final class RationalGauss implements Family {
    private static final MathContext ROUGHLY = new MathContext(3);

    private final IntFunction<List<ComplexPoint>> polesForSize;

    private RationalGauss(IntFunction<List<ComplexPoint>> polesForSize) {
        this.polesForSize = polesForSize;
    }

    /** The family with the same poles at every size. */
    public static RationalGauss withPoles(List<ComplexPoint> poles) {
        List<ComplexPoint> copy = List.copyOf(poles);
        return new RationalGauss(n -> copy);
    }

    /** The family whose poles are a formula in k, for k from 1 to half of n, rounded up. */
    public static RationalGauss withPoles(Formula term) {
        return withPoles(term, n -> (n + 1) / 2);
    }

    /** The family whose poles are a formula in k, for k from 1 to a count that may depend on n. */
    public static RationalGauss withPoles(Formula term, IntUnaryOperator count) {
        return new RationalGauss(n -> terms(term, count.applyAsInt(n), n));
    }

    private static List<ComplexPoint> terms(Formula term, int count, int n) {
        checkCount(count, n);
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> ComplexPoint.of(term.with("k", Formula.of(k))))
                .toList();
    }

    private static void checkCount(int count, int n) {
        if (count > 2 * n) {
            throw new Refusal("There are too many poles: " + count + ", where n = " + n + " allows " + 2 * n
                    + ". A complex pole counts with its conjugate.");
        }
    }

    /** The n-point rule in double precision. */
    public Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Sizes.check("rational Gauss", n, 1, ComputedMeasure.MOST_PAIRS);
        List<ComplexPoint> given = polesForSize.apply(n).stream()
                .map(pole -> new ComplexPoint(denoised(pole.re()), denoised(pole.im())))
                .toList();
        checkCount(given.size(), n);
        List<ComplexPoint> poles = withConjugates(given);
        checkCount(poles.size(), n);
        if (poles.isEmpty()) {
            return Gauss.family().rule(measure, n, precision, progress);
        }
        poles.stream().filter(ComplexPoint::isReal).forEach(pole -> checkOutside(pole.re(), measure, n, progress));
        List<Formula> factors = factors(poles, measure, progress);
        List<Exact> peaks = poles.stream()
                .filter(pole -> !pole.isReal())
                .map(ComplexPoint::re)
                .toList();
        Measure divided = Product.of(measure, Formula.of(1).over(product(factors)), peaks);
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return reweighted(working.solve(working.recurrence(divided, n)), factors, working)
                        .quantity(parts("pole", poles, ComplexPoint::re, working))
                        .quantity(parts("pole_im", poles, ComplexPoint::im, working))
                        .degree(2 * n - poles.size() - 1)
                        .build();
            }
        });
    }

    /** A part such as that of exp(i pi) is known for rounding by shrinking with the precision; it must not make a pair. */
    private static Exact denoised(Exact part) {
        if (part.signum() == 0 || Math.abs(part.doubleValue()) > 1e-20) {
            return part;
        }
        double rough = part.in(Precision.ofDigits(50)).log10Abs();
        return part.in(Precision.ofDigits(250)).log10Abs() < rough - 100 || Double.isInfinite(rough)
                ? Exact.ZERO
                : part;
    }

    /** The given poles, and after them the conjugates that are missing. */
    private static List<ComplexPoint> withConjugates(List<ComplexPoint> given) {
        List<ComplexPoint> missing = new ArrayList<>();
        for (ComplexPoint pole : given) {
            OptionalInt awaited = IntStream.range(0, missing.size())
                    .filter(index -> missing.get(index).re().compareTo(pole.re()) == 0
                            && missing.get(index).im().compareTo(pole.im()) == 0)
                    .findFirst();
            if (awaited.isPresent()) {
                missing.remove(awaited.getAsInt());
            } else if (!pole.isReal()) {
                missing.add(new ComplexPoint(pole.re(), pole.im().negate()));
            }
        }
        return Stream.concat(given.stream(), missing.stream()).toList();
    }

    /** Where the ends of the measure are not known, its Gauss nodes show part of the support. */
    private static void checkOutside(Exact pole, Measure measure, int n, Progress progress) {
        Interval support = measure.hull().orElseGet(() -> {
            Rule gauss = Gauss.family().rule(measure, n, Precision.DOUBLE, fraction -> progress.check());
            return new Interval(Exact.of(gauss.node(0)), Exact.of(gauss.node(n - 1)));
        });
        if (pole.compareTo(support.from()) >= 0 && pole.compareTo(support.to()) <= 0) {
            throw new Refusal("The pole " + pole
                    + " is inside the support of the measure or on its end: real poles must" + " lie outside it.");
        }
    }

    /** A factor for each real pole and each conjugate pair, scaled to about 1 at the mean to keep the product in range. */
    private static List<Formula> factors(List<ComplexPoint> poles, Measure measure, Progress progress) {
        Precision<DoubleDouble> fine = Precision.DOUBLE_DOUBLE;
        DoubleDouble mean =
                measure.recurrence(1, fine, fraction -> progress.check()).alpha(0);
        List<Formula> factors = new ArrayList<>();
        for (ComplexPoint pole : poles) {
            if (pole.im().signum() >= 0) {
                Formula offset = Formula.letter("x").minus(pole.re().formula());
                Formula two = Formula.of(2);
                Formula factor = pole.isReal()
                        ? offset
                        : offset.pow(two).plus(pole.im().formula().pow(two));
                Precision<BigReal> wide = Precision.ofDigits(fine.digits());
                BigReal atMean = factor.evaluate(wide, Map.of("x", wide.of(mean)));
                factors.add(factor.over(Formula.of(atMean.toBigDecimal().round(ROUGHLY))));
            }
        }
        return factors;
    }

    /** Halving keeps the formula shallow. */
    private static Formula product(List<Formula> factors) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.get(0)
                : product(factors.subList(0, half)).times(product(factors.subList(half, factors.size())));
    }

    private static <T extends Real<T>> Rule.Builder reweighted(
            Spectrum<T> gauss, List<Formula> factors, Working<T> working) {
        List<T> nodes = gauss.nodes();
        List<Scaled<T>> weights = new ArrayList<>(
                IntStream.range(0, nodes.size()).mapToObj(gauss::weight).toList());
        for (Formula factor : factors) {
            working.progress().check();
            UnaryOperator<T> distance = factor.function("x", working.arithmetic());
            for (int row = 0; row < nodes.size(); row++) {
                T value = working.inRange(distance.apply(nodes.get(row)));
                weights.set(row, weights.get(row).times(value));
            }
        }
        return working.rule(Spectrum.of(nodes, weights));
    }

    private static <T extends Real<T>> Quantity parts(
            String name, List<ComplexPoint> poles, Function<ComplexPoint, Exact> part, Working<T> working) {
        return Quantity.list(
                name,
                working.numbers(poles.stream()
                        .map(pole -> part.apply(pole).in(working.arithmetic()))
                        .toList()));
    }
}
