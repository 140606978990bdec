package abscissa.io.output;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Result;
import abscissa.study.result.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;

/** A result's numbers as constants to paste into a program, named after their keys: a rule gives node and weight. */
record CodeOutput(Syntax syntax, NumberText numbers, Writer out) {
    private static final Set<String> RESERVED = Set.of("lambda", "end", "case", "default", "switch", "return");

    void write(Result result) throws IOException {
        out.write(syntax.preamble());
        for (Map.Entry<String, Value> named : result.values().entrySet()) {
            String key = named.getKey().replaceAll("\\W", "_");
            String name = RESERVED.contains(key) ? key + "_" : key;
            Value value = named.getValue();
            if (value.layout() == Value.Layout.NUMBER) {
                out.write(syntax.single().replace("#", name)
                        + literal(value.lists().get(0), 0) + syntax.end() + "\n");
                continue;
            }
            for (int index = 0; index < value.lists().size(); index++) {
                array(
                        value.layout() == Value.Layout.LIST ? name : name + "_" + index,
                        value.lists().get(index));
            }
        }
    }

    private void array(String name, Numbers list) throws IOException {
        out.write(syntax.opening().replace("#", name));
        for (int index = 0; index < list.size(); index++) {
            out.write((index > 0 ? "," : "") + syntax.lineBreak() + "    " + literal(list, index));
        }
        out.write(syntax.lineBreak() + syntax.closing() + "\n");
    }

    private String literal(Numbers list, int index) {
        String text = numbers.of(list, index);
        if (text.isEmpty()) {
            return syntax.missing();
        }
        return syntax.number().replace("#", text.contains(".") || text.contains("e") ? text : text + ".0");
    }
}
