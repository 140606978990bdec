package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.oscillatory.OscillatoryMeasure;
import abscissa.study.catalogue.Entry;
import abscissa.study.polynomial.Coefficients;
import abscissa.study.polynomial.RecurrenceMethod;
import abscissa.study.polynomial.RecurrenceMethods;
import java.util.List;

/** The ways to the recurrence of an oscillatory measure. Each runs at rising precision until its digits are right. */
public final class OscillatoryRecurrences implements RecurrenceMethods {
    @Override
    public String title() {
        return "For oscillatory measures";
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public List<Entry<RecurrenceMethod>> entries() {
        return List.of(
                Entry.named(
                                "complex-moments",
                                "Complex moments",
                                "Chebyshev's algorithm on the moments of a wave; n up to 1,000.")
                        .citing(Methods.SURVEY)
                        .making(given -> by(OscillatoryMeasure.Way.MOMENTS)),
                Entry.named(
                                "stieltjes-contour",
                                "Stieltjes on a contour",
                                "Inner products on Gauss-Laguerre points above both ends, for the base legendre; n up to 1,000.")
                        .tex("z_j = \\pm 1 + i t_j / \\omega")
                        .citing(Methods.WEIGHTS_PAPER)
                        .making(given -> by(OscillatoryMeasure.Way.STIELTJES_CONTOUR)),
                Entry.named(
                                "laguerre-freud",
                                "Laguerre-Freud",
                                "Each pair from the last in O(1), for fourier(m); n up to 1,000.")
                        .tex("(x^3 - x)\\,\\pi_k' = P_k\\,\\pi_k + Q_k\\,\\pi_{k-1}")
                        .citing(Methods.WEIGHTS_PAPER)
                        .making(given -> by(OscillatoryMeasure.Way.LAGUERRE_FREUD)));
    }

    private static RecurrenceMethod by(OscillatoryMeasure.Way way) {
        return (measure, count, precision, progress) -> {
            if (measure instanceof OscillatoryMeasure wave) {
                return Coefficients.ofComplex(wave.complexRecurrence(way, count, precision, progress));
            }
            throw new Refusal("This method is for the measures oscillatory and fourier: take the method auto.")
                    .about("method");
        };
    }
}
