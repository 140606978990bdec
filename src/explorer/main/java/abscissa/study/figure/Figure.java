package abscissa.study.figure;

import java.util.ArrayList;
import java.util.List;

/** A picture as plain data: rows of panels, top to bottom. Its texts are plain Unicode, never markup. */
public record Figure(List<Row> rows) {
    public static final Figure EMPTY = new Figure(List.of());

    /**
     * Panels side by side.
     *
     * @param height its share of the figure's height, against the other rows'
     */
    public record Row(double height, List<Panel> panels) {
        public Row {
            panels = List.copyOf(panels);
        }
    }

    public Figure {
        rows = List.copyOf(rows);
    }

    /** One row of panels. */
    public static Figure of(Panel... panels) {
        return EMPTY.below(1, panels);
    }

    /** This figure with one more row at the bottom. */
    public Figure below(double height, Panel... panels) {
        List<Row> more = new ArrayList<>(rows);
        more.add(new Row(height, List.of(panels)));
        return new Figure(more);
    }

    public List<Panel> panels() {
        return rows.stream().flatMap(row -> row.panels().stream()).toList();
    }
}
