package abscissa.plot.export;

import static abscissa.plot.Sketches.line;
import static abscissa.plot.Sketches.panel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Refusal;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Theme;
import abscissa.plot.Viewport;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ExportTest {
    private static final String NAME = "Fejér α² ρ⁻ⁿ <b>&amp; \\int floor";
    private static final Figure FIGURE = Figure.of(
                    panel("a", Axis.linear("x"), Axis.log("y"), line(NAME, 1e-15, 1), line("bell\u0007 漢", 1, 2)))
            .below(1, panel("b", Axis.linear("x"), Axis.linear("y"), line("other", 1, 2)));
    private static final Export EXPORT = Export.of(FIGURE, Page.of(700, 500));

    private static String svg(Export export) {
        return new String(export.bytes(Format.SVG), StandardCharsets.UTF_8);
    }

    @Test
    void aPngHasThePixelsOfTheScreen() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(EXPORT.bytes(Format.PNG)));
        int[] screen = new int[700 * 500];
        Painter.paint(FIGURE, Look.LIGHT, Viewport.FITTED, EXPORT.page(), screen);
        assertThat(Arrays.mismatch(image.getRGB(0, 0, 700, 500, null, 0, 700), screen))
                .isEqualTo(-1);
    }

    @Test
    void svgIsWellFormedVectorsWithItsTextIntact() throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document document = parsers.newDocumentBuilder().parse(new ByteArrayInputStream(EXPORT.bytes(Format.SVG)));
        assertThat(document.getDocumentElement().getTextContent()).contains(NAME, "Title of a", "⁻¹⁵", "漢");
        assertThat(document.getElementsByTagName("image").getLength()).isZero();
        assertThat(document.getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void pdfKeepsItsTextAndIsTheSameEachTime() throws IOException {
        byte[] file = EXPORT.bytes(Format.PDF);
        try (PDDocument document = Loader.loadPDF(file)) {
            assertThat(document.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(document)).contains(NAME, "Title of b", "⁻¹⁵");
        }
        assertThat(Arrays.mismatch(EXPORT.bytes(Format.PDF), file)).isEqualTo(-1);
    }

    @Test
    void onePanelOrHiddenNamesLeaveTheRestOut() {
        assertThat(svg(EXPORT.only("b"))).contains("Title of b").doesNotContain("Title of a");
        assertThat(svg(new Export(FIGURE, Look.LIGHT, Viewport.FITTED.toggled("other"), EXPORT.page())))
                .doesNotContain("other");
        assertThatThrownBy(() -> EXPORT.only("c")).isInstanceOf(Refusal.class).hasMessageContaining("a, b");
    }

    @Test
    void anAnimationLoopsAndKeepsThePaperExactly() throws IOException {
        Export dark = new Export(FIGURE, Look.of(Theme.DARK), Viewport.FITTED, EXPORT.page());
        byte[] file = new Animation(80).add(EXPORT).add(dark).finish();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        assertThat(reader.getNumImages(true)).isEqualTo(2);
        assertThat(reader.read(0).getRGB(0, 0) & 0xFFFFFF).isEqualTo(Theme.LIGHT.background());
        assertThat(reader.read(1).getRGB(0, 0) & 0xFFFFFF).isEqualTo(Theme.DARK.background());
        assertThat(new String(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
    }

    @Test
    void impossibleSizesAndFormatsAreRefused() {
        assertThat(Format.of("Plot.PDF")).isEqualTo(Format.PDF);
        assertThatThrownBy(() -> Format.of("plot.jpg"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(".svg");
        assertThatThrownBy(() -> Page.of(16_001, 10))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("limit of 16000");
        assertThatThrownBy(() -> Page.of(-5, 10)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new Animation(50).finish()).isInstanceOf(Refusal.class);
    }
}
