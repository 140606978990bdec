package abscissa.io.command;

import abscissa.io.command.Grammar.Option;
import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.catalogue.Parameter;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A setup as the command that runs it, and back. */
public final class Commands {
    private static final Set<String> PROGRAM = Set.of("abscissa", "./abscissa");
    private static final Set<String> ACTIONS = Set.of("--plot", "--save", "--size", "--format", "--window");
    private static final Pattern LIKE_AN_OPTION = Pattern.compile("(?s)--.*|[–—].*|-[hn]|-n[=\\d].*|-[a-z-]{3,}(=.*)?");

    private Commands() {}

    /** The command, quoted for a POSIX shell. */
    public static String textOf(Setup setup) {
        return wordsOf(setup).stream().map(ShellWords::quoted).collect(Collectors.joining(" ", "abscissa ", ""));
    }

    /** The setup that a command names. It can do nothing else: options that write files are refused. */
    public static Setup parse(String command) {
        List<String> words = ShellWords.split(command);
        if (words.size() < 2 || !PROGRAM.contains(words.get(0))) {
            throw new Refusal("A command starts with abscissa and the name of a study.");
        }
        for (String word : words) {
            String option = word.split("=", 2)[0];
            if (ACTIONS.contains(option)) {
                throw new Refusal(
                        "A command here only names a study and cannot write a file: leave out " + option + ".");
            }
        }
        StudyGrammar grammar = new StudyGrammar(Studies.named(words.get(1)));
        Setup setup = grammar.applied(
                Setup.of(grammar.study().name()), grammar.parse(words.subList(2, words.size()), List.of()));
        Studies.check(setup);
        return setup;
    }

    private static List<String> wordsOf(Setup setup) {
        StudyGrammar grammar = new StudyGrammar(Studies.named(setup.study()));
        List<String> words = new ArrayList<>(List.of(setup.study()));
        String argument = grammar.argument()
                .map(Parameter::name)
                .filter(name -> setup.texts(name).stream().noneMatch(LIKE_AN_OPTION.asMatchPredicate()))
                .orElse("");
        words.addAll(setup.texts(argument));
        setup.options().forEach((name, texts) -> {
            boolean isSwitch = grammar.study().parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals(name)
                            && StudyGrammar.optionOf(parameter).isSwitch());
            for (String text : name.equals(argument) ? List.<String>of() : texts) {
                if (isSwitch && text.equals("yes")) {
                    words.add(Option.spelling(name));
                } else if (isSwitch || LIKE_AN_OPTION.matcher(text).matches()) {
                    words.add(Option.spelling(name) + "=" + text);
                } else {
                    words.addAll(List.of(Option.spelling(name), text));
                }
            }
        });
        return words;
    }
}
