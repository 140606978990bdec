package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The Turán rules of the Chebyshev measure in the closed form of Kis (Milovanović, §5): the Gauss-Chebyshev rule applied
 * to ∏ (1 + D²/(2jn)²) f(cos θ), j = 1..s, with D = d/dθ. In x, D² is (1 - x²) d²/dx² - x d/dx, so each factor acts on
 * the weights by a recurrence whose terms share their sign.
 */
record Kis(Multiplicities multiplicities) implements Working.Construction {
    static boolean suits(Measure measure) {
        return measure instanceof Jacobi jacobi
                && jacobi.alpha().compareTo(Exact.of(-0.5)) == 0
                && jacobi.beta().compareTo(Exact.of(-0.5)) == 0
                && jacobi.interval().from().compareTo(Exact.ONE.negate()) == 0
                && jacobi.interval().to().compareTo(Exact.ONE) == 0;
    }

    @Override
    public <T extends Real<T>> Rule build(Working<T> working) {
        int n = multiplicities.freeNodes();
        int s = multiplicities.sigma().get(0);
        T pi = working.arithmetic().pi();
        List<T> nodes = new ArrayList<>();
        List<List<Scaled<T>>> weights = new ArrayList<>();
        for (int index = 0; index < n; index++) {
            working.progress().report(Math.min(1, 2.0 * index / n));
            int twin = n - 1 - index;
            T angle = pi.times(index - twin).over(2 * n);
            nodes.add(twin < index ? nodes.get(twin).negate() : angle.sin());
            weights.add(
                    twin < index
                            ? MultipleWeights.reflected(weights.get(twin))
                            : weightsAt(nodes.get(index), angle.cos().square(), working));
        }
        // The integral of the monic Chebyshev polynomial to the power 2s + 2.
        T integral = pi;
        for (int j = 1; j <= s + 1; j++) {
            integral = integral.times(2 * j - 1).over(2 * j);
        }
        Scaled<T> remainder = Scaled.of(integral, -2 * (s + 1) * (n - 1));
        return MultipleWeights.assembled(nodes, weights, remainder, multiplicities, working)
                .build();
    }

    private <T extends Real<T>> List<Scaled<T>> weightsAt(T node, T squaredSine, Working<T> working) {
        int n = multiplicities.freeNodes();
        Precision<T> arithmetic = working.arithmetic();
        List<Scaled<T>> weights = List.of(Scaled.of(arithmetic.pi().over(n)));
        for (int j = 1; j <= multiplicities.sigma().get(0); j++) {
            working.progress().check();
            T divisor = arithmetic.of(2.0 * j * n).square();
            List<Scaled<T>> next = new ArrayList<>(Collections.nCopies(2 * j + 1, Scaled.of(arithmetic.zero())));
            for (int order = 0; order < weights.size(); order++) {
                Scaled<T> share = weights.get(order).over(divisor);
                next.set(order, next.get(order).plus(share.times(divisor.minus(order * order))));
                next.set(order + 1, next.get(order + 1).plus(share.times(node.times(-2 * order - 1))));
                next.set(order + 2, share.times(squaredSine));
            }
            weights = next;
        }
        return weights;
    }
}
