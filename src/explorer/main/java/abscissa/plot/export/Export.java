package abscissa.plot.export;

import abscissa.numerics.Refusal;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Picture;
import abscissa.plot.Viewport;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Panel;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A figure on a page, ready to become a file's bytes. What the viewport hides is left out of the legend too. */
public record Export(Figure figure, Look look, Viewport viewport, Page page) {
    /** The whole figure, light, with fitted axes. */
    public static Export of(Figure figure, Page page) {
        return new Export(figure, Look.LIGHT, Viewport.FITTED, page);
    }

    /** One panel alone, filling the page. */
    public Export only(String panelId) {
        List<String> ids = figure.panels().stream().map(Panel::id).toList();
        if (!ids.contains(panelId)) {
            throw new Refusal("There is no panel \"" + panelId + "\"; the panels are " + String.join(", ", ids) + ".")
                    .about("panel");
        }
        return new Export(Figure.of(figure.panels().get(ids.indexOf(panelId))), look, viewport, page);
    }

    /** The contents of a file. */
    public byte[] bytes(Format format) {
        try {
            return switch (format) {
                case PNG -> png(opaque(picture()));
                case SVG -> Svg.of(this);
                case PDF -> Pdf.of(this);
            };
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (OutOfMemoryError full) {
            throw tooLarge();
        }
    }

    /** The pixels, for a preview or the clipboard. */
    public Picture picture() {
        int[] pixels;
        try {
            pixels = new int[page.width() * page.height()];
        } catch (OutOfMemoryError full) {
            throw tooLarge();
        }
        Painter.paint(shown(), look, viewport, page, pixels);
        return new Picture(page.width(), page.height(), page.height(), pixels);
    }

    void paint(Graphics2D graphics) {
        Painter.paint(shown(), look, viewport, page, graphics);
    }

    static byte[] png(RenderedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** The same pixels without their alpha, which is full everywhere. */
    private static BufferedImage opaque(Picture picture) {
        DirectColorModel model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        DataBufferInt buffer = new DataBufferInt(picture.pixels(), picture.pixels().length);
        WritableRaster raster = Raster.createPackedRaster(
                buffer, picture.width(), picture.height(), picture.width(), model.getMasks(), null);
        return new BufferedImage(model, raster, false, null);
    }

    private Figure shown() {
        List<Figure.Row> rows = new ArrayList<>();
        for (Figure.Row row : figure.rows()) {
            List<Panel> panels = new ArrayList<>();
            for (Panel panel : row.panels()) {
                panels.add(new Panel(
                        panel.id(),
                        panel.title(),
                        panel.x(),
                        panel.y(),
                        viewport.visible(panel),
                        panel.handles(),
                        panel.equalUnits()));
            }
            rows.add(new Figure.Row(row.height(), panels));
        }
        return new Figure(rows);
    }

    private Refusal tooLarge() {
        long megabytes = 4L * page.width() * page.height() >> 20;
        return new Refusal("A picture of " + page.width() + "x" + page.height() + " pixels needs " + megabytes
                        + " MB and does not fit in memory. Choose a smaller size, or SVG or PDF.")
                .about("size");
    }
}
