package abscissa.numerics.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RealsTest {
    private static final MathContext EXACT = new MathContext(400);
    private static final List<Precision<?>> PRECISIONS =
            List.of(Precision.DOUBLE, Precision.DOUBLE_DOUBLE, Precision.ofDigits(20), Precision.ofDigits(300));

    @Test
    void everyOperationIsWithinEpsilonOfDecimalArithmetic() {
        PRECISIONS.forEach(precision -> checkOperations(precision));
    }

    @Test
    void infinitiesAndNaNBehaveAsInDoubles() {
        PRECISIONS.forEach(precision -> checkExceptional(precision));
    }

    @Test
    void doubleDoubleFunctionsAgreeWithArbitraryPrecisionAtFullLengthArguments() {
        Precision<BigReal> fine = Precision.ofDigits(50);
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            DoubleDouble x = DoubleDouble.of(Math.scalb(random.nextDouble(), random.nextInt(12) - 8))
                    .over(3);
            List<DoubleDouble> found = functions(x);
            List<BigReal> exact = functions(fine.of(x));
            for (int index = 0; index < found.size(); index++) {
                assertThat(fine.of(found.get(index))
                                .over(exact.get(index))
                                .minus(1)
                                .magnitude())
                        .as("function %d at %s", index, x)
                        .isLessThan(4 * Precision.DOUBLE_DOUBLE.epsilon().doubleValue());
            }
        }
    }

    @Test
    void identitiesHoldToAThousandDigits() {
        Precision<BigReal> precision = Precision.ofDigits(1000);
        BigReal x = precision.of(7).over(3);
        BigReal machin = precision
                .of(5)
                .reciprocal()
                .atan()
                .times(16)
                .minus(precision.of(239).reciprocal().atan().times(4));
        assertThat(machin.minus(precision.pi()).log10Abs()).isLessThan(-999);
        assertThat(x.log().exp().minus(x).log10Abs()).isLessThan(-999);
        assertThat(x.sin().atan2(x.cos()).minus(x).log10Abs()).isLessThan(-999);
        assertThat(x.times(1e6).exp().log10Abs()).isBetween(1_013_353.79, 1_013_353.80);
    }

    @Test
    void seriesMultiplyDivideAndCompose() {
        Series<Float64> x = Series.variable(Float64.of(0), 10);
        Series<Float64> fibonacci = x.over(x.plus(x.square()).negate().plus(1));
        assertThat(fibonacci.coefficient(10).doubleValue()).isEqualTo(55);
        assertThat(x.expm1().exp().derivative(10).doubleValue()).isBetween(115_974.999_999, 115_975.000_001);
        assertThat(x.tan().derivative(9).doubleValue()).isBetween(7935.999_999, 7936.000_001);
    }

    private static <T extends Real<T>> List<T> functions(T x) {
        return List.of(
                x.exp(), x.expm1(), x.log(), x.log1p(), x.sin(), x.cos(), x.atan(), x.sinh(), x.tanh(), x.asinh());
    }

    private static <T extends Real<T>> void checkOperations(Precision<T> precision) {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            T x = precision
                    .of(Math.scalb(random.nextDouble() - 0.5, random.nextInt(80) - 40))
                    .over(7);
            T y = trial % 4 == 0
                    ? x.times(1 + 1e-9)
                    : precision.of(random.nextGaussian()).over(3);
            BigDecimal left = x.toBigDecimal();
            BigDecimal right = y.toBigDecimal();
            assertNear(x.plus(y), left.add(right));
            assertNear(x.minus(y), left.subtract(right));
            assertNear(x.times(y), left.multiply(right));
            assertNear(x.over(y), left.divide(right, EXACT));
            assertNear(x.abs().sqrt(), left.abs().sqrt(EXACT));
            assertThat(Integer.signum(x.compareTo(y))).isEqualTo(left.compareTo(right));
            assertThat(x.doubleValue()).isEqualTo(left.doubleValue());
        }
    }

    private static <T extends Real<T>> void assertNear(T found, BigDecimal exact) {
        assertThat(found.toBigDecimal().subtract(exact).abs())
                .isLessThanOrEqualTo(
                        exact.abs().multiply(found.arithmetic().epsilon().toBigDecimal()));
    }

    private static <T extends Real<T>> void checkExceptional(Precision<T> precision) {
        double[] values = {0, 1, -1, -2, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double first : values) {
            for (double second : values) {
                List<T> found = exceptional(precision.of(first), precision.of(second));
                List<Float64> expected = exceptional(Float64.of(first), Float64.of(second));
                for (int index = 0; index < found.size(); index++) {
                    assertThat(Float.valueOf((float) found.get(index).doubleValue() + 0f))
                            .as("operation %d of %s and %s in %s", index, first, second, precision)
                            .isEqualTo(Float.valueOf((float) expected.get(index).doubleValue() + 0f));
                }
            }
        }
    }

    private static <T extends Real<T>> List<T> exceptional(T x, T y) {
        return List.of(
                x.plus(y),
                x.times(y),
                x.over(y),
                x.pow(y),
                x.max(y),
                x.sqrt(),
                x.exp(),
                x.expm1(),
                x.log(),
                x.log1p(),
                x.sin(),
                x.atan(),
                x.asin(),
                x.acos(),
                x.sinh(),
                x.cosh(),
                x.tanh(),
                x.floor());
    }
}
