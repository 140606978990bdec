package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What a method made of an oscillatory integral.
 *
 * @param real one number; likewise {@code imaginary}
 * @param evaluations of f and its derivatives, without those that residues take
 * @param nodes where f was evaluated; of very many, the first few thousand
 * @param paths the contours that the nodes lie on, if the method leaves the real axis along any
 * @param poles those whose residues were added
 * @param order the p of an error O(ω^-p), where theory gives one
 * @param interpolant the real part of what stood in for f, if the method interpolates
 */
public record Approximation(
        Numbers real,
        Numbers imaginary,
        int evaluations,
        List<Point> nodes,
        List<List<Point>> paths,
        List<Point> poles,
        OptionalDouble order,
        Optional<DoubleUnaryOperator> interpolant) {
    public Approximation {
        nodes = List.copyOf(nodes);
        paths = paths.stream().map(List::copyOf).toList();
        poles = List.copyOf(poles);
    }

    /** A point of the complex plane, for drawing. */
    public record Point(double re, double im) {
        static Point of(Complex<?> z) {
            return new Point(z.re().doubleValue(), z.im().doubleValue());
        }
    }

    public <T extends Real<T>> Complex<T> value(Precision<T> precision) {
        return Complex.of(real.get(0, precision), imaginary.get(0, precision));
    }
}
