package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The nodes that give the density times the node polynomial the least maximum, some of which may be fixed (van Wyk,
 * Gunzburger and Burkardt 2016, (10) and (19)). For the weight 1 they are the zeros of T_n.
 */
public final class Minimax extends PlacedFamily {
    private final List<Exact> kept;

    private Minimax(List<Exact> kept) {
        super("A minimax rule", Ripples.MOST_NODES);
        this.kept = kept;
    }

    public static Minimax family() {
        return new Minimax(List.of());
    }

    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The family in which these nodes are fixed. They count towards n. */
    public static Minimax keeping(List<Exact> nodes) {
        List<Exact> sorted = nodes.stream().sorted().toList();
        for (int index = 1; index < sorted.size(); index++) {
            if (sorted.get(index).compareTo(sorted.get(index - 1)) == 0) {
                throw new Refusal("Two nodes of keep coincide at " + sorted.get(index) + ": they must be distinct.");
            }
        }
        return new Minimax(sorted);
    }

    @Override
    public int leastSize() {
        return Math.max(1, kept.size());
    }

    @Override
    <T extends Real<T>> List<T> sequence(Landscape<T> landscape, int n, Progress progress) {
        List<T> fixed =
                kept.stream().map(node -> given("keep", node, landscape)).toList();
        List<T> nodes = new ArrayList<>(fixed);
        if (n > fixed.size()) {
            nodes.addAll(new Equalising<>(landscape, fixed, progress).add(n - fixed.size()));
        }
        return nodes;
    }

    @Override
    String remedy() {
        return "Nodes that are close together cause this.";
    }
}
