package abscissa.cli;

import abscissa.io.command.Grammar.Option;
import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Spelling;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The texts of {@code --help}, made from the commands and the studies' parameters. */
final class Help {
    private static final int WIDTH = 100;
    private static final int WIDEST_NAME = 32;
    private static final int MOST_QUOTED = 60;

    private Help() {}

    static String overview() {
        List<List<String>> uses = new ArrayList<>();
        uses.add(List.of("abscissa [FILE]", "Open the window, on a document, exported PNG, lesson or matrix."));
        uses.add(List.of("abscissa STUDY [OPTIONS]", "Run one study without a display."));
        for (Command tool : Cli.tools()) {
            uses.add(List.of("abscissa " + tool.name() + " " + tool.synopsis(), tool.help()));
        }
        uses.add(List.of("abscissa STUDY --help", "The options and views of a study."));
        uses.add(List.of("abscissa --version", "The version of this program."));
        return """
                Abscissa explores orthogonal polynomials, quadrature and the error bounds of conjugate gradients.

                Usage:
                %s
                Studies:
                %s
                Examples:
                  abscissa rule gauss -n 5 --measure 'jacobi(1/2, -1/2)' --digits 30
                  abscissa converge '1/(1+16x^2)' --rule gauss --rule clenshaw-curtis -n 2..60 --plot error.png

                Exit status: 0 with a result, 2 when the input is refused, 1 for a fault of the program.
                """.formatted(columns(uses), studies());
    }

    static String studies() {
        return columns(Studies.all().stream()
                .map(study -> List.of(study.name(), study.help()))
                .toList());
    }

    static String of(Command command) {
        List<List<String>> rows = new ArrayList<>();
        for (Option option : command.options()) {
            rows.add(List.of((option.spelling() + " " + option.label()).strip(), option.help()));
        }
        return "Usage: abscissa " + command.name() + " " + command.synopsis() + "\n\n" + command.help() + "\n"
                + (rows.isEmpty() ? "" : "\nOptions:\n" + columns(rows)) + command.furtherHelp();
    }

    /** Pairs of a name and its text, with the texts wrapped in a column. */
    static String columns(List<List<String>> rows) {
        int names = rows.stream()
                .mapToInt(row -> row.get(0).length())
                .filter(length -> length <= WIDEST_NAME)
                .max()
                .orElse(0);
        String margin = " ".repeat(names + 4);
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            String name = "  " + row.get(0);
            table.append(name)
                    .append(name.length() < margin.length() ? margin.substring(name.length()) : "\n" + margin);
            int column = margin.length();
            for (String word : row.get(1).split(" ")) {
                if (column > margin.length() && column + word.length() >= WIDTH) {
                    table.append('\n').append(margin);
                    column = margin.length();
                }
                table.append(' ').append(word);
                column += 1 + word.length();
            }
            table.append('\n');
        }
        return table.toString();
    }

    /** What a parameter's value is called in a synopsis. */
    static String labelOf(Parameter<?> parameter) {
        Shape shape = parameter.type().shape();
        String label = "list";
        if (shape instanceof Shape.Plain plain) {
            label = plain == Shape.Plain.WHOLE ? "n" : plain == Shape.Plain.RANGE ? "a..b[:step]" : plain.name();
        } else if (shape instanceof Shape.SpecOf spec) {
            label = spec.kind().noun().replace(' ', '-');
        } else if (shape instanceof Shape.FormulaIn) {
            label = "formula";
        } else if (shape instanceof Shape.OneOf) {
            label = "word";
        }
        return label.toUpperCase(Locale.ROOT);
    }

    /** A parameter's help, with its choices and its default. */
    static String sentencesOf(Parameter<?> parameter) {
        StringBuilder text = new StringBuilder(parameter.help());
        if (parameter.type().shape() instanceof Shape.OneOf choice) {
            text.append(" One of ").append(String.join(", ", choice.words())).append('.');
        } else if (parameter.type().shape() instanceof Shape.SpecOf spec) {
            text.append(" See abscissa list ").append(spec.kind().plural()).append('.');
        }
        parameter
                .fallback()
                .ifPresent(value -> text.append(" Default: ").append(value).append('.'));
        parameter
                .starter()
                .ifPresent(
                        value -> text.append(" Required, as in ").append(value).append('.'));
        return text + (parameter.most() > 1 ? " Up to " + parameter.most() + " times." : "");
    }

    /** The refusal of a first word, with the likeliest thing that was meant. */
    static Refusal unknownCommand(String word) {
        String shown = word.length() > MOST_QUOTED ? word.substring(0, MOST_QUOTED) + "…" : word;
        if (word.startsWith("-")) {
            String advice = Spelling.nearest(shown.replaceFirst("^-+", ""), List.of("help", "version"))
                    .map(near -> "Did you mean --" + near + "?")
                    .orElse("Name a study first, and its options after it: see abscissa --help.");
            return new Refusal("There is no option " + shown + " here. " + advice);
        }
        if (word.matches("(?i).*\\.(abscissa|png)")) {
            return new Refusal(
                    "To give options to a saved scene, write abscissa run " + shown + " and then the options.");
        }
        List<String> names = Cli.commands().stream().map(Command::name).toList();
        String advice = asArgument(shown)
                .or(() -> Spelling.nearest(Spelling.normal(shown), names))
                .map(near -> "Did you mean " + near + "?")
                .orElse("abscissa --help lists the studies.");
        return new Refusal("There is no study, command or file named \"" + shown + "\". " + advice);
    }

    /** The command that was meant if the study's name was left out, as in {@code abscissa gauss}. */
    private static Optional<String> asArgument(String word) {
        for (Study study : Studies.all()) {
            for (Parameter<?> parameter : study.parameters()) {
                if (parameter.isArgument() && parameter.type().shape() instanceof Shape.SpecOf spec) {
                    Kind<?> kind = spec.kind();
                    if (kind.find(word).isPresent()) {
                        return Optional.of("abscissa " + study.name() + " " + word);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
