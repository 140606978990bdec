package abscissa.numerics.internal.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.transplanted.ConformalMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The singularities that a transplanted rule feels: the solutions s of g(s) = Z. */
public final class Preimage {
    private static final int ANGLES = 24;
    private static final int MOST_STEPS = 40;
    private static final double[] LOG_RHOS = {0.05, 0.2, 0.5, 1, 2};
    private static final double[] SHARES_OF_LIMIT = {0.2, 0.6, 0.9, 0.99};

    private Preimage() {}

    /**
     * The least ρ of a solution that Newton's method finds from a grid of starts, and at most the ρ that the map is
     * made for. It is not finite if there is neither.
     */
    public static <T extends Real<T>> T rho(ConformalMap map, Complex<T> singularity, Progress progress) {
        Precision<T> precision = singularity.re().arithmetic();
        T cap = map.rho(precision).orElse(precision.of(Double.POSITIVE_INFINITY));
        Complex<Float64> target =
                Complex.of(Precision.DOUBLE.of(singularity.re()), Precision.DOUBLE.of(singularity.im()));
        ConformalMap.Evaluator<Complex<Float64>> rough = map.over(Complex.over(Precision.DOUBLE));
        Stream<Complex<Float64>> solutions = starts(cap.doubleValue())
                .map(start -> Map.entry(
                        start, rough.value().apply(start).minus(target).magnitude()))
                .sorted(Map.Entry.comparingByValue())
                .flatMap(start -> solve(rough, target, start.getKey(), cap.doubleValue(), progress).stream());
        // Inside the ellipse that it is made for, a map is one-to-one.
        return (cap.isFinite() ? solutions.findFirst() : solutions.min(Comparator.comparing(Bernstein::rho)))
                .map(found -> Complex.of(precision.of(found.re()), precision.of(found.im())))
                .flatMap(start ->
                        solve(map.over(singularity.arithmetic()), singularity, start, cap.doubleValue(), progress))
                .map(Bernstein::rho)
                .orElse(cap);
    }

    private static Stream<Complex<Float64>> starts(double cap) {
        DoubleStream logs = Double.isFinite(cap)
                ? Arrays.stream(SHARES_OF_LIMIT).map(share -> share * Math.log(cap))
                : Arrays.stream(LOG_RHOS);
        List<Complex<Float64>> starts = new ArrayList<>();
        logs.forEach(log -> IntStream.range(0, ANGLES)
                .forEach(j ->
                        starts.add(Bernstein.point(Float64.of(Math.exp(log)), Float64.of(2 * Math.PI * j / ANGLES)))));
        return starts.stream();
    }

    private static <T extends Real<T>> Optional<Complex<T>> solve(
            ConformalMap.Evaluator<Complex<T>> map,
            Complex<T> target,
            Complex<T> start,
            double cap,
            Progress progress) {
        Complex<T> point = start;
        int shortened = 0;
        for (int step = 0; step < MOST_STEPS && shortened < MOST_STEPS && point.isFinite(); step++) {
            progress.check();
            Complex<T> move =
                    map.value().apply(point).minus(target).over(map.slope().apply(point));
            if (move.modulus().log10Abs() < -0.7 * start.re().arithmetic().digits()) {
                return Optional.of(point.minus(move));
            }
            while (Bernstein.rho(point.minus(move)).doubleValue() >= cap && shortened++ < MOST_STEPS) {
                move = move.scalb(-2);
            }
            point = point.minus(move);
        }
        return Optional.empty();
    }
}
