package abscissa.ui.export;

import abscissa.io.output.Format;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.export.Export;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import abscissa.ui.dialog.Dialogs;
import abscissa.ui.model.Outcome;
import abscissa.ui.shell.Shell;
import java.io.BufferedWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;

/** Sends pictures and numbers to files and to the clipboard, in tasks that the status line follows. */
record Exporter(Shell shell, Destinations destinations) {
    private static final int MOST_COPIED_CHARACTERS = 20_000_000;
    private static final int MOST_COPIED_PIXELS = 25_000_000;

    /** A name for a scene's files. */
    static String nameOf(Setup setup) {
        String view = Studies.viewOf(setup).name();
        return view.equals(setup.study()) ? view : setup.study() + "-" + view;
    }

    /** Asks for a file and starts to write it; false if none was chosen. */
    boolean savePicture(PictureChoices model, Window owner) {
        Medium medium = model.medium.get();
        Optional<Path> file =
                destinations.choose(owner, nameOf(model.subject().setup()), medium.name(), medium.extension());
        file.ifPresent(chosen -> write(chosen, model.writing(chosen, shell.sources())));
        return file.isPresent();
    }

    boolean saveNumbers(Outcome outcome, Format format, Window owner) {
        Optional<Path> file = destinations.choose(owner, nameOf(outcome.setup()), format.title(), format.extension());
        file.ifPresent(chosen -> write(chosen, progress -> {
            WholeFile.writeText(chosen, out -> {
                Writer cancellable = new BufferedWriter(new Excerpt.Metered(out, Long.MAX_VALUE, progress));
                format.write(outcome.result(), cancellable);
                cancellable.flush();
            });
            return "Exported " + chosen + ".";
        }));
        return file.isPresent();
    }

    void copyPicture(Export picture) {
        long pixels = (long) picture.page().width() * picture.page().height();
        if (pixels > MOST_COPIED_PIXELS) {
            throw Refusal.pastLimit("Pixels for the clipboard", pixels, MOST_COPIED_PIXELS);
        }
        shell.work(
                "Copying the picture…",
                progress -> Dialogs.imageOf(picture.picture()),
                image -> copy(DataFormat.IMAGE, image, "The picture is on the clipboard."));
    }

    void copyNumbers(Outcome outcome, Format format) {
        shell.work(
                "Copying the numbers…",
                progress -> Excerpt.of(outcome.result(), format, MOST_COPIED_CHARACTERS, progress),
                all -> {
                    if (!all.isWhole()) {
                        throw new Refusal(
                                "The text is past the clipboard's limit of 20 million characters. Save it as a file.");
                    }
                    copy(
                            DataFormat.PLAIN_TEXT,
                            all.text(),
                            "The numbers are on the clipboard, as " + format.title() + ".");
                });
    }

    void copy(DataFormat kind, Object content, String news) {
        if (!Clipboard.getSystemClipboard().setContent(Map.of(kind, content))) {
            throw new Refusal("The system did not take it for the clipboard.");
        }
        shell.tell(news);
    }

    private void write(Path file, Function<Progress, String> work) {
        WholeFile.checkWritable(file);
        shell.work("Exporting " + file.getFileName() + "…", work, shell::tell);
    }
}
