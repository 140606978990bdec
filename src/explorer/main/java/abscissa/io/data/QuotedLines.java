package abscissa.io.data;

import java.io.IOException;
import java.util.regex.Pattern;

/** Joins the lines of one row, which a spreadsheet writes when a quoted cell has line breaks in it. */
final class QuotedLines {
    private static final int MOST_LINES = 100;

    /** A quote with nothing after it is a ditto mark. */
    private static final Pattern OPENS = Pattern.compile("(?:^|[,;\\t])\"[^\"]++$");

    private static final Pattern CLOSES = Pattern.compile("[^\"]*+\" *+(?:$|[,;\\t])");

    private QuotedLines() {}

    /** The row that starts on the current line, which moves to the row's last. */
    static String row(Lines lines) throws IOException {
        long first = lines.number();
        String row = lines.text();
        for (int count = 1; endsInsideCell(row); count++) {
            if (count == MOST_LINES || !lines.next() || !continuesCell(lines.text())) {
                throw Lines.fault(first, "a quoted cell is never closed.");
            }
            row += " " + lines.text();
        }
        return row;
    }

    private static boolean endsInsideCell(String row) {
        return row.indexOf('"') >= 0
                && row.chars().filter(character -> character == '"').count() % 2 == 1
                && OPENS.matcher(withoutEscapes(row)).find();
    }

    /** A second stray quote must not pass for the cell's end: the rows between them would be lost. */
    private static boolean continuesCell(String line) {
        String plain = withoutEscapes(line);
        return plain.indexOf('"') < 0 || CLOSES.matcher(plain).lookingAt();
    }

    private static String withoutEscapes(String text) {
        return text.replace("\"\"", "");
    }
}
