package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The block Lanczos process (Golub and Underwood 1977) from the pair [u v], for a symmetric A. It estimates the whole
 * 2 × 2 matrix [u v]'f(A)[u v]. A column that becomes dependent is dropped, and the process goes on with the other.
 *
 * @param <T> the kind of real
 */
public final class BlockLanczos<T extends Real<T>> implements Projection<T> {
    /** The most block steps; the rule of one costs O(K³). */
    public static final int STEP_LIMIT = 150;

    /** About 1e-12 in double precision. */
    private static final int DEPENDENT_ROUNDINGS = 5000;

    private final MatrixAction<T> action;
    private final Precision<T> precision;
    private final Basis<T> basis = new Basis<>();
    private final List<Dense<T>> diagonal = new ArrayList<>();

    /** Entry 0 is the triangle of the starting pair, and entry k stands below diagonal block k - 1. */
    private final List<Dense<T>> below = new ArrayList<>();

    private List<RealVector<T>> previous = List.of();
    private List<RealVector<T>> current = List.of();
    private double norm;

    public BlockLanczos(MatrixAction<T> action, RealVector<T> u, RealVector<T> v) {
        this.action = action;
        precision = u.precision();
        norm = action.norm();
        orthonormalise(List.of(u.copy(), v.copy()), List.of(SymmetricLanczos.length(u), v.norm()), Progress.NONE);
    }

    /** Makes the columns the next block, without those that are negligible beside their scales. */
    private void orthonormalise(List<RealVector<T>> columns, List<T> scales, Progress progress) {
        List<RealVector<T>> block = new ArrayList<>();
        List<RealVector<T>> triangle = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            RealVector<T> column = columns.get(j);
            RealVector<T> shares = RealVector.zeros(precision, columns.size());
            for (int pass = 0; pass < 2 * block.size(); pass++) {
                T share = block.get(0).dot(column);
                column.addScaled(share.negate(), block.get(0));
                shares.set(0, shares.get(0).plus(share));
            }
            basis.purge(column, progress);
            T length = column.norm();
            if (length.isGreaterThan(scales.get(j).times(precision.epsilon()).times(DEPENDENT_ROUNDINGS))) {
                ScalarProjection.inRange(length.square());
                shares.set(block.size(), length);
                column.scale(length.reciprocal());
                block.add(column);
                if (action.reorthogonalised()) {
                    basis.add(column);
                }
            }
            triangle.add(shares);
        }
        below.add(new Dense<>(
                block.size(), columns.size(), (i, j) -> triangle.get(j).get(i)));
        previous = current;
        current = block;
    }

    private void step(Progress progress) {
        List<RealVector<T>> images = current.stream().map(action::times).toList();
        Dense<T> coupling = below.get(diagonal.size());
        for (int j = 0; j < images.size(); j++) {
            norm = Math.max(norm, images.get(j).norm().doubleValue());
            for (int i = 0; i < previous.size(); i++) {
                images.get(j).addScaled(coupling.get(j, i).negate(), previous.get(i));
            }
        }
        Dense<T> block = new Dense<>(
                images.size(),
                images.size(),
                (i, j) -> current.get(Math.max(i, j)).dot(images.get(Math.min(i, j))));
        for (int j = 0; j < images.size(); j++) {
            for (int i = 0; i < images.size(); i++) {
                images.get(j).addScaled(block.get(i, j).negate(), current.get(i));
            }
        }
        diagonal.add(block);
        orthonormalise(images, Collections.nCopies(images.size(), precision.of(norm)), progress);
    }

    @Override
    public int reach(int step, Progress progress) {
        if (step > STEP_LIMIT) {
            throw Refusal.pastLimit("Steps of the block method", step, STEP_LIMIT);
        }
        while (diagonal.size() < step && !current.isEmpty()) {
            progress.check();
            step(progress);
        }
        return Math.min(step, diagonal.size());
    }

    @Override
    public boolean isExactAt(int step) {
        return current.isEmpty() && step >= diagonal.size();
    }

    /** Refuses a rule that has no block form. */
    public static void requireSupported(FormRule rule) {
        if (rule.isAntiGauss() || rule.hasMultipleNode()) {
            throw new Refusal("The block method takes only Gauss, and Radau and Lobatto with simple nodes.");
        }
    }

    /** The rule's 2 × 2 matrix at a step that has been reached, by rows. */
    public List<List<T>> block(int step, FormRule.Placed<T> rule, Formula function, Progress progress) {
        BlockRule<T> built = rule(step, rule, progress);
        return IntStream.range(0, 2)
                .mapToObj(i -> IntStream.range(0, 2)
                        .mapToObj(j -> Estimate.of(built.entry(i, j), function, precision, progress)
                                .value())
                        .toList())
                .toList();
    }

    @Override
    public Estimate<T> estimate(int step, FormRule.Placed<T> rule, Formula function, Progress progress) {
        return Estimate.of(rule(step, rule, progress).entry(0, 1), function, precision, progress);
    }

    @Override
    public Masses masses(int step, FormRule.Placed<T> rule, Progress progress) {
        return Masses.of(rule(step, rule, progress).entry(0, 1));
    }

    private BlockRule<T> rule(int step, FormRule.Placed<T> rule, Progress progress) {
        requireSupported(rule.rule());
        return new BlockRule<>(
                diagonal.subList(0, step),
                below.subList(0, step + 1),
                isExactAt(step) ? List.of() : rule.nodes(),
                precision.epsilon().times(norm),
                fraction -> progress.check());
    }
}
