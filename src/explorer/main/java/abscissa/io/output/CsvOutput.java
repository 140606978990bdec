package abscissa.io.output;

import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** A result as one rectangle with one header row. Several tables stand side by side, each column named for its table. */
record CsvOutput(NumberText numbers, Writer out) {
    private static final String FORMULA_STARTS = "=+-@";

    void write(Result result) throws IOException {
        List<Table> tables = Tables.orSingleNumbers(result);
        List<Table.Column> columns = new ArrayList<>();
        for (Table table : tables) {
            String prefix = tables.size() > 1 ? table.name() + ": " : "";
            table.columns().forEach(column -> columns.add(new Table.Column(prefix + column.header(), column.values())));
        }
        for (int place = 0; place < columns.size(); place++) {
            CSVFormat.RFC4180.print(inert(columns.get(place).header()), out, place == 0);
        }
        out.write('\n');
        int rows = new Table("", columns).rowCount();
        for (int row = 0; row < rows; row++) {
            for (int place = 0; place < columns.size(); place++) {
                if (place > 0) {
                    out.write(',');
                }
                out.write(numbers.of(columns.get(place).values(), row));
            }
            out.write('\n');
        }
    }

    /** A header can hold what a user typed, which a spreadsheet must not take for a formula of its own. */
    private static String inert(String header) {
        String text = header.strip();
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
