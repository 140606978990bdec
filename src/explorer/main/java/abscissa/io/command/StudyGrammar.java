package abscissa.io.command;

import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.numerics.Refusal;
import abscissa.study.IdleLetters;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The command of a study, which follows from its parameters alone. */
public record StudyGrammar(Study study) {
    public static final Option LET =
            new Option(Setup.LET, "LETTER=VALUE", "A value for a free letter of a formula, as in c=16.", 100);
    public static final Option VIEW = Option.of(Setup.VIEW, "NAME", "Which of the study's figures to draw.");
    public static final Option DIGITS = optionOf(Studies.DIGITS);

    public static Option optionOf(Parameter<?> parameter) {
        Shape shape = parameter.type().shape();
        String label = shape == Shape.Plain.SWITCH ? "" : shape.description();
        return new Option(parameter.name(), label, parameter.help(), parameter.most());
    }

    /** The parameter that is typed without a name. */
    public Optional<Parameter<?>> argument() {
        for (Parameter<?> parameter : study.parameters()) {
            if (parameter.isArgument()) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** Reads the words after the study's name. Its argument may also be given by name, like any option. */
    public Typed parse(List<String> words, List<Option> further) {
        List<Option> options = ownOptions();
        options.addAll(further);
        return new Grammar(study.name(), options).parse(words);
    }

    /** The setup with what was typed put in place of its options; a letter replaces only that letter's value. */
    public Setup applied(Setup start, Typed typed) {
        Setup setup = start;
        Map<String, String> letters = lettersOf(typed);
        if (!typed.arguments().isEmpty()) {
            setup = setup.with(argumentFor(typed).name(), typed.arguments());
        }
        for (Option option : ownOptions()) {
            List<String> texts = typed.options().get(option.name());
            if (texts != null && option == LET) {
                for (Map.Entry<String, String> letter : letters.entrySet()) {
                    setup = setup.withLetter(letter.getKey(), letter.getValue());
                }
            } else if (texts != null) {
                setup = setup.with(option.name(), texts);
            }
        }
        for (String idle : IdleLetters.of(setup)) {
            if (letters.containsKey(idle)) {
                IdleLetters.refuseIfTaken(idle, setup);
            }
        }
        return setup;
    }

    private Map<String, String> lettersOf(Typed typed) {
        List<String> texts = typed.options().getOrDefault(Setup.LET, List.of());
        Map<String, String> letters =
                Setup.of(study.name()).with(Setup.LET, texts).letters();
        if (letters.keySet().stream().map(IdleLetters::nameOf).distinct().count() < texts.size()) {
            throw new Refusal("--let gives one letter two values: " + String.join(", ", texts) + ".");
        }
        return letters;
    }

    private List<Option> ownOptions() {
        List<Option> options = new ArrayList<>();
        for (Parameter<?> parameter : study.parameters()) {
            options.add(optionOf(parameter));
        }
        options.addAll(List.of(LET, DIGITS, VIEW));
        return options;
    }

    private Parameter<?> argumentFor(Typed typed) {
        List<String> words = typed.arguments();
        String advice =
                " Put a formula or a spec that holds blanks in quotes, and see abscissa " + study.name() + " --help.";
        Optional<Parameter<?>> argument = argument();
        if (argument.isEmpty()) {
            throw new Refusal(study.name() + " takes no argument, but got " + words.get(0) + "." + advice);
        }
        Parameter<?> parameter = argument.get();
        if (typed.options().containsKey(parameter.name())) {
            throw new Refusal(parameter.name() + " is given twice: as the argument " + words.get(0) + " and with "
                    + Option.spelling(parameter.name()) + ".");
        }
        if (words.size() > parameter.most()) {
            throw new Refusal(study.name() + " got " + words.size() + " arguments and the limit is " + parameter.most()
                    + ": " + words.get(parameter.most()) + " is one too many." + advice);
        }
        return parameter;
    }
}
