package abscissa.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormatTest {
    private static final Numbers NODES = Numbers.of(-0.5, 12.25, 1e-20);
    private static final Result RESULT = Result.builder()
            .list("node", NODES)
            .number("error-constant", Double.NaN)
            .word("verdict", "a \"word\"")
            .table(Table.named("").with("node", NODES).with("=α_1%", Numbers.of(1, Double.NaN)))
            .note("A note.")
            .build();

    private static String text(Format format) throws IOException {
        StringWriter out = new StringWriter();
        format.write(RESULT, out);
        return out.toString();
    }

    @Test
    void aTableIsAlignedAtTheDecimalPoint() throws IOException {
        assertThat(text(Format.TABLE).lines())
                .startsWith("node     =α_1%", "-0.5     1", "12.25    -", " 1e-20")
                .contains("error-constant   none")
                .endsWith("A note.");
    }

    @Test
    void typedTextIsNoFormulaInASpreadsheet() throws IOException {
        assertThat(text(Format.CSV)).isEqualTo("node,'=α_1%\n-0.5,1\n12.25,\n1e-20,\n");
    }

    @Test
    void jsonHasNullForWhatDoesNotExist() throws IOException {
        JsonNode json = new ObjectMapper().readTree(text(Format.JSON));
        assertThat(json.get("node").get(2).doubleValue()).isEqualTo(1e-20);
        assertThat(json.get("error-constant").isNull()).isTrue();
        assertThat(json.get("verdict").asText()).isEqualTo("a \"word\"");
    }

    @Test
    void typedTextIsNoCommandInLatex() throws IOException {
        assertThat(text(Format.LATEX)).contains("{=\\(\\alpha\\)\\_1\\%}", "$1 \\times 10^{-20}$");
        assertThat(LatexText.of("\\input{a}")).isEqualTo("\\(\\backslash\\)input\\{a\\}");
    }

    @Test
    void eachLanguageGetsItsOwnArrays() throws IOException {
        assertThat(text(Format.JAVA)).contains("double[] node = {\n    -0.5,", "double error_constant = Double.NaN;");
        assertThat(text(Format.PYTHON)).contains("node = [\n    -0.5,", "error_constant = float(\"nan\")\n");
        assertThat(text(Format.MATLAB)).contains("node = [ ...\n    -0.5, ...", "error_constant = NaN;");
        assertThat(text(Format.C)).contains("static const double node[] = {", "error_constant = NAN;");
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Locale usual = Locale.getDefault();
        for (Format format : Format.values()) {
            String expected = text(format);
            try {
                for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                    Locale.setDefault(Locale.forLanguageTag(tag));
                    assertThat(text(Format.named(format.name()))).isEqualTo(expected);
                }
            } finally {
                Locale.setDefault(usual);
            }
        }
    }

    @Test
    void askedDigitsAreRoundedAndKeepTheirZeros() {
        NumberText five = new NumberText(OptionalInt.of(5));
        Numbers values = Numbers.of(0.5, 9.999996, 1.23456e-7, 1234567);
        assertThat(List.of(five.of(values, 0), five.of(values, 1), five.of(values, 2), five.of(values, 3)))
                .containsExactly("0.50000", "10.000", "1.2346e-7", "1234567");
    }

    @Property(tries = 500, seed = "1")
    void everyDoubleReadsBackAsItself(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(Double.parseDouble(NumberText.shortest(value))).isEqualTo(value);
        }
    }
}
