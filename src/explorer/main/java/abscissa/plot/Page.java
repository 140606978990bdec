package abscissa.plot;

import abscissa.numerics.Refusal;

/**
 * The size of a picture in pixels.
 *
 * @param scale pixels to one logical pixel: 2 on a high-density screen
 */
public record Page(int width, int height, double scale) {
    /** The most pixels on a side. */
    public static final int LIMIT = 16_000;

    private static final double COMFORTABLE_AREA = 1100 * 700;

    public Page {
        if (width < 1 || height < 1) {
            throw new Refusal("The size of a picture must be at least 1x1, not " + width + "x" + height + ".")
                    .about("size");
        }
        if (Math.max(width, height) > LIMIT) {
            throw Refusal.pastLimit("The size of a picture, in pixels a side", Math.max(width, height), LIMIT)
                    .about("size");
        }
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("The scale must be positive, not " + scale);
        }
    }

    /** A page whose type grows with it, so that more pixels give a sharper picture and not an emptier one. */
    public static Page of(int width, int height) {
        return new Page(width, height, Math.max(1, Math.sqrt((double) width * height / COMFORTABLE_AREA)));
    }
}
