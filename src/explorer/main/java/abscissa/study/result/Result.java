package abscissa.study.result;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What a study found: named values for programs, tables and notes for people, and a figure made on request. */
public final class Result {
    private final Builder parts;
    private final OptionalInt digits;
    private Figure figure;

    private Result(Builder parts, OptionalInt digits) {
        this.parts = parts;
        this.digits = digits;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The keys of the JSON output, in order. */
    public Map<String, Value> values() {
        return Collections.unmodifiableMap(parts.values);
    }

    public List<Table> tables() {
        return Collections.unmodifiableList(parts.tables);
    }

    public List<Note> notes() {
        return Collections.unmodifiableList(parts.notes);
    }

    public List<Hint> hints() {
        return Collections.unmodifiableList(parts.hints);
    }

    public List<Move> moves() {
        return Collections.unmodifiableList(parts.moves);
    }

    /** The problem in TeX, to stand above the figure; may be empty. */
    public String headline() {
        return parts.headline.get();
    }

    /** The significant digits to print; empty in double precision. */
    public OptionalInt digits() {
        return digits;
    }

    /** The figure, built at the first call. That can compute, refuse or be cancelled, like the run itself. */
    public synchronized Figure figure() {
        if (figure == null) {
            figure = parts.figure.get();
        }
        return figure;
    }

    /** Every list of numbers in the values and the tables, in a fixed order. */
    public List<Numbers> numbers() {
        List<Numbers> all = new ArrayList<>();
        parts.values.values().forEach(value -> all.addAll(value.lists()));
        parts.tables.forEach(table -> table.columns().forEach(column -> all.add(column.values())));
        return all;
    }

    /** This result with its {@link #numbers} replaced by ones that are right to the given digits. */
    public Result settled(int correctDigits, List<Numbers> replacements, List<Note> furtherNotes) {
        Iterator<Numbers> next = replacements.iterator();
        Builder copy = parts.copy();
        copy.values.replaceAll((key, value) -> {
            List<Numbers> lists = new ArrayList<>();
            value.lists().forEach(old -> lists.add(next.next()));
            return new Value(value.layout(), lists, value.word());
        });
        copy.tables.replaceAll(table -> {
            Table replaced = Table.named(table.name());
            for (Table.Column column : table.columns()) {
                replaced = replaced.with(column.header(), next.next());
            }
            return replaced;
        });
        copy.notes.addAll(furtherNotes);
        return new Result(copy, OptionalInt.of(correctDigits));
    }

    /** Collects a result. A number that does not exist is given as NaN. */
    public static final class Builder {
        private final Map<String, Value> values = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Note> notes = new ArrayList<>();
        private final List<Hint> hints = new ArrayList<>();
        private final List<Move> moves = new ArrayList<>();
        private Supplier<String> headline = () -> "";
        private Supplier<Figure> figure = () -> Figure.EMPTY;

        private Builder() {}

        public Builder number(String key, double value) {
            return number(key, Numbers.of(value));
        }

        /** The one entry of the list. */
        public Builder number(String key, Numbers value) {
            return put(key, new Value(Value.Layout.NUMBER, List.of(value), ""));
        }

        public Builder list(String key, Numbers list) {
            return put(key, new Value(Value.Layout.LIST, List.of(list), ""));
        }

        public Builder lists(String key, List<Numbers> lists) {
            return put(key, new Value(Value.Layout.LISTS, lists, ""));
        }

        public Builder word(String key, String word) {
            return put(key, new Value(Value.Layout.WORD, List.of(), word));
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder note(String text) {
            return note(text, Ink.MUTED);
        }

        public Builder note(String text, Ink ink) {
            notes.add(new Note(text, ink));
            return this;
        }

        public Builder warning(String text) {
            return note(text, Ink.WARNING);
        }

        public Builder hint(Hint hint) {
            hints.add(hint);
            return this;
        }

        public Builder move(Move move) {
            moves.add(move);
            return this;
        }

        public Builder headline(Supplier<String> tex) {
            headline = tex;
            return this;
        }

        public Builder figure(Supplier<Figure> drawing) {
            figure = drawing;
            return this;
        }

        public Result build() {
            return new Result(copy(), OptionalInt.empty());
        }

        private Builder put(String key, Value value) {
            if (values.put(key, value) != null) {
                throw new IllegalStateException("the result has two values named " + key);
            }
            return this;
        }

        private Builder copy() {
            Builder copy = new Builder().headline(headline).figure(figure);
            copy.values.putAll(values);
            copy.tables.addAll(tables);
            copy.notes.addAll(notes);
            copy.hints.addAll(hints);
            copy.moves.addAll(moves);
            return copy;
        }
    }
}
