package abscissa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class CataloguePageTest {
    @Test
    void thePageInTheManualIsCurrent() throws IOException {
        List<String> kept = Files.readAllLines(ManualTest.ROOT.resolve("docs/catalogue.md"));
        assertThat(kept)
                .withFailMessage("The page is out of date. Run: ./abscissa list --markdown > docs/catalogue.md")
                .isEqualTo(Run.of(ManualTest.ROOT, "list", "--markdown")
                        .out()
                        .lines()
                        .toList());
    }
}
