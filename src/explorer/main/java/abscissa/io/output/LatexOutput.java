package abscissa.io.output;

import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;

/** A result's tables as {@code tabular} environments that need no package. */
record LatexOutput(NumberText numbers, Writer out) {
    void write(Result result) throws IOException {
        String separator = "";
        for (Table table : Tables.orSingleNumbers(result)) {
            out.write(separator);
            table(table);
            separator = "\n";
        }
    }

    private void table(Table table) throws IOException {
        int width = Math.max(1, table.columns().size());
        out.write("\\begin{tabular}{" + "r".repeat(width) + "}\n");
        if (!table.name().isEmpty()) {
            out.write("\\multicolumn{" + width + "}{c}{" + LatexText.of(table.name()) + "} \\\\\n");
        }
        // The braces keep a header that starts with [ or * from being read as part of the row end above it.
        StringJoiner headers = new StringJoiner(" & ", "\\hline\n", " \\\\\n\\hline\n");
        table.columns().forEach(column -> headers.add("{" + LatexText.of(column.header()) + "}"));
        out.write(headers.toString());
        int rows = table.rowCount();
        for (int row = 0; row < rows; row++) {
            StringJoiner cells = new StringJoiner(" & ", "", " \\\\\n");
            for (Table.Column column : table.columns()) {
                cells.add(typeset(numbers.of(column.values(), row)));
            }
            out.write(cells.toString());
        }
        out.write("\\hline\n\\end{tabular}\n");
    }

    private static String typeset(String number) {
        if (number.isEmpty()) {
            return "";
        }
        return "$" + (number.contains("e") ? number.replace("e", " \\times 10^{") + "}" : number) + "$";
    }
}
