package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * Greedy nested nodes: {@link Minimax} again and again, keeping all earlier nodes (van Wyk, Gunzburger and Burkardt
 * 2016, §3.2.1). Added one at a time they huddle and the weights explode; {@link Leja} nodes are the better nested ones.
 */
public final class NestedMinimax extends PlacedFamily {
    public static final int MOST_NODES = 100;

    private final int step;

    private NestedMinimax(int step) {
        super("A nested minimax rule", MOST_NODES);
        this.step = step;
    }

    /** The family that adds this many nodes at a time, and at last those that are left. */
    public static NestedMinimax inStepsOf(int step) {
        if (step < 1) {
            throw new Refusal("step must be at least 1, not " + step + ".");
        }
        return new NestedMinimax(step);
    }

    @Override
    <T extends Real<T>> List<T> sequence(Landscape<T> landscape, int n, Progress progress) {
        List<T> nodes = new ArrayList<>();
        while (nodes.size() < n) {
            progress.report((double) nodes.size() / n);
            nodes.addAll(
                    new Equalising<>(landscape, List.copyOf(nodes), progress).add(Math.min(step, n - nodes.size())));
        }
        return nodes;
    }

    @Override
    String remedy() {
        return "Greedy nodes huddle; leja gives nested nodes that stay apart.";
    }
}
