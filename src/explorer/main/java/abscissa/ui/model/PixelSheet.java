package abscissa.ui.model;

import abscissa.plot.Page;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Pixels that are painted off the JavaFX thread and shown on it, without a copy. */
public final class PixelSheet {
    private final int width;
    private final int height;
    private final int[] pixels;
    private PixelBuffer<IntBuffer> buffer;
    private Image image;

    /** A sheet over these premultiplied ARGB pixels. */
    public PixelSheet(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    boolean fits(Page page) {
        return page.width() == width && page.height() == height;
    }

    int[] pixels() {
        return pixels;
    }

    /** The image of what has been painted so far. */
    public Image image() {
        if (buffer == null) {
            buffer = new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            image = new WritableImage(buffer);
        } else {
            buffer.updateBuffer(whole -> null);
        }
        return image;
    }
}
