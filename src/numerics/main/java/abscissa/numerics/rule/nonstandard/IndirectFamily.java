package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.List;
import java.util.Optional;

/** A family whose weights multiply not f at the nodes but some reading of f there, such as a mean or a difference. */
public interface IndirectFamily extends Family {
    /**
     * What each weight of one of its rules multiplies, for an integrand in x.
     *
     * @hidden
     */
    @Internal
    List<RuleSum> readings(Rule rule, Formula integrand, Measure measure, Precision<?> precision, Progress progress);

    /** The rule in double precision. */
    default Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The real part of the sum of its n-point rule, in double precision. */
    default double integrate(String integrand, Measure measure, int n) {
        return sum(rule(measure, n), Formula.parse(integrand), measure, Precision.DOUBLE, Progress.NONE)
                .value();
    }

    @Override
    default RuleSum sum(Rule rule, Formula integrand, Measure measure, Precision<?> precision, Progress progress) {
        Precision<?> working = precision.guarded();
        List<RuleSum> readings = readings(rule, integrand, measure, working, progress);
        Precision<BigReal> wide = Precision.ofDigits(working.digits());
        BigReal real = wide.zero();
        BigReal imaginary = real;
        double magnitude = 0;
        for (int row = 0; row < rule.size(); row++) {
            RuleSum reading = readings.get(row);
            BigReal weight = rule.weights().get(row, wide);
            real = real.plus(weight.times(reading.real().get(0, wide)));
            imaginary = imaginary.plus(
                    weight.times(reading.imaginary().orElse(Numbers.of(0.0)).get(0, wide)));
            magnitude += rule.weight(row) == 0 ? 0 : rule.weight(row) * reading.magnitude();
        }
        return new RuleSum(
                Rounded.numbers(List.of(real), precision),
                Optional.of(Rounded.numbers(List.of(imaginary), precision)).filter(part -> integrand.isComplex()),
                magnitude);
    }
}
