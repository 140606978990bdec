package abscissa.numerics.internal.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rows of a rule, from {@code first} up to {@code end}, that share one node. */
record Node(int first, int end, int highestOrder) {
    /** The distinct nodes of a rule, which must be real. */
    static List<Node> allOf(Rule rule) {
        if (rule.imaginaryNodes().isPresent()) {
            throw new Refusal("A principal value needs a rule with real nodes and weights.").about("rule");
        }
        if (rule.operator().isPresent()) {
            throw new Refusal("A principal value needs a rule of point values, not of means or differences.")
                    .about("rule");
        }
        List<Node> nodes = new ArrayList<>();
        for (int first = 0, end; first < rule.size(); first = end) {
            end = first + 1;
            while (end < rule.size() && rule.order(end) > rule.order(end - 1) && rule.node(end) == rule.node(first)) {
                end++;
            }
            nodes.add(new Node(first, end, rule.order(end - 1)));
        }
        return nodes;
    }
}
