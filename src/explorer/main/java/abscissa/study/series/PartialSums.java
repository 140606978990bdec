package abscissa.study.series;

import abscissa.numerics.Progress;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.Roundoff;
import abscissa.numerics.series.TermSeries;
import abscissa.study.convergence.Integrands;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The real parts of the partial sums in double precision, at every count up to 100 and at ever fewer beyond.
 *
 * @param counts rising numbers of terms; every power of ten is among them
 */
record PartialSums(double[] counts, double[] sums) {
    private static final int MOST_TERMS = 1_000_000;

    /** Special functions and complex terms cost a hundred times as much. */
    private static final int MOST_COSTLY_TERMS = 10_000;

    private static final Pattern COSTLY = Pattern.compile("bessel|gamma|erf|dawson|factorial");
    private static final int BLOCK = 10_000;
    private static final Memo<TermSeries, PartialSums> KEPT = new Memo<>(8);

    static PartialSums of(TermSeries series, Progress progress) {
        return KEPT.get(series, () -> add(series, progress));
    }

    private static PartialSums add(TermSeries series, Progress progress) {
        boolean costly = series.term().isComplex()
                || COSTLY.matcher(series.term().toString()).find();
        int total = (int) Math.min(series.length(), costly ? MOST_COSTLY_TERMS : MOST_TERMS);
        Formula term = series.term().with(TermSeries.INDEX, Formula.letter("x"));
        DoubleStream.Builder counts = DoubleStream.builder();
        DoubleStream.Builder sums = DoubleStream.builder();
        double sum = 0;
        double carried = 0;
        int next = 1;
        int decade = 100;
        for (int done = 0; done < total && Double.isFinite(sum); done += BLOCK) {
            progress.check();
            long first = series.from() + done;
            double[] k = LongStream.range(first, first + Math.min(BLOCK, total - done))
                    .asDoubleStream()
                    .toArray();
            double[] values = Integrands.realValues(term, k);
            for (int index = 0; index < k.length; index++) {
                double value = series.sign(first + index) * values[index];
                carried += Roundoff.ofSum(sum, value, sum + value);
                sum += value;
                int count = done + index + 1;
                if ((count == next || count == total) && Double.isFinite(sum)) {
                    counts.add(count);
                    sums.add(sum + carried);
                    decade *= count == decade ? 10 : 1;
                    // An odd step shows both sides of an alternating sum.
                    next = Math.min(decade, count + (count / 50 | 1));
                }
            }
        }
        return new PartialSums(counts.build().toArray(), sums.build().toArray());
    }

    /** The places of the last sum and of a few earlier ones, a hundred or a thousand times shorter each. */
    int[] milestones() {
        return IntStream.range(0, counts.length)
                .filter(index -> index == counts.length - 1 || counts[index] == 10 || counts[index] == 1000)
                .toArray();
    }
}
