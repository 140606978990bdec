package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import abscissa.study.setup.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One measure, family, matrix, bound or method. The spec parser, the help, the listings and the window's controls all
 * come from these.
 *
 * @param tex its defining formula; may be empty
 * @param reference where it is from, by author and year; may be empty
 * @param <V> what its factory makes
 */
public record Entry<V>(
        String name,
        String title,
        String help,
        String tex,
        String reference,
        List<Parameter<?>> parameters,
        Function<Arguments, V> factory) {
    public Entry {
        parameters = List.copyOf(parameters);
    }

    public static Builder named(String name, String title, String help) {
        return new Builder(name, title, help);
    }

    /** The spec that the window starts with when this entry is picked. */
    public String starter() {
        List<Spec.Argument> arguments = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            parameter.starter().ifPresent(text -> arguments.add(new Spec.Argument(parameter.name(), text)));
        }
        return new Spec(name, arguments).toString();
    }

    /** The spec's texts under the names of their parameters. */
    Map<String, List<String>> bind(Spec spec) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (int position = 0; position < spec.arguments().size(); position++) {
            Spec.Argument argument = spec.arguments().get(position);
            if (argument.key().isEmpty() && position >= parameters.size()) {
                throw tooMany(spec);
            }
            Parameter<?> parameter = argument.key().isEmpty()
                    ? parameters.get(position)
                    : Names.choose(argument.key(), parameters, Parameter::name, "parameter of " + name);
            if (texts.put(parameter.name(), List.of(argument.text())) != null) {
                throw new Refusal(name + " is given " + parameter.name() + " twice.");
            }
        }
        return texts;
    }

    private Refusal tooMany(Spec spec) {
        if (parameters.isEmpty()) {
            return new Refusal(name + " takes no parameters.");
        }
        List<String> names = parameters.stream().map(Parameter::name).toList();
        return new Refusal(name + "(" + String.join(", ", names) + ") is given "
                + spec.arguments().size() + " values. A comma parts values: write decimals with a point.");
    }

    /** Collects the description of an entry. */
    public static final class Builder {
        private final String name;
        private final String title;
        private final String help;
        private String tex = "";
        private String reference = "";
        private List<Parameter<?>> parameters = List.of();

        private Builder(String name, String title, String help) {
            this.name = name;
            this.title = title;
            this.help = help;
        }

        public Builder tex(String formula) {
            tex = formula;
            return this;
        }

        public Builder citing(String authorAndYear) {
            reference = authorAndYear;
            return this;
        }

        /** Its parameters, in the order in which they may be given without keys. */
        public Builder taking(Parameter<?>... inOrder) {
            parameters = List.of(inOrder);
            return this;
        }

        public <V> Entry<V> making(Function<Arguments, V> factory) {
            return new Entry<>(name, title, help, tex, reference, parameters, factory);
        }
    }
}
