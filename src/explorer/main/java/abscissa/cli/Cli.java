package abscissa.cli;

import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.io.command.StudyGrammar;
import abscissa.io.output.Format;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.setup.Setup;
import abscissa.study.source.Columns;
import abscissa.study.source.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The command line. */
public final class Cli {
    private static final Option FORMAT = Option.of("format", "FORMAT", "How the result is printed.");

    private Cli() {}

    /** Runs a command with the folder and the streams of this process. */
    public static int runInProcess(List<String> args) {
        return run(
                args,
                Path.of(""),
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    /** Runs a command and gives its exit status: 0 for a result, 2 for a refusal, 1 for a fault of the program. */
    public static int run(List<String> args, Path workingFolder, PrintWriter out, PrintWriter err) {
        try {
            if (args.isEmpty()) {
                throw new Refusal("Name a study.");
            }
            StudyGrammar grammar = new StudyGrammar(Studies.named(args.get(0)));
            Typed typed = grammar.parse(args.subList(1, args.size()), List.of(FORMAT));
            Format format = Format.named(typed.text(FORMAT).orElse("table"));
            Setup setup = grammar.applied(Setup.of(grammar.study().name()), typed);
            format.write(Studies.run(setup, new NoFiles(), Watcher.NOBODY), out);
            return 0;
        } catch (Refusal refusal) {
            err.println("abscissa: " + refusal.getMessage());
            return 2;
        } catch (IOException | RuntimeException fault) {
            fault.printStackTrace(err);
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private record NoFiles() implements Sources {
        @Override
        public String stamp(String file) {
            return file;
        }

        @Override
        public SparseMatrix matrix(String file, Progress progress) {
            throw new Refusal("Cannot read " + file + ".");
        }

        @Override
        public Columns columns(String file, List<String> columns, Progress progress) {
            throw new Refusal("Cannot read " + file + ".");
        }
    }
}
