package abscissa.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The elementary and special functions against mpmath, in units of each precision's epsilon. */
class AccuracyTest {
    private static final Precision<BigReal> JUDGE = Precision.ofDigits(60);

    @Test
    void doubles() throws IOException {
        assertThat(overBudget(Precision.DOUBLE, 4)).isEmpty();
    }

    @Test
    void doubleDoubles() throws IOException {
        assertThat(overBudget(Precision.DOUBLE_DOUBLE, 32)).isEmpty();
    }

    @Test
    void fortyDigits() throws IOException {
        assertThat(overBudget(Precision.ofDigits(40), 4)).isEmpty();
    }

    private static <T extends Real<T>> List<String> overBudget(Precision<T> precision, double budget)
            throws IOException {
        List<String> faults = new ArrayList<>();
        double unit = Math.max(precision.epsilon().doubleValue(), 1e-43);
        for (String[] fields : rows()) {
            Formula formula = Formula.parse(fields[0]);
            T x = precision.of(Double.parseDouble(fields[1]));
            T y = precision.of(Double.parseDouble(fields[2]));
            Complex<T> found = y.isZero()
                    ? Complex.of(formula.function("x", precision).apply(x))
                    : formula.function("x", Complex.over(precision)).apply(Complex.of(x, y));
            Complex<BigReal> exact =
                    Complex.of(JUDGE.of(new BigDecimal(fields[3])), JUDGE.of(new BigDecimal(fields[4])));
            double error = Complex.of(JUDGE.of(found.re()), JUDGE.of(found.im()))
                            .over(exact)
                            .minus(1)
                            .magnitude()
                    / unit;
            if (!(error <= budget)) {
                faults.add(fields[0] + " at " + fields[1] + ", " + fields[2] + ": " + (float) error);
            }
        }
        return faults;
    }

    private static List<String[]> rows() throws IOException {
        try (InputStream values = AccuracyTest.class.getResourceAsStream("values.txt")) {
            return new String(values.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("; "))
                    .toList();
        }
    }
}
