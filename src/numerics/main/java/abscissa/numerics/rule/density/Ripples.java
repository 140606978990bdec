package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The density times the node polynomial, ρ(x) ∏(x - x_i), for any real nodes. The weighted error of interpolating f in
 * them is at most its level times the largest n-th derivative of f over n!.
 */
public final class Ripples {
    public static final int MOST_NODES = 500;

    private final Numbers level;
    private final Numbers lebesgue;
    private final Shape<?> shape;

    /** What the curve is drawn from. */
    private record Shape<T extends Real<T>>(Landscape<T> landscape, NodeProduct<T> product, Scaled<T> level) {
        double at(double x) {
            T place = landscape.precision().of(x);
            Scaled<T> density = landscape.profile().valuesAt(place).stream()
                    .reduce(Digits::greater)
                    .orElseThrow();
            return product.at(place).times(density).over(level).value().doubleValue();
        }

        double[][] crests(Progress progress) {
            List<Landscape.Peak<T>> peaks = new ArrayList<>();
            for (List<Hump<T>> gap :
                    Equalising.byGap(landscape.humps(product, product.nodes(), progress), product.nodes())) {
                if (!gap.isEmpty()) {
                    peaks.add(Equalising.highest(landscape.contenders(gap, progress), product));
                }
            }
            return new double[][] {
                peaks.stream().mapToDouble(peak -> peak.place().doubleValue()).toArray(),
                peaks.stream()
                        .mapToDouble(peak -> product.at(peak.place())
                                .times(peak.density())
                                .over(level)
                                .value()
                                .doubleValue())
                        .toArray()
            };
        }
    }

    /**
     * The highest point in each gap between the nodes and the ends, where there is one.
     *
     * @param heights signed, as shares of the level
     */
    public record Crests(Numbers places, Numbers heights) {}

    <T extends Real<T>> Ripples(Landscape<T> landscape, List<T> nodes, Precision<?> asked, Progress progress) {
        NodeProduct<T> product = new NodeProduct<>(nodes, landscape.precision().one());
        List<Hump<T>> humps = landscape.humps(product, product.nodes(), progress);
        Scaled<T> highest = product.sizeAt(Equalising.highest(landscape.contenders(humps, progress), product));
        shape = new Shape<>(landscape, product, highest);
        level = Digits.rounded(highest, asked);
        lebesgue = LebesgueFunction.constant(landscape, product, progress)
                .map(constant -> Digits.rounded(constant, asked))
                .orElse(Numbers.of(Double.NaN));
    }

    /** The ripples of a rule's nodes, in double precision. */
    public static Ripples of(Rule rule, Measure measure) {
        return of(rule, measure, Precision.DOUBLE, Progress.NONE);
    }

    /**
     * The ripples of a rule's nodes.
     *
     * @throws Refusal unless the density and its support are bounded, and the nodes real and simple
     */
    public static Ripples of(Rule rule, Measure measure, Precision<?> precision, Progress progress) {
        Profile.objectionUnlessBounded(measure, "The weighted node polynomial").ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (rule.size() > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a weighted node polynomial", rule.size(), MOST_NODES)
                    .about("n");
        }
        return of(rule, Landscape.of(measure, precision.guarded(), progress), precision, progress);
    }

    private static <T extends Real<T>> Ripples of(
            Rule rule, Landscape<T> landscape, Precision<?> asked, Progress progress) {
        List<T> nodes = PlainRule.of(rule, landscape.precision(), "The weighted node polynomial")
                .nodes();
        if (new TreeSet<>(nodes).size() < nodes.size()) {
            throw new Refusal("Two nodes coincide at this precision: ask for more digits.");
        }
        return new Ripples(landscape, nodes, asked, progress);
    }

    /** The greatest size of the curve, as one number. */
    public Numbers level() {
        return level;
    }

    /** The weighted Lebesgue constant, as one number, which does not exist if the density is 0 at a node. */
    public Numbers lebesgue() {
        return lebesgue;
    }

    /** The curve's signed value as a share of the level. */
    public double at(double x) {
        return shape.at(x);
    }

    public Crests crests(Progress progress) {
        double[][] found = shape.crests(progress);
        return new Crests(Numbers.sharing(found[0]), Numbers.sharing(found[1]));
    }
}
