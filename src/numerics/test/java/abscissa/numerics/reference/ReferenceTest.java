package abscissa.numerics.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ReferenceTest {
    /** A measure that shows only some recurrence coefficients of another, and the given makeup. */
    private record Veiled(Measure inner, int known, Optional<Makeup> makeup) implements Measure {
        @Override
        public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
            if (count > known) {
                throw new Refusal("Too few moments.");
            }
            return inner.recurrence(count, precision, progress);
        }

        @Override
        public Optional<Interval> hull() {
            return Optional.empty();
        }
    }

    @TestFactory
    Stream<DynamicTest> theBatteryIsRightToTheLastDigitOrHasAReason() throws IOException {
        try (InputStream battery = ReferenceTest.class.getResourceAsStream("battery.txt")) {
            return new String(battery.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> DynamicTest.dynamicTest(line, () -> check(line, Precision.DOUBLE)));
        }
    }

    @Test
    void moreDigitsAreRightToo() {
        check("abs(x^2-2); 0; 2; (8sqrt(2)-4)/3", Precision.DOUBLE_DOUBLE);
        check("(1-x^2)^(-0.9); -1; 1; sqrt(pi) gamma(0.1)/gamma(0.6)", Precision.ofDigits(40));
        check("exp(-x^2); -inf; inf; sqrt(pi)", Precision.ofDigits(50));
        check("1/(1+x^2); -1; 1; pi/2", Precision.ofDigits(120));
    }

    @Test
    void theWeightOfAMeasureCounts() {
        assertIs(Reference.of(Formula.parse("exp(x)"), Jacobi.of(-0.5, -0.5)).real(), "pi besseli(0, 1)", 16);
        assertIs(Reference.of(Formula.parse("abs(x)"), Hermite.standard()).real(), "1", 16);
        assertThat(Reference.of(Formula.parse("x"), Jacobi.of(0, 0)).magnitude())
                .isBetween(0.99, 1.01);
        assertThat(Reference.of(Formula.parse("x"), Jacobi.of(0, 0)).imaginary())
                .isEmpty();
    }

    @Test
    void pointMassesAreAddedWithLimitsWhereTheFormulaHasOnlyThose() {
        Makeup makeup = new Makeup(
                List.of(Density.of(Formula.parse("x"), Exact.ZERO, Exact.ONE)),
                List.of(new Makeup.PointMass(Exact.ZERO, Exact.of(1, 3))));
        Measure measure = new Veiled(Jacobi.of(0, 0), 0, Optional.of(makeup));
        assertIs(Reference.of(Formula.parse("sin(x)/x"), measure).real(), "4/3-cos(1)", 16);
        assertThat(Reference.of(Formula.parse("1/x"), measure).reason()).contains("point mass");
    }

    @Test
    void aRecurrenceAloneServesSmoothIntegrandsOnly() {
        Measure measure = new Veiled(Jacobi.of(0, 0), 100, Optional.empty());
        assertIs(Reference.of(Formula.parse("1/(1+4x^2)"), measure).real(), "atan(2)", 16);
        assertThat(Reference.of(Formula.parse("abs(x)"), measure).reason()).contains("100 nodes");
        Measure few = new Veiled(Jacobi.of(0, 0), 3, Optional.empty());
        assertIs(Reference.of(Formula.parse("x^4+x^5"), few).real(), "2/5", 16);
        assertThat(Reference.of(Formula.parse("x^6"), few).real()).isEmpty();
        assertThat(Reference.of(Formula.parse("exp(x)"), few).real()).isEmpty();
    }

    @Test
    void itCanBeCancelled() {
        Progress cancelling = fraction -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> Reference.of(Formula.parse("x"), Jacobi.of(0, 0), Precision.DOUBLE, cancelling))
                .isInstanceOf(CancellationException.class);
    }

    private static void check(String line, Precision<?> precision) {
        String[] fields = line.split("; ");
        Density range = Density.of(Formula.of(1), Exact.parse(fields[1]), Exact.parse(fields[2]));
        Reference reference = Reference.of(Formula.parse(fields[0]), range, precision, Progress.NONE);
        if (fields[3].startsWith("!")) {
            assertThat(reference.real()).as(line).isEmpty();
            assertThat(reference.reason()).as(line).contains(fields[3].substring(1));
            return;
        }
        assertThat(reference.reason()).as(line).isEmpty();
        assertIs(reference.real(), fields[3], precision.digits());
        if (fields.length > 4) {
            assertIs(reference.imaginary(), fields[4], precision.digits());
        }
    }

    /** Half an ulp of a double is at most 1.12e-16 of it. */
    private static void assertIs(Optional<Numbers> found, String expected, int digits) {
        Precision<BigReal> precision = Precision.ofDigits(digits + 30);
        BigReal exact = Exact.parse(expected).in(precision);
        assertThat(found.orElseThrow().get(0, precision).minus(exact).log10Abs())
                .as(expected)
                .isLessThanOrEqualTo(exact.log10Abs() - digits + 0.05);
    }
}
