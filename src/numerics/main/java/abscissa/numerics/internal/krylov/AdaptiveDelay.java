package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the delays of an {@link AdaptiveBound}. The choice scans many decrements at each step but needs few digits, so
 * it reads a copy of them in doubles; the values are summed in the run's precision.
 */
final class AdaptiveDelay<T extends Real<T>> implements AdaptiveEstimates {
    private static final double SMALLEST_IN_UNITS = 1e-100;

    private final AdaptiveBound settings;
    private final Coefficients<T> scalars;
    private final Progress progress;
    private final T accuracy;
    private final Optional<T> lowerNode;
    private final Optional<RadauRecurrence<T>> radau;
    private final RitzEstimates<T> ritz;
    private final List<T> squares = new ArrayList<>();
    private final List<Integer> delays = new ArrayList<>();
    private double[] decrements = new double[64];
    private double[] sumsBeforeNewest = new double[64];
    private T unit;
    private T total;
    private int arrived;
    private boolean waiting;

    AdaptiveDelay(AdaptiveBound settings, Coefficients<T> scalars, Progress progress) {
        this.settings = settings;
        this.scalars = scalars;
        this.progress = progress;
        accuracy = settings.accuracy.in(scalars.precision());
        lowerNode = settings.lowerNode.map(node -> node.in(scalars.precision()));
        radau = lowerNode.map(node -> new RadauRecurrence<>(scalars, node));
        ritz = new RitzEstimates<>(scalars);
        total = scalars.precision().zero();
        waiting = settings.initialPhase;
    }

    @Override
    public int size() {
        for (; arrived < scalars.steps(); arrived++) {
            progress.check();
            store(arrived);
            if (arrived > 0 && waiting) {
                waiting = !simpleTail(arrived).isLessThan(accuracy.times(total));
            } else if (arrived > 0) {
                accept(arrived);
            }
        }
        return squares.size();
    }

    private void store(int newest) {
        T decrement = scalars.decrement(newest);
        total = total.plus(decrement);
        if (newest == decrements.length) {
            decrements = Arrays.copyOf(decrements, 2 * newest);
            sumsBeforeNewest = new double[2 * newest];
        }
        if (newest == 0 || inUnits(decrement) < SMALLEST_IN_UNITS) {
            unit = decrement;
            for (int i = 0; i < newest; i++) {
                decrements[i] = Math.min(inUnits(scalars.decrement(i)), Double.MAX_VALUE * SMALLEST_IN_UNITS);
            }
        }
        decrements[newest] = inUnits(decrement);
    }

    private double inUnits(T square) {
        return square.over(unit).doubleValue();
    }

    private void accept(int newest) {
        int first = squares.size();
        double left =
                switch (settings.remainder) {
                    case SAFETY -> decrements[newest] * safetyFactor(first, newest);
                    case SIMPLE -> inUnits(simpleTail(newest));
                    case RADAU -> inUnits(radau.orElseThrow().tail(newest).abs());
                };
        double sum = 0;
        for (int i = newest - 1; i >= first; i--) {
            sum += decrements[i];
            sumsBeforeNewest[i] = sum;
        }
        int end = first;
        while (newest - 1 - end >= settings.leastDelay && left <= accuracy() * sumsBeforeNewest[end]) {
            delays.add(newest - 1 - end++);
        }
        T square = scalars.precision().zero();
        for (int i = newest - 1; end > first && i >= first; i--) {
            square = square.plus(scalars.decrement(i));
            if (i < end) {
                squares.add(square);
            }
        }
        Collections.reverse(squares.subList(first, end));
    }

    /** The worst factor by which one decrement fell short of the sum from it on, over the window. */
    private double safetyFactor(int first, int newest) {
        double sum = decrements[newest];
        double sumFromFirst = sum;
        double factor = 0;
        for (int i = newest - 1; i >= 0; i--) {
            sum += decrements[i];
            if (sum > factor * decrements[i]) {
                factor = sum / decrements[i];
            }
            if (i >= first) {
                sumFromFirst = sum;
            } else if (sumFromFirst <= settings.window * sum) {
                break;
            }
        }
        return factor;
    }

    private T simpleTail(int step) {
        return scalars.smoothedSquare(step).over(lowerNode.orElseGet(() -> ritz.least(step + 1)));
    }

    private T square(int iterate) {
        size();
        return squares.get(iterate);
    }

    @Override
    public T at(int iterate) {
        return square(iterate).sqrt();
    }

    @Override
    public double accuracy() {
        return accuracy.doubleValue();
    }

    @Override
    public int delay(int iterate) {
        size();
        return delays.get(iterate);
    }

    @Override
    public T upper(int iterate) {
        return square(iterate).over(accuracy.negate().plus(1)).sqrt();
    }

    @Override
    public Optional<Estimates> radau() {
        return radau.map(recurrence -> new Estimates() {
            @Override
            public int size() {
                return AdaptiveDelay.this.size();
            }

            @Override
            public T at(int iterate) {
                int last = iterate + delay(iterate);
                T sum = recurrence.tail(last).abs();
                for (int k = last - 1; k >= iterate; k--) {
                    sum = sum.plus(scalars.decrement(k));
                }
                progress.check();
                return sum.sqrt();
            }
        });
    }
}
