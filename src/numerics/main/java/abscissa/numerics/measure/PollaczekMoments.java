package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The moments of exp(-x^-alpha - x^beta) by the trapezoidal rule in log x, where both tails fall doubly exponentially. */
record PollaczekMoments(Exact alpha, Exact beta) implements Sequence {
    private static final int MOST_POINTS = 200_000;

    @Override
    public List<BigReal> first(int count, Precision<?> precision, Progress progress) {
        Precision<BigReal> working = Precision.ofDigits(precision.digits() + 5);
        double depth = Math.log(10) * working.digits();
        double step = Math.scalb(1.0, -Math.getExponent(Math.max(alpha.doubleValue(), beta.doubleValue())) - 1);
        long low = reach(0, -step, depth);
        long high = reach(count - 1, step, depth);
        List<BigReal> sums = new ArrayList<>(Collections.nCopies(count, working.zero()));
        List<BigReal> coarse = List.of();
        for (int level = 0; ; level++) {
            if ((low + high) << level > MOST_POINTS) {
                throw tooWide();
            }
            double fineStep = Math.scalb(step, -level);
            for (long index = -(low << level); index <= high << level; index++) {
                if (level == 0 || index % 2 != 0) {
                    progress.check();
                    add(sums, working.of(index * fineStep));
                }
            }
            List<BigReal> fine = sums.stream().map(sum -> sum.times(fineStep)).toList();
            if (level > 0 && agree(coarse, fine, working.digits() * 2 / 3)) {
                return fine;
            }
            coarse = fine;
        }
    }

    /** The number of steps from log x = 0 after which the integrand of this moment no longer counts. */
    private long reach(int moment, double step, double depth) {
        double highest = Double.NEGATIVE_INFINITY;
        for (long steps = 0; steps < MOST_POINTS; steps++) {
            double u = steps * step;
            double log = (moment + 1) * u - Math.exp(-alpha.doubleValue() * u) - Math.exp(beta.doubleValue() * u);
            highest = Math.max(highest, log);
            if (log < highest - depth) {
                return steps;
            }
        }
        throw tooWide();
    }

    private void add(List<BigReal> sums, BigReal u) {
        Precision<BigReal> working = u.arithmetic();
        BigReal x = u.exp();
        BigReal term = u.minus(u.times(alpha.in(working)).negate().exp())
                .minus(u.times(beta.in(working)).exp())
                .exp();
        for (int k = 0; k < sums.size(); k++) {
            sums.set(k, sums.get(k).plus(term));
            term = term.times(x);
        }
    }

    /** Halving the step doubles the digits. */
    private static boolean agree(List<BigReal> coarse, List<BigReal> fine, int digits) {
        return IntStream.range(0, fine.size())
                .allMatch(k -> fine.get(k).minus(coarse.get(k)).log10Abs()
                        < fine.get(k).log10Abs() - digits);
    }

    private static Refusal tooWide() {
        return new Refusal("With these alpha and beta the moments are past the limit of " + MOST_POINTS + " points.");
    }
}
