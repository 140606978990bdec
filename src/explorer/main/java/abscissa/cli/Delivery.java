package abscissa.cli;

import abscissa.io.FileSources;
import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.io.document.Documents;
import abscissa.io.output.Format;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Refusal;
import abscissa.study.IdleLetters;
import abscissa.study.Studies;
import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs a setup and sends the result where the options say: to the output, a picture, a document or the window. */
final class Delivery {
    static final String USUAL_SIZE = "1600x1000";
    static final Option FORMAT =
            Option.of("format", "WORD", "One of table, csv, json, latex, java, python, matlab, c. Default: table.");
    static final Option PLOT = Option.of("plot", "FILE", "Draw the figure in a .png, .svg or .pdf file.");
    static final Option SIZE = Option.of("size", "WxH", "The picture's size in pixels. Default: " + USUAL_SIZE + ".");
    static final Option PANEL = Option.of("panel", "NAME", "Draw one panel of the figure alone.");
    static final Option THEME = Option.of("theme", "WORD", "The picture's colours: light or dark. Default: light.");
    static final Option SAVE = Option.of("save", "FILE", "Save the scene as an .abscissa document.");
    static final Option WINDOW = Option.of("window", "", "Show the study in the window, in place of printing it.");
    static final List<Option> OPTIONS = List.of(FORMAT, PLOT, SIZE, PANEL, THEME, SAVE, WINDOW);

    private static final int BUFFER = 1 << 16;

    private final Terminal terminal;
    private final Format format;
    private final Optional<Path> picture;
    private final Optional<Plotting> plotting;
    private final Optional<Path> document;
    private final boolean inWindow;

    /** Refuses what is wrong with these options before anything is computed. */
    Delivery(Typed typed, Terminal terminal) {
        this.terminal = terminal;
        inWindow = typed.isOn(WINDOW);
        format = typed.text(FORMAT).isEmpty()
                ? Format.TABLE
                : Format.named(typed.text(FORMAT).get());
        picture = target(typed, PLOT);
        document = target(typed, SAVE);
        for (Option option : List.of(SIZE, PANEL, THEME)) {
            if (picture.isEmpty() && typed.text(option).isPresent()) {
                throw new Refusal(option.spelling() + " goes with --plot FILE.");
            }
        }
        if (picture.isPresent()) {
            Plotting.checkName(picture.get());
        }
        if (document.isPresent() && document.get().toString().matches("(?i).*\\.(png|svg|pdf|csv|mtx|md)")) {
            throw new Refusal("--save writes a document, so name it FILE.abscissa. A picture is written by --plot.");
        }
        plotting = picture.isEmpty() ? Optional.empty() : Optional.of(Plotting.of(typed));
    }

    static List<String> suggestions(String option) {
        if (option.equals(FORMAT.name())) {
            return Stream.of(Format.values()).map(Format::word).toList();
        }
        return option.equals(THEME.name()) ? List.of("light", "dark") : List.of();
    }

    void deliver(Setup setup) {
        Studies.check(setup);
        boolean computes = !inWindow || picture.isPresent();
        Optional<Result> result = computes ? Optional.of(compute(setup)) : Optional.empty();
        for (String idle : IdleLetters.of(setup)) {
            terminal.tell("The value of " + idle + " has no effect: no formula here has that free letter.");
        }
        if (document.isPresent()) {
            Documents.save(setup, terminal.folder(), document.get());
        }
        if (inWindow) {
            WindowStart.open(setup, terminal);
        } else {
            print(result.orElseThrow());
        }
    }

    private Optional<Path> target(Typed typed, Option option) {
        if (typed.text(option).isEmpty()) {
            return Optional.empty();
        }
        Path file = terminal.file(typed.text(option).get());
        WholeFile.checkWritable(file);
        return Optional.of(file);
    }

    private Result compute(Setup setup) {
        try (ProgressBar bar = ProgressBar.on(terminal, picture.isPresent())) {
            Result result = Studies.run(setup, new FileSources(terminal.folder()), bar);
            if (plotting.isPresent()) {
                plotting.get().write(result.figure(), setup, terminal.folder(), picture.orElseThrow());
            }
            return result;
        }
    }

    private void print(Result result) {
        try {
            Writer out = new BufferedWriter(terminal.out(), BUFFER);
            format.write(result, out);
            out.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        for (Note note : format.holdsNotes() ? List.<Note>of() : result.notes()) {
            terminal.tell(note.text());
        }
    }
}
