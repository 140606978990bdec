package abscissa.plot;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import java.awt.Color;

/** Paints a row of digits at a fixed pitch, as many as the panel holds, with the first wrong one on a mark. */
final class DigitsPainter {
    private static final double MARGIN = 8;
    private static final double WIDEST = 16;
    private static final double NARROWEST = 6.8;
    private static final double ROOMY = 8.5;
    private static final double MARK_HEIGHT = 16;

    private DigitsPainter() {}

    static void paint(Pen pen, PanelLayout layout, Layer.Digits digits) {
        Box area = layout.area();
        double room = area.width() - 2 * MARGIN;
        double pitch = Math.max(NARROWEST, Math.min(WIDEST, room / digits.columns()));
        Lettering lettering = pitch < ROOMY ? Lettering.CAPTION : Lettering.LABEL;
        double y = layout.y().toPixel(digits.y());
        int fitting = (int) (room / pitch + 1e-6);
        int shown = Math.min(digits.text().length(), fitting);
        // The lane's grid line would strike the digits out.
        pen.block(new Box(area.x(), y - 2, area.width(), 4), pen.theme().paper(1));
        for (int column = 0; column < shown; column++) {
            double left = area.x() + MARGIN + column * pitch;
            Color colour = pen.theme().lettering(column < digits.right() ? digits.ink() : Ink.MUTED);
            boolean cut = column == shown - 1 && shown < digits.text().length();
            if (column == digits.right() && !cut) {
                pen.block(
                        new Box(left, y - MARK_HEIGHT / 2, pitch, MARK_HEIGHT),
                        pen.theme().colour(Ink.WARNING));
                colour = pen.theme().paper(1);
            } else if (column > digits.right()) {
                colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 130);
            }
            String sign = cut ? "…" : digits.text().substring(column, column + 1);
            if (!sign.isBlank()) {
                pen.write(sign, lettering, colour, left + pitch / 2, y, Pen.CENTRE);
            }
        }
    }
}
