package abscissa.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final Precision<BigReal> FINE = Precision.ofDigits(60);

    @Test
    void blocksSingleDoublesAndScalarsAgree() {
        List<String> texts = new ArrayList<>(List.of(
                "x",
                "7",
                "-x",
                "1/(1+25x^2)",
                "2-x-3+x",
                "3x^4-2x^3+5x^2-7x+1",
                "x+0.3x^4-(x+1)^3+2sin(x)^2-(x^2+1)-3(2x)",
                "2*3/x/4*x",
                "x^3-x^4/(2-x^5)",
                "e^x*2^x",
                "(x+1)^(x-1)",
                "(1-x)/((2+x)(3-x(4+x)))"));
        texts.addAll(everyFunction());
        double[] points = new Random(1).doubles(1031, -0.5, 1.5).toArray();
        for (String text : texts) {
            Formula formula = Formula.parse(text);
            double[] values = formula.evaluate("x", points);
            assertThat(values)
                    .as(text)
                    .isEqualTo(Arrays.stream(points).map(formula.function("x")).toArray());
            for (int index = 0; index < 10; index++) {
                double scalar = formula.function("x", Precision.DOUBLE)
                        .apply(Float64.of(points[index]))
                        .doubleValue();
                if (Double.isNaN(scalar)) {
                    assertThat(values[index]).as(text).isNaN();
                } else {
                    assertThat(values[index]).as(text).isCloseTo(scalar, withinPercentage(1e-12));
                }
            }
        }
        assertThat(Formula.parse("x+1").evaluate("x", new double[0])).isEmpty();
    }

    @Test
    void seriesGiveTheDerivativesOfEveryFunction() {
        for (String text : everyFunction()) {
            Formula formula = Formula.parse(text);
            BigReal at = FINE.of(text.startsWith("acosh") ? 1.3 : 0.6);
            BigReal step = FINE.of(0x1p-50);
            UnaryOperator<BigReal> function = formula.function("x", FINE);
            BigReal right = function.apply(at.plus(step));
            BigReal left = function.apply(at.minus(step));
            Series<BigReal> series = formula.function("x", Series.over(FINE, 2)).apply(Series.variable(at, 2));
            assertThat(right.minus(left)
                            .over(step.scalb(1))
                            .minus(series.derivative(1))
                            .magnitude())
                    .as(text)
                    .isLessThan(1e-25);
            BigReal bend = right.plus(left).minus(function.apply(at).scalb(1)).over(step.square());
            assertThat(bend.minus(series.derivative(2)).magnitude()).as(text).isLessThan(1e-25);
        }
    }

    @Test
    void limitsExistOnlyWhereBothSidesAgree() {
        assertThat(Formula.parse("sin(x)/x").limit("x", Float64.of(0))).contains(Float64.of(1));
        assertThat(Formula.parse("exp(-1/x^2)").limit("x", Float64.of(0))).contains(Float64.of(0));
        assertThat(Formula.parse("x log(x)").limit("x", Float64.of(0))).contains(Float64.of(0));
        assertThat(Formula.parse("(x^2-1)/(x-1)").limit("x", Float64.of(1))).contains(Float64.of(2));
        for (String text : List.of("1/x", "abs(x)/x", "log(x)", "sin(1/x)")) {
            assertThat(Formula.parse(text).limit("x", Float64.of(0))).as(text).isEmpty();
        }
    }

    @Test
    void aVicinityKeepsAllDigitsAtTinyOffsets() {
        Precision<BigReal> wide = Precision.ofDigits(400);
        Map<String, String> points = Map.of(
                "(1-x^2)^(-0.9)",
                "1",
                "tan(x)",
                "pi/2",
                "1-sin(x)",
                "pi/2",
                "log(3x)",
                "1/3",
                "(x-sin(x))/x^3",
                "0",
                "acos(x)",
                "1",
                "2^x-sqrt(4x)",
                "1",
                "x/(1+x)-1/2",
                "1",
                "atanh(x)",
                "1");
        points.forEach((text, point) -> {
            Formula formula = Formula.parse(text);
            Vicinity<DoubleDouble> vicinity =
                    new Vicinity<>(formula, "x", Exact.parse(point)::in, Precision.DOUBLE_DOUBLE);
            for (double offset : new double[] {-1e-2, -1e-5, -1e-20, -1e-80}) {
                BigReal exact = formula.function("x", wide)
                        .apply(Exact.parse(point).in(wide).plus(offset));
                DoubleDouble found =
                        vicinity.times(Float64.of(offset), Float64.of(1)).re();
                assertThat(wide.of(found).over(exact).minus(1).magnitude())
                        .as(text + " at " + offset)
                        .isLessThan(1e-23);
            }
        });
    }

    @Test
    void constantsAreEvaluatedAnewAtEachPrecision() {
        assertThat(Exact.parse("1/3").in(FINE).times(3).minus(1).magnitude()).isLessThan(1e-59);
        assertThat(Exact.of(0.1).in(FINE).times(10).minus(1).magnitude()).isLessThan(1e-59);
        assertThat(Exact.parse("sqrt(2)^2")).isEqualByComparingTo(Exact.of(2));
        assertThat(Exact.parse("1+1e-30")).isGreaterThan(Exact.ONE);
        assertThatThrownBy(() -> Exact.parse("sqrt(-1)")).isInstanceOf(Refusal.class);
        Formula computed = Formula.computed(Precision::pi).minus(Formula.parse("pi"));
        assertThat(computed.evaluate(FINE, Map.of()).magnitude()).isLessThan(1e-59);
        assertThat(computed).hasToString("3.141592653589793-pi");
    }

    @Test
    void structureShowsDegreesAndRoughSpots() {
        assertThat(Formula.parse("(1+x^2)^3 x/2-sin(1)").degree()).hasValue(7);
        assertThat(Formula.parse("1/x").degree()).isEmpty();
        assertThat(Formula.parse("abs(x (x-1)^2)+exp(x)/(2+x)").roughSpots())
                .map(Formula::toString)
                .containsExactlyInAnyOrder("x", "x-1", "2+x");
    }

    private static List<String> everyFunction() {
        return Arrays.stream(Builtin.values())
                .filter(function -> function != Builtin.BESSELJZERO)
                .map(function -> function.spelling() + (function.arity() == 1 ? "(x)" : "(0.25, x)"))
                .toList();
    }
}
