package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.List;

/**
 * The expansion in powers of 1/ω that integration by parts gives (Iserles and Nørsett 2005). It needs f and its
 * derivatives at the two ends alone, and usually diverges as the terms grow in number.
 */
public final class Asymptotic extends OscillatoryMethod {
    private static final int MOST_TERMS = 100;

    private final int terms;

    private Asymptotic(int terms) {
        super(Takes.PHASE);
        this.terms = checked("The number of terms", terms, 1, MOST_TERMS);
    }

    public static Asymptotic of(int terms) {
        return new Asymptotic(terms);
    }

    /** The functions f/g′, (f/g′)′/g′ and so on in the variable t of a panel; the last has the given order. */
    static <T extends Real<T>> List<Series<Complex<T>>> quotients(
            Segment<T> panel, T t, int count, int order, Work<T> work) {
        List<Series<Complex<T>>> quotients = new ArrayList<>();
        if (count > 0) {
            Series<Complex<T>> slope = work.slopeSeries(panel, t, order + count - 1);
            quotients.add(work.amplitudeSeries(panel, t, order + count - 1).over(slope));
            while (quotients.size() < count) {
                work.progress.check();
                quotients.add(Waves.slope(quotients.get(quotients.size() - 1)).over(slope));
            }
        }
        return quotients;
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return terms / 3;
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        work.hasOrder(terms + 1);
        Complex<T> step = Waves.imaginary(work.omega.reciprocal());
        Complex<T> sum = work.zero();
        for (int side = -1; side <= 1; side += 2) {
            T end = work.precision.of(side);
            Complex<T> factor = work.wave(work.range.at(end)).times(-side);
            for (Series<Complex<T>> quotient : quotients(work.range, end, terms, 0, work)) {
                factor = factor.times(step);
                sum = sum.plus(quotient.coefficient(0).times(factor));
            }
        }
        return sum.times(work.range.half());
    }
}
