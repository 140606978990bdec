package abscissa.cli;

import abscissa.io.command.Grammar;
import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import java.util.List;

/** What can follow {@code abscissa}. The help and the completion script are made from these descriptions. */
interface Command {
    String name();

    /** What follows its name, as in {@code FILE [OPTIONS]}. */
    String synopsis();

    /** One line. */
    String help();

    List<Option> options();

    /** The words to offer for an option's value, or under the empty name for its argument. */
    default List<String> suggestions(String option) {
        return List.of();
    }

    /** What its help says after the options. */
    default String furtherHelp() {
        return "";
    }

    /** Does its work, or refuses. */
    void run(List<String> words, Terminal terminal);

    default Typed parse(List<String> words) {
        return new Grammar(name(), options()).parse(words);
    }
}
