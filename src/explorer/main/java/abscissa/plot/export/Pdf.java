package abscissa.plot.export;

import abscissa.plot.Page;
import abscissa.plot.Typeface;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a one-page PDF through PDFBox, with the glyphs that it uses embedded, so that its text can be searched. */
final class Pdf {
    /** 96 pixels to the inch, as in SVG; it also keeps the largest page within the 200 inches that viewers allow. */
    private static final float POINTS_PER_PIXEL = 0.75f;

    private Pdf() {}

    static byte[] of(Export export) throws IOException {
        Page size = export.page();
        try (PDDocument document = new PDDocument();
                EmbeddedFonts fonts = new EmbeddedFonts(document)) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width(), size.height());
            graphics.setFontTextDrawer(fonts);
            export.paint(graphics);
            graphics.dispose();
            PDPage page =
                    new PDPage(new PDRectangle(size.width() * POINTS_PER_PIXEL, size.height() * POINTS_PER_PIXEL));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
                content.drawForm(graphics.getXFormObject());
            }
            document.getDocumentInformation().setCreator("Abscissa");
            // Without an id PDFBox makes one from the clock, and the same figure would give different files.
            document.setDocumentId(0L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    /** Text in our fonts stays text; a script that they lack is drawn as outlines. */
    private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
        private final Map<String, PDFont> fonts = new HashMap<>();

        EmbeddedFonts(PDDocument document) throws IOException {
            for (Typeface typeface : Typeface.values()) {
                try (InputStream file = typeface.open()) {
                    TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
                    // A ligature would change the text that a search finds.
                    parsed.setEnableGsub(false);
                    fonts.put(typeface.font().getPSName(), PDType0Font.load(document, parsed, true));
                }
            }
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return fonts.get(font.getPSName());
        }
    }
}
