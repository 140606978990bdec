package abscissa.ui.export;

import abscissa.io.document.Documents;
import abscissa.io.document.FileKind;
import abscissa.study.setup.Setup;
import abscissa.ui.shell.Shell;
import java.nio.file.Path;

/** Opens and saves documents, and knows which one the scene came from. */
final class Filing {
    private final Shell shell;
    private final Destinations destinations;
    private Path document;

    Filing(Shell shell, Destinations destinations) {
        this.shell = shell;
        this.destinations = destinations;
        // Another study or a lesson is another piece of work, which Save must not put over the old one unasked.
        shell.session().setupProperty().addListener((property, old, now) -> {
            if (!old.study().equals(now.study()) || shell.sideProperty().get() != null) {
                document = null;
            }
        });
    }

    /** Starts to open a document or an exported picture; false for any other kind of file. */
    boolean open(Path file) {
        if (FileKind.of(file) != FileKind.SCENE) {
            return false;
        }
        shell.work("Opening " + file.getFileName() + "…", progress -> Documents.open(file), setup -> {
            shell.session().open(setup);
            document = file.toString().endsWith("." + Documents.EXTENSION) ? file : null;
            shell.tell("Opened " + file + ".");
        });
        return true;
    }

    void save() {
        if (document == null) {
            saveAs();
        } else {
            write(document);
        }
    }

    void saveAs() {
        String name = document == null
                ? Exporter.nameOf(shell.session().setup())
                : document.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        shell.attempt(() -> destinations
                .choose(shell.stage(), name, "Abscissa document", Documents.EXTENSION)
                .ifPresent(this::write));
    }

    private void write(Path file) {
        Setup setup = shell.session().setup();
        shell.work(
                "Saving " + file.getFileName() + "…",
                progress -> {
                    Documents.save(setup, Path.of(""), file);
                    return file;
                },
                saved -> {
                    document = saved;
                    shell.preferences().remember(saved);
                    shell.tell("Saved " + saved + ".");
                });
    }
}
