package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An unweighted rule on [0, 1] applied to the integrand at the quantiles of the density (van Wyk, Gunzburger and
 * Burkardt 2016, (6)). Where the density vanishes the quantile function is singular, and convergence is slow.
 */
public final class InverseCdf extends AdaptedFamily {
    private static final int MOST_NODES = 10_000;

    private static final Measure UNIT = Jacobi.legendre(0, 1);

    private InverseCdf(Family inner) {
        super(inner, "The inverse-CDF rule", MOST_NODES);
    }

    public static InverseCdf of(Family unweighted) {
        return new InverseCdf(unweighted);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return Profile.objection(measure, title()).or(() -> inner().objection(UNIT));
    }

    @Override
    <T extends Real<T>> Rule adapted(
            Measure measure, int n, Precision<T> working, Precision<?> asked, Progress progress) {
        PlainRule<T> plain = rows(inner().rule(UNIT, n, working, progress.part(0, 0.1)), working);
        Quantiles<T> quantiles = Quantiles.of(measure, working, progress);
        List<T> nodes = new ArrayList<>();
        for (T share : plain.nodes()) {
            progress.report(0.1 + 0.9 * nodes.size() / plain.size());
            if (share.signum() < 0 || share.isGreaterThan(working.one())) {
                throw new Refusal("The inner rule has a node outside [0, 1], where there is no quantile.");
            }
            T node = quantiles.at(share, progress);
            if (!node.isFinite()) {
                throw nodeAtInfinity();
            }
            nodes.add(node);
        }
        return new PlainRule<>(
                        nodes,
                        plain.weights().stream().map(quantiles.mass()::times).toList())
                .roundedTo(asked)
                .build();
    }
}
