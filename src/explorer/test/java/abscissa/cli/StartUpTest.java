package abscissa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StartUpTest {
    @Test
    void aPlainCommandLoadsNoHeavyLibraryAndNoOtherStudyOrGroup() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "rule",
                        "gauss",
                        "-n",
                        "5")
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(log).contains("0.5688888888888889");
        assertThat(log.lines()
                        .filter(line ->
                                line.matches(".* (javafx|java\\.awt|picocli|org\\.commonmark|[\\w.]*databind)\\..*")))
                .isEmpty();
        assertThat(log.lines()
                        .filter(line ->
                                line.matches(".* abscissa\\.study\\.\\S*(CgStudy|OwnMeasures|ElementaryFamilies) .*")))
                .isEmpty();
    }
}
