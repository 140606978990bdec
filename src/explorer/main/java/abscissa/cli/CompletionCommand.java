package abscissa.cli;

import abscissa.io.command.Grammar.Option;
import abscissa.numerics.Refusal;
import java.io.File;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Prints the script that completes studies, options and the names of the catalogue in bash and zsh. */
final class CompletionCommand implements Command {
    private static final List<String> SHELLS = List.of("bash", "zsh");

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String synopsis() {
        return "[bash|zsh]";
    }

    @Override
    public String help() {
        return "Print the script that lets the Tab key complete commands.";
    }

    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public List<String> suggestions(String option) {
        return SHELLS;
    }

    @Override
    public String furtherHelp() {
        return "\nOne script serves both shells. Put this in ~/.bashrc or ~/.zshrc:\n  source <(abscissa completion)\n";
    }

    @Override
    public void run(List<String> words, Terminal terminal) {
        if (!SHELLS.containsAll(parse(words).arguments())) {
            throw new Refusal("There is completion for bash and zsh only.");
        }
        CommandSpec program = CommandSpec.create().name("abscissa");
        program.addOption(OptionSpec.builder("--help").build());
        program.addOption(OptionSpec.builder("--version").build());
        Cli.commands().forEach(command -> program.addSubcommand(command.name(), specOf(command)));
        // Picocli's script stops bash from offering files where no name fits, and changes how zsh completes all
        // aliases.
        String script = AutoComplete.bash("abscissa", new CommandLine(program))
                .replace("compopt +o default", "compopt -o default")
                .replace("  setopt COMPLETE_ALIASES\n", "");
        terminal.out().write(script);
    }

    private static CommandSpec specOf(Command command) {
        CommandSpec spec = CommandSpec.create();
        spec.addOption(OptionSpec.builder("--help").build());
        for (Option option : command.options()) {
            OptionSpec.Builder builder = OptionSpec.builder(option.spelling());
            List<String> words = command.suggestions(option.name());
            if (!option.isSwitch()) {
                boolean isPath = option.label().equals("FILE") || option.label().equals("FOLDER");
                // The script keeps the words in a variable that is named after the label.
                builder.paramLabel(option.name()).type(isPath ? File.class : String.class);
                builder.completionCandidates(words.isEmpty() ? null : words);
            }
            spec.addOption(builder.build());
        }
        List<String> words = command.suggestions("");
        if (!words.isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel("argument")
                    .index("0..*")
                    .type(String[].class)
                    .completionCandidates(words)
                    .build());
        }
        return spec;
    }
}
