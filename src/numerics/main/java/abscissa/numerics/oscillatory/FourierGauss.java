package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.measure.ComplexPoint;
import java.util.List;
import java.util.Optional;

/**
 * A Fourier coefficient by the Gauss rule for x exp(imπx), which exists for every n, applied to (f(x) - f(0))/x
 * (Milovanović and Cvetković 2005, equation 5.3).
 */
public final class FourierGauss extends OscillatoryMethod {
    private final int size;
    private final Residues residues;

    private FourierGauss(int n, List<ComplexPoint> poles) {
        super(Takes.ZERO_FREQUENCY);
        size = checked("The number of nodes", n, 1, ComplexSpectrum.MOST_NODES);
        residues = new Residues(poles);
    }

    /** The method with the residues of poles that lie under the arch of the nodes. */
    public static FourierGauss of(int n, List<ComplexPoint> poles) {
        return new FourierGauss(n, poles);
    }

    @Override
    public Optional<Exact> frequencyStep(OscillatoryIntegral integral) {
        return fundamental(integral);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        return wholeWaves(integral) == 0
                ? Optional.of("This method needs omega to be an integer multiple of 2π/(b - a), other than 0")
                : residues.misfit(integral);
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        if (size % 2 == 0) {
            work.hasOrder(size + 1);
        }
        Complex<T> middle = work.f(work.range.centre());
        OscillatoryMeasure measure = OscillatoryMeasure.fourier(wholeWaves(work.integral));
        return ComplexGauss.sum(
                        measure,
                        size,
                        t -> work.f(ComplexGauss.placed(t, work)).minus(middle).over(t),
                        work)
                .times(work.wave(work.range.centre()))
                .times(work.range.half())
                .plus(residues.sum(work));
    }
}
