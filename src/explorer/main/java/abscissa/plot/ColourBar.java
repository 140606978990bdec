package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Layer;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/** The key to a heat map, on the right of its panel. */
final class ColourBar {
    private static final double GAP = 12;
    private static final double BAR = 13;
    private static final double TICK_GAP = 6;
    private static final double TITLE_LINE = 17;
    private static final int STRIPES = 255;

    /** Viewers of SVG fade the edges of an image, and so all of one that is a pixel wide. */
    private static final int STRIPE_LENGTH = 32;

    private final Layer.Field field;
    private final Range range;

    private ColourBar(Layer.Field field) {
        this.field = field;
        range = ColourMap.rangeOf(field);
    }

    /** The bar of the topmost coloured field. */
    static Optional<ColourBar> of(List<Layer> layers) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (layers.get(i) instanceof Layer.Field field && field.colours() != Layer.Colours.NONE) {
                return Optional.of(new ColourBar(field));
            }
        }
        return Optional.empty();
    }

    double width(Box area) {
        return GAP
                + BAR
                + TICK_GAP
                + Ticks.of(map(area), false).widest()
                + 5
                + TITLE_LINE * title(area).size();
    }

    void paint(Pen pen, Box area) {
        Box bar = new Box(area.right() + GAP, area.y(), BAR, area.height());
        ColourMap colours = new ColourMap(field, range, pen.theme());
        BufferedImage stripes = new BufferedImage(STRIPE_LENGTH, STRIPES, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < STRIPES; row++) {
            int colour = colours.argb(range.at(1 - (row + 0.5) / STRIPES));
            for (int column = 0; column < STRIPE_LENGTH; column++) {
                stripes.setRGB(column, row, colour);
            }
        }
        pen.image(stripes, pen.snapped(bar));
        AxisMap map = map(area);
        for (double level : field.levels()) {
            if (Double.isFinite(level)) {
                pen.rule(bar.x(), map.place(level), bar.right(), map.place(level), colours.contour());
            }
        }
        pen.outline(bar, pen.theme().frame());
        Ticks ticks = Ticks.of(map, false);
        for (Ticks.Tick tick : ticks.major()) {
            pen.rule(
                    bar.right(),
                    tick.pixel(),
                    bar.right() + 3,
                    tick.pixel(),
                    pen.theme().frame());
            double y = Math.max(bar.y() + 3, Math.min(bar.bottom() - 3, tick.pixel()));
            pen.write(tick.label(), Lettering.TICK, pen.text(), bar.right() + TICK_GAP, y, Pen.LEFT);
        }
        double x = bar.right() + TICK_GAP + ticks.widest() + 5 + TITLE_LINE / 2;
        for (String line : title(area)) {
            pen.writeUpwards(line, Lettering.LABEL, x, bar.middleY());
            x += TITLE_LINE;
        }
    }

    private List<String> title(Box area) {
        return Lettering.LABEL.wrap(field.name(), area.height(), 2);
    }

    private AxisMap map(Box area) {
        return AxisMap.upwards(Axis.linear(""), range, area);
    }
}
