package abscissa.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TypedFormsTest {
    private static final double X = 0.7;

    @Test
    void factorsSideBySideAreProducts() {
        means(16 * X * X, "16x^2", "16 x x", "4(2x)^2");
        means(2 * Math.PI, "2pi", "2 π", "2*math.pi", "2PI", "2Math.PI");
        means((1 - X) * (1 + X), "(1-x)(1+x)", "[1-x]{1+x}");
        means(X * Math.sin(X), "x sin(x)", "xsin(x)", "x sin x");
    }

    @Test
    void powersBindTightestAndToTheRight() {
        means(-X * X, "-x^2", "−x²", "-x**2", "-x.^2", "-x.*x", "-x·x", "-x×x", "-pow(x, 2)");
        means(512, "2^3^2");
        means(Math.exp(-X), "e^-x", "np.exp(-x)", "Math.exp(-x)", "Math.E^(-x)", "numpy.e**-x");
        means(0.001, "1e-3", ".1E−2");
        means(1 / X, "1./x", "x⁻¹", "1÷x");
    }

    @Test
    void functionsHaveTheirUsualNames() {
        means(Math.log(X), "ln(x)", "log(x)", "f(x) = Ln(x)", "y = ln x", "“ln(x)”", "\u00a0ln\u00a0(x)\u200b");
        means(Math.sqrt(X), "√(x)", "√x", "sqrt(|-x|)");
        means(Math.atan(X) + Math.asin(X), "arctan(x)+arcsin(x)");
        means(Math.sin(X) * Math.sin(X), "sin^2(x)", "Sin(x)^2", "sin²(x)");
        means(0.3, "||x|-1|");
        means(24, "4!", "Γ(5)");
        means(0, "1/∞", "1/Inf");
    }

    @Test
    void anyDashIsTheSignOfAnExponent() {
        means(0.001 * X, "1e-3*x", "1e−3*x", "1e–3*x", "1e—3*x", "1E‐3x", "1e‑3 x");
    }

    @Test
    void doubtfulTextIsRefusedWithItsCauseAndPlace() {
        refused("1/2x", "ambiguous", "(1/2)x", "1/(2x)");
        refused("e^2x", "ambiguous");
        refused("sin^-1(x)", "ambiguous");
        refused("0,5*x", "comma", "\n   ^");
        refused("exq(x)", "exp");
        refused("(1+x", "never closed");
        refused("x)", "closes nothing");
        refused("x!!", "double factorial");
        refused("log(x,2)", "no more arguments");
        refused("2 3", "operator");
        refused("besselj(x)", "2 arguments");
        refused(" ", "empty");
    }

    @Test
    void freeLettersAreListedAndNamedWhenTheyHaveNoValue() {
        Formula formula = Formula.parse("1/(1+c*x^2)+α");
        assertThat(formula.letters()).containsExactly("c", "x", "alpha");
        assertThatThrownBy(() -> formula.function("x")).hasMessageContaining("letter c");
        assertThatThrownBy(() -> formula.evaluate("x", new double[1])).hasMessageContaining("letter c");
    }

    @Test
    void lengthAndNestingWorkUpToTheirLimits() {
        String longest = "x+".repeat(49_999) + "x";
        String deepest = "sin(".repeat(200) + "x" + ")".repeat(200);
        for (String text :
                List.of(longest, deepest, "(1+".repeat(200) + "x" + ")".repeat(200), "x^".repeat(200) + "x")) {
            Formula formula = Formula.parse(text);
            assertThat(formula.evaluate("x", new double[] {X})[0])
                    .isEqualTo(formula.function("x").applyAsDouble(X));
            assertThat(formula.tex()).isNotEmpty();
            assertThat(formula.roughSpots()).hasSizeLessThan(2);
        }
        refused(longest + "+x", "limit", "100000");
        refused("(" + deepest + ")", "limit", "200");
        refused("-".repeat(90_000) + "x", "limit");
        refused("√".repeat(90_000) + "x", "limit");
        refused("sin ".repeat(20_000) + "x", "limit");
        refused("1e999999", "limit");
    }

    @Test
    void mangledTextEndsInAFormulaThatSurvivesPrintingOrInARefusal() {
        List<String> pieces = List.of(
                "x", "x", "x", "2", "0.5", "1e3", "e", "pi", "+", "-", "*", "/", "^", "(", ")", "|", ",", " ", "!", "²",
                "⁻", "√", "sin", "gamma(", "max(", "np.", ".", "=", "\"", "∞", "_", "\ud835", "\0", "E", "𝑥");
        Random random = new Random(1);
        int formulas = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, pieces.size()).forEach(index -> text.append(pieces.get(index)));
            Formula formula;
            try {
                formula = Formula.parse(text.toString());
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
                continue;
            }
            formulas++;
            assertThat(formula.tex()).isNotBlank();
            assertThat(valueOf(Formula.parse(formula.toString())))
                    .as(text.toString())
                    .isEqualTo(valueOf(formula));
        }
        assertThat(formulas).isGreaterThan(1000);
    }

    private static Object valueOf(Formula formula) {
        Formula constant = formula;
        for (String letter : formula.letters()) {
            constant = constant.with(letter, Formula.of(X));
        }
        return constant.evaluate(Precision.DOUBLE, Map.of());
    }

    private static void means(double value, String... texts) {
        for (String text : texts) {
            assertThat(Formula.parse(text).function("x").applyAsDouble(X))
                    .as(text)
                    .isCloseTo(value, within(4 * Math.ulp(value)));
        }
    }

    private static void refused(String text, String... words) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(words);
    }
}
