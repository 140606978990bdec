package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.gauss.Lobatto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A Lobatto rule between each pair of neighbouring zeros of the oscillator, whose nodes at the zeros cost nothing (Davis
 * and Rabinowitz 1984). The cosine and the sine have their own zeros. The cost grows in proportion to ω.
 */
public final class BetweenZeros extends OscillatoryMethod {
    private static final Family LOBATTO = Lobatto.family();
    private static final int MOST_NODES = 1000;

    private final int size;

    private BetweenZeros(int n) {
        super(Takes.PHASE, Takes.BESSEL);
        size = checked("The number of nodes between zeros", n, 3, MOST_NODES);
    }

    public static BetweenZeros of(int n) {
        return new BetweenZeros(n);
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return Math.min(2, integral.angleDigits());
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        T start = work.phase.plainly(work.range.from()).re().times(work.omega).over(work.precision.pi());
        T end = work.phase.plainly(work.range.to()).re().times(work.omega).over(work.precision.pi());
        boolean bessel = work.integral.besselOrder().isPresent();
        Work.checkCost((end.minus(start).magnitude() + 1) * (size - 2) * (bessel ? 1 : 2), "Lobatto between the zeros");
        if (bessel) {
            T order = work.integral.besselOrder().get().in(work.precision);
            return between(besselZeros(order, work), x -> Special.besselJ(order, x.times(work.omega)), work);
        }
        UnaryOperator<T> angle = x -> work.phase.plainly(x).re().times(work.omega);
        Complex<T> cosine =
                between(zeros(start, end, 0.5, work), x -> angle.apply(x).cos(), work);
        Complex<T> sine =
                between(zeros(start, end, 0, work), x -> angle.apply(x).sin(), work);
        return cosine.plus(Waves.quarterTurns(sine, 1));
    }

    private <T extends Real<T>> Complex<T> between(List<T> zeros, UnaryOperator<T> oscillator, Work<T> work) {
        PlainRule<T> rule = PlainRule.of(
                Waves.rule(LOBATTO, Jacobi.legendre(), size, work.precision, work.progress),
                work.precision,
                "This method");
        T margin = work.range.half().times(work.precision.of(10).pow(-work.digits - 3));
        List<T> cuts = new ArrayList<>(List.of(work.range.from()));
        zeros.stream()
                .filter(x ->
                        x.minus(work.range.from()).min(work.range.to().minus(x)).isGreaterThan(margin))
                .sorted()
                .forEach(cuts::add);
        cuts.add(work.range.to());
        Complex<T> sum = work.zero();
        for (int index = 0; index + 1 < cuts.size(); index++) {
            work.progress.report((double) index / cuts.size());
            Segment<T> piece = Segment.of(cuts.get(index), cuts.get(index + 1));
            for (int j = index == 0 ? 0 : 1; j < (index + 2 == cuts.size() ? size : size - 1); j++) {
                T x = piece.at(rule.nodes().get(j));
                T factor = oscillator.apply(x);
                boolean atZero = (j == 0 || j == size - 1) && factor.log10Abs() < -work.digits - 3;
                sum = atZero
                        ? sum
                        : sum.plus(work.f(x)
                                .times(factor.times(rule.weights().get(j)).times(piece.half())));
            }
        }
        return sum;
    }

    /** The points at which the angle, in half turns, is an integer plus the shift. */
    private static <T extends Real<T>> List<T> zeros(T start, T end, double shift, Work<T> work) {
        List<T> zeros = new ArrayList<>();
        T guess = start.isLessThan(end) ? work.range.from() : work.range.to();
        for (T level = start.min(end).minus(shift).floor().plus(1 + shift);
                level.isLessThan(start.max(end));
                level = level.plus(1)) {
            work.progress.check();
            T height = level.times(work.precision.pi()).over(work.omega);
            guess = work.integral.survey().isPlain() ? height : solved(height, guess, work);
            zeros.add(guess);
        }
        return zeros;
    }

    /** Where the monotone phase has a height: Newton's method inside a bracket. */
    private static <T extends Real<T>> T solved(T height, T guess, Work<T> work) {
        T low = work.range.from();
        T high = work.range.to();
        T x = guess;
        for (int step = 0; step < 8 * work.precision.digits(); step++) {
            Series<T> tangent = work.phase.expanded(x, 1);
            T excess = tangent.coefficient(0).minus(height);
            if (excess.signum() > 0 == work.integral.survey().rising()) {
                high = x;
            } else {
                low = x;
            }
            T change = excess.over(tangent.coefficient(1));
            T next = x.minus(change);
            if (tangent.isFinite() && change.over(work.range.half()).log10Abs() < -0.7 * work.precision.digits()) {
                return next;
            }
            x = next.isGreaterThan(low) && next.isLessThan(high)
                    ? next
                    : low.plus(high).scalb(-1);
        }
        return x;
    }

    private static <T extends Real<T>> List<T> besselZeros(T order, Work<T> work) {
        T from = work.range.from();
        T to = work.range.to();
        List<T> zeros = new ArrayList<>(order.isZero() ? List.of() : List.of(work.precision.zero()));
        double nearest = from.signum() * to.signum() < 0
                ? 0
                : from.abs().min(to.abs()).times(work.omega).doubleValue();
        // The zero of index k is below (k + order/2) π.
        long index = Math.max(1, (long) (nearest / Math.PI - order.doubleValue() / 2) - 1);
        for (T x = work.precision.zero(); x.isLessThan(from.abs().max(to.abs())); index++) {
            work.progress.check();
            x = Special.besselJZero(order, index).over(work.omega);
            zeros.add(x);
            zeros.add(x.negate());
        }
        return zeros;
    }
}
