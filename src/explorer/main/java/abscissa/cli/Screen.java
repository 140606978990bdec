package abscissa.cli;

import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.Optional;

/** The window, as far as the command line knows it. */
@FunctionalInterface
public interface Screen {
    /** Shows a scene, a file or else the last state, until the window is closed. It refuses if there is no display. */
    void open(Optional<Setup> scene, Optional<Path> file);
}
