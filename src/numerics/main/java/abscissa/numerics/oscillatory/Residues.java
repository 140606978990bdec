package abscissa.numerics.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Interval;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the poles between a method's contour and the interval add, by the trapezoid rule on small circles. */
record Residues(List<ComplexPoint> poles) {
    private static final int MOST_POLES = 100;
    private static final int MOST_HALVINGS = 30;

    Residues {
        OscillatoryMethod.checked("The number of poles", poles.size(), 0, MOST_POLES);
        poles = List.copyOf(new LinkedHashSet<>(poles));
    }

    /** 1 if the wave decays above the interval, and -1 if below. */
    static int side(OscillatoryIntegral integral) {
        return integral.omega().signum() * (integral.survey().rising() ? 1 : -1);
    }

    Optional<String> misfit(OscillatoryIntegral integral) {
        Interval interval = integral.interval();
        return poles.stream()
                .filter(pole -> pole.im().signum() != side(integral)
                        || integral.survey().isLinear()
                                && (pole.re().compareTo(interval.from()) <= 0
                                        || pole.re().compareTo(interval.to()) >= 0))
                .findFirst()
                .map(pole -> "The pole " + pole + " is not between the paths: list only those "
                        + (side(integral) > 0 ? "above" : "below") + " the interval");
    }

    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        Complex<T> sum = work.zero();
        for (ComplexPoint pole : poles) {
            work.passed(pole.in(work.precision));
            sum = sum.plus(residue(pole.in(work.precision), work));
        }
        return sum.times(Waves.imaginary(work.precision.pi().times(2 * side(work.integral))));
    }

    private <T extends Real<T>> Complex<T> residue(Complex<T> pole, Work<T> work) {
        double steepness = work.phase.taylor(pole, 1).get(1).times(work.omega).magnitude();
        double radius = poles.stream()
                .mapToDouble(other -> other.in(work.precision).minus(pole).magnitude() / 4)
                .filter(distance -> distance > 0)
                .reduce(1 / (20 + steepness), Math::min);
        int count = 2 * work.digits + 8;
        List<Complex<T>> circle = IntStream.range(0, count)
                .mapToObj(j -> Waves.turn(work.precision.pi().times(2 * j + 1).over(count)))
                .toList();
        Complex<T> earlier = Complex.of(work.precision.of(Double.NaN));
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Complex<T> sum = work.zero();
            double logLargest = Double.NEGATIVE_INFINITY;
            for (Complex<T> direction : circle) {
                work.progress.check();
                Complex<T> offset = direction.times(Math.scalb(radius, -halving));
                Complex<T> z = pole.plus(offset);
                Complex<T> term = work.probe(z)
                        .times(work.phase
                                .at(z)
                                .times(Waves.imaginary(work.omega))
                                .exp())
                        .times(offset);
                logLargest = Math.max(logLargest, term.log10Size());
                sum = sum.plus(term.over(count));
            }
            if (sum.minus(earlier).log10Size() <= Math.max(logLargest - work.digits - 3, -280 - work.digits)) {
                return sum;
            }
            earlier = sum;
        }
        throw new Refusal(
                "The residue at a listed point does not settle, so it is no pole but a branch point: take filon-type.");
    }
}
