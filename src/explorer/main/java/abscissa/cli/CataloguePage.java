package abscissa.cli;

import abscissa.io.command.Commands;
import abscissa.io.command.Grammar.Option;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The reference page of every study and catalogue entry, in Markdown. */
final class CataloguePage {
    private final StringBuilder page = new StringBuilder();

    private CataloguePage() {}

    static String text() {
        CataloguePage writer = new CataloguePage();
        List<Kind<?>> kinds = Kinds.all();
        writer.add("# Catalogue");
        writer.add("Every study and every name that a spec can hold. The page is made from the entries in the code by\n"
                + "`./abscissa list --markdown > docs/catalogue.md`, so change those and not this file.");
        writer.add("[studies](#studies), "
                + kinds.stream()
                        .map(Kind::plural)
                        .distinct()
                        .map(CataloguePage::link)
                        .collect(Collectors.joining(", ")));
        writer.add("## studies");
        Studies.all().stream().sorted(Comparator.comparing(Study::name)).forEach(writer::add);
        kinds.forEach(writer::add);
        return writer.page.toString().stripTrailing() + "\n";
    }

    private void add(String block) {
        page.append(block).append("\n\n");
    }

    private void add(Study study) {
        add("### `" + study.name() + " " + new StudyCommand(study).synopsis() + "`");
        add(escaped(study.help()));
        addTable("Option", study.parameters(), Option::spelling);
        page.append("| View | Shows |\n|---|---|\n");
        for (View view : study.views()) {
            page.append("| `" + view.name() + "` | " + escaped(view.help()) + " |\n");
        }
        add("\n```sh\n" + Commands.textOf(study.example(study.views().get(0))) + "\n```");
    }

    private void add(Kind<?> kind) {
        add("## " + kind.plural());
        for (Kind.Section<?> section : kind.sections()) {
            if (!section.title().isEmpty()) {
                add("### " + escaped(section.title()));
            }
            section.entries().forEach(this::add);
        }
    }

    private void add(Entry<?> entry) {
        add("#### `" + Kinds.signatureOf(entry) + "`");
        String reference = entry.reference().isEmpty() ? "" : " See " + entry.reference() + ".";
        add("**" + escaped(entry.title()) + ".** " + escaped(entry.help() + reference));
        if (!entry.tex().isEmpty()) {
            add("```math\n" + entry.tex() + "\n```");
        }
        addTable("Key", entry.parameters(), UnaryOperator.identity());
    }

    private void addTable(String heading, List<Parameter<?>> parameters, UnaryOperator<String> spelling) {
        if (parameters.isEmpty()) {
            return;
        }
        page.append("| " + heading + " | Value | Default | Meaning |\n|---|---|---|---|\n");
        for (Parameter<?> parameter : parameters) {
            Shape shape = parameter.type().shape();
            List<String> cells = List.of(
                    "`" + spelling.apply(parameter.name()) + "`" + (parameter.isArgument() ? ", the argument" : ""),
                    shape instanceof Shape.SpecOf spec
                            ? "one of the " + link(spec.kind().plural())
                            : escaped(shape.description()),
                    parameter
                            .fallback()
                            .map(text -> "`" + text.replace("|", "\\|") + "`")
                            .orElse(parameter.starter().isPresent() ? "required" : ""),
                    escaped(parameter.help()) + (parameter.most() > 1 ? " Up to " + parameter.most() + " times." : ""));
            page.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        page.append('\n');
    }

    private static String link(String heading) {
        return "[" + heading + "](#" + heading + ")";
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\|*_`<$\\[]", "\\\\$0");
    }
}
