package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A square upper bidiagonal matrix B. What it computes for B'B + μI it takes from rotations of B (Eldén 1977), in O(n)
 * and without forming the product, so nothing cancels however small μ is.
 *
 * @param above one entry fewer than the diagonal
 * @param <T> the kind of real
 */
public record Bidiagonal<T extends Real<T>>(List<T> diagonal, List<T> above) {
    public Bidiagonal {
        diagonal = List.copyOf(diagonal);
        above = List.copyOf(above);
    }

    /**
     * A triangle with the transformed right side of a least-squares problem.
     *
     * @param <T> the kind of real
     */
    public record Factored<T extends Real<T>>(Bidiagonal<T> triangle, List<T> rightSide) {}

    /** The QR factorisation of a lower bidiagonal matrix with one more row than columns, for the right side e₁. */
    public static <T extends Real<T>> Factored<T> factor(List<T> diagonal, List<T> below) {
        List<T> lengths = new ArrayList<>();
        List<T> above = new ArrayList<>();
        List<T> rightSide = new ArrayList<>();
        T pivot = diagonal.get(0);
        T rest = pivot.arithmetic().one();
        for (int k = 0; k < diagonal.size(); k++) {
            Rotation<T> turn = Rotation.of(pivot, below.get(k));
            lengths.add(turn.length());
            rightSide.add(turn.cosine().times(rest));
            rest = turn.sine().times(rest).negate();
            if (k + 1 < diagonal.size()) {
                above.add(turn.sine().times(diagonal.get(k + 1)));
                pivot = turn.cosine().times(diagonal.get(k + 1));
            }
        }
        return new Factored<>(new Bidiagonal<>(lengths, above), rightSide);
    }

    public int order() {
        return diagonal.size();
    }

    /** With 0 as its last diagonal entry, which turns a Gauss rule into the Radau rule with a node at 0. */
    public Bidiagonal<T> singular() {
        List<T> changed = new ArrayList<>(diagonal);
        changed.set(order() - 1, diagonal.get(0).arithmetic().zero());
        return new Bidiagonal<>(changed, above);
    }

    /** The y that minimises ‖By - g‖² + μ‖y‖². */
    public List<T> solve(List<T> rightSide, T mu) {
        Factored<T> damped = damped(rightSide, mu.sqrt());
        return damped.triangle().backward(damped.rightSide());
    }

    /** The three numbers μᵖ e₁'(B'B + μI)⁻ᵖe₁ for p = 1, 2, 3 and μ > 0. They lie between 0 and 1. */
    public List<T> resolventMoments(T mu) {
        T root = mu.sqrt();
        Bidiagonal<T> triangle = damped(List.of(), root).triangle();
        List<T> vector =
                new ArrayList<>(Collections.nCopies(order(), mu.arithmetic().zero()));
        vector.set(0, mu.arithmetic().one());
        List<T> moments = new ArrayList<>();
        for (int power = 1; power <= 3; power++) {
            vector.replaceAll(root::times);
            vector = power == 2 ? triangle.backward(vector) : triangle.forward(vector);
            moments.add(vector.stream().map(T::square).reduce(T::plus).orElseThrow());
        }
        return moments;
    }

    /** The QR factorisation of B stacked on a multiple of the identity; the right side may be empty. */
    private Factored<T> damped(List<T> rightSide, T root) {
        List<T> lengths = new ArrayList<>();
        List<T> beside = new ArrayList<>();
        List<T> turned = new ArrayList<>();
        T pending = root;
        T rest = root.arithmetic().zero();
        for (int k = 0; k < order(); k++) {
            Rotation<T> turn = Rotation.of(diagonal.get(k), pending);
            lengths.add(turn.length());
            if (!rightSide.isEmpty()) {
                turned.add(turn.first(rightSide.get(k), rest));
                rest = turn.second(rightSide.get(k), rest);
            }
            if (k + 1 < order()) {
                beside.add(turn.cosine().times(above.get(k)));
                Rotation<T> merge = Rotation.of(turn.sine().times(above.get(k)).negate(), root);
                pending = merge.length();
                rest = merge.cosine().times(rest);
            }
        }
        return new Factored<>(new Bidiagonal<>(lengths, beside), turned);
    }

    private List<T> backward(List<T> rightSide) {
        List<T> solution = new ArrayList<>(rightSide);
        for (int k = order() - 1; k >= 0; k--) {
            T rest = k + 1 < order() ? solution.get(k).minus(above.get(k).times(solution.get(k + 1))) : solution.get(k);
            solution.set(k, rest.over(diagonal.get(k)));
        }
        return solution;
    }

    private List<T> forward(List<T> rightSide) {
        List<T> solution = new ArrayList<>(rightSide);
        for (int k = 0; k < order(); k++) {
            T rest = k > 0 ? solution.get(k).minus(above.get(k - 1).times(solution.get(k - 1))) : solution.get(k);
            solution.set(k, rest.over(diagonal.get(k)));
        }
        return solution;
    }
}
