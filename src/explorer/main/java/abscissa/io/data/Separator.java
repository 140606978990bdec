package abscissa.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a table; of two that fit a file equally well, the earlier is taken. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BLANKS(' ');

    private static final Pattern THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** The cells without their quotes and surrounding blanks. Empty ones at the end are dropped. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int place = 0; place < line.length(); place++) {
            char character = line.charAt(place);
            if (character == '"' && quoted && line.startsWith("\"", place + 1)) {
                cell.append(line.charAt(++place));
            } else if (character == '"' && (quoted || cell.isEmpty())) {
                quoted = !quoted;
            } else if (!quoted && separates(character, cell)) {
                cells.add(take(cell));
            } else if (!cell.isEmpty() || !Lines.isBlank(character)) {
                cell.append(character);
            }
        }
        cells.add(take(cell));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Between commas a quoted cell may have a decimal comma too, unless that could part thousands. */
    boolean allowsDecimalComma(String cell) {
        return this != COMMA
                || cell.indexOf(',') >= 0 && !THOUSANDS.matcher(cell).matches();
    }

    boolean isNumber(String cell) {
        return Field.of(cell).parse(allowsDecimalComma(cell));
    }

    /** How well it explains a line: not at all, as some numbers, or as nothing but numbers. */
    int fit(String line) {
        List<String> cells = split(line);
        long numbers = cells.stream().filter(this::isNumber).count();
        boolean parts = cells.size() > 1 || line.indexOf(symbol) >= 0;
        return numbers < 2 ? (numbers == 1 && parts ? 1 : 0) : numbers < cells.size() ? 4 : 6;
    }

    private boolean separates(char character, StringBuilder cell) {
        return this == BLANKS ? Lines.isBlank(character) && !cell.isEmpty() : character == symbol;
    }

    private static String take(StringBuilder cell) {
        int end = cell.length();
        while (end > 0 && Lines.isBlank(cell.charAt(end - 1))) {
            end--;
        }
        String text = cell.substring(0, end);
        cell.setLength(0);
        return text;
    }
}
