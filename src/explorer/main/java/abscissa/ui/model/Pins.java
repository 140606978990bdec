package abscissa.ui.model;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Curves that are kept, faded, to compare with later ones. */
final class Pins {
    private static final int MOST = 4;

    private final Deque<Pin> pins = new ArrayDeque<>();
    private int made;

    private record Pin(int number, Figure figure, Predicate<Trace> chosen) {}

    /** Keeps the chosen traces of a figure. The oldest pin goes when there are too many. */
    void add(Figure figure, Predicate<Trace> chosen) {
        pins.addLast(new Pin(++made, figure, chosen));
        if (pins.size() > MOST) {
            pins.removeFirst();
        }
    }

    void clear() {
        pins.clear();
        made = 0;
    }

    boolean isEmpty() {
        return pins.isEmpty();
    }

    /** The figure with the pinned curves behind its own, in each panel whose axes still mean the same. */
    Figure under(Figure figure) {
        if (pins.isEmpty()) {
            return figure;
        }
        return new Figure(figure.rows().stream()
                .map(row -> new Figure.Row(
                        row.height(), row.panels().stream().map(this::under).toList()))
                .toList());
    }

    private Panel under(Panel panel) {
        List<Layer> layers = new ArrayList<>();
        panel.layers().stream().filter(Layer.Field.class::isInstance).forEach(layers::add);
        for (Pin pin : pins) {
            pin.figure().panels().stream()
                    .filter(old ->
                            old.id().equals(panel.id()) && agree(old.x(), panel.x()) && agree(old.y(), panel.y()))
                    .flatMap(old -> old.layers().stream())
                    .filter(Trace.class::isInstance)
                    .map(Trace.class::cast)
                    .filter(pin.chosen())
                    .forEach(trace -> layers.add(faded(trace, pin.number())));
        }
        panel.layers().stream().filter(layer -> !(layer instanceof Layer.Field)).forEach(layers::add);
        return new Panel(panel.id(), panel.title(), panel.x(), panel.y(), layers, panel.handles(), panel.equalUnits());
    }

    private static boolean agree(Axis old, Axis now) {
        return (old.scale() == Axis.Scale.EXPONENT) == (now.scale() == Axis.Scale.EXPONENT)
                && old.names().equals(now.names());
    }

    private static Trace faded(Trace trace, int number) {
        String name = trace.name().isEmpty() ? "" : trace.name() + ", pin " + number;
        return new Trace(name, trace.style().faded(), trace.x(), trace.y(), "", Optional.empty(), trace.fitsAxes());
    }
}
