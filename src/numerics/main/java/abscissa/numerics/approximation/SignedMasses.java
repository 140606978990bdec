package abscissa.numerics.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Masses of either sign at points, with the Gauss rule that they have if its nodes are real.
 *
 * @param <T> the kind of real
 */
record SignedMasses<T extends Real<T>>(List<T> nodes, List<T> masses) {
    /** The masses times a function. */
    SignedMasses<T> times(UnaryOperator<T> factor) {
        return new SignedMasses<>(
                nodes,
                IntStream.range(0, nodes.size())
                        .mapToObj(j -> masses.get(j).times(factor.apply(nodes.get(j))))
                        .toList());
    }

    T total() {
        return masses.stream().reduce(Real::plus).orElseThrow();
    }

    SignedMasses<T> absolute() {
        return new SignedMasses<>(nodes, masses.stream().map(Real::abs).toList());
    }

    /** The first k whose beta is nothing but rounding, so that there is no polynomial of degree k + 1. */
    OptionalInt breakdown(Recurrence<T> recurrence, Progress progress) {
        Recurrence<T> scale = Stieltjes.signed(nodes, absolute().masses, 2, progress);
        double noise = 0.7 * scale.mass().arithmetic().digits();
        return IntStream.range(0, recurrence.size())
                .filter(k -> !(recurrence.beta(k).log10Abs()
                        > scale.beta(Math.min(k, 1)).log10Abs() - noise))
                .findFirst();
    }

    /** The Gauss rule of a recurrence whose betas have any signs; empty if a node is not real. */
    static <T extends Real<T>> Optional<SignedMasses<T>> gauss(Recurrence<T> recurrence, Progress progress) {
        if (recurrence.beta().stream().skip(1).allMatch(beta -> beta.signum() > 0)) {
            Spectrum<T> rule =
                    JacobiMatrix.solve(recurrence.withMass(recurrence.mass().abs()), progress);
            return Optional.of(new SignedMasses<>(
                    rule.nodes(),
                    rule.weights().stream()
                            .map(weight -> weight.times(recurrence.mass().signum()))
                            .toList()));
        }
        Hessenberg<T> matrix = Hessenberg.of(recurrence);
        List<Complex<T>> zeros = matrix.zeros(progress);
        if (!zeros.stream().allMatch(zero -> zero.im().isZero())) {
            return Optional.empty();
        }
        int sign = recurrence.beta().stream().mapToInt(Real::signum).reduce(1, Math::multiplyExact);
        List<T> weights = new ArrayList<>();
        for (Complex<T> zero : zeros) {
            List<Series<T>> values = matrix.valuesAt(Series.variable(zero.re(), 1));
            T slope = values.get(matrix.size()).coefficient(1);
            weights.add(values.get(matrix.size() - 1)
                    .coefficient(0)
                    .times(slope)
                    .reciprocal()
                    .times(sign));
        }
        return Optional.of(new SignedMasses<>(zeros.stream().map(Complex::re).toList(), weights));
    }
}
