package abscissa.ui.export;

import abscissa.numerics.Refusal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks where to write, starting where the last file went. */
final class Destinations {
    private final Asker asker;
    private final List<Path> recentFiles;
    private Path lastFolder;

    /** Shows a chooser and gives its answer; null if it was cancelled. Tests stand in for the system's dialog here. */
    @FunctionalInterface
    interface Asker {
        File ask(FileChooser chooser, Window owner);
    }

    Destinations(Asker asker, List<Path> recentFiles) {
        this.asker = asker;
        this.recentFiles = recentFiles;
    }

    /** A file with this extension; empty if the person changed their mind. */
    Optional<Path> choose(Window owner, String name, String kind, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Save as " + kind);
        chooser.setInitialFileName(name + "." + extension);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, "*." + extension));
        Optional.ofNullable(lastFolder)
                .or(() -> recentFiles.stream().findFirst().map(Path::getParent))
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return Optional.ofNullable(asker.ask(chooser, owner)).map(file -> completed(file.toPath(), extension));
    }

    /** GTK adds no extension, and has then asked about replacing a file of another name. */
    private Path completed(Path chosen, String extension) {
        lastFolder = chosen.toAbsolutePath().getParent();
        if (chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return chosen;
        }
        Path file = chosen.resolveSibling(chosen.getFileName() + "." + extension);
        if (Files.exists(file)) {
            throw new Refusal(file + " is there already. To replace it, choose it by its whole name.");
        }
        return file;
    }
}
