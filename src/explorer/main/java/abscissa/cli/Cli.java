package abscissa.cli;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Spelling;
import abscissa.study.Studies;
import abscissa.study.Study;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The command line: finds the command that the first word names, and turns how it ends into an exit status. */
public final class Cli {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int REFUSED = 2;

    private Cli() {}

    /** Runs a command with the folder and the streams of this process. */
    public static int runInProcess(List<String> args, Screen screen) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        return run(args, new Terminal(Path.of(""), out, err, Optional.of(screen)));
    }

    /** Runs a command and gives its exit status: 0 for a result, 2 for a refusal, 1 for a fault of the program. */
    public static int run(List<String> args, Path workingFolder, PrintWriter out, PrintWriter err) {
        return run(args, new Terminal(workingFolder, out, err, Optional.empty()));
    }

    /** The commands that are not studies. */
    static List<Command> tools() {
        return List.of(new RunCommand(), new ListCommand(), new GalleryCommand(), new CompletionCommand());
    }

    static List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (Study study : Studies.all()) {
            commands.add(new StudyCommand(study));
        }
        commands.addAll(tools());
        return commands;
    }

    private static int run(List<String> args, Terminal terminal) {
        try {
            try {
                dispatch(args, terminal);
            } finally {
                terminal.out().flush();
            }
            return DONE;
        } catch (Refusal refusal) {
            terminal.err().println("abscissa: " + refusal.getMessage());
            return REFUSED;
        } catch (StandardOutput.Lost lost) {
            if (lost.isByChoice()) {
                return DONE;
            }
            terminal.err().println("abscissa: Cannot write the output: " + lost.getMessage() + ".");
            return REFUSED;
        } catch (OutOfMemoryError tooLarge) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.err().println("abscissa: This does not fit within the memory limit of " + megabytes + " MB.");
            return REFUSED;
        } catch (RuntimeException | StackOverflowError fault) {
            terminal.err().println("abscissa: This is a fault of the program, not of your input. For a report:");
            fault.printStackTrace(terminal.err());
            return FAULT;
        } finally {
            terminal.err().flush();
        }
    }

    private static void dispatch(List<String> args, Terminal terminal) {
        if (args.isEmpty()) {
            WindowStart.open(terminal);
            return;
        }
        String first = args.get(0);
        List<String> rest = args.subList(1, args.size());
        if (first.equals("--version") || first.equals("-V")) {
            terminal.print("Abscissa " + version());
        } else if (first.equals("help") && !rest.isEmpty() && !asksForHelp(rest)) {
            terminal.out().write(Help.of(named(rest.get(0))));
        } else if (first.equals("help") || asksForHelp(List.of(first))) {
            terminal.out().write(Help.overview());
        } else if (rest.isEmpty() && find(first).isEmpty() && isFile(first, terminal)) {
            WindowStart.open(terminal.file(first), terminal);
        } else if (asksForHelp(rest)) {
            terminal.out().write(Help.of(named(first)));
        } else {
            named(first).run(rest, terminal);
        }
    }

    private static boolean asksForHelp(List<String> words) {
        int end = words.indexOf("--");
        List<String> options = end < 0 ? words : words.subList(0, end);
        return options.contains("--help") || options.contains("-h");
    }

    private static boolean isFile(String word, Terminal terminal) {
        return word.matches(".*(\\.\\p{Alpha}\\w*|[/\\\\].*)") || Files.isRegularFile(terminal.file(word));
    }

    private static Optional<Command> find(String word) {
        String name = Spelling.normal(word);
        for (Study study : Studies.all()) {
            if (study.name().equals(name)) {
                return Optional.of(new StudyCommand(study));
            }
        }
        for (Command command : tools()) {
            if (command.name().equals(name)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    private static Command named(String word) {
        Optional<Command> command = find(word);
        if (command.isEmpty()) {
            throw Help.unknownCommand(word);
        }
        return command.get();
    }

    private static String version() {
        String version = Cli.class.getPackage().getImplementationVersion();
        return version == null ? "(not packaged)" : version;
    }
}
