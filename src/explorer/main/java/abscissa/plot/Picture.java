package abscissa.plot;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;

/**
 * Pixels, row by row, as premultiplied ARGB.
 *
 * @param baseline the pixels from the top to the line that text stands on; the height if there is none
 */
public record Picture(int width, int height, double baseline, int[] pixels) {
    /** An image that shares these pixels. */
    public BufferedImage image() {
        DirectColorModel usual = (DirectColorModel) ColorModel.getRGBdefault();
        int[] masks = usual.getMasks();
        ColorModel premultiplied = new DirectColorModel(
                usual.getColorSpace(), 32, masks[0], masks[1], masks[2], masks[3], true, DataBufferInt.TYPE_INT);
        DataBufferInt buffer = new DataBufferInt(pixels, width * height);
        return new BufferedImage(
                premultiplied, Raster.createPackedRaster(buffer, width, height, width, masks, null), true, null);
    }
}
