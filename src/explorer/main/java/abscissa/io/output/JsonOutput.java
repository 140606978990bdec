package abscissa.io.output;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.study.result.Value;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result as one flat JSON object, a key on each line. Its notes are one string under {@code notes}. */
record JsonOutput(NumberText numbers, Writer out) {
    void write(Result result) throws IOException {
        Map<String, Value> values = new LinkedHashMap<>(result.values());
        List<String> notes = new ArrayList<>();
        for (Note note : result.notes()) {
            notes.add(note.text());
        }
        if (!notes.isEmpty()) {
            values.putIfAbsent("notes", new Value(Value.Layout.WORD, List.of(), String.join("\n", notes)));
        }
        out.write('{');
        String separator = "\n  ";
        for (Map.Entry<String, Value> named : values.entrySet()) {
            out.write(separator);
            string(named.getKey());
            out.write(": ");
            value(named.getValue());
            separator = ",\n  ";
        }
        out.write("\n}\n");
    }

    private void value(Value value) throws IOException {
        switch (value.layout()) {
            case WORD -> string(value.word());
            case NUMBER -> number(value.lists().get(0), 0);
            case LIST -> list(value.lists().get(0));
            case LISTS -> {
                out.write('[');
                for (int index = 0; index < value.lists().size(); index++) {
                    out.write(index == 0 ? "\n    " : ",\n    ");
                    list(value.lists().get(index));
                }
                out.write("\n  ]");
            }
        }
    }

    private void list(Numbers list) throws IOException {
        out.write('[');
        for (int index = 0; index < list.size(); index++) {
            if (index > 0) {
                out.write(", ");
            }
            number(list, index);
        }
        out.write(']');
    }

    private void number(Numbers list, int index) throws IOException {
        String text = numbers.of(list, index);
        out.write(text.isEmpty() ? "null" : text);
    }

    private void string(String text) throws IOException {
        out.write('"');
        out.write(JsonStringEncoder.getInstance().quoteAsString(text));
        out.write('"');
    }
}
