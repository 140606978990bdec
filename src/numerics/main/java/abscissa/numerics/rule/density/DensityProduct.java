package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An unweighted rule applied to the integrand times the density (van Wyk, Gunzburger and Burkardt 2016, (5)). It
 * converges only as fast as the density is smooth. At a jump the density counts with the mean of its two limits.
 */
public final class DensityProduct extends AdaptedFamily {
    private static final int MOST_NODES = 100_000;

    private DensityProduct(Family inner) {
        super(inner, "The product rule", MOST_NODES);
    }

    public static DensityProduct of(Family unweighted) {
        return new DensityProduct(unweighted);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return Profile.objectionUnlessBounded(measure, title()).or(() -> inner().objection(uniformOn(measure)));
    }

    private static Measure uniformOn(Measure measure) {
        Interval hull = measure.hull().orElseThrow();
        return Jacobi.legendre(hull.from(), hull.to());
    }

    @Override
    <T extends Real<T>> Rule adapted(
            Measure measure, int n, Precision<T> working, Precision<?> asked, Progress progress) {
        Profile<T> profile = Profile.of(measure, working, progress);
        PlainRule<T> plain = rows(inner().rule(uniformOn(measure), n, working, progress), working);
        List<T> weights = new ArrayList<>();
        for (int row = 0; row < plain.size(); row++) {
            progress.check();
            T node = plain.nodes().get(row);
            List<Scaled<T>> limits = profile.valuesAt(node);
            T density = limits.stream()
                    .map(Scaled::value)
                    .reduce(working.zero(), Real::plus)
                    .over(limits.size());
            if (!density.isFinite()) {
                throw Profile.notFinite(
                        limits.get(0).value().magnitude()
                                + limits.get(limits.size() - 1).value().magnitude(),
                        node.doubleValue(),
                        "the product rule has a node there");
            }
            weights.add(plain.weights().get(row).times(density));
        }
        return new PlainRule<>(plain.nodes(), weights).roundedTo(asked).build();
    }
}
