package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Complex integration (Milovanović 1998; Huybrechs and Vandewalle 2006): from each end the path g(z) = g(end) + it/ω
 * turns the wave into exp(-t), for a Gauss-Laguerre rule. f must be analytic between the paths, but for listed poles.
 */
public final class SteepestDescent extends OscillatoryMethod {
    private static final int MOST_NODES = 1000;
    private static final int MOST_STEPS = 100_000;

    /** A step along a path may change the phase's slope by this share, or it might jump to another branch. */
    private static final double MOST_BEND = 0.15;

    private final int size;
    private final Residues residues;
    private final Exact split;

    private SteepestDescent(int n, List<ComplexPoint> poles, Exact split) {
        super(Takes.PHASE, Takes.ENDLESS);
        size = checked("The number of nodes on a path", n, 1, MOST_NODES);
        residues = new Residues(poles);
        this.split = split;
        if (split.signum() < 0 || !split.isFinite()) {
            throw new Refusal("split must be finite and not negative.");
        }
    }

    public static SteepestDescent of(int n) {
        return of(n, List.of(), Exact.ZERO);
    }

    /**
     * The method with the residues of the poles between the paths.
     *
     * @param split if positive, a Gauss-Legendre rule covers the first split/|ω| of the interval
     */
    public static SteepestDescent of(int n, List<ComplexPoint> poles, Exact split) {
        return new SteepestDescent(n, poles, split);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        double length = integral.interval().to().doubleValue()
                - integral.interval().from().doubleValue();
        return split.doubleValue() > length * Math.abs(integral.omega().doubleValue())
                ? Optional.of("The split reaches beyond the interval: make it smaller")
                : residues.misfit(integral);
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        T start = work.range.from().plus(split.in(work.precision).over(work.omega.abs()));
        Complex<T> sum = residues.sum(work).plus(fromEnd(start, work));
        if (split.signum() == 0) {
            work.hasOrder(2 * size + 1);
        } else {
            PlainRule<T> legendre = Waves.gauss(Jacobi.legendre(), size, work.precision, work.progress);
            Segment<T> first = Segment.of(work.range.from(), start);
            for (int j = 0; j < size; j++) {
                T x = first.at(legendre.nodes().get(j));
                sum = sum.plus(work.f(x)
                        .times(work.wave(x))
                        .times(legendre.weights().get(j).times(first.half())));
            }
        }
        return work.range.to().isFinite() ? sum.minus(fromEnd(work.range.to(), work)) : sum;
    }

    private <T extends Real<T>> Complex<T> fromEnd(T end, Work<T> work) {
        PlainRule<T> laguerre = Waves.gauss(Laguerre.standard(), size, work.precision, work.progress);
        T level = work.phase.plainly(end).re();
        Sampled<Float64> rough = new Sampled<>(work.integral.phase(), Precision.DOUBLE);
        List<Complex<Float64>> path = new ArrayList<>(List.of(Complex.of(end).in(Precision.DOUBLE)));
        Complex<T> sum = work.zero();
        for (int j = 0; j < size; j++) {
            Complex<T> target = Complex.of(level, laguerre.nodes().get(j).over(work.omega));
            follow(path, target.in(Precision.DOUBLE), rough, work.progress);
            Complex<T> z = work.integral.survey().isPlain()
                    ? target
                    : polished(path.get(path.size() - 1).in(work.precision), target, work);
            sum = sum.plus(work.f(z)
                    .over(work.phase.taylor(z, 1).get(1))
                    .times(laguerre.weights().get(j)));
        }
        work.followed(path.stream().map(Approximation.Point::of).toList());
        return sum.times(work.wave(end)).times(Waves.imaginary(work.omega.reciprocal()));
    }

    /** Extends the path, in doubles, to where the phase has the target value. */
    private static void follow(
            List<Complex<Float64>> path, Complex<Float64> target, Sampled<Float64> phase, Progress progress) {
        double share = 1;
        for (int step = 0; step < MOST_STEPS && share > 1e-12; step++) {
            progress.check();
            Complex<Float64> z = path.get(path.size() - 1);
            List<Complex<Float64>> here = phase.taylor(z, 1);
            Complex<Float64> goal = here.get(0).plus(target.minus(here.get(0)).times(share));
            Complex<Float64> next = z.plus(goal.minus(here.get(0)).over(here.get(1)));
            List<Complex<Float64>> there = phase.taylor(next, 1);
            if (!(there.get(1).over(here.get(1)).minus(1).magnitude() <= MOST_BEND)) {
                share /= 2;
                continue;
            }
            for (int correction = 0; correction < 3; correction++) {
                next = next.minus(there.get(0).minus(goal).over(there.get(1)));
                there = phase.taylor(next, 1);
            }
            path.add(next);
            if (share == 1) {
                return;
            }
            share = Math.min(1, 2 * share);
        }
        throw lost();
    }

    private static <T extends Real<T>> Complex<T> polished(Complex<T> start, Complex<T> target, Work<T> work) {
        Complex<T> z = start;
        for (int step = 0; step < 20; step++) {
            List<Complex<T>> tangent = work.phase.taylor(z, 1);
            Complex<T> change = tangent.get(0).minus(target).over(tangent.get(1));
            z = z.minus(change);
            if (change.log10Size() < z.log10Size() - 0.7 * work.precision.digits()) {
                return z;
            }
        }
        throw lost();
    }

    private static Refusal lost() {
        return new Refusal(
                        "A path of steepest descent runs into a stationary or singular point of the phase in the complex"
                                + " plane. Take levin or filon-type.")
                .about("method");
    }
}
