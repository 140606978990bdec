package abscissa.numerics.rule.chebyshev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Subperiodic;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChebyshevMomentsTest {
    private static double[] moments(Measure measure, int count) {
        return ChebyshevMoments.of(measure, count, Progress.NONE);
    }

    @Property(tries = 5, seed = "1")
    void aTypedWeightHasTheMomentsOfItsNamedTwin(@ForAll @IntRange(min = 1, max = 60) int count) {
        assertThat(moments(Weight.of("(1-x)^(-1/3)*sqrt(1+x)", -1, 1), count))
                .containsExactly(moments(Jacobi.of(Exact.of(-1, 3), Exact.of(1, 2)), count), within(2e-15));
    }

    @Test
    void aWeightMayChangeSign() {
        Rule rule = ClenshawCurtis.rule(Weight.of("x", -1, 1), 6);
        assertThat(rule.integrate(x -> 1 + Math.pow(x, 5))).isCloseTo(2.0 / 7, within(1e-15));
    }

    @Test
    void aReflectedJacobiWeightSwapsItsExponents() {
        Measure reflected = Image.affine(Jacobi.of(2, 0.5), Exact.ZERO, Exact.of(-1));
        assertThat(moments(reflected, 12)).containsExactly(moments(Jacobi.of(0.5, 2), 12), within(1e-15));
    }

    @Test
    void aRecurrenceAloneGivesTheMoments() {
        Jacobi known = Jacobi.of(0.3, 1.7).on(Exact.ONE, Exact.of(4));
        Measure bare = new Measure() {
            @Override
            public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
                return known.recurrence(count, precision, progress);
            }

            @Override
            public Optional<Interval> hull() {
                return known.hull();
            }

            @Override
            public Optional<Makeup> makeup() {
                return Optional.empty();
            }
        };
        for (int count = 1; count < 12; count++) {
            assertThat(moments(bare, count)).containsExactly(moments(known, count), within(1e-14));
        }
    }

    @Property(tries = 8, seed = "1")
    void subperiodicMomentsAreThoseOfTheirWeight(@ForAll @DoubleRange(min = 0.01, max = 3.14) double omega) {
        Subperiodic measure = Subperiodic.of(omega);
        Measure typed = Weight.of(measure.makeup().orElseThrow().densities().get(0));
        assertThat(moments(measure, 25)).containsExactly(moments(typed, 25), within(2e-15));
    }
}
