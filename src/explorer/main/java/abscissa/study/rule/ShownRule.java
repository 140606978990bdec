package abscissa.study.rule;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Ink;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One of the rules in a picture.
 *
 * @param label its name in legends, and that of its table
 * @param position its place among the values of the rule option
 */
public record ShownRule(String label, int position, Rule rule) {
    private static final int BLOCK = 1024;

    public Ink ink() {
        return Ink.series(position);
    }

    public double imaginaryNode(int row) {
        return rule.imaginaryNodes().isPresent() ? rule.imaginaryNodes().get().get(row) : 0;
    }

    public boolean leavesTheAxis() {
        Optional<Numbers> heights = rule.imaginaryNodes();
        for (int row = 0; heights.isPresent() && row < rule.size(); row++) {
            if (heights.get().signum(row) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row has a negative weight of f itself at a real node. */
    public boolean isNegative(int row) {
        return rule.weights().signum(row) < 0
                && rule.order(row) == 0
                && imaginaryNode(row) == 0
                && rule.imaginaryWeights()
                        .filter(parts -> parts.signum(row) != 0)
                        .isEmpty();
    }

    /** The rows of f itself whose weights are not positive as doubles. A large rule is read a block at a time. */
    int[] doubtfulRows() {
        IntStream.Builder rows = IntStream.builder();
        double[] weights = new double[Math.min(BLOCK, rule.size())];
        for (int start = 0; start < rule.size(); start += BLOCK) {
            for (int index = 0, count = read(start, weights); index < count; index++) {
                if (!(weights[index] > 0) && rule.order(start + index) == 0) {
                    rows.add(start + index);
                }
            }
        }
        return rows.build().toArray();
    }

    /** The rows, with the given weights under the given header. */
    public Table table(String header, Numbers weights, Optional<Numbers> imaginaryWeights) {
        Table table = Table.named(label).with("node", rule.nodes());
        if (rule.imaginaryNodes().isPresent()) {
            table = table.with("node_im", rule.imaginaryNodes().get());
        }
        if (rule.usesDerivatives()) {
            table = table.with("order", Numbers.of(rule.size(), rule::order));
        }
        table = table.with(header, weights);
        return imaginaryWeights.isPresent() ? table.with(header + "_im", imaginaryWeights.get()) : table;
    }

    /** Its size, degree and signs in one sentence. */
    public String summary() {
        int nodes = 0;
        double sum = 0;
        double sizes = 0;
        boolean complex = rule.imaginaryWeights().isPresent();
        double[] weights = new double[Math.min(BLOCK, rule.size())];
        for (int start = 0; start < rule.size(); start += BLOCK) {
            for (int index = 0, count = read(start, weights); index < count; index++) {
                if (rule.order(start + index) == 0) {
                    nodes++;
                    sum += weights[index];
                    sizes += complex
                            ? Math.hypot(
                                    weights[index],
                                    rule.imaginaryWeights().get().get(start + index))
                            : Math.abs(weights[index]);
                }
            }
        }
        int[] doubtful = doubtfulRows();
        int negative = (int) IntStream.of(doubtful).filter(this::isNegative).count();
        String text = label + ", " + Words.count(nodes, "node") + ": " + degree() + signs(negative, doubtful);
        if (!Double.isFinite(sizes) || sizes == 0) {
            return text + ".";
        }
        String growth = negative > 0 && sum > 0 && sizes > 1.005 * sum
                ? ", which magnifies errors in f " + Words.number(sizes / sum) + " times"
                : "";
        return text + ", Σ|w| = " + Words.number(sizes, 6) + growth + ".";
    }

    private String degree() {
        if (rule.degree().isEmpty()) {
            return "";
        }
        int degree = rule.degree().getAsInt();
        return degree < 0
                ? "not exact even for constants, "
                : (rule.isTrigonometric() ? "exact to trigonometric degree " : "exact to degree ") + degree + ", ";
    }

    /** Fills the block with the weights from a row on, and gives their number. */
    private int read(int start, double[] block) {
        int count = Math.min(block.length, rule.size() - start);
        rule.weights().copy(start, count, block);
        return count;
    }

    private String signs(int negative, int[] doubtful) {
        String weight = rule.usesDerivatives() ? " of f" : "";
        if (negative > 0) {
            return Words.count(negative, "weight") + weight + (negative == 1 ? " is" : " are") + " negative";
        }
        if (rule.imaginaryWeights().isPresent()) {
            return "complex weights";
        }
        for (int row : doubtful) {
            if (rule.weights().signum(row) == 0) {
                return "no negative weights" + weight;
            }
        }
        return "all weights" + weight + " positive";
    }
}
