package abscissa.study.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * One pair of axes and what is drawn on them, first layer at the back.
 *
 * @param id names the panel from frame to frame, for zoom, and for exporting it alone
 * @param equalUnits whether one unit is as long on both axes, as in the complex plane
 */
public record Panel(
        String id, String title, Axis x, Axis y, List<Layer> layers, List<Handle> handles, boolean equalUnits) {
    public Panel {
        layers = List.copyOf(layers);
        handles = List.copyOf(handles);
    }

    public static Builder named(String id, String title) {
        return new Builder(id, title);
    }

    /** Collects the parts of a panel. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Layer> layers = new ArrayList<>();
        private final List<Handle> handles = new ArrayList<>();
        private Axis x = Axis.linear("x");
        private Axis y = Axis.linear("y");
        private boolean equalUnits;

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        public Builder axes(Axis horizontal, Axis vertical) {
            x = horizontal;
            y = vertical;
            return this;
        }

        public Builder equalUnits() {
            equalUnits = true;
            return this;
        }

        public Builder add(Layer layer) {
            layers.add(layer);
            return this;
        }

        public Builder add(Handle handle) {
            handles.add(handle);
            return this;
        }

        public Panel build() {
            return new Panel(id, title, x, y, layers, handles, equalUnits);
        }
    }
}
