package abscissa.numerics.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.formula.Exact;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SettlingTest {
    private static <T extends Real<T>> List<Numbers> value(String constant, Precision<T> precision) {
        return List.of(Numbers.of(Exact.parse(constant).in(precision)));
    }

    private static Settling.Settled<List<Numbers>> settle(String constant, int digits) {
        return Settling.toDigits(digits, precision -> value(constant, precision), Function.identity());
    }

    @Test
    void cancellationIsMadeUpFor() {
        // Ramanujan's constant is this close to a whole number.
        Numbers gap =
                settle("262537412640768744 - exp(pi*sqrt(163))", 20).numbers().get(0);
        assertThat(gap.decimal(0).round(new MathContext(20))).isEqualByComparingTo("7.4992740280181431112e-13");
    }

    @Test
    void roundingNoiseBecomesZero() {
        assertThat(settle("sin(pi)", 20).numbers().get(0).signum(0)).isZero();
    }
}
