package abscissa.io.data;

import abscissa.numerics.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The lines of a text, ended by LF, CRLF or CR, with a cursor on one field of the current line. It copies nothing. */
final class Lines implements AutoCloseable {
    private static final int LONGEST_LINE = 2_000_000;
    private static final int MOST_IDLE_LINES = 1_000_000;
    private static final int MOST_IDLE_CHARACTERS = 100_000_000;

    /** A spreadsheet's errors in any language: #N/A, #NV, #DIV/0!, #¿NOMBRE?, #ЗНАЧ!. */
    private static final String ERROR = "#(?:NV|\\p{Lu}/\\p{Lu}|[¡¿]?[\\p{Lu}/0_.]++[!?])";

    private static final Pattern FAILED_CELL = Pattern.compile(ERROR + "|#[\\p{Lu}_]{2,}+[,;\\t]");

    /** An error, or the #### of a narrow column, with a number beside it. */
    private static final Pattern FAILED_ROW = Pattern.compile("(?:" + ERROR + "[,;\\h]|###++[,;\\t])[\\h\"+.-]*+\\d");

    private static final char END_OF_FILE_MARK = 0x1a;

    private final Reader reader;
    private final Field field = new Field();
    private char[] buffer = new char[1 << 16];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int cursor;
    private boolean afterReturn;
    private long number;
    private boolean contentSeen;
    private String openingComment = "";

    Lines(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next line, and says whether there is one. */
    boolean next() throws IOException {
        start = following;
        if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        while (start + length < filled || refill()) {
            int place = start + length;
            while (place < filled && buffer[place] > '\r') {
                place++;
            }
            length = place - start;
            if (place < filled) {
                if (buffer[place] == '\n' || buffer[place] == '\r') {
                    return take(length, true);
                }
                if (buffer[place] == 0) {
                    throw fault(number + 1, "this is not text. Save it as CSV or Matrix Market.");
                }
                length++;
            }
        }
        return length > 0 && take(length, false);
    }

    /** Moves to the next line that is neither blank nor a comment. */
    boolean nextWithContent() throws IOException {
        long characters = 0;
        for (int idle = 0; next(); idle++) {
            if (hasField() && !isComment()) {
                contentSeen = true;
                return true;
            }
            characters += end - start;
            if (cursor < end && buffer[cursor] == '#' && !contentSeen) {
                openingComment = new String(buffer, cursor + 1, end - cursor - 1);
            }
            if (idle >= MOST_IDLE_LINES || characters > MOST_IDLE_CHARACTERS) {
                throw fault("blank lines and comments go past the limit of " + MOST_IDLE_LINES + " lines or "
                        + MOST_IDLE_CHARACTERS + " characters in a row.");
            }
        }
        return false;
    }

    /** Reads to the end, so that a packed file's checksum is compared. */
    void skipRest() throws IOException {
        reader.transferTo(Writer.nullWriter());
    }

    /** A spreadsheet's #N/A or #DIV/0! is a broken cell, not a comment. At the top it is one if a number follows. */
    private boolean isComment() {
        if (buffer[cursor] != '#') {
            return isCommentMark(buffer[cursor]);
        }
        CharBuffer line = CharBuffer.wrap(buffer, cursor, end - cursor);
        return !FAILED_ROW.matcher(line).lookingAt()
                && !(contentSeen && FAILED_CELL.matcher(line).lookingAt());
    }

    static boolean isCommentMark(char character) {
        return character == '%' || character == '#';
    }

    static boolean isBlank(char character) {
        return character <= ' '
                || character >= 0xa0
                        && (Character.isSpaceChar(character) || character == '\uFEFF' || character == '\u200B');
    }

    /** Skips blanks, and says whether anything is left on the line. */
    boolean hasField() {
        while (cursor < end && isBlank(buffer[cursor])) {
            cursor++;
        }
        return cursor < end;
    }

    /** The next run of characters between blanks; empty at the end of the line. The next call overwrites it. */
    Field nextField() {
        hasField();
        int from = cursor;
        while (cursor < end && !isBlank(buffer[cursor])) {
            cursor++;
        }
        return field.on(buffer, from, cursor);
    }

    /** The field at a fixed place, without the blanks around it. */
    Field fieldAt(int column, int width) {
        int from = Math.min(end, start + column);
        int to = Math.min(end, from + width);
        while (from < to && isBlank(buffer[from])) {
            from++;
        }
        while (from < to && isBlank(buffer[to - 1])) {
            to--;
        }
        return field.on(buffer, from, to);
    }

    int countFields() {
        int count = 0;
        for (int place = start; place < end; place++) {
            count += !isBlank(buffer[place]) && (place == start || isBlank(buffer[place - 1])) ? 1 : 0;
        }
        return count;
    }

    String text() {
        return new String(buffer, start, end - start);
    }

    /** The last # line before any content, without its mark. */
    String openingComment() {
        return openingComment;
    }

    long number() {
        return number;
    }

    Refusal fault(String what) {
        return fault(number, what);
    }

    static Refusal fault(long line, String what) {
        return new Refusal("line " + line + ": " + what);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean take(int length, boolean terminated) {
        end = start + length;
        cursor = start;
        following = terminated ? end + 1 : end;
        afterReturn = terminated && buffer[end] == '\r';
        number++;
        if (length > 0 && buffer[end - 1] == END_OF_FILE_MARK) {
            end--;
        }
        return true;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, filled - start);
        filled -= start;
        start = 0;
        following = 0;
        if (filled > LONGEST_LINE) {
            throw fault(number + 1, "its length is past the limit of " + LONGEST_LINE + " characters.");
        }
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = reader.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }
}
