package abscissa.study;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Settling;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Names;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Services;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds studies and runs setups: the one way through for the window, the command line and the lessons. */
public final class Studies {
    public static final Parameter<Integer> DIGITS = Parameter.of(
                    Setup.DIGITS,
                    "Digits",
                    Types.whole(1, 1000),
                    "Correct significant digits; double precision when left out.")
            .sliding(1, 100)
            .asRare();

    private static final List<Study> ALL = Services.of(Study.class);

    private Studies() {}

    public static List<Study> all() {
        return ALL;
    }

    public static Study named(String name) {
        return Names.choose(name, ALL, Study::name, "study");
    }

    /** The view that the setup asks for. */
    public static View viewOf(Setup setup) {
        Study study = named(setup.study());
        return setup.text(Setup.VIEW)
                .map(name -> Names.choose(name, study.views(), View::name, "view of " + study.name()))
                .orElse(study.views().get(0));
    }

    /** The setup with its study's parameters, digits included. */
    public static Form formOf(Setup setup) {
        List<Parameter<?>> parameters = new ArrayList<>(named(setup.study()).parameters());
        parameters.add(DIGITS);
        return new Form(setup, List.copyOf(parameters));
    }

    /** Refuses a setup whose study, view or options do not exist, without computing anything. */
    public static void check(Setup setup) {
        viewOf(setup);
        List<Parameter<?>> parameters = formOf(setup).parameters();
        setup.options().forEach((option, texts) -> {
            if (option.equals(Setup.LET) || option.equals(Setup.VIEW)) {
                return;
            }
            Parameter<?> parameter = Names.choose(option, parameters, Parameter::name, "option of " + setup.study());
            if (!parameter.name().equals(option)) {
                throw new Refusal("The option " + option + " must be spelt " + parameter.name() + ".");
            }
            if (texts.size() > parameter.most()) {
                throw Refusal.pastLimit("Values of " + option, texts.size(), parameter.most())
                        .about(option);
            }
        });
    }

    public static Result run(Setup setup, Sources sources, Watcher watcher) {
        check(setup);
        Study study = named(setup.study());
        View view = viewOf(setup);
        Arguments arguments = Arguments.ofStudy(study.name(), setup.options(), Scope.of(setup, sources, watcher));
        Function<Precision<?>, Result> run =
                precision -> study.run(new Request(setup, view, arguments, precision, watcher));
        try {
            Optional<Integer> digits = arguments.find(DIGITS);
            return digits.isPresent() ? settle(digits.get(), run) : run.apply(Precision.DOUBLE);
        } catch (OutOfMemoryError tooLarge) {
            throw new Refusal("This does not fit within the memory limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Ask for a smaller problem.");
        }
    }

    private static Result settle(int digits, Function<Precision<?>, Result> run) {
        Settling.Settled<Result> settled = Settling.toDigits(digits, run, Result::numbers);
        List<Note> notes = new ArrayList<>();
        if (settled.vanished()) {
            String text = "Values that vanish to " + settled.precision().digits() + " working digits are shown as 0.";
            notes.add(new Note(text, Ink.MUTED));
        }
        return settled.value().settled(digits, settled.numbers(), notes);
    }
}
