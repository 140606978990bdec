package abscissa.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    private Path folder;

    @Test
    void aFullDiskLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("rule.csv"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("rule.csv", "No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("rule.csv");
    }

    @Test
    void aCancelledExportLeavesNothing() {
        assertThatThrownBy(() -> WholeFile.write(folder.resolve("film.gif"), out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCompleteFileReplacesTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("rule.csv"), "old");
        WholeFile.writeText(file, out -> out.write("α"));
        assertThat(Files.readString(file)).isEqualTo("α");
    }

    @Test
    void impossiblePlacesAreRefusedByName() {
        assertThatThrownBy(() -> WholeFile.checkWritable(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> WholeFile.checkWritable(folder.resolve("absent/a.png")))
                .hasMessageContainingAll("no folder", "absent");
    }
}
