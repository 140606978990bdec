package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import java.util.List;
import java.util.Optional;

/** A panel's place in the figure, with what surrounds its plotting area: header, ticks, labels and colour bar. */
final class Cell {
    private static final double TICK = 4;
    private static final double TICK_GAP = 7;
    private static final double TICK_LINE = 21;
    private static final double LABEL_LINE = 17;

    /** How far an upright label may reach past each end of its axis. */
    private static final double OVERHANG = 12;

    private final Panel panel;
    private final List<Layer> layers;
    private final Header header;
    private final Range rangeX;
    private final Range rangeY;
    private final List<String> labelX;
    private final Optional<ColourBar> colourBar;
    private Box bounds;
    private PanelLayout layout;
    private Ticks ticksY;
    private List<String> labelY;

    Cell(Panel panel, List<Layer> layers, Header header, Fitting fitting, List<String> labelX) {
        this.panel = panel;
        this.layers = layers;
        this.header = header;
        this.labelX = labelX;
        rangeX = fitting.range(panel, Layer.Along.X);
        rangeY = fitting.range(panel, Layer.Along.Y);
        colourBar = ColourBar.of(layers);
    }

    double above() {
        return header.height();
    }

    double below() {
        return (panel.x().scale() == Axis.Scale.BLANK ? 4 : TICK_LINE) + LABEL_LINE * labelX.size();
    }

    double leastHeight() {
        return panel.y().scale() == Axis.Scale.NAMES
                ? Math.max(26, 20 * Math.min(12, panel.y().names().size()))
                : panel.y().scale() == Axis.Scale.BLANK ? 24 : 56;
    }

    double mostHeight() {
        boolean strip = panel.y().scale() == Axis.Scale.NAMES && !hasField();
        return strip ? 10 + 26 * Math.max(1, panel.y().names().size()) : Double.POSITIVE_INFINITY;
    }

    /** The margin that the last placing needs on the left. */
    double left() {
        return ticksY.widest() + TICK_GAP + (labelY.isEmpty() ? 0 : 5 + LABEL_LINE * labelY.size());
    }

    double right() {
        return colourBar.isPresent() ? colourBar.get().width(layout.area()) : 10;
    }

    /** Puts the plotting area in {@code room}, which lies in {@code cell}. */
    void place(Box cell, Box room) {
        bounds = cell;
        Box area = room;
        Range across = rangeX;
        Range up = rangeY;
        // How much longer a unit is across than upwards.
        double stretch = room.width() / room.height() * (up.halfWidth() / across.halfWidth());
        if (panel.equalUnits() && stretch > 0 && Double.isFinite(stretch)) {
            if (keepsItsRanges() && stretch > 1.0 / 8 && stretch < 16) {
                double width = room.width() / Math.max(1, stretch);
                double height = room.height() * Math.min(1, stretch);
                area = new Box(room.middleX() - width / 2, room.middleY() - height / 2, width, height);
            } else if (stretch > 1) {
                across = across.part(0.5 - stretch / 2, 0.5 + stretch / 2);
            } else {
                up = up.part(0.5 - 0.5 / stretch, 0.5 + 0.5 / stretch);
            }
        }
        layout = new PanelLayout(
                panel, area, AxisMap.across(panel.x(), across, area), AxisMap.upwards(panel.y(), up, area), layers);
        ticksY = Ticks.of(layout.y(), false);
        labelY = Lettering.LABEL.wrap(panel.y().label(), area.height() + 2 * OVERHANG, 2);
    }

    PanelLayout layout() {
        return layout;
    }

    List<Layout.LegendEntry> paint(Pen pen, Viewport viewport) {
        Box area = layout.area();
        Ticks ticksX = Ticks.of(layout.x(), true);
        for (Ticks.Tick tick : panel.x().scale() == Axis.Scale.NAMES ? List.<Ticks.Tick>of() : ticksX.major()) {
            pen.rule(
                    tick.pixel(),
                    area.y(),
                    tick.pixel(),
                    area.bottom(),
                    pen.theme().grid());
        }
        for (Ticks.Tick tick : ticksY.major()) {
            pen.rule(
                    area.x(),
                    tick.pixel(),
                    area.right(),
                    tick.pixel(),
                    pen.theme().grid());
        }
        new LayerPainter(pen, layout).paint();
        paintAcross(pen, ticksX);
        paintUpwards(pen);
        if (colourBar.isPresent()) {
            colourBar.get().paint(pen, area);
        }
        return header.paint(pen, area, bounds, viewport);
    }

    /** A heat map or a matrix has nothing beyond its edges, so for equal units its box shrinks; other axes grow. */
    private boolean keepsItsRanges() {
        return hasField()
                || !Double.isNaN(panel.x().low()
                        + panel.x().high()
                        + panel.y().low()
                        + panel.y().high());
    }

    private boolean hasField() {
        for (Layer layer : layers) {
            if (layer instanceof Layer.Field) {
                return true;
            }
        }
        return false;
    }

    private void paintAcross(Pen pen, Ticks ticks) {
        Box area = layout.area();
        double edge = area.bottom();
        for (double pixel : ticks.minor()) {
            pen.rule(pixel, edge, pixel, edge + TICK / 2, pen.theme().frame());
        }
        for (Ticks.Tick tick : ticks.major()) {
            pen.rule(tick.pixel(), edge, tick.pixel(), edge + TICK, pen.theme().frame());
            double left = tick.pixel() - tick.width() / 2;
            double kept = Math.max(bounds.x() - 6, Math.min(left, bounds.right() + 6 - tick.width()));
            if (Math.abs(kept - left) < 9) {
                pen.write(tick.label(), Lettering.TICK, pen.text(), kept, edge + 14, Pen.LEFT);
            }
        }
        double y = edge + below() - LABEL_LINE * (labelX.size() - 0.5) + 1;
        for (String line : labelX) {
            double width = Lettering.LABEL.width(line);
            double left = Math.min(area.middleX() - width / 2, bounds.right() - width);
            pen.write(line, Lettering.LABEL, pen.text(), Math.max(bounds.x(), left), y, Pen.LEFT);
            y += LABEL_LINE;
        }
    }

    private void paintUpwards(Pen pen) {
        Box area = layout.area();
        double edge = area.x();
        for (double pixel : ticksY.minor()) {
            pen.rule(edge - TICK / 2, pixel, edge, pixel, pen.theme().frame());
        }
        for (Ticks.Tick tick : ticksY.major()) {
            pen.rule(edge - TICK, tick.pixel(), edge, tick.pixel(), pen.theme().frame());
            String label = Lettering.TICK.fit(tick.label(), edge - TICK_GAP - bounds.x() + 1);
            pen.write(label, Lettering.TICK, pen.text(), edge - TICK_GAP, tick.pixel(), Pen.RIGHT);
        }
        double x = edge - left() + LABEL_LINE / 2 - 1;
        for (String line : x > bounds.x() ? labelY : List.<String>of()) {
            pen.writeUpwards(line, Lettering.LABEL, x, area.middleY());
            x += LABEL_LINE;
        }
    }
}
