package abscissa.io.data;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.study.source.Columns;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads two number columns of a table. */
public final class TableFile {
    private static final int MOST_ROWS = 10_000_000;
    /** Two decimals, and what a study makes of them. */
    private static final int BYTES_PER_ROW = 400;

    private static final int LISTED_COLUMNS = 12;

    private TableFile() {}

    /**
     * Reads the file.
     *
     * @param names two columns by their numbers from 1 or their headers; empty when the table has only two
     * @throws Refusal that names the line of a fault
     */
    public static Columns read(Path file, List<String> names, Progress progress) throws IOException {
        if (!names.isEmpty() && names.size() != 2) {
            throw new Refusal("columns must name two columns, such as [1, 3].");
        }
        long most = Math.min(MOST_ROWS, Runtime.getRuntime().maxMemory() / BYTES_PER_ROW);
        try (Lines lines = DataFile.open(file, progress)) {
            TextTable table = new TextTable(lines);
            int[] columns = names.isEmpty()
                    ? onlyTwo(table)
                    : names.stream()
                            .mapToInt(name -> named(table, name.strip()))
                            .toArray();
            List<BigDecimal> first = new ArrayList<>();
            List<BigDecimal> second = new ArrayList<>();
            while (table.next()) {
                if (first.size() == most) {
                    throw table.fault("the table is past the limit of " + most + " rows.");
                }
                first.add(table.number(columns[0]).exact());
                second.add(table.number(columns[1]).exact());
            }
            return new Columns(first, second);
        }
    }

    private static int[] onlyTwo(TextTable table) {
        int[] columns = table.numberColumns();
        if (columns.length > 2) {
            throw new Refusal("the table has " + columns.length + " number columns: " + listed(table)
                    + ". Pick two by number or header, as in columns=[1, 3], or --columns 1,3 beside --data.");
        }
        if (columns.length == 2
                && table.title(columns[1]).equalsIgnoreCase("x")
                && table.title(columns[0]).matches("(?i)w|weights?|mass|f|[fw]\\(x\\)")) {
            return new int[] {columns[1], columns[0]};
        }
        // With a single number column, reading its neighbour names the first line at fault.
        return columns.length == 2 ? columns : new int[] {0, 1};
    }

    private static int named(TextTable table, String name) {
        int[] columns = table.numberColumns();
        int count = Math.max(table.width(), Arrays.stream(columns).max().orElse(0) + 1);
        int[] titled = IntStream.range(0, count)
                .filter(column -> table.title(column).equals(name))
                .toArray();
        if (titled.length == 0) {
            titled = IntStream.range(0, count)
                    .filter(column -> table.title(column).equalsIgnoreCase(name))
                    .toArray();
        }
        long number = Field.of(name).whole();
        if (number >= 1 && number <= count) {
            return (int) number - 1;
        }
        if (titled.length != 1) {
            throw new Refusal("the table has " + (titled.length == 0 ? "no" : "more than one") + " column "
                    + Field.quoted(name) + ". Its number columns are " + listed(table) + ".");
        }
        return titled[0];
    }

    private static String listed(TextTable table) {
        int[] columns = table.numberColumns();
        return Arrays.stream(columns)
                        .limit(LISTED_COLUMNS)
                        .mapToObj(column -> column
                                + 1
                                + (table.title(column).isEmpty() ? "" : " " + Field.quoted(table.title(column))))
                        .collect(Collectors.joining(", "))
                + (columns.length > LISTED_COLUMNS ? " and more" : "");
    }
}
