package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * All zeros of a Jacobi or Laguerre polynomial, in O(n). Marches set out both ways from one or two seeds, in parallel
 * for a large degree. The seeds depend on the equation alone, so the result does not depend on the number of cores.
 */
final class Zeros<T extends Real<T>> {
    private static final int ONE_BALANCED_SEED = 1024;
    private static final int TWO_SEEDS = 1 << 16;

    /** With larger powers the zeros crowd so much that doubles cannot place a seed by its quantile. */
    private static final double MODEST_POWER = 1e9;

    private static final int QUICK_STEPS_PER_REPORT = 512;

    private final Walker<T> walker;
    private final Equation<T> equation;
    private final Progress progress;
    private final AtomicInteger done = new AtomicInteger();

    /** The first zero that is marched to; those before it are mirror images. */
    private final int first;

    /** Takes the zeros, counted from the left, in any order and from several threads. */
    @FunctionalInterface
    interface Sink<T extends Real<T>> {
        void accept(int index, Walker.Zero<T> zero);
    }

    /** A walker with so many zeros to its left. */
    private record Seed<T extends Real<T>>(Walker<T> walker, int index) {}

    Zeros(Walker<T> walker, Progress progress) {
        this.walker = walker;
        this.progress = progress;
        equation = walker.equation;
        first = equation.isSymmetric() ? equation.degree() / 2 : 0;
    }

    /** Hands every zero to the sink, and gives the sum of their weights. */
    Scaled<T> sendTo(Sink<T> sink) {
        List<Equation.Point<T>> starts = starts();
        List<Seed<T>> seeds =
                tasks(starts.size()).mapToObj(index -> seed(starts.get(index))).toList();
        long common = seeds.get(0).walker().exponent;
        seeds.forEach(seed -> seed.walker().exponent -= common);
        List<Scaled<T>> sums = tasks(2 * seeds.size())
                .mapToObj(task -> task % 2 == 0
                        ? march(seeds.get(task / 2), -1, border(seeds, task / 2), sink)
                        : march(seeds.get(task / 2), 1, border(seeds, task / 2 + 1), sink))
                .toList();
        return sums.stream().reduce(Scaled::plus).orElseThrow();
    }

    private boolean isLarge() {
        return equation.degree() - first >= ONE_BALANCED_SEED;
    }

    private IntStream tasks(int count) {
        return isLarge() ? IntStream.range(0, count).parallel() : IntStream.range(0, count);
    }

    private List<Equation.Point<T>> starts() {
        if (!isLarge() || equation.leftPower().max(equation.rightPower()).magnitude() > MODEST_POWER) {
            return List.of(equation.mean());
        }
        double skipped = (double) first / equation.degree();
        List<Double> shares = equation.degree() - first < TWO_SEEDS ? List.of(0.5) : List.of(0.25, 0.75);
        return shares.stream()
                .map(share -> equation.quantile(skipped + (1 - skipped) * share))
                .toList();
    }

    private Seed<T> seed(Equation.Point<T> start) {
        Walker<T> seeded = walker.blank();
        int zerosToTheRight = seeded.seed(start, progress);
        return new Seed<>(seeded, equation.degree() - zerosToTheRight);
    }

    /** The first zero that belongs to this seed. */
    private int border(List<Seed<T>> seeds, int which) {
        if (which == 0 || which == seeds.size()) {
            return which == 0 ? first : equation.degree();
        }
        return (seeds.get(which - 1).index() + seeds.get(which).index()) / 2;
    }

    private Scaled<T> march(Seed<T> seed, int direction, int border, Sink<T> sink) {
        int last = equation.degree() - 1;
        March<T> march = new March<>(seed.walker().copy(), direction, equation.degree() - seed.index());
        Scaled<T> sum = Scaled.of(equation.leftPower().arithmetic().zero());
        boolean symmetric = equation.isSymmetric();
        int count = direction * (border - seed.index());
        int stride = walker instanceof QuickWalker ? QUICK_STEPS_PER_REPORT : 1;
        int nextReport = 0;
        for (int steps = 0; steps < count; steps++) {
            if (steps == nextReport) {
                nextReport += stride;
                progress.report(Math.min(done.getAndAdd(stride) / (last + 1.0 - first), 1));
            }
            int index = direction > 0 ? seed.index() + steps : seed.index() - 1 - steps;
            Walker.Zero<T> zero = march.next();
            if (symmetric && 2 * index == last) {
                zero = new Walker.Zero<>(equation.fromLeft(1), zero.weight());
            } else if (symmetric) {
                Equation.Point<T> mirrored =
                        new Equation.Point<>(zero.point().right(), zero.point().left());
                sink.accept(last - index, new Walker.Zero<>(mirrored, zero.weight()));
                sum = sum.plus(zero.weight());
            }
            sink.accept(index, zero);
            sum = sum.plus(zero.weight());
        }
        return sum;
    }
}
