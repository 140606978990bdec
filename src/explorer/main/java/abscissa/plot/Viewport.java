package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a person has done to a figure without changing its data: the axes zoomed or held, and the legend entries
 * hidden. It is immutable and outlives the figure, since it knows panels by their ids and linked axes by their link.
 */
public final class Viewport {
    /** Everything shown, and every axis fitted to its data. */
    public static final Viewport FITTED = new Viewport(Map.of(), Set.of());

    private final Map<String, Range> ranges;
    private final Set<String> hidden;

    private Viewport(Map<String, Range> ranges, Set<String> hidden) {
        this.ranges = ranges;
        this.hidden = hidden;
    }

    /** Magnifies a panel about a pixel, which stays put. A factor above 1 zooms in; 1 leaves that axis alone. */
    public Viewport zoomed(PanelLayout panel, double x, double y, double factorX, double factorY) {
        boolean together = panel.panel().equalUnits();
        double both = factorX == 1 ? factorY : factorX;
        return magnified(panel, Layer.Along.X, x, together ? both : factorX)
                .magnified(panel, Layer.Along.Y, y, together ? both : factorY);
    }

    /** Moves the picture in a panel by so many pixels from where the layout has it. */
    public Viewport panned(PanelLayout panel, double right, double down) {
        double across = panel.x().fraction(0) - panel.x().fraction(right);
        double along = panel.y().fraction(0) - panel.y().fraction(down);
        return moved(panel, Layer.Along.X, across, 1 + across).moved(panel, Layer.Along.Y, along, 1 + along);
    }

    /** Keeps every axis as it was painted, as during a drag or an animation. */
    public Viewport holding(Layout layout) {
        Viewport held = this;
        for (PanelLayout panel : layout.panels()) {
            held = held.moved(panel, Layer.Along.X, 0, 1).moved(panel, Layer.Along.Y, 0, 1);
        }
        return held;
    }

    /** Fits every axis to its data again; what is hidden stays hidden. */
    public Viewport reset() {
        return new Viewport(Map.of(), hidden);
    }

    /** Fits the axes of one panel, and those linked to them, again. */
    public Viewport reset(Panel panel) {
        Map<String, Range> rest = new HashMap<>(ranges);
        rest.remove(key(panel, Layer.Along.X));
        rest.remove(key(panel, Layer.Along.Y));
        return new Viewport(rest, hidden);
    }

    /** Hides the layers of this name, or shows them again. */
    public Viewport toggled(String name) {
        Set<String> names = new HashSet<>(hidden);
        if (!names.remove(name) && !name.isEmpty()) {
            names.add(name);
        }
        return new Viewport(ranges, names);
    }

    public boolean isZoomed() {
        return !ranges.isEmpty();
    }

    /** The layers of a panel that are not hidden. */
    public List<Layer> visible(Panel panel) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : panel.layers()) {
            if (!hides(layer.name())) {
                layers.add(layer);
            }
        }
        return layers;
    }

    public boolean hides(String name) {
        return hidden.contains(name);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Viewport that && ranges.equals(that.ranges) && hidden.equals(that.hidden);
    }

    @Override
    public int hashCode() {
        return 31 * ranges.hashCode() + hidden.hashCode();
    }

    Optional<Range> range(String key) {
        return Optional.ofNullable(ranges.get(key));
    }

    /** Axes with one key have one range. The scale is part of it: a linear zoom means nothing on a log axis. */
    static String key(Panel panel, Layer.Along along) {
        Axis axis = axis(panel, along);
        String kind = axis.scale() == Axis.Scale.LOG || axis.scale() == Axis.Scale.EXPONENT ? "log" : "linear";
        return axis.link().isEmpty() ? String.join(" ", kind, along.name(), panel.id()) : kind + " link " + axis.link();
    }

    static Axis axis(Panel panel, Layer.Along along) {
        return along == Layer.Along.X ? panel.x() : panel.y();
    }

    private Viewport magnified(PanelLayout panel, Layer.Along along, double pixel, double factor) {
        double pivot = panel.map(along).fraction(pixel);
        return factor == 1 ? this : moved(panel, along, pivot - pivot / factor, pivot + (1 - pivot) / factor);
    }

    private Viewport moved(PanelLayout panel, Layer.Along along, double from, double to) {
        AxisMap map = panel.map(along);
        boolean lanes = map.axis().scale() == Axis.Scale.NAMES || map.axis().scale() == Axis.Scale.BLANK;
        return lanes ? this : with(panel.panel(), along, map.range().part(from, to));
    }

    private Viewport with(Panel panel, Layer.Along along, Range range) {
        if (!range.isDrawable()) {
            return this;
        }
        Map<String, Range> more = new HashMap<>(ranges);
        more.put(key(panel, along), range);
        return new Viewport(more, hidden);
    }
}
