package abscissa.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Result;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonTest {
    private static final String TEXT = """
            # Fejér's rules
            An introduction.

            ## Three nodes
            The weights $w_1 * w_2$ cost $5 or $6.

            ### An aside
            ```abscissa
            rule gauss -n 3
            ```

            Printed: weight[1] = 0.8889
            Misprinted: node[-1] = 0.7764; two digits are swapped
            Needs: points.csv

            ## A wrong one
            ```abscissa
            abscissa rule gauss --plot a.png
            ```
            """;

    @TempDir
    private Path folder;

    private Lesson read(String text) {
        return LessonReader.read(text, "mine.md", folder);
    }

    @Test
    void eachHeadingIsAStep() {
        Lesson lesson = read(TEXT);
        assertThat(lesson.title()).isEqualTo("Fejér's rules");
        assertThat(lesson.introduction()).isEqualTo("An introduction.");
        assertThat(lesson.steps()).extracting(Step::title).containsExactly("Three nodes", "A wrong one");
        Step first = lesson.steps().get(0);
        assertThat(first.prose()).startsWith("The weights").endsWith("### An aside");
        assertThat(first.setup().text("n")).contains("3");
        assertThat(first.printed()).extracting(PrintedNumber::remark).containsExactly("", "two digits are swapped");
        assertThat(first.missing(Map.of())).containsExactly("points.csv");
        assertThat(first.missing(Map.of("points.csv", folder))).isEmpty();
    }

    @Test
    void aLessonNeedsNoTitleAndMayHaveFrontMatter() {
        Lesson lesson =
                read("---\nauthor: me\n---\n# One\n```abscissa\nrule -n 1\n```\n# Two\n~~~ Abscissa\nrule -n 2\n~~~");
        assertThat(lesson.title()).isEqualTo("mine");
        assertThat(lesson.steps()).extracting(Step::command).containsExactly("rule -n 1", "rule -n 2");
    }

    @Test
    void texIsNotReadAsMarkdownAndPricesAreNotReadAsTex() {
        assertThat(Markdown.plainText(Markdown.parse("*A* $a*b*c$ and $$\\{x\\}$$ for $5 or $6")))
                .isEqualTo("A a*b*c and \\{x\\} for $5 or $6");
    }

    @Test
    void filesAsWindowsSavesThemOpenToo() throws IOException {
        Path file = folder.resolve("mine.md");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
            Files.writeString(file, mark + TEXT.replace("\n", "\r\n"), Charset.forName(encoding));
            assertThat(Lesson.open(file)).as(encoding).isEqualTo(read(TEXT));
        }
    }

    @Test
    void aLegacyEncodingIsReadAsWesternOnlyIfItLooksSo() throws IOException {
        Path file = folder.resolve("mine.md");
        for (String words : List.of("Größe", "« À côté » : l’intégrale…", "aproximação ±½ “é”", "x² × x³, 5 µm")) {
            Files.writeString(file, "# " + words + TEXT.substring(15), Charset.forName("windows-1252"));
            assertThat(Lesson.open(file).title()).isEqualTo(words);
        }
        Map<String, String> foreign =
                Map.of("GBK", "高斯求积", "Shift_JIS", "ガウス求積", "Big5", "高斯求積法", "EUC-KR", "가우스", "windows-1251", "Гаусс");
        for (String encoding : foreign.keySet()) {
            Files.writeString(file, "# " + foreign.get(encoding) + TEXT.substring(15), Charset.forName(encoding));
            assertThatThrownBy(() -> Lesson.open(file), encoding).hasMessageContainingAll("mine.md", "UTF-8");
        }
    }

    @Test
    void aNeededMatrixIsFoundInAnyFormAndBringsItsRightHandSide() throws IOException {
        Step step = read("# One\n```abscissa\ncg a.mtx --rhs a_b.mtx\n```\nNeeds: a.mtx\nNeeds: a_b.mtx")
                .steps()
                .get(0);
        Files.createFile(folder.resolve("a.png"));
        assertThat(step.missing(Map.of())).containsExactly("a.mtx", "a_b.mtx");
        Path archive = folder.resolve("elsewhere/a.tar.gz");
        assertThat(step.setup(Map.of("a.mtx", archive)).text("rhs").orElseThrow())
                .contains("a.tar.gz/a_b.mtx");
        Files.createFile(folder.resolve("a.rsa.gz"));
        assertThat(step.missing(Map.of())).containsExactly("a_b.mtx");
        assertThat(step.setup().text("matrix").orElseThrow()).contains("a.rsa.gz");
    }

    @Test
    void whatIsWrongIsRefusedByName() {
        assertThatThrownBy(() -> read(TEXT).steps().get(1).setup())
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("mine.md, line 16", "A wrong one", "--plot");
        assertThatThrownBy(() -> read(TEXT + "\n## Only words\n")).hasMessageContainingAll("Only words", "none");
        assertThatThrownBy(() -> read(TEXT.replace("0.8889", "0,8889"))).hasMessageContaining("line 12");
        assertThatThrownBy(() -> read("# Shopping\nmilk")).hasMessageContaining("not a lesson");
    }

    @Test
    void aPrintedNumberMayBeOneUnitOff() {
        Result result = Result.builder()
                .lists("error", List.of(Numbers.of(1, 1.23456e-4)))
                .build();
        assertThat(PrintedNumber.parse("error[0][-1] = 1.24e-4", false)
                        .against(result)
                        .isAsStated())
                .isTrue();
        assertThat(PrintedNumber.parse("error[0][1] = 1.22e-4", false)
                        .against(result)
                        .isAsStated())
                .isFalse();
        assertThat(PrintedNumber.parse("error[0][1] = 1.22e-4", true)
                        .against(result)
                        .isAsStated())
                .isTrue();
        assertThat(PrintedNumber.parse("error[0][1] = 1.2e-4", true)
                        .against(result)
                        .oursText())
                .isEqualTo("1.235e-4");
        assertThatThrownBy(() -> PrintedNumber.parse("error[0][2] = 1", false).against(result))
                .hasMessageContaining("outside");
        assertThatThrownBy(() -> PrintedNumber.parse("error = 1", false).against(result))
                .hasMessageContaining("error[0][0]");
    }

    @Test
    void aRowIsNamedByItsCount() {
        Result result = Result.builder()
                .list("n", Numbers.of(4, 8))
                .list("error", Numbers.of(0.1, 0.01))
                .build();
        assertThat(PrintedNumber.parse("error[1] = 0.01", false).against(result).label())
                .isEqualTo("error at n = 8");
    }

    @Test
    void endlessNestingIsReadAsText() {
        assertThat(Markdown.plainText(Markdown.parse(">".repeat(50_000) + " deep")))
                .endsWith("deep");
    }

    @Test
    void aShelfIsFoundInAJar() throws IOException {
        Path jar = folder.resolve("with blanks.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("gallery/", "gallery/b.md", "gallery/a.md", "gallery/c.txt", "lessons/d.md")) {
                out.putNextEntry(new JarEntry(name));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(Shelf.GALLERY.filesIn(loader)).containsExactly("a.md", "b.md");
        }
    }
}
