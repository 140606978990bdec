package abscissa.cli;

import abscissa.numerics.Refusal;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a command runs.
 *
 * @param screen empty when another program has called the command
 */
record Terminal(Path folder, PrintWriter out, PrintWriter err, Optional<Screen> screen) {
    /** Whether the streams are those of the process, which a person may be watching. */
    boolean ofProcess() {
        return screen.isPresent();
    }

    /** The file that a typed name means. A shell leaves the ~ of {@code --plot=~/a.png} as it is. */
    Path file(String typed) {
        boolean atHome = typed.startsWith("~/") || typed.startsWith("~" + File.separator);
        try {
            return folder.resolve(atHome ? System.getProperty("user.home") + typed.substring(1) : typed);
        } catch (InvalidPathException wrong) {
            throw new Refusal(typed + " is not a possible name of a file.");
        }
    }

    /** A line of output, which ends the same way on every system. */
    void print(String line) {
        out.write(line + "\n");
    }

    /** A line for the person, kept out of the output. */
    void tell(String line) {
        out.flush();
        err.println(line);
    }
}
