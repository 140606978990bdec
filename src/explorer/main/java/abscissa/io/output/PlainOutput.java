package abscissa.io.output;

import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result for a person at a terminal: tables aligned at the decimal point, then single values, then notes. */
final class PlainOutput {
    /** Column widths are taken from about this many rows, spread over the table. */
    private static final int SAMPLED_ROWS = 2000;

    private static final int GAP = 3;

    private final NumberText numbers;
    private final Writer out;
    private boolean started;

    /** The room of a column before its decimal point, and in all. */
    private record Room(int whole, int total) {}

    PlainOutput(NumberText numbers, Writer out) {
        this.numbers = numbers;
        this.out = out;
    }

    void write(Result result) throws IOException {
        List<Table> tables = Tables.of(result);
        for (Table table : tables) {
            paragraph();
            if (!table.name().isEmpty()) {
                out.write(table.name() + "\n");
            }
            table(table);
        }
        singleValues(result);
        if (!result.notes().isEmpty()) {
            paragraph();
        }
        for (Note note : result.notes()) {
            out.write(note.text() + "\n");
        }
    }

    private void paragraph() throws IOException {
        if (started) {
            out.write('\n');
        }
        started = true;
    }

    private void singleValues(Result result) throws IOException {
        Map<String, String> lines = new LinkedHashMap<>();
        int width = 0;
        for (Map.Entry<String, Value> named : result.values().entrySet()) {
            Value value = named.getValue();
            if (value.layout() == Value.Layout.WORD || value.layout() == Value.Layout.NUMBER) {
                String text = value.lists().isEmpty()
                        ? value.word()
                        : numbers.of(value.lists().get(0), 0);
                lines.put(named.getKey(), text.isEmpty() ? "none" : text);
                width = Math.max(width, named.getKey().length());
            }
        }
        if (!lines.isEmpty()) {
            paragraph();
        }
        for (Map.Entry<String, String> line : lines.entrySet()) {
            out.write(line.getKey() + " ".repeat(width + GAP - line.getKey().length()) + line.getValue() + "\n");
        }
    }

    private void table(Table table) throws IOException {
        List<Room> rooms = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            rooms.add(roomOf(column));
        }
        StringBuilder line = new StringBuilder();
        int rows = table.rowCount();
        for (int row = -1; row < rows; row++) {
            line.setLength(0);
            int start = 0;
            for (int place = 0; place < rooms.size(); place++) {
                Table.Column column = table.columns().get(place);
                String text = row < 0 ? column.header() : cell(column, row);
                int indent = row < 0 ? 0 : rooms.get(place).whole() - wholeLength(text);
                if (!text.isEmpty()) {
                    line.append(" ".repeat(Math.max(place == 0 ? 0 : 1, start + indent - line.length())));
                    line.append(text);
                }
                start += rooms.get(place).total() + GAP;
            }
            out.append(line).append('\n');
        }
    }

    private Room roomOf(Table.Column column) {
        int size = column.values().size();
        int whole = 0;
        int fraction = 0;
        for (int row = size - 1; row >= 0; row -= 1 + size / SAMPLED_ROWS) {
            String text = cell(column, row);
            whole = Math.max(whole, wholeLength(text));
            fraction = Math.max(fraction, text.length() - wholeLength(text));
        }
        return new Room(whole, Math.max(whole + fraction, column.header().length()));
    }

    private String cell(Table.Column column, int row) {
        String text = numbers.of(column.values(), row);
        return text.isEmpty() && row < column.values().size() ? "-" : text;
    }

    private static int wholeLength(String number) {
        int point = number.indexOf('.');
        int end = point >= 0 ? point : number.indexOf('e');
        return end >= 0 ? end : number.length();
    }
}
