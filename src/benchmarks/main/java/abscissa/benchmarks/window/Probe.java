package abscissa.benchmarks.window;

import abscissa.benchmarks.timed.LargeCg;
import abscissa.study.setup.Address;
import abscissa.ui.Window;
import abscissa.ui.shell.Feature;
import abscissa.ui.shell.Shell;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Opens the real window, runs the trial that its first argument names in it, and prints the trial's figures. */
public final class Probe implements Feature {
    private static final CompletableFuture<Shell> OPENED = new CompletableFuture<>();
    private static final String JACOBI = "abscissa rule gauss --measure 'jacobi(0.3, -0.4)' -n ";
    private static final int WARM_UP_MOVES = 500;
    private static final int COLLECTIONS = 6;
    private static final int MOVES = 120;
    private static final int TO_AND_FRO_SECONDS = 12;

    public static void main(String[] args) {
        OPENED.thenApplyAsync(shell -> trial(new Hand(shell), args), work -> new Thread(work).start())
                .whenComplete((figures, failure) -> {
                    System.out.println(
                            failure != null
                                    ? failure
                                    : DoubleStream.of(figures)
                                            .mapToObj(Double::toString)
                                            .collect(Collectors.joining(" ")));
                    System.exit(failure == null ? 0 : 1);
                });
        Window.open(Optional.empty(), Optional.empty());
    }

    @Override
    public void install(Shell shell) {
        OPENED.complete(shell);
    }

    private static double[] trial(Hand hand, String[] args) {
        return switch (args[0]) {
            case "legendre" -> legendre(hand);
            case "jacobi" -> jacobi(hand);
            case "typed" -> typed(hand);
            default -> heap(hand, Integer.parseInt(args[1]));
        };
    }

    /** The three times of {@link #slowFrames} at n about 100, and the frame at n about a million. */
    private static double[] legendre(Hand hand) {
        hand.open("abscissa rule gauss -n 100");
        double[] small = slowFrames(hand, Address.of("n"), move -> "" + (90 + move % 21), WARM_UP_MOVES);
        hand.open("abscissa rule gauss -n 1000000");
        double[] large = slowFrames(hand, Address.of("n"), move -> "" + (1_000_100 - move), MOVES / 2);
        return new double[] {small[0], small[1], small[2], large[0]};
    }

    /** No rule comes twice, so no cache helps. */
    private static double[] jacobi(Hand hand) {
        hand.open(JACOBI + 100);
        return slowFrames(hand, hand.firstDial().address(), move -> "" + (301 + move) / 1000.0, WARM_UP_MOVES);
    }

    /** The 95th percentiles of the frames, of their bare figures and of their work alone, which are timed in turn. */
    private static double[] slowFrames(Hand hand, Address slider, IntFunction<String> value, int warmUps) {
        double[] frames = new double[MOVES];
        double[] bare = new double[MOVES / 2];
        double[] work = new double[MOVES / 2];
        for (int move = 0; move < warmUps; move++) {
            hand.move(slider, value.apply(move));
            hand.paintWithoutData();
        }
        for (int move = 0; move < MOVES; move++) {
            Hand.rest();
            frames[move] = hand.move(slider, value.apply(warmUps + move));
            Hand.rest();
            if (move % 2 == 0) {
                bare[move / 2] = hand.paintWithoutData();
            } else {
                work[move / 2] = hand.work();
            }
        }
        return new double[] {
            StatUtils.percentile(frames, 95), StatUtils.percentile(bare, 95), StatUtils.percentile(work, 95)
        };
    }

    /** The mean frames of a typed and a classical weight, then their work. Other weights warm up, so that no rule is cached. */
    private static double[] typed(Hand hand) {
        String typed = "abscissa rule gauss --measure 'weight(exp(-x^3)/(%d+x), -1, 1)' -n 400";
        drag(hand, typed.formatted(3), false);
        drag(hand, JACOBI.replace("0.3", "0.2") + 400, false);
        double[] ours = drag(hand, typed.formatted(2), true);
        double[] classical = drag(hand, JACOBI + 400, true);
        return new double[] {ours[0], classical[0], ours[1], classical[1]};
    }

    private static double[] drag(Hand hand, String scene, boolean resting) {
        hand.open(scene);
        int step = resting ? 4 : 2;
        double[] frames = new double[400 / step - 1];
        double[] work = new double[frames.length];
        for (int move = 0; move < frames.length; move++) {
            if (resting) {
                Hand.rest();
            }
            frames[move] = hand.move(Address.of("n"), "" + (400 - step * (move + 1)));
            work[move] = hand.work();
        }
        return new double[] {StatUtils.mean(frames), StatUtils.mean(work)};
    }

    /** The live heap after a slider has played to and fro once, and after so many seconds more. */
    private static double[] heap(Hand hand, int seconds) {
        hand.open(JACOBI + 100);
        hand.play(hand.firstDial(), TO_AND_FRO_SECONDS);
        double before = liveBytes();
        hand.play(hand.firstDial(), seconds);
        return new double[] {before, liveBytes()};
    }

    /** The least of a few, since Java leaves out a collection that is asked for while the renderer holds an array. */
    private static double liveBytes() {
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < COLLECTIONS; attempt++) {
            Hand.rest();
            least = Math.min(least, LargeCg.liveBytes());
        }
        return least;
    }
}
