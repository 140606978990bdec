package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The texts given to a study or to a catalogue entry, read on demand through its parameters. */
public final class Arguments {
    private final String owner;
    private final boolean ofStudy;
    private final Map<String, List<String>> given;
    private final Scope scope;

    private Arguments(String owner, boolean ofStudy, Map<String, List<String>> given, Scope scope) {
        this.owner = owner;
        this.ofStudy = ofStudy;
        this.given = given;
        this.scope = scope;
    }

    /** A study's options. Refusals are blamed on the option, so that the window can show them beside its control. */
    public static Arguments ofStudy(String study, Map<String, List<String>> options, Scope scope) {
        return new Arguments(study, true, options, scope);
    }

    static Arguments ofEntry(String entry, Map<String, List<String>> keys, Scope scope) {
        return new Arguments(entry, false, keys, scope);
    }

    public Scope scope() {
        return scope;
    }

    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    /** The texts as typed, or else the default. */
    public List<String> texts(Parameter<?> parameter) {
        return given.getOrDefault(
                parameter.name(), parameter.fallback().stream().toList());
    }

    /** The value of a parameter that is required or has a default. */
    public <V> V get(Parameter<V> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    public <V> Optional<V> find(Parameter<V> parameter) {
        return all(parameter).stream().findFirst();
    }

    /** Every value of a repeated option. */
    public <V> List<V> all(Parameter<V> parameter) {
        List<String> texts = texts(parameter);
        if (texts.isEmpty() && parameter.starter().isPresent()) {
            throw missing(parameter);
        }
        return texts.stream().map(text -> read(parameter, text)).toList();
    }

    /** A cache key that changes only when one of these parameters, or a letter or file that it uses, changes. */
    public String identity(List<Parameter<?>> parameters) {
        StringBuilder identity = new StringBuilder(owner);
        for (Parameter<?> parameter : parameters) {
            identity.append('\n').append(parameter.name());
            for (String text : texts(parameter)) {
                identity.append('\t').append(Field.loose(parameter, text).identity(scope));
            }
        }
        return identity.toString();
    }

    private <V> V read(Parameter<V> parameter, String text) {
        try {
            return parameter.type().read(text, scope);
        } catch (Refusal refusal) {
            // A plain value's reader does not know its name; formulas and specs speak for themselves.
            boolean nameless = parameter.type().shape() instanceof Shape.Plain
                    || parameter.type().shape() instanceof Shape.OneOf
                    || parameter.type().shape() instanceof Shape.ListOrOne
                    || parameter.type().shape() instanceof Shape.ListOf;
            String label = ofStudy ? parameter.name() : parameter.name() + " of " + owner;
            throw blamed(nameless ? new Refusal(label + ": " + refusal.getMessage()) : refusal, parameter);
        }
    }

    private Refusal missing(Parameter<?> parameter) {
        String example =
                parameter.starter().map(text -> ", for example " + text).orElse("");
        return blamed(
                new Refusal(owner + " needs a value for " + parameter.name() + example + ". " + parameter.help()),
                parameter);
    }

    private Refusal blamed(Refusal refusal, Parameter<?> parameter) {
        return ofStudy ? new Refusal(refusal.getMessage()).about(parameter.name()) : refusal;
    }
}
