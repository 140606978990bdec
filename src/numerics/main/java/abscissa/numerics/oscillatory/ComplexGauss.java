package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.measure.Jacobi;
import java.util.function.UnaryOperator;

/**
 * The Gauss rule of the complex measure w(x) exp(iωx) dx (Milovanović and Stanić 2014, section 4; Asheim, Deaño,
 * Huybrechs and Wang 2012). Its nodes run from the Gauss nodes of w to the paths of steepest descent as ω grows.
 */
public final class ComplexGauss extends OscillatoryMethod {
    private final int size;

    private ComplexGauss(int n) {
        super(Takes.WEIGHT, Takes.ZERO_FREQUENCY);
        size = checked("The number of nodes", n, 1, ComplexSpectrum.MOST_NODES);
    }

    public static ComplexGauss of(int n) {
        return new ComplexGauss(n);
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        OscillatoryIntegral integral = work.integral;
        if (size % 2 == 0) {
            work.hasOrder(size + 1);
        }
        if (integral.weight().isPresent()) {
            return sum(OscillatoryMeasure.of(integral.omega(), integral.measure(), 0), size, work::f, work);
        }
        Exact half = integral.interval().to().minus(integral.interval().from()).times(Exact.of(0.5));
        OscillatoryMeasure measure = OscillatoryMeasure.of(integral.omega().times(half), Jacobi.legendre(), 0);
        return sum(measure, size, t -> work.f(placed(t, work)), work)
                .times(work.wave(work.range.centre()))
                .times(work.range.half());
    }

    static <T extends Real<T>> Complex<T> placed(Complex<T> t, Work<T> work) {
        return t.times(work.range.half()).plus(Complex.of(work.range.centre()));
    }

    static <T extends Real<T>> Complex<T> sum(
            OscillatoryMeasure measure, int size, UnaryOperator<Complex<T>> function, Work<T> work) {
        ComplexSpectrum<BigReal> rule = measure.gaussPoints(size, work.precision.digits(), work.progress);
        return Waves.dot(
                rule.weights().stream().map(weight -> weight.in(work.precision)).toList(),
                rule.nodes().stream()
                        .map(node -> function.apply(node.in(work.precision)))
                        .toList());
    }
}
