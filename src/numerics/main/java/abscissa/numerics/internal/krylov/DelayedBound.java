package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A bound that waits a fixed number of steps: the square of the error of iterate k is the sum of the next d decrements
 * and the error at step k + d, and only that last term is estimated (Golub and Meurant 1996, section 4).
 */
public final class DelayedBound implements ErrorBound {
    private final Tail.Source tails;
    private final int lookahead;
    private final int delay;

    /** The tail of a step needs so many further steps. */
    DelayedBound(Tail.Source tails, int lookahead, int delay) {
        this.tails = tails;
        this.lookahead = lookahead;
        this.delay = delay;
    }

    /** The same bound with this delay; it starts with none. */
    public DelayedBound delayedBy(int steps) {
        if (steps < 0) {
            throw new Refusal("The delay must not be negative.");
        }
        return new DelayedBound(tails, lookahead, steps);
    }

    /** The bound with the longest delay at which so many steps still give a value for iterate 0. */
    public DelayedBound spanning(int steps) {
        return delayedBy(Math.max(0, steps - lookahead));
    }

    @Override
    public <T extends Real<T>> Estimates follow(Coefficients<T> scalars, Progress progress) {
        return new Values<>(scalars);
    }

    private final class Values<T extends Real<T>> implements Estimates {
        private final Coefficients<T> scalars;
        private final Tail<T> tail;
        private final List<T> values = new ArrayList<>();
        private final List<T> toBlockEnd = new ArrayList<>();
        private T pastBlockEnd;

        Values(Coefficients<T> scalars) {
            this.scalars = scalars;
            tail = tails.of(scalars);
        }

        @Override
        public int size() {
            return Math.max(0, scalars.steps() + 1 - lookahead - delay);
        }

        @Override
        public T at(int iterate) {
            for (int k = values.size(); k <= iterate; k++) {
                T square = nextWindow(k).plus(tail.at(k + delay).abs());
                values.add(square.isFinite() ? square.sqrt() : scalars.missing());
            }
            return values.get(iterate);
        }

        /**
         * A difference of running totals would cancel to 0. So the window is cut at a multiple of the delay, into two
         * sums of positive terms that cost O(1) a step.
         */
        private T nextWindow(int first) {
            if (delay == 0) {
                return scalars.precision().zero();
            }
            if (first % delay == 0) {
                toBlockEnd.clear();
                pastBlockEnd = scalars.precision().zero();
                T sum = pastBlockEnd;
                for (int k = first + delay - 1; k >= first; k--) {
                    sum = sum.plus(scalars.decrement(k));
                    toBlockEnd.add(sum);
                }
            } else {
                pastBlockEnd = pastBlockEnd.plus(scalars.decrement(first + delay - 1));
            }
            return toBlockEnd.get(delay - 1 - first % delay).plus(pastBlockEnd);
        }

        @Override
        public boolean hasNegativeTail(int iterate) {
            T left = tail.at(iterate + delay);
            return left.isFinite() && left.signum() < 0;
        }

        @Override
        public boolean switchesNode() {
            return tail instanceof SwitchingRadau;
        }

        @Override
        public Optional<NodeSwitch> nodeSwitch() {
            return tail.nodeSwitch();
        }
    }
}
