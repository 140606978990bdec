package abscissa.io.data;

import abscissa.numerics.Refusal;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows of a table. Its separator, header and number columns are found from its first lines. */
final class TextTable {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 500_000;
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[+-]?(?:nan|inf)|#?n/a|na|null|none");
    private static final int MOST_EMPTY_ROWS = 2_000_000;

    private final Lines lines;
    private final Separator separator;
    private final Deque<Row> waiting = new ArrayDeque<>();
    private final BitSet numeric = new BitSet();
    private List<String> header = List.of();
    private int width;
    private Row row;
    private char decimalMark;

    private record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    TextTable(Lines lines) throws IOException {
        this.lines = lines;
        List<String> texts = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        for (int size = 0; texts.size() < SAMPLE_LINES && size < SAMPLE_CHARACTERS && lines.nextWithContent(); ) {
            numbers.add(lines.number());
            String text = QuotedLines.row(lines);
            texts.add(text);
            size += text.length();
        }
        separator = Arrays.stream(Separator.values())
                .max(Comparator.comparingInt(
                        candidate -> texts.stream().mapToInt(candidate::fit).sum()))
                .orElseThrow();
        List<Row> sample = IntStream.range(0, texts.size())
                .mapToObj(index -> new Row(numbers.get(index), separator.split(texts.get(index))))
                .filter(candidate -> !isEmpty(candidate))
                .toList();
        int first = firstDataRow(sample);
        if (first > 0) {
            header = sample.get(first - 1).cells();
        }
        waiting.addAll(sample.subList(first, sample.size()));
        waiting.forEach(data -> numeric.or(numbersIn(data)));
        width = commonWidth(List.copyOf(waiting));
        List<String> commented = separator.split(lines.openingComment());
        if (first == 0 && commented.size() == width) {
            header = commented;
        }
    }

    /** The columns, from 0, that hold a number. */
    int[] numberColumns() {
        return numeric.stream()
                .filter(column -> column < Math.max(width, header.size()))
                .toArray();
    }

    /** The number of cells in most rows. */
    int width() {
        return width;
    }

    /** The title of a column; empty if it has none. */
    String title(int column) {
        // R gives its row names no title, so a header that ends before the numbers do may stand one column off.
        boolean fits = header.size() >= width
                || separator != Separator.BLANKS && header.size() >= Math.max(2, numeric.length());
        return fits && column < header.size() ? header.get(column) : "";
    }

    /** Moves to the next row, and says whether there is one. */
    boolean next() throws IOException {
        row = waiting.poll();
        for (int empty = 0; row == null && lines.nextWithContent(); empty++) {
            Row read = new Row(lines.number(), separator.split(QuotedLines.row(lines)));
            row = isEmpty(read) ? null : read;
            if (empty > MOST_EMPTY_ROWS) {
                throw lines.fault("the empty rows are past the limit of " + MOST_EMPTY_ROWS + ".");
            }
        }
        if (row != null) {
            requireAlignment();
        }
        return row != null;
    }

    /** The number in a column of the current row. */
    Field number(int column) {
        Field field = Field.of(row.cell(column));
        if (!field.parse(separator.allowsDecimalComma(row.cell(column)))) {
            throw fault("in column " + (column + 1) + ", " + field.complaint());
        }
        if (field.decimalMark() != 0) {
            if (decimalMark != 0 && decimalMark != field.decimalMark()) {
                throw fault(
                        field
                                + " is ambiguous, since the table has both decimal points and commas. Save it with one kind, and without thousands separators.");
            }
            decimalMark = field.decimalMark();
        }
        return field;
    }

    Refusal fault(String what) {
        return Lines.fault(row.line(), what);
    }

    /** A row with a cell too many, or between blanks one too few, may have its numbers in the wrong columns. */
    private void requireAlignment() {
        int size = row.cells().size();
        boolean surplus = IntStream.range(Math.max(width, header.size()), size)
                .anyMatch(column -> separator.isNumber(row.cell(column)));
        if (surplus || separator == Separator.BLANKS && size < Math.min(width, numeric.length())) {
            throw fault(
                    "it has " + size + (size == 1 ? " cell" : " cells") + " where the other rows have " + width + ".");
        }
    }

    private static boolean isEmpty(Row row) {
        return row.cells().stream()
                        .allMatch(cell -> cell.chars().allMatch(character -> character == ',' || character == ';'))
                || row.cell(0).startsWith("# ");
    }

    private BitSet numbersIn(Row candidate) {
        BitSet columns = new BitSet();
        for (int column = 0; column < candidate.cells().size(); column++) {
            columns.set(column, separator.isNumber(candidate.cell(column)));
        }
        return columns;
    }

    /** Goes back from the first complete row over all that look like data, so that a broken one is not taken for a title. */
    private int firstDataRow(List<Row> sample) {
        List<BitSet> numbers = sample.stream().map(this::numbersIn).toList();
        BitSet usual = mostCommon(
                numbers.stream().filter(columns -> !columns.isEmpty()).toList(),
                Comparator.comparingInt(BitSet::cardinality));
        if (usual == null) {
            throw new Refusal(
                    sample.isEmpty()
                            ? "the file is empty."
                            : "line " + sample.get(sample.size() - 1).line() + ": no row up to here has a number.");
        }
        int first = numbers.indexOf(usual);
        int cells = sample.get(first).cells().size();
        while (first > 0
                && (numbers.get(first - 1).intersects(usual) || isMissing(sample.get(first - 1)))
                && !isSentence(sample.get(first - 1), cells)) {
            first--;
        }
        return first;
    }

    private static boolean isMissing(Row candidate) {
        return candidate.cells().stream().allMatch(NO_VALUE.asMatchPredicate());
    }

    private boolean isSentence(Row candidate, int cells) {
        return separator == Separator.BLANKS
                && candidate.cells().size() > cells
                && !separator.isNumber(candidate.cell(0));
    }

    private static int commonWidth(List<Row> rows) {
        return mostCommon(rows.stream().map(data -> data.cells().size()).toList(), Comparator.naturalOrder());
    }

    /** Null for no values. */
    private static <V> V mostCommon(List<V> values, Comparator<V> tieBreak) {
        return values.stream()
                .distinct()
                .max(Comparator.<V>comparingInt(value -> Collections.frequency(values, value))
                        .thenComparing(tieBreak))
                .orElse(null);
    }
}
