package abscissa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.study.source.Columns;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    private static final List<String> FORMS = List.of(
            "x,w\n-1.5,0.25\n0,1\n2,12.5\n",
            "w,x\n\"0,25\",\"-1,5\"\n1,0\n\"12,5\",2\n",
            "-1.5, .25\r0, 1\r2, 1.25e1",
            "Übung 3;\r\n;\r\nx;Gewicht\r\n-1,5;0,25\r\n0;1;\r\n;;\r\n2;12,5\r\n",
            "# x w\n  -1.5000D+00    2.5000D-01\n 0 1\n\n 2 12.5\n",
            "Run 7 of 2024\n-1,5 0,25\n0 1\n2 12,5\n",
            "\"x, in m\",\"the \"\"w\"\"\"\n\"-1.5\",\"0.25\"\n\"0\",\"1\"\n\"2\",\"12.5\"\n",
            "x;\"w\n(kg)\";note\n-1,5;0,25;\"see\n\n3;4\n\"\"b\"\"\"\n0;1;5\" wide\n2;12,5\n",
            "-1.5,0.25,first\n0,1,\"\n2,12.5,\"\n",
            "name\tx\tw\nfirst one\t-1.5\t0.25\nsecond\t+0\t1\nthird\t2\t12.5\n",
            "-1.5\t\t0.25\n0\t1\n2 \t12.5\n");

    @TempDir
    private Path folder;

    @Test
    void ordinaryFormsGiveTheSameColumns() throws IOException {
        for (String form : FORMS) {
            for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                Columns columns = read(form.getBytes(Charset.forName(charset)));
                assertThat(columns.first())
                        .as(form)
                        .map(BigDecimal::doubleValue)
                        .containsExactly(-1.5, 0.0, 2.0);
                assertThat(columns.second())
                        .as(form)
                        .map(BigDecimal::doubleValue)
                        .containsExactly(0.25, 1.0, 12.5);
            }
        }
    }

    @Test
    void allDigitsAreKept() throws IOException {
        String digits = "0.1234567890123456789012345678901234567890";
        assertThat(read("1 " + digits).second()).containsExactly(new BigDecimal(digits));
    }

    @Test
    void aBrokenCellNamesItsLineWhereverItIs() {
        refused("x,w\n0,1\n1,\n2,1\n", "line 3");
        refused("x,w\n0,n/a\n1,2\n2,1\n", "line 2", "n/a");
        refused("0,\n1,2\n2,1\n", "line 1");
        refused("x,w\nn/a,n/a\n1,2\n2,1\n", "line 2");
        refused("x w\n0 1\n1\n2 1\n", "line 3");
        refused("0,1\n1,2\n2,5,1\n", "line 3", "3 cells");
        refused("0,1\n".repeat(500) + "total,500\n", "line 501");
        refused("0\t1,250\n0.5\t1\n", "line 2", "ambiguous");
        refused("0,1\n1,\"1,250\"\n", "line 2");
        for (String error : List.of("#N/A", "#N/D", "#¡DIV/0!", "#ЗНАЧ!", "#######")) {
            refused("0;1\n" + error + ";2\n2;1\n", "line 2");
            refused(error + ";2\n0;1\n2;1\n", "line 1");
        }
        refused("0;1\n1;1.200,5\n", "line 2", "thousands");
        refused("0,1,\"a\n1,2,b\n2,1,\"c\n", "line 1", "never closed");
        refused("x,w\n0,\n1,\n", "line 2", "missing");
        refused("", "empty");
    }

    @Test
    void moreColumnsAreListedAndPickedByNumberOrHeader() throws IOException {
        String table = "t,low,High\n0,1,2\n3,4,5\n";
        refused(table, "1 \"t\"", "3 \"High\"", "columns=");
        assertThat(read(table, "1", "high").second()).map(BigDecimal::intValue).containsExactly(2, 5);
        assertThat(read("# t low high\n0 1 2\n3 4 5\n", "low", "t").first())
                .map(BigDecimal::intValue)
                .containsExactly(1, 4);
        assertThatThrownBy(() -> read(table, "1", "4")).hasMessageContaining("no column \"4\"");
        assertThatThrownBy(() -> read("x\tw\n1\t0.5\t2\n2\t0.7\t3\n", "x", "w")).hasMessageContaining("no column");
    }

    @Test
    void mangledTablesEndInColumnsOrARefusal() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 400; trial++) {
            try {
                Columns columns =
                        read(Mangler.mangled(FORMS.get(trial % FORMS.size()).getBytes(StandardCharsets.UTF_8), random));
                assertThat(columns.first()).isNotEmpty().hasSameSizeAs(columns.second());
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).startsWith("table");
            }
        }
    }

    private void refused(String text, String... words) {
        assertThatThrownBy(() -> read(text), text).isInstanceOf(Refusal.class).hasMessageContainingAll(words);
    }

    private Columns read(String text, String... columns) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), columns);
    }

    private Columns read(byte[] bytes, String... columns) throws IOException {
        Files.write(folder.resolve("table"), bytes);
        return new FileSources(folder).columns("table", List.of(columns), Progress.NONE);
    }
}
