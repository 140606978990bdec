package abscissa.study.remainder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Onlooker;
import abscissa.study.Runs;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RemainderStudiesTest {
    private static final String RIVALS = " --rule gauss --rule clenshaw-curtis";

    @Test
    void draggingThePoleMovesTheIntegrandTheEllipseAndTheKink() {
        Result typed = Runs.of("ellipse \"1/(1+16x^2)\" --up-to 30" + RIVALS);
        Handle.Tie tie = Runs.panel(typed, "plane").handles().get(0).ties().get(0);
        Result dragged =
                Runs.of("ellipse \"1/(1+16x^2)\" --up-to 30 --" + tie.address().option() + " 0.3+0.5i" + RIVALS);
        Result retyped = Runs.of("ellipse \"1/(1+4(x-0.3)^2)\" --up-to 30" + RIVALS);
        assertThat(Runs.number(dragged, "rho"))
                .isEqualTo(Runs.number(retyped, "rho"))
                .isGreaterThan(Runs.number(typed, "rho"));
        assertThat(Runs.list(dragged, "kink-2")).containsExactly(Runs.list(retyped, "kink-2"), within(1e-12));
        assertThat(Runs.trace(Runs.panel(dragged, "integrand"), "f").y())
                .containsExactly(
                        Runs.trace(Runs.panel(retyped, "integrand"), "f").y(), within(1e-14));
        Trace rate = Runs.trace(Runs.panel(dragged, "error"), "ρ⁻²ⁿ");
        assertThat((rate.y()[0] - rate.y()[1]) / rate.x()[1])
                .isCloseTo(2 * Math.log10(Runs.number(dragged, "rho")), within(1e-12));
    }

    @Test
    void clenshawCurtisPartsFromGaussAtThePredictedKink() {
        Result result = Runs.of("ellipse \"1/(1+16x^2)\" --up-to 70" + RIVALS);
        double[] gauss = Runs.trace(Runs.panel(result, "error"), "Gauss").y();
        double[] chebyshev =
                Runs.trace(Runs.panel(result, "error"), "Clenshaw-Curtis").y();
        int kink = (int) Math.round(Runs.list(result, "kink-2")[0]) - 2;
        assertThat(chebyshev[kink - 16] - gauss[kink - 16]).isBetween(0.0, 0.5);
        assertThat(chebyshev[kink + 20] - gauss[kink + 20]).isGreaterThan(1.8);
    }

    @Test
    void aBoundOnTooLargeAnEllipseIsFlagged() {
        assertThat(Runs.notes(Runs.of("ellipse \"1/(1+16x^2)\" --rho 1.5"))).contains("does not hold");
    }

    @Test
    void contoursAreOfferedCoarseFirst() {
        Onlooker onlooker = new Onlooker();
        Result last = onlooker.run("error-kernel -n 5 --height 0.77");
        List<Result> frames = onlooker.frames();
        Function<Result, Integer> columns =
                result -> ((Layer.Field) Runs.panel(result, "plane").layers().get(0)).x().length;
        assertThat(frames).hasSize(1);
        assertThat(4 * columns.apply(frames.get(0))).isLessThan(columns.apply(last));
    }
}
