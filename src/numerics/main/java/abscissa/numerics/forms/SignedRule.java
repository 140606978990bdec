package abscissa.numerics.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The Gauss rule of a recurrence with betas of both signs. Weights come from twisted factorisations (Fernando 1997). */
final class SignedRule {
    private SignedRule() {}

    static <W extends Real<W>> Rule.Builder of(
            Recurrence<W> matrix, List<W> fixed, Precision<?> wanted, Progress progress) {
        List<Complex<W>> nodes = new ArrayList<>(Hessenberg.of(matrix).zeros(progress));
        Recurrence<Complex<W>> complex = matrix.map(Complex::of);
        List<Complex<W>> weights =
                nodes.stream().map(node -> weight(complex, node, progress)).toList();
        if (!weights.stream().allMatch(Complex::isFinite)) {
            throw new Refusal("Two nodes of the rule coincide, so its weights are not finite. Change the steps.");
        }
        for (W node : fixed) {
            Complex<W> exact = Complex.of(node);
            nodes.set(
                    nodes.indexOf(Collections.min(
                            nodes,
                            Comparator.comparing(other -> other.minus(exact).modulus()))),
                    exact);
        }
        Rule.Builder rule = Rule.with(part(nodes, Complex::re, wanted), part(weights, Complex::re, wanted));
        return nodes.stream().allMatch(node -> node.im().isZero())
                ? rule
                : rule.imaginary(part(nodes, Complex::im, wanted), part(weights, Complex::im, wanted));
    }

    private static <W extends Real<W>> Numbers part(
            List<Complex<W>> values, Function<Complex<W>, W> part, Precision<?> wanted) {
        return Rows.rounded(values.stream().map(part).toList(), wanted);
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
