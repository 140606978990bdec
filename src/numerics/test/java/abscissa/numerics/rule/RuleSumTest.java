package abscissa.numerics.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Radau;
import org.junit.jupiter.api.Test;

class RuleSumTest {
    private static final Jacobi LEGENDRE = Jacobi.of(0, 0);

    @Test
    void aWeightThatUnderflowsMeetsAValueThatOverflows() {
        RuleSum sum = RuleSum.of(Gauss.rule(Laguerre.standard(), 400), Formula.parse("exp(0.95x)"));
        assertThat(sum.value()).isCloseTo(20, within(1e-11));
    }

    @Test
    void limitsStandInForValuesAndDerivatives() {
        Rule rule = Radau.left().withMultiplicity(3).rule(LEGENDRE, 9, Precision.DOUBLE, Progress.NONE);
        // Si(2)
        assertThat(RuleSum.of(rule, Formula.parse("sin(x+1)/(x+1)")).value())
                .isCloseTo(1.605412976802695, within(2e-15));
    }

    @Test
    void aPoleAtANodeIsRefusedByItsPlace() {
        assertThatThrownBy(() -> RuleSum.of(Gauss.rule(LEGENDRE, 3), Formula.parse("1/x")))
                .hasMessageContainingAll("finite", "x = 0.0");
    }

    @Test
    void aComplexIntegrandHasBothParts() {
        RuleSum sum = RuleSum.of(Gauss.rule(LEGENDRE, 12), Formula.parse("exp(i(x+1))"));
        assertThat(sum.value()).isCloseTo(Math.sin(2), within(1e-15));
        assertThat(sum.imaginary().orElseThrow().get(0)).isCloseTo(1 - Math.cos(2), within(1e-15));
    }
}
