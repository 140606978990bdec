package abscissa.io.data;

import abscissa.io.data.Entries.Symmetry;
import abscissa.numerics.Refusal;
import abscissa.numerics.internal.matrix.MatrixLimits;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the Matrix Market exchange format (Boisvert, Pozo and Remington, 1996). */
final class MatrixMarket {
    private static final Pattern BANNER =
            Pattern.compile("[\\s\\h]*+%++[\\s\\h]*+MatrixMarket", Pattern.CASE_INSENSITIVE);

    private final Lines lines;
    private final Entries entries;
    private final Field one = Field.of("1");
    private long rows;
    private long columns;
    private long announced;
    private long read;

    MatrixMarket(Lines lines, Entries entries) {
        this.lines = lines;
        this.entries = entries;
        one.parse(false);
    }

    static boolean isBanner(String line) {
        return BANNER.matcher(line).lookingAt();
    }

    /** Reads on from the banner, which is the current line. */
    void read() throws IOException {
        String rest = BANNER.matcher(lines.text()).replaceFirst("").replaceAll("\\h", " ");
        List<String> words = List.of(rest.strip().toLowerCase(Locale.ROOT).split(" +"));
        word(words, 0, "matrix");
        boolean array = word(words, 1, "coordinate", "array").equals("array");
        if (words.contains("complex")) {
            throw lines.fault("complex matrices are not supported.");
        }
        String kind = array
                ? word(words, 2, "real", "integer", "double")
                : word(words, 2, "real", "integer", "pattern", "double");
        Symmetry symmetry =
                switch (word(words, 3, "general", "symmetric", "skew-symmetric", "hermitian")) {
                    case "general" -> Symmetry.NONE;
                    case "skew-symmetric" -> Symmetry.SKEW;
                    default -> Symmetry.SYMMETRIC;
                };
        if (!lines.nextWithContent()) {
            throw lines.fault("the file ends before the line with the numbers of rows, columns and entries.");
        }
        rows = count("rows");
        columns = count("columns");
        announced = array ? 0 : count("entries");
        requireEnd();
        entries.shape(rows, columns, announced, symmetry, lines);
        if (array) {
            readArray(symmetry);
        } else {
            readCoordinates(symmetry, kind.equals("pattern"));
        }
        if (lines.hasField() || lines.nextWithContent()) {
            throw lines.fault("there are more entries than the " + announced + " that the header announces.");
        }
    }

    private String word(List<String> words, int place, String... allowed) {
        String word = place < words.size() ? words.get(place) : "";
        if (!List.of(allowed).contains(word)) {
            throw lines.fault("the banner has " + (word.isEmpty() ? "nothing" : Field.quoted(word)) + " where it needs "
                    + String.join(" or ", allowed) + ".");
        }
        return word;
    }

    private long count(String what) {
        Field field = lines.nextField();
        if (field.whole() < 0) {
            throw lines.fault(
                    "the number of " + what + (field.isEmpty() ? " is missing." : " cannot be " + field + "."));
        }
        return field.whole();
    }

    private void readCoordinates(Symmetry symmetry, boolean pattern) throws IOException {
        for (; read < announced; read++) {
            nextLine();
            int row = index("row", rows);
            int column = index("column", columns);
            entries.add(row, column, pattern ? one : value(), symmetry, lines);
            requireEnd();
        }
    }

    private void readArray(Symmetry symmetry) throws IOException {
        if (rows * columns > MatrixLimits.NONZERO_LIMIT) {
            throw Refusal.pastLimit("The number of entries", rows * columns, MatrixLimits.NONZERO_LIMIT);
        }
        int skipped = symmetry == Symmetry.SKEW ? 1 : 0;
        announced = symmetry == Symmetry.NONE ? rows * columns : rows * (rows + 1) / 2 - skipped * rows;
        for (int column = 0; column < columns; column++) {
            for (int row = symmetry == Symmetry.NONE ? 0 : column + skipped; row < rows; row++) {
                nextLine();
                entries.add(row, column, value(), symmetry, lines);
                requireEnd();
                read++;
            }
        }
    }

    private void nextLine() throws IOException {
        if (!lines.nextWithContent()) {
            throw lines.fault(
                    "the file ends after " + read + " of the " + announced + " entries that its header announces.");
        }
    }

    private int index(String what, long count) {
        Field field = lines.nextField();
        long index = field.whole();
        if (index < 1 || index > count) {
            throw lines.fault(
                    field.isEmpty()
                            ? cutShort()
                            : "the " + what + " " + field + " is not a whole number from 1 to " + count + ".");
        }
        return (int) index - 1;
    }

    private Field value() {
        Field field = lines.nextField();
        if (!field.parse(false)) {
            throw lines.fault(field.isEmpty() ? cutShort() : field.complaint());
        }
        return field;
    }

    private String cutShort() {
        return "a number is missing, after " + read + " of " + announced + " entries.";
    }

    private void requireEnd() {
        if (lines.hasField()) {
            String extra = lines.nextField().toString();
            if (!Lines.isCommentMark(extra.charAt(1))) {
                throw lines.fault(extra + " is one field too many.");
            }
            while (lines.hasField()) {
                lines.nextField();
            }
        }
    }
}
