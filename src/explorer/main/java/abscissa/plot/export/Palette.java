package abscissa.plot.export;

import abscissa.plot.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reduces a picture to 256 colours. Each next colour is the one that is worst served, weighted by how often it occurs,
 * so the paper and the inks are kept exactly and do not flicker from frame to frame.
 */
final class Palette {
    private static final int SIZE = 256;

    private Palette() {}

    static BufferedImage reduce(Picture picture) {
        int[] pixels = picture.pixels();
        Map<Integer, int[]> tally = new LinkedHashMap<>();
        int[] current = null;
        for (int i = 0; i < pixels.length; i++) {
            if (i == 0 || pixels[i] != pixels[i - 1]) {
                current = tally.computeIfAbsent(pixels[i], colour -> new int[] {0, tally.size()});
            }
            current[0]++;
        }
        int[] colours = tally.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] counts = tally.values().stream().mapToInt(entry -> entry[0]).toArray();
        byte[] nearest = new byte[colours.length];
        IndexColorModel model =
                new IndexColorModel(8, SIZE, choose(colours, counts, nearest), 0, false, -1, DataBufferByte.TYPE_BYTE);
        BufferedImage image =
                new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = i > 0 && pixels[i] == pixels[i - 1] ? indices[i - 1] : nearest[tally.get(pixels[i])[1]];
        }
        return image;
    }

    /** The palette; {@code nearest} receives the entry that stands for each colour. */
    private static int[] choose(int[] colours, int[] counts, byte[] nearest) {
        int[] palette = new int[SIZE];
        long[] errors = new long[colours.length];
        Arrays.fill(errors, Integer.MAX_VALUE);
        for (int entry = 0; entry < SIZE; entry++) {
            int worst = 0;
            for (int i = 1; i < colours.length; i++) {
                worst = errors[i] * counts[i] > errors[worst] * counts[worst] ? i : worst;
            }
            palette[entry] = colours[worst];
            for (int i = 0; i < colours.length; i++) {
                int error = squaredDistance(colours[i], palette[entry]);
                if (error < errors[i]) {
                    errors[i] = error;
                    nearest[i] = (byte) entry;
                }
            }
        }
        return palette;
    }

    private static int squaredDistance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
