package abscissa.plot;

import abscissa.study.figure.Ink;
import java.awt.Color;

/** The colours of a plot. The first six series are those of Okabe and Ito (2008), chosen for colour-blind readers. */
public enum Theme {
    LIGHT(0xFFFFFF, 0x24292F, 0x6E7781, 0xE9ECF0),
    DARK(0x0D1117, 0xDDE3EA, 0x7D8793, 0x222933);

    private final int background;
    private final int text;
    private final int frame;
    private final int grid;

    Theme(int background, int text, int frame, int grid) {
        this.background = background;
        this.text = text;
        this.frame = frame;
        this.grid = grid;
    }

    /** The colour of an ink, as 0xRRGGBB. */
    public int rgb(Ink ink) {
        return switch (ink) {
            case SERIES_1 -> either(0x0072B2, 0x56B4E9);
            case SERIES_2 -> either(0xD55E00, 0xF5893B);
            case SERIES_3 -> either(0x009E73, 0x2CC79C);
            case SERIES_4 -> either(0xCC79A7, 0xE597C3);
            case SERIES_5 -> either(0xE69F00, 0xF0D642);
            case SERIES_6 -> either(0x56B4E9, 0x4C7FE8);
            case SERIES_7 -> either(0x5D3A9B, 0xB29CF5);
            case SERIES_8 -> either(0x7F7A21, 0xAEB56A);
            case FOREGROUND -> text;
            case MUTED -> either(0x7D8590, 0x8B949E);
            case WARNING -> either(0xD1104A, 0xFF5C7C);
            case POSITIVE -> either(0x2A7FC1, 0x62AEEA);
            case NEGATIVE -> either(0xCF4437, 0xF47B6E);
        };
    }

    /** The colour of an ink, as {@code #rrggbb}. */
    public String css(Ink ink) {
        return "#" + Integer.toHexString(0x1000000 | rgb(ink)).substring(1);
    }

    /** The colour of the paper, as 0xRRGGBB. */
    public int background() {
        return background;
    }

    Color colour(Ink ink) {
        return new Color(rgb(ink));
    }

    Color colour(Ink ink, double opacity) {
        return translucent(rgb(ink), opacity);
    }

    /** An ink moved towards the colour of text, since thin letters need more contrast than lines. */
    Color lettering(Ink ink) {
        return new Color(ColourMap.mix(rgb(ink), text, 0.25));
    }

    Color paper(double opacity) {
        return translucent(background, opacity);
    }

    Color frame() {
        return new Color(frame);
    }

    Color grid() {
        return new Color(grid);
    }

    private int either(int light, int dark) {
        return this == LIGHT ? light : dark;
    }

    private static Color translucent(int rgb, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | rgb, true);
    }
}
