package abscissa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.matrix.SparseMatrix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixFilesTest {
    private static final double[][] SMALL = {{4, -1, 0.5}, {-1, 3, 0}, {0.5, 0, 2}};
    private static final String BANNER = "%%MatrixMarket matrix coordinate real symmetric\n";
    private static final String MARKET = BANNER + "% a comment\n3 3 5\n1 1 4\n2 1 -1\n3 1 .5\n2 2 3.\n3 3 2e0\n";
    private static final String BOEING = """
            A small matrix                                                          SMALL
                         6             1             1             3             1
            RSA                        3             3             5             0
            (4I1)           (5I1)           (1P,2D9.2)          (3F4.1)
            F                          1             0
            1456
            12323
             4.00D+00-1.00D+00
             5.00-001 3.00D 00
                 20.0
             1.0 1.0 1.0
            """;
    private static final String DENSE = "Stiffness\n;a;b;c\na;4;-1;0,5\nb;-1;3;0\nc;0,5;0;2\n";

    @TempDir
    private Path folder;

    @Test
    void everyFormatGivesTheSameMatrix() throws IOException {
        String rutherford =
                "\n 3 1 1 1\nrsa 3 3 5 0\n(4I3) (5I3) (5F5.2)\n  1  4  5  6\n  1  2  3  2  3\n  400 -100   50  300  200\n";
        String array = "%%MatrixMarket matrix array real symmetric\n3 3\n4\n-1\n.5\n3\n0\n2\n";
        String upperWithDuplicates = BANNER + "3 3 7\n1 2 -1\n1 3 .5\n1 1 1\n1 1 3\n2 3 0\n2 2 3\n3 3 2";
        for (String text :
                List.of(MARKET, BOEING, DENSE, rutherford, array, upperWithDuplicates, "4 -1 .5\n-1 3 0\n.5 0 2")) {
            assertThat(read(text).toArray()).as(text).isDeepEqualTo(SMALL);
        }
    }

    @Test
    void encodingsAndLineEndsDoNotMatter() throws IOException {
        for (String text : List.of(MARKET, BOEING, DENSE)) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                for (String end : List.of("\r\n", "\r", "\n\n")) {
                    byte[] bytes = ("\uFEFF" + text.replace("\n", end)).getBytes(Charset.forName(charset));
                    assertThat(read(bytes).toArray()).isDeepEqualTo(SMALL);
                }
            }
        }
    }

    @Test
    void patternsAreOnesAndSkewMirrorsAreNegated() throws IOException {
        assertThat(read(" %MatrixMarket MATRIX coordinate pattern general\n1 2 1\n1 2\n")
                        .toArray())
                .isDeepEqualTo(new double[][] {{0, 1}});
        assertThat(read("%%MatrixMarket matrix array integer skew-symmetric\n2 2\n7\n")
                        .toArray())
                .isDeepEqualTo(new double[][] {{0, -7}, {7, 0}});
    }

    @Test
    void archivesGiveTheMemberNamedAfterItsFolder() throws IOException {
        assertThat(read(gzip(MARKET.getBytes(StandardCharsets.UTF_8))).toArray())
                .isDeepEqualTo(SMALL);
        assertThat(read(gzip(tar("a/a_b.mtx", "7", "a/a.mtx", MARKET))).toArray())
                .isDeepEqualTo(SMALL);
        assertThat(read(tar("only.rb", BOEING)).toArray()).isDeepEqualTo(SMALL);
        assertThatThrownBy(() -> read(tar("a/b.mtx", MARKET, "a/c.mtx", MARKET)))
                .hasMessageContaining("a/c.mtx");
    }

    @Test
    void aPathBelowAnArchivePicksAMember() throws IOException {
        Files.write(folder.resolve("a.tar.gz"), gzip(tar("a/a.mtx", "7", "a/a_b.mtx", MARKET)));
        FileSources sources = new FileSources(folder);
        assertThat(sources.matrix("a.tar.gz/a_b.mtx", Progress.NONE).toArray()).isDeepEqualTo(SMALL);
        assertThat(sources.stamp("a.tar.gz/a_b.mtx")).isNotEqualTo(sources.stamp("a.tar.gz"));
        assertThatThrownBy(() -> sources.matrix("a.tar.gz/b.mtx", Progress.NONE))
                .hasMessageContainingAll("no such member", "a/a_b.mtx");
    }

    @Test
    void anArchiveWithAWrongChecksumIsRefused() throws IOException {
        for (String text : List.of(MARKET, BOEING, DENSE)) {
            byte[] archive = gzip(tar("a/a.mtx", text, "a/a_b.mtx", "7".repeat(200_000)));
            archive[archive.length - 5]++;
            assertThatThrownBy(() -> read(archive)).hasMessageContaining("damaged");
        }
    }

    @Test
    void faultsNameTheirLine() {
        refused(MARKET.replace("3 3 5", "3 3 9"), "line 8", "5 of the 9 entries");
        refused(MARKET.replace("3 3 5", "3 3 4"), "line 8", "more entries");
        refused(MARKET.replace("2 1 -1", "4 1 -1"), "line 5", "from 1 to 3");
        refused(MARKET.replace(".5", "NaN"), "line 6", "not a number");
        refused(MARKET.replace(".5", "1e999"), "line 6", "finite");
        refused(MARKET.replace(".5", ".5 1"), "line 6", "too many");
        refused(MARKET.replace("real", "complex"), "line 1", "complex");
        refused(BOEING.replace("RSA", "RSE"), "line 3", "elemental");
        refused(BOEING.replace("1456", "1546"), "line 6", "pointers");
        refused(BOEING.substring(0, BOEING.indexOf(" 5.00")), "line 8", "entries");
        refused(DENSE.replace(";3;", ";;"), "line 4", "column 3");
    }

    @Test
    void limitsAreRefusedFromTheHeaderOrTheFirstMegabytes() throws IOException {
        refused(BANNER + "2000000000 2000000000 5\n", "limit", "20000000");
        refused(BANNER + "9 9 99999999999999999999999\n", "limit");
        refused("%%MatrixMarket matrix array real general\n100000 100000\n", "limit");
        refused(BOEING.replace("   5             0", "300000000 0"), "limit");
        refused(BANNER + "\n".repeat(1_100_000), "limit");
        byte[] longLine = gzip((BANNER + "1".repeat(5_000_000)).getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> read(longLine)).hasMessageContainingAll("line 2", "limit");
    }

    @Test
    void decimalsAreRoundedCorrectly() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix array real general\n20000 1\n");
        double[][] expected = new double[20_000][1];
        for (double[] row : expected) {
            double near = Math.scalb(random.nextDouble() - 0.5, random.nextInt(240) - 120);
            BigDecimal halfway = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
            String decimal =
                    halfway.round(new MathContext(1 + random.nextInt(22))).toString();
            row[0] = Double.parseDouble(decimal);
            text.append(decimal).append("\r\n");
        }
        assertThat(read(text.toString()).toArray()).isDeepEqualTo(expected);
    }

    @Test
    void readingCanBeCancelled() throws IOException {
        read(MARKET);
        Progress cancelling = fraction -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> new FileSources(folder).matrix("matrix", cancelling))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void missingFilesAndFoldersAreRefusedByName() {
        assertThatThrownBy(() -> new FileSources(folder).stamp("gone.mtx"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("gone.mtx");
        assertThatThrownBy(() -> new FileSources(folder).matrix(".", Progress.NONE))
                .hasMessageContaining("folder");
    }

    @Test
    void mangledFilesEndInAMatrixOrARefusal() throws IOException {
        Random random = new Random(2);
        List<byte[]> originals = List.of(
                MARKET.getBytes(StandardCharsets.UTF_8),
                BOEING.getBytes(StandardCharsets.UTF_8),
                DENSE.getBytes(StandardCharsets.UTF_16),
                gzip(tar("a/a.mtx", MARKET)),
                tar("a/a.mtx", MARKET));
        int refusals = 0;
        for (int trial = 0; trial < 400; trial++) {
            try {
                assertThat(read(Mangler.mangled(originals.get(trial % originals.size()), random))
                                .infinityNorm())
                        .isFinite();
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).contains("matrix").hasSizeLessThan(400);
                refusals++;
            }
        }
        assertThat(refusals).isBetween(130, 380);
    }

    private void refused(String text, String... words) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContainingAll(words);
    }

    private SparseMatrix read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private SparseMatrix read(byte[] bytes) throws IOException {
        Files.write(folder.resolve("matrix"), bytes);
        return new FileSources(folder).matrix("matrix", Progress.NONE);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream archive = new TarArchiveOutputStream(bytes)) {
            for (int index = 0; index < namesAndTexts.length; index += 2) {
                TarArchiveEntry entry = new TarArchiveEntry(namesAndTexts[index]);
                entry.setSize(namesAndTexts[index + 1].length());
                entry.setModTime(0);
                archive.putArchiveEntry(entry);
                archive.write(namesAndTexts[index + 1].getBytes(StandardCharsets.UTF_8));
                archive.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
