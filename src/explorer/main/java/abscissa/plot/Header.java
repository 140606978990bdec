package abscissa.plot;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A panel's title and legend. They stand above the axes, so the legend covers no data and stays put as data move. */
final class Header {
    private static final double LINE = 19;
    private static final double SWATCH = 24;
    private static final double SWATCH_GAP = 6;
    private static final double ENTRY_GAP = 16;
    private static final double TITLE_GAP = 28;

    /** About what the margins take, so that the legend seldom reaches beyond the frame. */
    private static final double USUAL_INDENT = 64;

    private final List<String> title;
    private final List<List<Entry>> lines = new ArrayList<>();
    private final double titleWidth;
    private final boolean besideTitle;

    /** The layers of one name; none for the count of the entries that had no room. */
    private record Entry(String text, List<Layer> layers, double width) {}

    Header(String text, List<List<Layer>> named, double cellWidth, int mostLines) {
        double room = cellWidth - USUAL_INDENT;
        title = Lettering.TITLE.wrap(text, cellWidth, 2);
        double widest = 0;
        for (String line : title) {
            widest = Math.max(widest, Lettering.TITLE.width(line));
        }
        titleWidth = widest;
        int placed = 0;
        for (List<Layer> layers : named) {
            String name = Lettering.TICK.fit(layers.get(0).name(), room - SWATCH - SWATCH_GAP);
            Entry entry = new Entry(name, layers, SWATCH + SWATCH_GAP + Lettering.TICK.width(name));
            if (lines.isEmpty() || width(lastLine()) + ENTRY_GAP + entry.width() > room) {
                if (lines.size() == mostLines) {
                    countTheRest(named.size() - placed, room);
                    break;
                }
                lines.add(new ArrayList<>());
            }
            lastLine().add(entry);
            placed++;
        }
        besideTitle = title.size() == 1 && lines.size() == 1 && titleWidth + TITLE_GAP + width(lastLine()) <= room;
    }

    double height() {
        return LINE * (besideTitle ? 1 : title.size() + lines.size()) + 6;
    }

    /** Paints it over the plotting area, moved left as far as it must be to stay in the cell. */
    List<Layout.LegendEntry> paint(Pen pen, Box area, Box cell, Viewport viewport) {
        double width = besideTitle ? titleWidth + TITLE_GAP + width(lastLine()) : titleWidth;
        for (List<Entry> line : lines) {
            width = Math.max(width, width(line));
        }
        double left = Math.max(cell.x(), Math.min(area.x(), cell.right() - width));
        double y = area.y() - height() + LINE / 2;
        for (String line : title) {
            pen.write(line, Lettering.TITLE, pen.text(), left, y, Pen.LEFT);
            y += besideTitle ? 0 : LINE;
        }
        List<Layout.LegendEntry> places = new ArrayList<>();
        for (List<Entry> line : lines) {
            double x = besideTitle ? Math.max(area.right(), left + width) - width(line) : left;
            for (Entry entry : line) {
                if (entry.layers().isEmpty()) {
                    pen.write(entry.text(), Lettering.TICK, pen.theme().colour(Ink.MUTED), x, y, Pen.LEFT);
                } else {
                    places.add(paint(pen, entry, x, y, viewport));
                }
                x += entry.width() + ENTRY_GAP;
            }
            y += LINE;
        }
        return places;
    }

    private static Layout.LegendEntry paint(Pen pen, Entry entry, double x, double y, Viewport viewport) {
        String name = entry.layers().get(0).name();
        Box box = new Box(x - 3, y - LINE / 2, entry.width() + 6, LINE);
        Box swatch = new Box(x, y - 5, SWATCH, 10);
        Set<Class<?>> shown = new HashSet<>();
        for (Layer layer : entry.layers()) {
            if (layer instanceof Layer.Band band && shown.add(Layer.Band.class)) {
                pen.block(swatch, AreaPainter.colour(pen, band));
            } else if (layer instanceof Trace trace && shown.add(Trace.class)) {
                TracePainter.swatch(pen, combined(trace.style(), entry.layers()), swatch);
            } else if (layer instanceof Layer.Field && shown.add(Layer.Field.class)) {
                TracePainter.swatch(pen, Style.line(Ink.MUTED), swatch);
            }
        }
        pen.write(entry.text(), Lettering.TICK, pen.text(), x + SWATCH + SWATCH_GAP, y, Pen.LEFT);
        if (viewport.hides(name)) {
            pen.block(box, pen.theme().paper(0.65));
            pen.rule(
                    x + SWATCH + SWATCH_GAP,
                    y,
                    x + entry.width(),
                    y,
                    pen.theme().frame());
        }
        return new Layout.LegendEntry(name, box);
    }

    /** A curve and its markers are often two traces of one name and ink. */
    private static Style combined(Style first, List<Layer> layers) {
        Style style = first;
        for (Layer layer : layers) {
            if (layer instanceof Trace trace && trace.style().ink() == first.ink()) {
                style = style.line() == Style.Line.NONE
                        ? style.with(trace.style().line())
                        : style;
                style = style.marker() == Style.Marker.NONE
                        ? style.with(trace.style().marker())
                        : style;
            }
        }
        return style;
    }

    private void countTheRest(int unplaced, double room) {
        List<Entry> line = lastLine();
        int count = unplaced;
        double width = Lettering.TICK.width("and 000 more");
        while (!line.isEmpty() && width(line) + ENTRY_GAP + width > room) {
            line.remove(line.size() - 1);
            count++;
        }
        line.add(new Entry("and " + count + " more", List.of(), width));
    }

    private List<Entry> lastLine() {
        return lines.get(lines.size() - 1);
    }

    private static double width(List<Entry> line) {
        double width = -ENTRY_GAP;
        for (Entry entry : line) {
            width += entry.width() + ENTRY_GAP;
        }
        return width;
    }
}
