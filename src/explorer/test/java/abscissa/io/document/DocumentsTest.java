package abscissa.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.io.command.Commands;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    private static final Setup SCENE = Commands.parse("abscissa converge '1/(1+c*x²)' --let c=16 --rule gauss"
            + " --rule 'radau(end=right)' --measure 'jacobi(α=1/2, β=-1/2)' -n 2..10:4");

    @TempDir
    private Path folder;

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = DocumentsTest.class.getResourceAsStream("/documents/" + name)) {
            return in.readAllBytes();
        }
    }

    private Setup open(byte[] content) throws IOException {
        return Documents.open(Files.write(folder.resolve("mine"), content));
    }

    private static byte[] plainPng() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }

    @Test
    void filesOfFormatOneStillOpen() throws IOException {
        assertThat(open(fixture("format-1.abscissa"))).isEqualTo(SCENE);
        assertThat(open(fixture("format-1.png"))).isEqualTo(SCENE);
    }

    @Test
    void aDocumentOpensAsWindowsSavesIt() throws IOException {
        String text = "\uFEFF" + SceneJson.textOf(SCENE).replace("\n", "\r\n");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(open(text.getBytes(Charset.forName(encoding)))).isEqualTo(SCENE);
        }
    }

    @Test
    void aDocumentMayBeEditedByHand() {
        String text =
                "{\"note\": [1], \"options\": {\"n\": 5, \"rule\": [\"gauss\",]}, \"study\": \"Rule\", \"abscissa\": 1}";
        assertThat(SceneJson.parse(text, "mine")).isEqualTo(Commands.parse("abscissa rule gauss -n 5"));
    }

    @Test
    void whatCannotBeOpenedIsRefusedByName() {
        String good = SceneJson.textOf(SCENE);
        Map.of(
                        "{\"study\": {}, \"abscissa\": 2}",
                        "newer",
                        "",
                        "empty",
                        "[1, 2]",
                        "not an Abscissa document",
                        good.substring(0, good.length() / 2),
                        "damaged",
                        good + good,
                        "more follows",
                        good.replace("converge", "converse"),
                        "Did you mean converge",
                        good.replace("\"measure\"", "\"plot\""),
                        "no option",
                        good.replace("\"2..10:4\"", "{}"),
                        "line")
                .forEach((text, cause) -> assertThatThrownBy(() -> open(text.getBytes(StandardCharsets.UTF_8)))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContainingAll("mine", cause));
    }

    @Test
    void aPictureWithoutASoundSceneIsRefusedByName() throws IOException {
        byte[] png = fixture("format-1.png");
        assertThatThrownBy(() -> open(plainPng())).hasMessageContainingAll("mine", "no scene");
        assertThatThrownBy(() -> open(Arrays.copyOf(png, 90))).hasMessageContainingAll("mine", "damaged");
        png[100]++;
        assertThatThrownBy(() -> open(png)).hasMessageContainingAll("mine", "damaged");
    }

    @Test
    void aSceneThatAnEditorCompressedAndMovedToTheEndIsFound() throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write("zTXtabscissa\0\0".getBytes(StandardCharsets.US_ASCII));
        try (DeflaterOutputStream packed = new DeflaterOutputStream(chunk)) {
            packed.write(SceneJson.textOf(SCENE).getBytes(StandardCharsets.UTF_8));
        }
        CRC32 check = new CRC32();
        check.update(chunk.toByteArray());
        byte[] png = plainPng();
        int end = png.length - 12;
        ByteBuffer file = ByteBuffer.allocate(png.length + chunk.size() + 8).put(png, 0, end);
        file.putInt(chunk.size() - 4)
                .put(chunk.toByteArray())
                .putInt((int) check.getValue())
                .put(png, end, 12);
        assertThat(open(file.array())).isEqualTo(SCENE);
    }

    @Test
    void aDocumentAndItsDataMoveTogether() throws IOException {
        Setup setup = Commands.parse("abscissa rule -n 2 --measure 'discrete(file=\"course/data/my points.csv\")'");
        Path course = Files.createDirectory(folder.resolve("course"));
        Documents.save(setup, folder, course.resolve("scene.abscissa"));
        Path moved = Files.move(course, folder.resolve("elsewhere"));
        assertThat(Documents.open(moved.resolve("scene.abscissa"))
                        .text("measure")
                        .orElseThrow())
                .contains("elsewhere/data/my points.csv");
    }
}
