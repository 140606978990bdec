package abscissa.plot;

import java.util.List;
import java.util.Optional;

/** Where the parts of a painted figure lie, in logical pixels from its top left corner. */
public record Layout(List<PanelLayout> panels, List<LegendEntry> legend) {
    public static final Layout EMPTY = new Layout(List.of(), List.of());

    /** The place of a name in the legend. */
    public record LegendEntry(String name, Box box) {}

    public Layout {
        panels = List.copyOf(panels);
        legend = List.copyOf(legend);
    }

    public Optional<PanelLayout> panel(String id) {
        return panels.stream().filter(panel -> panel.panel().id().equals(id)).findFirst();
    }

    /** The panel whose plotting area holds this pixel. */
    public Optional<PanelLayout> panelAt(double x, double y) {
        return panels.stream().filter(panel -> panel.area().contains(x, y)).findFirst();
    }

    /** The name of the legend entry at this pixel. */
    public Optional<String> legendAt(double x, double y) {
        return legend.stream()
                .filter(entry -> entry.box().contains(x, y))
                .map(LegendEntry::name)
                .findFirst();
    }
}
