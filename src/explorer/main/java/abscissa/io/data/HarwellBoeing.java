package abscissa.io.data;

import abscissa.io.data.Entries.Symmetry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads assembled real matrices in the Harwell-Boeing and Rutherford-Boeing formats (Duff, Grimes and Lewis, 1992, 1997). */
final class HarwellBoeing {
    private static final Pattern TYPE_LINE =
            Pattern.compile("\\s*+[RCPIQ][SUHZR][AE](?:\\s++\\d++){3}", Pattern.CASE_INSENSITIVE);
    private static final Pattern FORMAT = Pattern.compile(
            "\\((?:([+-]?\\d{1,2})P,?)?(\\d{0,4})\\(?(?:ES|EN|[IEDFG])(\\d{1,3})(?:\\.(\\d{1,3}))?(?:E\\d)?\\)");
    private static final int COUNTS_BEFORE_RIGHT_HAND_SIDES = 4;

    private final Lines lines;
    private final Entries entries;

    private record Format(int scale, int perLine, int width, int decimals) {}

    /** The pointers, the indices or the values, which start on a new line. */
    private final class Block {
        private final String name;
        private final Format format;
        private final long count;
        private long read;
        private boolean apart;

        Block(String name, Format format, long count) {
            this.name = name;
            this.format = format;
            this.count = count;
        }

        /** Cuts by width, unless blanks part all fields: some writers are a character short of their own format. */
        Field next() throws IOException {
            int place = (int) (read % format.perLine());
            if (place == 0) {
                if (!lines.nextWithContent()) {
                    throw lines.fault("the file ends after " + read + " of the " + count + " " + name
                            + " that its header announces.");
                }
                apart = lines.countFields() == Math.min(format.perLine(), count - read);
            }
            Field field = apart ? lines.nextField() : lines.fieldAt(place * format.width(), format.width());
            if (field.isEmpty()) {
                throw lines.fault("a number is missing, after " + read + " of " + count + " " + name + ".");
            }
            read++;
            return field;
        }

        int nextWhole(long least, long most) throws IOException {
            Field field = next();
            long value = field.whole();
            if (value < least || value > most) {
                throw lines.fault("among the " + name + ", " + field + " is not "
                        + (least == most ? least : "a whole number from " + least + " to " + most) + ".");
            }
            return (int) value;
        }
    }

    HarwellBoeing(Lines lines, Entries entries) {
        this.lines = lines;
        this.entries = entries;
    }

    static boolean isTypeLine(String line) {
        return TYPE_LINE.matcher(line).lookingAt();
    }

    /** Reads on from the line with the type, which is the current one and follows the line of counts. */
    void read(String countLine) throws IOException {
        String[] counts = countLine.strip().split("\\s+");
        boolean rightHandSides = counts.length > COUNTS_BEFORE_RIGHT_HAND_SIDES
                && Field.of(counts[COUNTS_BEFORE_RIGHT_HAND_SIDES]).whole() > 0;
        String type = lines.text().strip().substring(0, 3).toUpperCase(Locale.ROOT);
        if (type.startsWith("C") || type.endsWith("E")) {
            throw lines.fault((type.startsWith("C") ? "complex" : "elemental") + " matrices (type " + type
                    + ") are not supported.");
        }
        lines.nextField();
        long rows = lines.nextField().whole();
        long columns = lines.nextField().whole();
        long stored = lines.nextField().whole();
        if (stored < 0) {
            throw lines.fault("the number of entries is not a whole number.");
        }
        Symmetry symmetry =
                switch (type.charAt(1)) {
                    case 'S', 'H' -> Symmetry.SYMMETRIC;
                    case 'Z' -> Symmetry.SKEW;
                    default -> Symmetry.NONE;
                };
        entries.shape(rows, columns, stored, symmetry, lines);
        boolean pattern = type.startsWith("P") || type.startsWith("Q");
        List<Format> formats = formats(pattern ? 2 : 3);
        if (rightHandSides) {
            lines.nextWithContent();
        }
        int[] starts = starts(new Block("pointers to entries", formats.get(0), columns + 1), stored);
        Block indices = new Block("row indices of entries", formats.get(1), stored);
        int[] rowOf = new int[(int) stored];
        for (int entry = 0; entry < stored; entry++) {
            rowOf[entry] = indices.nextWhole(1, rows) - 1;
        }
        readValues(pattern ? null : new Block("entries", formats.get(2), stored), starts, rowOf, symmetry);
    }

    private List<Format> formats(int needed) throws IOException {
        List<Format> formats = new ArrayList<>();
        String line =
                lines.nextWithContent() ? lines.text().replaceAll("\\s", "").toUpperCase(Locale.ROOT) : "";
        Matcher matcher = FORMAT.matcher(line);
        for (int place = 0;
                formats.size() < needed;
                place = line.startsWith(")", matcher.end()) ? matcher.end() + 1 : matcher.end()) {
            if (!matcher.region(place, line.length()).lookingAt()
                    || number(matcher, 2, 1) * number(matcher, 3, 0) == 0) {
                throw lines.fault("it needs " + needed + " Fortran formats such as (16I5) and (4E20.12).");
            }
            formats.add(new Format(
                    number(matcher, 1, 0), number(matcher, 2, 1), number(matcher, 3, 0), number(matcher, 4, 0)));
        }
        return formats;
    }

    private static int number(Matcher matcher, int group, int otherwise) {
        String text = matcher.group(group);
        return text == null || text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    private static int[] starts(Block pointers, long stored) throws IOException {
        int[] starts = new int[(int) pointers.count];
        for (int column = 0; column < starts.length; column++) {
            long least = column == 0 ? 1 : column == starts.length - 1 ? stored + 1 : starts[column - 1] + 1;
            starts[column] = pointers.nextWhole(least, column == 0 ? 1 : stored + 1) - 1;
        }
        return starts;
    }

    /** Without a block of values every entry is 1. */
    private void readValues(Block values, int[] starts, int[] rowOf, Symmetry symmetry) throws IOException {
        Field one = Field.of("1");
        one.parse(false);
        for (int column = 0; column + 1 < starts.length; column++) {
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                Field value = values == null ? one : values.next();
                if (values != null && !value.parseFortran(values.format.decimals(), values.format.scale())) {
                    throw lines.fault(value.complaint());
                }
                entries.add(rowOf[entry], column, value, symmetry, lines);
            }
        }
    }
}
