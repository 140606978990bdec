package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.Optional;

/** The baseline: an ordinary rule for the weight, applied to f times the oscillator. It needs several nodes a wave. */
public final class OrdinaryRule extends OscillatoryMethod {
    private final Family family;
    private final int size;

    private OrdinaryRule(Family family, int n) {
        super(Takes.PHASE, Takes.STATIONARY_POINT, Takes.WEIGHT, Takes.BESSEL, Takes.ZERO_FREQUENCY);
        this.family = family;
        size = checked("The number of nodes", family.fixedSize().orElse(n), 1, Work.MOST_EVALUATIONS);
    }

    public static OrdinaryRule of(Family family, int n) {
        return new OrdinaryRule(family, n);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        return family.objection(integral.measure()).map(reason -> reason.replaceAll("\\.$", ""));
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        work.hasOrder(0);
        Measure measure = work.integral.measure();
        Rule rule = Waves.rule(family, measure, size, work.precision, work.progress);
        Formula whole = work.integral.amplitude().times(work.integral.oscillator(Waves.literal(work.omega)));
        RuleSum sum = family.sum(rule, whole, measure, work.precision, work.progress);
        for (int row = 0; row < rule.size(); row++) {
            work.used(Complex.at(row, rule.nodes(), rule.imaginaryNodes(), work.precision), rule.order(row));
        }
        return Complex.at(0, sum.real(), sum.imaginary(), work.precision);
    }
}
