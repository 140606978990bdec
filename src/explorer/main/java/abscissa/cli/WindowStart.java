package abscissa.cli;

import abscissa.io.command.Commands;
import abscissa.io.command.ShellWords;
import abscissa.io.document.FileKind;
import abscissa.io.document.SetupFiles;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens the window. Where it cannot, the refusal shows the nearest command that needs no display. */
final class WindowStart {
    private static final String PLOT = " --plot figure.png";

    private WindowStart() {}

    static void open(Terminal terminal) {
        open(Optional.empty(), Optional.empty(), "abscissa rule gauss -n 5" + PLOT, terminal);
    }

    static void open(Setup setup, Terminal terminal) {
        Setup anchored = SetupFiles.resolved(setup, terminal.folder());
        open(Optional.of(anchored), Optional.empty(), Commands.textOf(setup) + PLOT, terminal);
    }

    static void open(Path file, Terminal terminal) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no study or file named " + file + ".");
        }
        String name = ShellWords.quoted(file.toString());
        String instead =
                switch (FileKind.of(file)) {
                    case SCENE -> "abscissa run " + name + PLOT;
                    case LESSON -> "abscissa gallery " + name + " --out pictures";
                    case DATA -> "abscissa cg " + name + PLOT;
                };
        open(Optional.empty(), Optional.of(file.toAbsolutePath()), instead, terminal);
    }

    private static void open(Optional<Setup> scene, Optional<Path> file, String instead, Terminal terminal) {
        try {
            terminal.screen()
                    .orElseThrow(() -> new Refusal("There is no display to open the window on."))
                    .open(scene, file);
        } catch (Refusal noDisplay) {
            throw new Refusal(noDisplay.getMessage() + "\nThis works without a display:\n  " + instead);
        }
    }
}
