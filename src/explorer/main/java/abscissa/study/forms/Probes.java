package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * One or more vectors z whose forms z'f(A)z sample a trace.
 *
 * @param count how many there are, for a matrix of the given order
 * @param sweeps whether they are all the unit vectors, so that each form counts n times
 */
record Probes(IntUnaryOperator count, IntFunction<GivenVector> vector, boolean sweeps) {
    static final int MOST = 20_000;

    static final Kind<Probes> KIND =
            Kind.closed("probe", "probes", Probes::entries).withShorthand(Vectors::expanded);

    private static List<Entry<Probes>> entries() {
        Parameter<Integer> count = Parameter.of("count", "Probes N", Types.whole(1, MOST), "The error falls like 1/√N.")
                .byDefault("30")
                .sliding(Slider.log(1, 1000));
        Parameter<Integer> seed = Parameter.of(
                        "seed", "Seed", Types.whole(0, Integer.MAX_VALUE), "The same seed gives the same probes.")
                .byDefault("1")
                .sliding(1, 100);
        List<Entry<Probes>> entries = new ArrayList<>(List.of(
                Entry.named("hutchinson", "Hutchinson", "Many vectors of random signs, whose mean is unbiased.")
                        .tex("\\frac1N\\sum_{k=1}^N z_k^Tf(A)\\,z_k")
                        .citing("Hutchinson (1989)")
                        .taking(count, seed)
                        .making(given -> signs(given.get(count), given.get(seed))),
                Entry.named(
                                "units",
                                "All unit vectors",
                                "The sum of all diagonal entries, with no sampling error; for an order up to " + MOST
                                        + ".")
                        .tex("\\sum_{i=1}^n e_i^Tf(A)\\,e_i")
                        .making(given -> new Probes(order -> order, index -> drawn(unit -> unit[index] = 1), true))));
        for (Entry<GivenVector> one : Vectors.KIND.entries()) {
            entries.add(new Entry<>(
                    one.name(),
                    one.title(),
                    one.help(),
                    one.tex(),
                    one.reference(),
                    one.parameters(),
                    one.factory().andThen(vector -> new Probes(order -> 1, index -> vector, false))));
        }
        return entries;
    }

    private static Probes signs(int count, int seed) {
        return new Probes(
                order -> count,
                index -> drawn(entries -> {
                    // Random's sequence is the same in every Java, but it starts alike for neighbouring seeds.
                    Random source = new Random(new SplittableRandom((long) seed << Integer.SIZE | index).nextLong());
                    Arrays.setAll(entries, i -> source.nextBoolean() ? 1 : -1);
                }),
                false);
    }

    private static GivenVector drawn(Consumer<double[]> filling) {
        return new GivenVector() {
            @Override
            public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
                double[] entries = new double[length];
                filling.accept(entries);
                return RealVector.of(matrix.precision(), entries);
            }
        };
    }
}
