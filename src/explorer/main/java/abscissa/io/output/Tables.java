package abscissa.io.output;

import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the rows and columns to print for a result, which need not have a table of its own. */
final class Tables {
    private Tables() {}

    /** Its tables; without any, its lists side by side; without those, nothing. */
    static List<Table> of(Result result) {
        if (!result.tables().isEmpty()) {
            return result.tables();
        }
        List<Table.Column> columns = new ArrayList<>();
        for (Map.Entry<String, Value> named : result.values().entrySet()) {
            Value value = named.getValue();
            if (value.layout() == Value.Layout.LIST) {
                columns.add(new Table.Column(named.getKey(), value.lists().get(0)));
            } else if (value.layout() == Value.Layout.LISTS) {
                for (int index = 0; index < value.lists().size(); index++) {
                    columns.add(new Table.Column(
                            named.getKey() + "[" + index + "]", value.lists().get(index)));
                }
            }
        }
        return columns.isEmpty() ? List.of() : List.of(new Table("", columns));
    }

    /** As {@link #of}, but a result of single numbers gives one row of them. */
    static List<Table> orSingleNumbers(Result result) {
        List<Table> tables = of(result);
        if (!tables.isEmpty()) {
            return tables;
        }
        List<Table.Column> columns = new ArrayList<>();
        result.values().forEach((key, value) -> {
            if (value.layout() == Value.Layout.NUMBER) {
                columns.add(new Table.Column(key, value.lists().get(0)));
            }
        });
        return List.of(new Table("", columns));
    }
}
