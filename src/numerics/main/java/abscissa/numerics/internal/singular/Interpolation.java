package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rule that leaves the pole out: the kernel is integrated against the polynomial through the nodes (Gautschi's
 * rule in the strict sense). It has the degree n - 1 and costs O(n²); the pole may be a node.
 *
 * <p>The finite parts of the orthonormal polynomials follow from their recurrence. They give the weights at the Gauss
 * nodes, and Lagrange's formula carries those over to the given nodes.
 */
public final class Interpolation implements PoleMethod {
    /** The limit of the nodes. */
    private static final int MOST_NODES = 1000;

    private static final int GUARD_DIGITS = 6;
    /** Beyond this spread of the Lagrange denominators, in bits, Gauss weights underflow a double-double. */
    private static final double WIDEST_SPREAD = 400;

    private final Formula function;
    private final Measure measure;
    private final Rule rule;
    private final Precision<?> target;
    private volatile Basis<?> latest;

    private record Attempt(PoleSum sum, int neededDigits, int digits) {}

    private Interpolation(Formula function, Measure measure, Rule rule, Precision<?> target) {
        this.function = Derivatives.requireReal(function);
        this.measure = measure;
        this.rule = rule;
        this.target = target;
    }

    /** The method on the nodes of a rule, whose weights are not used. */
    public static PoleMethod of(Formula function, Measure measure, Rule rule, Precision<?> precision) {
        if (rule.usesDerivatives()) {
            throw new Refusal("interpolate needs simple nodes, and this rule has multiple nodes. Use subtract.")
                    .about("method");
        }
        if (Node.allOf(rule).size() > MOST_NODES) {
            throw Refusal.pastLimit("The nodes of interpolate", rule.size(), MOST_NODES)
                    .about("n");
        }
        for (int row = 1; row < rule.size(); row++) {
            if (rule.nodes().decimal(row).compareTo(rule.nodes().decimal(row - 1)) == 0) {
                throw new Refusal("interpolate needs distinct nodes, and this rule has multiple nodes at "
                                + rule.node(row) + ".")
                        .about("method");
            }
        }
        return new Interpolation(function, measure, rule, precision);
    }

    @Override
    public PoleSum sum(Pole pole, WeightParts parts, Progress progress) {
        int digits = target.digits() + GUARD_DIGITS + WorkingDigits.digitsOf(pole.order() * Math.log10(rule.size()));
        for (int loss = 0; ; ) {
            Attempt attempt = WorkingDigits.with(
                    digits + loss, precision -> basis(precision, progress).attempt(pole, parts, progress));
            if (digits + attempt.neededDigits() <= attempt.digits()) {
                return attempt.sum();
            }
            loss = attempt.neededDigits();
        }
    }

    private Basis<?> basis(Precision<?> precision, Progress progress) {
        Basis<?> known = latest;
        if (known == null || known.precision.digits() < precision.digits()) {
            known = new Basis<>(precision, progress);
            latest = known;
        }
        return known;
    }

    /** All that does not depend on the pole. */
    private final class Basis<T extends Real<T>> {
        private final Precision<T> precision;
        private final int size = rule.size();
        private final List<T> nodes;
        private final PlainRule<T> gauss;
        private final Recurrence<T> recurrence;
        private final List<T> couplings;
        private final LagrangeBasis<T>.Sampled lagrange;

        private final List<T> values;

        Basis(Precision<T> precision, Progress progress) {
            this.precision = precision;
            nodes = rule.nodes().toList(precision);
            recurrence = measure.recurrence(size, precision, progress);
            couplings = recurrence.beta().stream().map(Real::sqrt).toList();
            gauss = PlainRule.of(Gauss.family().rule(measure, size, precision, progress), precision, "interpolate");
            LagrangeBasis<T> basis = new LagrangeBasis<>(nodes, progress);
            DoubleSummaryStatistics bits =
                    basis.slopes().stream().mapToDouble(Scaled::log2Abs).summaryStatistics();
            if (precision.equals(Precision.DOUBLE_DOUBLE) && bits.getMax() - bits.getMin() > WIDEST_SPREAD) {
                throw WorkingDigits.overflow();
            }
            lagrange = basis.at(gauss.nodes(), progress);
            values = nodes.stream()
                    .map(new Derivatives<>(function, precision)::valueAt)
                    .toList();
        }

        Attempt attempt(Pole pole, WeightParts parts, Progress progress) {
            T at = pole.at().in(precision);
            // Far out in a tail the polynomials are huge, and so is the growth of an error in the first finite part.
            int growth = WorkingDigits.digitsOf(
                    orthonormal(at).stream().mapToDouble(Real::log10Abs).max().orElseThrow()
                            + couplings.get(0).log10Abs()
                            - 1);
            List<T> moments = moments(at, parts.to(target.digits() + 2 + growth).toList(precision));
            List<Scaled<T>> shares = new ArrayList<>();
            double usual = Double.NEGATIVE_INFINITY;
            for (int point = 0; point < size; point++) {
                progress.check();
                T place = gauss.nodes().get(point);
                List<T> polynomials = orthonormal(place);
                T share = IntStream.range(0, size)
                        .mapToObj(k -> polynomials.get(k).times(moments.get(k)))
                        .reduce(Real::plus)
                        .orElseThrow()
                        .times(gauss.weights().get(point));
                usual = Math.max(usual, share.log10Abs());
                shares.add(Scaled.of(share));
            }
            List<LagrangeBasis.Sum<T>> weights = lagrange.sums(shares, fraction -> progress.check());
            Terms<T> terms = new Terms<>(precision);
            double greatest = usual;
            for (int row = 0; row < size; row++) {
                T weight = weights.get(row).value();
                T value = values.get(row);
                greatest = Math.max(greatest, weight.log10Abs());
                terms.add(nodes.get(row), List.of(weight), () -> List.of(value));
            }
            int swelling = WorkingDigits.digitsOf(greatest - usual);
            return new Attempt(terms.finish(size - 1, target, swelling), growth + swelling, precision.digits());
        }

        private List<T> orthonormal(T point) {
            return forwards(point, couplings.get(0).reciprocal(), Collections.nCopies(size, precision.zero()));
        }

        /** The finite parts of the orthonormal polynomials. Those of each order drive the recurrence of the next. */
        private List<T> moments(T at, List<T> ofWeight) {
            List<T> moments = new ArrayList<>(Collections.nCopies(size, precision.zero()));
            moments.set(0, couplings.get(0));
            for (T part : ofWeight) {
                moments = forwards(at, part.over(couplings.get(0)), moments);
            }
            return moments;
        }

        private List<T> forwards(T point, T first, List<T> driving) {
            List<T> terms = new ArrayList<>(List.of(first));
            for (int k = 0; k + 1 < size; k++) {
                T next = point.minus(recurrence.alpha(k)).times(terms.get(k)).plus(driving.get(k));
                terms.add((k == 0 ? next : next.minus(couplings.get(k).times(terms.get(k - 1))))
                        .over(couplings.get(k + 1)));
            }
            return terms;
        }
    }
}
