package abscissa.cli;

import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.io.command.StudyGrammar;
import abscissa.io.document.Documents;
import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;

/** Runs the study that a document or an exported PNG holds. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String synopsis() {
        return "FILE [OPTIONS]";
    }

    @Override
    public String help() {
        return "Run the study saved in a document or an exported PNG.";
    }

    @Override
    public List<Option> options() {
        return Delivery.OPTIONS;
    }

    @Override
    public List<String> suggestions(String option) {
        return Delivery.suggestions(option);
    }

    @Override
    public String furtherHelp() {
        return "\nThe study's own options may follow too, and replace the saved ones:\n"
                + "  abscissa run scene.abscissa -n 40 --digits 30\n";
    }

    @Override
    public void run(List<String> words, Terminal terminal) {
        List<String> rest = new ArrayList<>(words);
        Setup saved = Documents.open(terminal.file(rest.remove(placeOfFile(words))));
        StudyGrammar grammar = new StudyGrammar(Studies.named(saved.study()));
        Typed typed = grammar.parse(rest, Delivery.OPTIONS);
        new Delivery(typed, terminal).deliver(grammar.applied(saved, typed));
    }

    /** Which options there are depends on the file, so an option before it is taken to have a value. */
    private static int placeOfFile(List<String> words) {
        for (int place = 0; place < words.size(); place++) {
            String word = words.get(place);
            if (!word.startsWith("-")) {
                return place;
            }
            if (!word.contains("=") && !word.equals(Delivery.WINDOW.spelling())) {
                place++;
            }
        }
        throw new Refusal("run needs a file: a document or a PNG that Abscissa exported.");
    }
}
