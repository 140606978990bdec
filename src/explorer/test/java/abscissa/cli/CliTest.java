package abscissa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.command.ShellWords;
import abscissa.study.Studies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {
    @TempDir
    private Path folder;

    private Run run(String command) {
        return Run.of(folder, ShellWords.split(command));
    }

    private String out(String command) {
        Run run = run(command);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @Test
    void aDocumentAndAPictureReproduceTheResult() throws IOException {
        String json = out(
                "integrate -c*x^2 --let c=3 -n 4 --digits 20 --format json --save a.abscissa --plot a.png --size 400x300");
        assertThat(json).contains("\"value\": -2.0000000000000000000");
        assertThat(out("run a.abscissa --format json")).isEqualTo(json);
        assertThat(out("run --format json a.png")).isEqualTo(json);
        assertThat(out("run a.png --let c=6 --digits 3")).contains("-4.00");
        BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(picture.getWidth() + "x" + picture.getHeight()).isEqualTo("400x300");
    }

    @Test
    void aValueForALetterNeverGoesUnusedInSilence() {
        Map.of("X", "variable", "x", "variable", "E", "constant", "Sin", "function", "gamma", "function")
                .forEach((name, role) -> assertThat(
                                run("integrate e^x -n 2 --let " + name + "=2").err())
                        .contains("--let " + name, role));
        assertThat(run("cg 'toeplitz(1/k^2, 4)' --let K=2").err()).contains("k is a variable");
        assertThat(run("integrate x -n 2 --let c=2").err()).contains("c has no effect");
        Run used = run("integrate E*gamma -n 2 --let k=3 --let E=k --let γ=2 --format json");
        assertThat(used.json().get("value").doubleValue()).isEqualTo(12);
        assertThat(used.err()).isEmpty();
    }

    @Test
    void aCommaWithABlankAfterItIsNoDecimalComma() {
        assertThat(out("rule gauss -n 2 --measure 'jacobi(alpha=0, 5)'"))
                .isEqualTo(out("rule gauss -n 2 --measure jacobi(0,5)"));
    }

    @Test
    void lettersCannotGrowPastTheLimitOfAFormula() {
        StringBuilder command = new StringBuilder("integrate a40 -n 2 --let a0=1");
        for (int step = 1; step <= 40; step++) {
            command.append(" --let a" + step + "=a" + (step - 1) + "+a" + (step - 1));
        }
        assertThat(run(command.toString()).err()).contains("limit of 1000000");
    }

    @Test
    void wrongInputIsRefusedWithItsCause() {
        Map.ofEntries(
                        Map.entry("rul gauss", "Did you mean rule?"),
                        Map.entry("gauss -n 5", "abscissa rule gauss"),
                        Map.entry("--verison", "--version"),
                        Map.entry("rule gauss -n 5 --mesure hermite", "--measure"),
                        Map.entry("rule gauss -n 5 --measure jacobi(alpha=0,5)", "comma"),
                        Map.entry("integrate c -n 2 --let c=x", "must be a number"),
                        Map.entry("integrate mu -n 2 --let mu=1 --let μ=2", "two values"),
                        Map.entry("integrate x -n 2 --let =2", "takes a letter"),
                        Map.entry("rule gauss -n", "needs a value"),
                        Map.entry("rule gauss -n 5 -n 6", "too often"),
                        Map.entry("rule gauss -n 5 --format jsno", "json"),
                        Map.entry("rule gauss -n 5 --view stairs", "staircase"),
                        Map.entry("rule gauss -n 5 --plot a.jpg", ".png"),
                        Map.entry("rule gauss -n 5 --plot a.png --size 99999999999x10", "limit of 16000"),
                        Map.entry("rule gauss -n 5 --plot a.png --size big", "1600x1000"),
                        Map.entry("rule gauss -n 5 --plot a.png --panel none", "panel"),
                        Map.entry("rule gauss -n 5 --plot absent/a.png", "no folder"),
                        Map.entry("rule gauss -n 0 --save a.abscissa", "n"),
                        Map.entry("integrate x + 1 -n 5", "quotes"),
                        Map.entry("integrate c*x -n 5", "--let"),
                        Map.entry("run absent.abscissa", "absent.abscissa"),
                        Map.entry("absent.mtx", "absent.mtx"),
                        Map.entry("list measurse", "measures"),
                        Map.entry("gallery --only nothing-like-it", "No entry"))
                .forEach((command, cause) -> {
                    Run run = run(command);
                    assertThat(run.status()).as(command).isEqualTo(2);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).as(command).contains(cause).doesNotContain("\tat ");
                });
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withoutADisplayItShowsACommandThatWorks() {
        for (String command : new String[] {"", "rule lobatto -n 4 --window"}) {
            Run run = run(command);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("no display");
            assertThat(out(run.err().substring(run.err().lastIndexOf("abscissa ") + 9)))
                    .contains("weight");
        }
    }

    @Test
    void everyCommandHasHelpAndIsCompleted() {
        String overview = out("--help");
        String script = out("completion zsh");
        for (Command command : Cli.commands()) {
            assertThat(overview).contains(command.name());
            assertThat(script).contains("_picocli_abscissa_" + command.name().replace("-", ""));
            String help = out(command.name() + " --help");
            command.options().forEach(option -> assertThat(help).contains(option.spelling()));
        }
        assertThat(script).contains("clenshaw-curtis", "laguerre", "--measure");
        assertThat(script).doesNotContain("compopt +o", "setopt");
    }

    @Test
    void theListShowsEveryEntryWithItsParameters() {
        String all = out("list");
        Studies.all().forEach(study -> assertThat(all).contains(study.name()));
        Kinds.all()
                .forEach(kind -> kind.entries().forEach(entry -> assertThat(all).contains(Kinds.signatureOf(entry))));
        assertThat(out("list measures")).contains("laguerre(alpha=0").doesNotContain("newton-cotes");
        assertThat(out("list Jacobi")).contains("alpha NUMBER");
    }

    @Test
    void aLessonIsRenderedPastAWrongStepAndAMissingFile() throws IOException {
        Files.writeString(folder.resolve("mine.md"), """
                # Mine
                ## Wrong
                ```abscissa
                rule gaus -n 2
                ```
                ## Wanting
                ```abscissa
                rule -n 2 --measure 'discrete(file="p.csv")'
                ```
                Needs: p.csv
                ## Right
                ```abscissa
                rule gauss -n 2
                ```
                Printed: node[1] = 0.5774
                """);
        Run run = run("gallery mine.md --out new/slides --size 300x200");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("step \"Wrong\"", "1 of 3");
        assertThat(run.out()).contains("needs the file p.csv", "printed 0.5774, ours 0.577350, agrees");
        assertThat(folder.resolve("new/slides").toFile().list()).containsExactly("mine-03.png");
        assertThat(out("gallery mine.md --out new/slides --size 300x200 --only right"))
                .doesNotContain("p.csv");
    }

    @Test
    void theProgressBarWaitsDrawsAndWipesItself() {
        StringWriter screen = new StringWriter();
        StringWriter file = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressBar watched = new ProgressBar(new PrintWriter(screen), false, () -> true, clock::get);
                ProgressBar redirected = new ProgressBar(new PrintWriter(file), false, () -> false, clock::get)) {
            watched.report(0.1);
            assertThat(screen.toString()).isEmpty();
            clock.set(2_000_000_000L);
            watched.report(0.5);
            redirected.report(0.5);
            assertThat(screen.toString()).contains("[" + "#".repeat(15) + " ", "50%", "2 s");
        }
        assertThat(screen.toString()).endsWith(" \r");
        assertThat(file.toString()).isEmpty();
    }
}
