package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.search.Aberth;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Gauss rule of a recurrence with betas of both signs. Weights come from twisted factorisations (Fernando 1997). */
final class SignedRule {
    private static final int MOST_POLISHES = 25;
    private static final int MASS_ROUNDINGS = 1000;

    private SignedRule() {}

    static <W extends Real<W>> Rule.Builder of(
            Recurrence<W> matrix, List<W> fixed, Precision<?> wanted, Progress progress) {
        Precision<?> twice = Precision.atLeast(2 * matrix.mass().arithmetic().digits());
        return attempt(matrix, fixed, wanted, progress)
                .or(() -> attemptIn(twice, matrix, fixed, wanted, progress))
                .orElseThrow(() -> new Refusal(
                        "Two nodes of the rule coincide, so its weights are not finite. Change the steps."));
    }

    private static <V extends Real<V>> Optional<Rule.Builder> attemptIn(
            Precision<V> precision,
            Recurrence<?> matrix,
            List<? extends Real<?>> fixed,
            Precision<?> wanted,
            Progress progress) {
        return attempt(
                matrix.map(entry -> precision.of((Real<?>) entry)),
                fixed.stream().map(precision::of).toList(),
                wanted,
                progress);
    }

    /** Rounding breeds close copies of a node. Until they are told apart the weights miss the mass, so polishing goes on. */
    private static <W extends Real<W>> Optional<Rule.Builder> attempt(
            Recurrence<W> matrix, List<W> fixed, Precision<?> wanted, Progress progress) {
        Recurrence<Complex<W>> complex = matrix.map(Complex::of);
        List<Complex<W>> nodes = Hessenberg.of(matrix).zeros(progress);
        for (int polish = 0; polish <= MOST_POLISHES; polish++) {
            List<Complex<W>> weights =
                    nodes.stream().map(node -> weight(complex, node, progress)).toList();
            W missed = weights.stream().reduce(complex.mass(), Complex::minus).modulus();
            W size = weights.stream().map(Complex::modulus).reduce(W::plus).orElseThrow();
            if (size.isFinite()
                    && missed.over(size).log10Abs() < wanted.epsilon().log10Abs() + Math.log10(MASS_ROUNDINGS)) {
                return Optional.of(rule(tidied(nodes), weights, fixed, wanted));
            }
            nodes = Aberth.polished(polish == 0 ? nudged(nodes) : nodes, node -> newtonStep(complex, node), progress);
        }
        return Optional.empty();
    }

    private static <W extends Real<W>> W radius(List<Complex<W>> nodes) {
        return nodes.stream().map(Complex::modulus).reduce(W::max).orElseThrow();
    }

    /** Equal nodes could not part, and real ones could not leave the axis. */
    private static <W extends Real<W>> List<Complex<W>> nudged(List<Complex<W>> nodes) {
        W size = radius(nodes).times(nodes.get(0).re().arithmetic().epsilon().sqrt());
        return IntStream.range(0, nodes.size())
                .mapToObj(j -> nodes.get(j).plus(Complex.of(size.times(Math.cos(j + 1)), size.times(Math.sin(j + 1)))))
                .toList();
    }

    private static <W extends Real<W>> List<Complex<W>> tidied(List<Complex<W>> nodes) {
        W noise = radius(nodes).times(nodes.get(0).re().arithmetic().epsilon()).times(MASS_ROUNDINGS);
        return nodes.stream()
                .map(node -> node.im().abs().isLessThan(noise) ? Complex.of(node.re()) : node)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The characteristic polynomial over its derivative, from the logarithmic derivatives of the pivots. */
    private static <S extends Scalar<S>> S newtonStep(Recurrence<S> matrix, S x) {
        S pivot = x.minus(matrix.alpha(0));
        S ratio = pivot.reciprocal();
        S sum = ratio;
        for (int k = 1; k < matrix.size(); k++) {
            S carried = matrix.beta(k).over(pivot);
            pivot = x.minus(matrix.alpha(k)).minus(carried);
            ratio = carried.times(ratio).plus(1).over(pivot);
            sum = sum.plus(ratio);
        }
        return sum.reciprocal();
    }

    private static <W extends Real<W>> Rule.Builder rule(
            List<Complex<W>> nodes, List<Complex<W>> weights, List<W> fixed, Precision<?> wanted) {
        for (W node : fixed) {
            Complex<W> exact = Complex.of(node);
            nodes.set(
                    nodes.indexOf(Collections.min(
                            nodes,
                            Comparator.comparing(other -> other.minus(exact).modulus()))),
                    exact);
        }
        List<Integer> sorted = IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> nodes.get(i).re())
                        .thenComparing(i -> nodes.get(i).im()))
                .toList();
        BiFunction<List<Complex<W>>, Function<Complex<W>, W>, Numbers> parts = (values, part) ->
                Rounded.numbers(sorted.stream().map(values::get).map(part).toList(), wanted);
        Rule.Builder rule = Rule.with(parts.apply(nodes, Complex::re), parts.apply(weights, Complex::re));
        return nodes.stream().allMatch(node -> node.im().isZero())
                ? rule
                : rule.imaginary(parts.apply(nodes, Complex::im), parts.apply(weights, Complex::im));
    }

    private static <W extends Real<W>> Complex<W> weight(
            Recurrence<Complex<W>> matrix, Complex<W> node, Progress progress) {
        progress.check();
        int last = matrix.size() - 1;
        Complex<W> tiny = Complex.of(node.re()
                .arithmetic()
                .epsilon()
                .times(matrix.beta(last).modulus().sqrt()));
        UnaryOperator<Complex<W>> nonzero = pivot -> pivot.isZero() ? tiny : pivot;
        List<Complex<W>> diagonal =
                matrix.alpha().stream().map(alpha -> alpha.minus(node)).toList();
        List<Complex<W>> down = new ArrayList<>(diagonal.stream().map(nonzero).toList());
        List<Complex<W>> up = new ArrayList<>(down);
        for (int k = 1; k <= last; k++) {
            down.set(k, nonzero.apply(diagonal.get(k).minus(matrix.beta(k).over(down.get(k - 1)))));
            up.set(
                    last - k,
                    nonzero.apply(diagonal.get(last - k)
                            .minus(matrix.beta(last - k + 1).over(up.get(last - k + 1)))));
        }
        int twist = IntStream.rangeClosed(0, last)
                .boxed()
                .min(Comparator.comparing(
                        k -> down.get(k).plus(up.get(k)).minus(diagonal.get(k)).modulus()))
                .orElseThrow();
        Complex<W> sum = node.arithmetic().one();
        Complex<W> square = sum;
        for (int k = twist + 1; k <= last; k++) {
            square = square.times(matrix.beta(k).over(up.get(k))).over(up.get(k));
            sum = sum.plus(square);
        }
        square = node.arithmetic().one();
        for (int k = twist - 1; k >= 0; k--) {
            square = square.times(matrix.beta(k + 1).over(down.get(k))).over(down.get(k));
            sum = sum.plus(square);
        }
        return matrix.mass().times(square).over(sum);
    }
}
