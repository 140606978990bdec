package abscissa.cli;

import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Names;
import abscissa.study.catalogue.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Prints the catalogue: all of it in brief, one kind of it, or one entry in full. */
final class ListCommand implements Command {
    private static final String STUDIES = "studies";
    private static final Option MARKDOWN = Option.of("markdown", "", "Print the whole catalogue as a Markdown page.");

    @Override
    public String name() {
        return "list";
    }

    @Override
    public String synopsis() {
        return "[KIND|NAME]";
    }

    @Override
    public String help() {
        return "The studies, measures, rules and methods, with their parameters.";
    }

    @Override
    public List<Option> options() {
        return List.of(MARKDOWN);
    }

    @Override
    public List<String> suggestions(String option) {
        Set<String> words = new LinkedHashSet<>(List.of(STUDIES));
        Kinds.all().forEach(kind -> words.add(kind.plural()));
        return option.isEmpty() ? List.copyOf(words) : List.of();
    }

    @Override
    public String furtherHelp() {
        return "\nThe name of one entry, such as jacobi, explains each of its parameters. The kinds are:\n"
                + Help.columns(List.of(List.of("", String.join(", ", suggestions("")))));
    }

    @Override
    public void run(List<String> words, Terminal terminal) {
        Typed typed = parse(words);
        if (typed.arguments().size() > (typed.isOn(MARKDOWN) ? 0 : 1)) {
            throw new Refusal("list takes one kind, one name, or --markdown alone.");
        }
        if (typed.isOn(MARKDOWN)) {
            terminal.out().write(CataloguePage.text());
        } else if (typed.arguments().isEmpty()) {
            terminal.print("studies\n" + Help.studies());
            Kinds.all().forEach(kind -> print(kind, terminal));
            terminal.print("abscissa list KIND shows one of these lists, and abscissa list NAME one entry in full.");
        } else {
            printNamed(typed.arguments().get(0), terminal);
        }
    }

    private void printNamed(String typed, Terminal terminal) {
        List<Kind<?>> kinds = Kinds.all();
        List<String> names = new ArrayList<>(suggestions(""));
        kinds.forEach(kind -> names.add(kind.noun()));
        Studies.all().forEach(study -> names.add(study.name()));
        kinds.forEach(kind -> kind.entries().forEach(entry -> names.add(entry.name())));
        String name = Names.choose(typed, names, Function.identity(), "kind or entry");
        if (name.equals(STUDIES)) {
            Studies.all().forEach(study -> print(study, terminal));
            return;
        }
        boolean found = false;
        for (Kind<?> kind : kinds) {
            if (kind.plural().equals(name) || kind.noun().equals(name)) {
                print(kind, terminal);
                found = true;
            } else if (kind.find(name).isPresent()) {
                print(kind.find(name).orElseThrow(), kind, terminal);
                found = true;
            }
        }
        if (!found) {
            terminal.out().write(Help.of(new StudyCommand(Studies.named(name))));
        }
    }

    private static void print(Study study, Terminal terminal) {
        terminal.print(study.name() + ": " + study.help() + "\n" + keysOf(study.parameters(), Option::spelling));
    }

    private static void print(Kind<?> kind, Terminal terminal) {
        for (Kind.Section<?> section : kind.sections()) {
            terminal.print(kind.plural() + (section.title().isEmpty() ? "" : ": " + section.title()));
            terminal.print(Help.columns(section.entries().stream()
                    .map(entry -> List.of(Kinds.signatureOf(entry), entry.help()))
                    .toList()));
        }
    }

    private static void print(Entry<?> entry, Kind<?> kind, Terminal terminal) {
        terminal.print(Kinds.signatureOf(entry) + ", among the " + kind.plural() + "\n\n" + entry.title() + ". "
                + entry.help() + (entry.reference().isEmpty() ? "" : "\nSee " + entry.reference() + ".") + "\n");
        if (!entry.parameters().isEmpty()) {
            terminal.print(keysOf(entry.parameters(), Function.identity()));
        }
    }

    private static String keysOf(List<Parameter<?>> parameters, Function<String, String> spelling) {
        return Help.columns(parameters.stream()
                .map(key -> List.of(spelling.apply(key.name()) + " " + Help.labelOf(key), Help.sentencesOf(key)))
                .toList());
    }
}
