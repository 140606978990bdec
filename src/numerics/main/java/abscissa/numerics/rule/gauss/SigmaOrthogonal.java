package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The σ-orthogonal polynomial ∏ (x - τ[i]), whose zeros are the nodes of a {@link ChakalovPopoviciu} rule without fixed
 * ends. It is the ordinary orthogonal polynomial of its implicit measure ∏ (x - τ[i])^(2σ[i]) dλ. With every σ equal to
 * s it is the s-orthogonal polynomial, the monic one that is least in the norm of L^(2s+2).
 *
 * @param alpha the first n recurrence coefficients of the implicit measure; {@code beta} starts with its mass
 * @param weights the Gauss weights of the implicit measure at the zeros
 */
public record SigmaOrthogonal(Numbers zeros, Numbers alpha, Numbers beta, Numbers weights) {
    /** The polynomial with a zero for each σ, counted from the left, in double precision. */
    public static SigmaOrthogonal of(Measure measure, int... sigma) {
        return of(measure, IntStream.of(sigma).boxed().toList(), Precision.DOUBLE, Progress.NONE);
    }

    /** The polynomial at a precision, with the accuracy and the limits of the rule. */
    public static SigmaOrthogonal of(Measure measure, List<Integer> sigma, Precision<?> precision, Progress progress) {
        sigma.forEach(order -> Multiplicities.checked("sigma", order));
        Multiplicities multiplicities = new Multiplicities(sigma, 0, 0);
        Rule gauss = Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return implicitGaussRule(new MultipleNodes<>(measure, multiplicities, working));
            }
        });
        List<Quantity> recurrence = gauss.quantities();
        return new SigmaOrthogonal(
                gauss.nodes(), recurrence.get(0).values(), recurrence.get(1).values(), gauss.weights());
    }

    private static <T extends Real<T>> Rule implicitGaussRule(MultipleNodes<T> problem) {
        Working<T> working = problem.working();
        List<T> zeros = problem.polished(problem.followed());
        List<Integer> powers = problem.multiplicities().sigma().stream()
                .map(sigma -> 2 * sigma)
                .toList();
        List<T> silent = IntStream.range(0, zeros.size())
                .filter(i -> powers.get(i) > 0)
                .mapToObj(zeros::get)
                .toList();
        Masses<T> implicit =
                problem.masses().without(silent).times(new NodalProduct<>(zeros, powers), working.progress());
        Recurrence<T> recurrence =
                implicit.recurrence(zeros.size(), working.progress().part(0.7, 0.9));
        Spectrum<T> shares = JacobiMatrix.solve(
                recurrence, working.target().digits(), working.progress().part(0.9, 1));
        Scaled<T> mass = implicit.total();
        List<T> alpha = problem.centre()
                .map(centre -> Collections.nCopies(zeros.size(), centre))
                .orElse(recurrence.alpha());
        Numbers beta = working.weights(
                Spectrum.of(zeros.size(), zeros::get, k -> k == 0 ? mass : Scaled.of(recurrence.beta(k))));
        Numbers weights = working.weights(
                Spectrum.of(zeros.size(), zeros::get, i -> shares.weight(i).times(mass)));
        return Rule.with(working.numbers(zeros), weights)
                .quantity(Quantity.list("alpha", working.numbers(alpha)))
                .quantity(Quantity.list("beta", beta))
                .build();
    }
}
