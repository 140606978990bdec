package abscissa.cli;

import abscissa.io.command.Commands;
import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.io.command.StudyGrammar;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs one study. */
final class StudyCommand implements Command {
    private final Study study;
    private final StudyGrammar grammar;

    StudyCommand(Study study) {
        this.study = study;
        this.grammar = new StudyGrammar(study);
    }

    @Override
    public String name() {
        return study.name();
    }

    @Override
    public String synopsis() {
        return grammar.argument()
                        .map(argument -> Help.labelOf(argument) + (argument.most() > 1 ? "... " : " "))
                        .orElse("")
                + "[OPTIONS]";
    }

    @Override
    public String help() {
        return study.help();
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>();
        for (Parameter<?> parameter : study.parameters()) {
            String label = StudyGrammar.optionOf(parameter).isSwitch() ? "" : Help.labelOf(parameter);
            String also = parameter.isArgument() ? " This is the argument: it needs no name." : "";
            options.add(new Option(parameter.name(), label, Help.sentencesOf(parameter) + also, parameter.most()));
        }
        options.add(Option.of(Setup.DIGITS, "D", StudyGrammar.DIGITS.help()));
        options.addAll(List.of(StudyGrammar.LET, StudyGrammar.VIEW));
        options.addAll(Delivery.OPTIONS);
        return options;
    }

    @Override
    public List<String> suggestions(String option) {
        if (option.equals(Setup.VIEW)) {
            return study.views().stream().map(View::name).toList();
        }
        Optional<Parameter<?>> parameter = option.isEmpty()
                ? grammar.argument()
                : study.parameters().stream()
                        .filter(one -> one.name().equals(option))
                        .findFirst();
        Shape shape = parameter.map(one -> one.type().shape()).orElse(Shape.Plain.TEXT);
        if (shape instanceof Shape.SpecOf spec) {
            return spec.kind().entries().stream().map(Entry::name).toList();
        }
        return shape instanceof Shape.OneOf choice ? choice.words() : Delivery.suggestions(option);
    }

    @Override
    public String furtherHelp() {
        List<List<String>> views = study.views().stream()
                .map(view -> List.of(view.name(), view.help()))
                .toList();
        return "\nViews, for --view:\n" + Help.columns(views) + "\nExample:\n  "
                + Commands.textOf(study.example(study.views().get(0))) + "\n";
    }

    @Override
    public void run(List<String> words, Terminal terminal) {
        Typed typed = grammar.parse(words, Delivery.OPTIONS);
        new Delivery(typed, terminal).deliver(grammar.applied(Setup.of(study.name()), typed));
    }
}
