package abscissa.study.setup;

import abscissa.numerics.Refusal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code name} or {@code name(key=value, ...)}, with the values still as typed: their parameters' types read them. */
public record Spec(String name, List<Argument> arguments) {
    private static final Pattern KEY = Pattern.compile("(\\p{L}[\\p{L}\\p{M}\\p{N}\\p{Pd}−_]*)\\h*=");
    private static final Pattern KEYED_WHOLE = Pattern.compile(KEY + "\\h*[-+−]?\\d+");

    /**
     * One value.
     *
     * @param key empty when the value is given by its position
     */
    public record Argument(String key, String text) {
        private static Argument parse(String typed) {
            Matcher key = KEY.matcher(typed);
            return key.lookingAt()
                    ? new Argument(key.group(1), Brackets.trim(typed.substring(key.end())))
                    : new Argument("", typed);
        }

        @Override
        public String toString() {
            return key.isEmpty() ? text : key + "=" + text;
        }
    }

    public Spec {
        arguments = List.copyOf(arguments);
    }

    public static Spec parse(String typed) {
        String text = Brackets.trim(typed);
        int opening = text.indexOf('(');
        String name = opening < 0 ? text : Brackets.trim(text.substring(0, opening));
        if (name.isEmpty()) {
            throw new Refusal("A name is missing: write name or name(key=value, ...).");
        }
        if (opening < 0) {
            return new Spec(name, List.of());
        }
        int closing = Brackets.closing(text, opening);
        if (closing != text.length() - 1) {
            throw Brackets.refusalAt(text, closing + 1, "Nothing may follow the closing bracket.");
        }
        List<String> values = Brackets.split(text, opening + 1, closing);
        for (int place = 1; place < values.size(); place++) {
            refuseDecimalComma(values.get(place - 1), values.get(place), text);
        }
        return new Spec(name, values.stream().map(Argument::parse).toList());
    }

    /** With no blank after its comma, alpha=0,5 may be one number or two. */
    private static void refuseDecimalComma(String before, String after, String text) {
        if (KEYED_WHOLE.matcher(before).matches() && after.matches("\\d[^.]*") && text.contains(before + "," + after)) {
            throw new Refusal(before + "," + after + " is ambiguous. A comma parts values: write decimals with a point,"
                    + " or put a blank after the comma.");
        }
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(Argument::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
