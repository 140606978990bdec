package abscissa.numerics.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.forms.MatrixForm;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FormsTest {
    private static final int ORDER = 14;
    private static final Precision<Float64> DOUBLE = Precision.DOUBLE;
    private static final Progress NONE = Progress.NONE;
    private static final Formula RECIPROCAL = Formula.parse("1/x");

    /** A full matrix with its spectrum in [0.2, 3], and two vectors that are far from orthogonal. */
    private record Sample(
            SparseMatrix matrix, RealVector<Float64> u, RealVector<Float64> v, Eigenbasis<Float64> basis) {
        static Sample of(long seed) {
            Random random = new Random(seed);
            SparseMatrix matrix = ModelMatrices.rotated(ModelMatrices.diagonal(IntStream.range(0, ORDER)
                    .mapToObj(i -> Exact.of(0.2 + 0.2 * (i + 0.8 * random.nextDouble())))
                    .toList()));
            double[] u = random.doubles(ORDER, -1, 1).toArray();
            double[] v = DoubleStream.of(u)
                    .map(entry -> entry + 0.3 * random.nextGaussian())
                    .toArray();
            return new Sample(
                    matrix,
                    RealVector.of(DOUBLE, u),
                    RealVector.of(DOUBLE, v),
                    Eigenbasis.of(matrix.at(DOUBLE), ORDER, DOUBLE, NONE));
        }

        MatrixAction<Float64> action() {
            return new MatrixAction<>(matrix.at(DOUBLE), 0, true);
        }

        SymmetricLanczos<Float64> lanczos() {
            return new SymmetricLanczos<>(action(), u);
        }

        Extremes<Float64> ends() {
            return new Extremes<>(basis.values().get(0), basis.values().get(ORDER - 1));
        }

        FormRule.Placed<Float64> placed(FormRule rule) {
            return rule.placed(Optional.of(ends()), DOUBLE);
        }

        double value(Projection<Float64> projection, FormRule rule, int steps, Formula function) {
            return projection
                    .estimate(projection.reach(steps, NONE), placed(rule), function, NONE)
                    .value()
                    .doubleValue();
        }

        double exact(RealVector<Float64> left, RealVector<Float64> right, Formula function) {
            return RuleSum.of(basis.measure(left, right), function).value();
        }
    }

    private static FormRule radau(boolean left, int multiplicity) {
        return FormRule.radau(new FormRule.End(left, multiplicity, Optional.empty()));
    }

    private static FormRule lobatto(int left, int right) {
        return FormRule.lobatto(left, right, Optional.empty(), Optional.empty());
    }

    private static Formula power(int degree) {
        return Formula.parse("(x/2-0.6)^" + degree);
    }

    @Property(tries = 25, seed = "1")
    void everyRuleIsExactToItsDegreeAndNoFurther(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int left,
            @ForAll @IntRange(min = 1, max = 3) int right,
            @ForAll @IntRange(min = 3, max = 5) int steps) {
        Sample sample = Sample.of(seed);
        for (FormRule rule : List.of(
                FormRule.gauss(), FormRule.antiGauss(), radau(true, left), radau(false, right), lobatto(left, right))) {
            IntToDoubleFunction missed = degree -> sample.value(sample.lanczos(), rule, steps, power(degree))
                    - sample.exact(sample.u(), sample.u(), power(degree));
            IntStream.rangeClosed(0, rule.degree(steps))
                    .forEach(degree -> assertThat(missed.applyAsDouble(degree)).isCloseTo(0, within(1e-13)));
            assertThat(Math.abs(missed.applyAsDouble(rule.degree(steps) + 1))).isGreaterThan(1e-9);
        }
    }

    @Property(tries = 20, seed = "1")
    void methodsForTwoVectorsAreExactToTheDegree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int steps) {
        Sample sample = Sample.of(seed);
        MatrixAction<Float64> action = sample.action();
        BlockLanczos<Float64> block = new BlockLanczos<>(action, sample.u(), sample.v());
        List<Projection<Float64>> methods = List.of(
                block,
                Combination.polarised(start -> new SymmetricLanczos<>(action, start), sample.u(), sample.v()),
                new TwoSidedLanczos<>(action, action.map(), sample.u(), sample.v()),
                Combination.shifted(action, action.map(), sample.u(), sample.v(), Float64.of(3)));
        for (FormRule rule : List.of(FormRule.gauss(), radau(true, 1), radau(false, 1), lobatto(1, 1))) {
            for (Formula function : List.of(power(0), power(rule.degree(steps)))) {
                methods.forEach(method -> assertThat(sample.value(method, rule, steps, function))
                        .isCloseTo(sample.exact(sample.u(), sample.v(), function), within(1e-10)));
                List<List<Float64>> all = block.block(steps, sample.placed(rule), function, NONE);
                assertThat(all.get(0).get(0).doubleValue())
                        .isCloseTo(sample.exact(sample.u(), sample.u(), function), within(1e-11));
                assertThat(all.get(1).get(1).doubleValue())
                        .isCloseTo(sample.exact(sample.v(), sample.v(), function), within(1e-11));
            }
        }
    }

    @Property(tries = 25, seed = "1")
    void gaussWeightsArePositiveAndRitzValuesInterlace(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int steps) {
        Sample sample = Sample.of(seed);
        Rule coarse = MatrixForm.of(sample.matrix(), sample.u().toArray()).gauss(steps);
        Rule fine = MatrixForm.of(sample.matrix(), sample.u().toArray()).gauss(steps + 1);
        for (int i = 0; i < steps; i++) {
            assertThat(coarse.weight(i)).isPositive();
            assertThat(coarse.node(i)).isStrictlyBetween(fine.node(i), fine.node(i + 1));
        }
    }

    @Property(tries = 25, seed = "1")
    void theBoundsOfTheInverseAreOrdered(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int steps) {
        Sample sample = Sample.of(seed);
        ToDoubleFunction<FormRule> value = rule -> sample.value(sample.lanczos(), rule, steps, RECIPROCAL);
        assertThat(new double[] {
                    sample.value(sample.lanczos(), FormRule.gauss(), steps - 1, RECIPROCAL),
                    value.applyAsDouble(FormRule.gauss()),
                    value.applyAsDouble(radau(false, 1)),
                    sample.exact(sample.u(), sample.u(), RECIPROCAL),
                    value.applyAsDouble(radau(true, 1)),
                    value.applyAsDouble(lobatto(1, 1))
                })
                .isSorted();
        assertThat(value.applyAsDouble(lobatto(1, 1)))
                .as("the continued fraction against nodes and weights")
                .isCloseTo(
                        sample.value(sample.lanczos(), lobatto(1, 1), steps, Formula.parse("2/(2x)")), within(1e-12));
    }

    @Property(tries = 15, seed = "1")
    void theSideIsThatOfTheRemainder(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int multiplicity) {
        Sample sample = Sample.of(seed);
        for (Formula function : Stream.of("1/x", "log(x)", "sqrt(x)", "exp(2x)", "exp(-2x)")
                .map(Formula::parse)
                .toList()) {
            for (FormRule rule : List.of(
                    FormRule.gauss(),
                    radau(true, multiplicity),
                    radau(false, multiplicity),
                    lobatto(1, multiplicity))) {
                double remainder = sample.exact(sample.u(), sample.u(), function)
                        - sample.value(sample.lanczos(), rule, 3, function);
                assertThat(Side.of(sample.placed(rule), 3, function, sample.ends(), NONE))
                        .isEqualTo(remainder > 0 ? Side.LOWER : Side.UPPER);
            }
        }
    }

    @Test
    void sidesSurviveHighOrdersAndAreWithheldAtPolesAndKinks() {
        Sample sample = Sample.of(1);
        BiFunction<String, Integer, Side> side = (text, steps) ->
                Side.of(sample.placed(radau(true, 1)), steps, Formula.parse(text), sample.ends(), NONE);
        assertThat(side.apply("exp(x/100)", 100)).isEqualTo(Side.LOWER);
        assertThat(side.apply("log(x-0.19)", 100)).isEqualTo(Side.LOWER);
        assertThat(Stream.of("1/(x-1.234)", "abs(x-1.234)", "sin(5x)").map(text -> side.apply(text, 3)))
                .containsOnly(Side.ESTIMATE);
    }

    @Property(tries = 25, seed = "1")
    void antiGaussMirrorsTheRemainderOfGauss(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int steps) {
        Sample sample = Sample.of(seed);
        for (Formula function : List.of(power(2 * steps - 2), power(2 * steps - 1))) {
            assertThat(sample.value(sample.lanczos(), FormRule.antiGauss(), steps, function)
                            + sample.value(sample.lanczos(), FormRule.gauss(), steps - 1, function))
                    .isCloseTo(2 * sample.exact(sample.u(), sample.u(), function), within(1e-13));
        }
    }

    @Property(tries = 15, seed = "1")
    void otherMethodsAgreeWithPlainLanczos(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int left,
            @ForAll @IntRange(min = 1, max = 3) int right) {
        Sample sample = Sample.of(seed);
        Formula function = Formula.parse("log(x)");
        for (FormRule rule : List.of(radau(true, left), lobatto(left, right))) {
            double plain = sample.value(sample.lanczos(), rule, 4, function);
            assertThat(sample.value(new HessenbergProjection<>(sample.lanczos()), rule, 4, function))
                    .isCloseTo(plain, within(1e-11));
            assertThat(sample.value(
                            new TwoSidedLanczos<>(
                                    sample.action(), sample.action().map(), sample.u(), sample.u()),
                            rule,
                            4,
                            function))
                    .isCloseTo(plain, within(1e-11));
        }
    }

    @Test
    void twoSidedLanczosTellsCopiesOfANodeApart() {
        PreciseMatrix<Float64> matrix = GridMatrices.poisson(7).at(DOUBLE);
        RealVector<Float64> u = RealVector.of(DOUBLE, 49, i -> Float64.of(i == 2 ? 1 : 0));
        RealVector<Float64> v = RealVector.of(DOUBLE, 49, i -> Float64.of(i == 2 ? 1 : i == 18 ? 1 / 3.0 : 0));
        Projection<Float64> lanczos = new TwoSidedLanczos<>(new MatrixAction<>(matrix, 8, true), matrix, u, v);
        Formula function = Formula.parse("exp(-x)");
        assertThat(lanczos.estimate(lanczos.reach(49, NONE), FormRule.Placed.gauss(), function, NONE)
                        .value()
                        .doubleValue())
                .isCloseTo(
                        RuleSum.of(Eigenbasis.measureOf(matrix, u, v, NONE), function)
                                .value(),
                        within(1e-12));
    }

    @Test
    void unitProbesGiveTheTraceAndSignsItsVariance() {
        SparseMatrix matrix = SparseMatrix.ofRows(new double[] {2, 1}, new double[] {1, 3});
        Eigenbasis<Float64> basis = Eigenbasis.of(matrix.at(DOUBLE), 2, DOUBLE, NONE);
        assertThat(MatrixForm.trace(
                        matrix,
                        List.of(new double[] {1, 1}, new double[] {1, -1}),
                        form -> form.gauss(5).integrate(Math::log)))
                .isCloseTo(Math.log(5), within(1e-14));
        assertThat(basis.trace(RECIPROCAL).doubleValue()).isCloseTo(1, within(1e-15));
        assertThat(basis.variance(RECIPROCAL, NONE).doubleValue()).isCloseTo(4 / 25.0, within(1e-15));
    }

    @Test
    void refinementGivesTheEndsToAllDigits() {
        SparseMatrix matrix =
                ModelMatrices.rotated(ModelMatrices.strakos(12, Exact.of(0.1), Exact.of(100), Exact.of(0.8)));
        Precision<BigReal> fine = Precision.ofDigits(60);
        Extremes<BigReal> ends = Eigenbasis.of(matrix.at(DOUBLE), 12, DOUBLE, NONE)
                .refinedEnds(matrix.at(fine), fine, NONE)
                .orElseThrow();
        assertThat(ends.least().times(10).minus(1).magnitude()).isLessThan(1e-55);
        assertThat(ends.greatest().minus(100).magnitude()).isLessThan(1e-55);
    }
}
