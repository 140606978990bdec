package abscissa.numerics.rule.gauss;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Sizes;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many of f, f', f'', ... a rule takes at each node.
 *
 * @param sigma free node i, counted from the left, has the multiplicity 2 sigma[i] + 1
 * @param left the multiplicity of the left end of the support, or 0; likewise {@code right}
 */
record Multiplicities(List<Integer> sigma, int left, int right) {
    Multiplicities {
        sigma = List.copyOf(sigma);
        Sizes.check("multiple-node", sigma.size(), 1, ChakalovPopoviciu.MOST_NODES);
        long degree = 2L * sigma.stream().mapToLong(order -> order + 1).sum() + left + right - 1;
        if (degree > ChakalovPopoviciu.MOST_DEGREE) {
            throw Refusal.pastLimit("The degree of a rule with multiple nodes", degree, ChakalovPopoviciu.MOST_DEGREE)
                    .about("n");
        }
    }

    static Multiplicities uniform(int n, int s, int left, int right) {
        return new Multiplicities(Collections.nCopies(checkedSize(n), s), left, right);
    }

    private static int checkedSize(int n) {
        Sizes.check("multiple-node", n, 1, ChakalovPopoviciu.MOST_NODES);
        return n;
    }

    /** The value of the named parameter, if it can count derivatives. */
    static int checked(String name, int value) {
        if (value < 0) {
            throw new Refusal(name + " must be a non-negative integer, not " + value + ".");
        }
        if (value > ChakalovPopoviciu.MOST_SIGMA) {
            throw Refusal.pastLimit(name, value, ChakalovPopoviciu.MOST_SIGMA);
        }
        return value;
    }

    int freeNodes() {
        return sigma.size();
    }

    int degree() {
        return 2 * sigma.stream().mapToInt(order -> order + 1).sum() + left + right - 1;
    }

    /** Whether they read the same from the right. */
    boolean isPalindrome() {
        int last = sigma.size() - 1;
        return left == right
                && IntStream.range(0, last).allMatch(i -> sigma.get(i).equals(sigma.get(last - i)));
    }
}
