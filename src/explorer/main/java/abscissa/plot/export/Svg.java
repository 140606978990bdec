package abscissa.plot.export;

import abscissa.plot.Page;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes SVG through Batik: paths and text elements, and a heat map as an embedded image. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** The layout is measured in DejaVu Sans; the others are no wider, so nothing overlaps where it is missing. */
    private static final String FONTS = "'DejaVu Sans', Verdana, Helvetica, Arial, sans-serif";

    private Svg() {}

    static byte[] of(Export export) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(4);
        context.setImageHandler(new EmbeddedImages());
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        Page page = export.page();
        graphics.setSVGCanvasSize(new Dimension(page.width(), page.height()));
        export.paint(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + page.width() + " " + page.height());
        nameFonts(root);
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, true);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Batik names one family on each group, with nothing to fall back on. */
    private static void nameFonts(Element root) {
        root.setAttribute("font-family", FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            ((Element) elements.item(i)).removeAttribute("font-family");
        }
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Batik's own encoder needs its codec module; the JDK's does as well. */
    private static final class EmbeddedImages extends DefaultImageHandler {
        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context)
                throws SVGGraphics2DIOException {
            try {
                String data = Base64.getEncoder().encodeToString(Export.png((RenderedImage) image));
                element.setAttributeNS(XLINK_NAMESPACE_URI, XLINK_HREF_QNAME, "data:image/png;base64," + data);
            } catch (IOException failure) {
                throw new SVGGraphics2DIOException(failure);
            }
        }
    }
}
