package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Weighted Leja nodes: each maximises a power of the density times the product of its distances from those before
 * (van Wyk, Gunzburger and Burkardt 2016, §3.2.1; Narayan and Jakeman 2014). The rules are nested.
 */
public final class Leja extends PlacedFamily {
    /** Maxima that differ by less, relatively, tie at every precision, and the leftmost wins. */
    private static final double TIE = 1e-10;

    private final Optional<Exact> start;
    private final Exact power;

    private Leja(Optional<Exact> start, Exact power) {
        super("A Leja rule", Ripples.MOST_NODES);
        this.start = start;
        this.power = power;
    }

    /** The family that starts at the mode, and weights by the density itself. */
    public static Leja family() {
        return new Leja(Optional.empty(), Exact.ONE);
    }

    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    public Leja startingAt(Exact first) {
        return new Leja(Optional.of(first), power);
    }

    /** The family that weights by this power of the density; 1/2 spreads the nodes as Gauss nodes are spread. */
    public Leja withPower(Exact exponent) {
        if (!(exponent.doubleValue() >= 1e-3 && exponent.doubleValue() <= 1e3)) {
            throw new Refusal("power must be positive, within the limits of 0.001 and 1000, not " + exponent + ".");
        }
        return new Leja(start, exponent);
    }

    @Override
    <T extends Real<T>> List<T> sequence(Landscape<T> landscape, int n, Progress progress) {
        List<T> nodes = new ArrayList<>();
        start.ifPresent(first -> nodes.add(given("start", first, landscape)));
        T exponent = power.in(landscape.precision());
        while (nodes.size() < n) {
            progress.report(Math.pow((double) nodes.size() / n, 2));
            nodes.add(next(landscape, nodes, exponent, progress).place());
        }
        return nodes;
    }

    @Override
    String remedy() {
        return "Another start or power may give smaller ones.";
    }

    /** The next few Leja points after some nodes, rising: the reference that an exchange starts from. */
    static <T extends Real<T>> List<Landscape.Peak<T>> reference(
            Landscape<T> landscape, List<T> before, int count, Progress progress) {
        List<T> nodes = new ArrayList<>(before);
        List<Landscape.Peak<T>> peaks = new ArrayList<>();
        while (peaks.size() < count) {
            Landscape.Peak<T> peak =
                    next(landscape, nodes, landscape.precision().one(), progress);
            peaks.add(peak);
            nodes.add(peak.place());
        }
        peaks.sort(Comparator.comparing(Landscape.Peak::place));
        return peaks;
    }

    private static <T extends Real<T>> Landscape.Peak<T> next(
            Landscape<T> landscape, List<T> nodes, T power, Progress progress) {
        NodeProduct<T> product = new NodeProduct<>(nodes, power);
        List<Landscape.Peak<T>> peaks =
                landscape.contenders(landscape.humps(product, product.nodes(), progress), progress);
        double[] heights = peaks.stream()
                .mapToDouble(
                        peak -> power.doubleValue() * Digits.log(peak.density()) + Digits.log(product.at(peak.place())))
                .toArray();
        double best = Arrays.stream(heights).max().orElseThrow();
        return peaks.get(IntStream.range(0, heights.length)
                .filter(index -> heights[index] >= best - TIE)
                .findFirst()
                .orElseThrow());
    }
}
