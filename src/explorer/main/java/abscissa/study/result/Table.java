package abscissa.study.result;

import abscissa.numerics.arithmetic.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Columns of numbers; a short column is blank at the bottom.
 *
 * @param name its title, unique in its result; traces name it to light up with its rows
 */
public record Table(String name, List<Column> columns) {
    /** One column. */
    public record Column(String header, Numbers values) {}

    public Table {
        columns = List.copyOf(columns);
    }

    public static Table named(String name) {
        return new Table(name, List.of());
    }

    public Table with(String header, Numbers values) {
        List<Column> more = new ArrayList<>(columns);
        more.add(new Column(header, values));
        return new Table(name, more);
    }

    public int rowCount() {
        return columns.stream().mapToInt(column -> column.values().size()).max().orElse(0);
    }
}
