package abscissa;

import abscissa.cli.Cli;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual kinds of command once. The launchers have Java archive the classes that it loads, which later
 * commands then need not read and verify. Its argument is a folder for a picture.
 */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "list",
            "rule gauss radau clenshaw-curtis --measure jacobi(0.5,1/3) -n 200 --format json",
            "rule gauss --measure weight(exp(x),0,1) -n 4 --digits 20 --format csv",
            "integrate exp(x) -n 5",
            "recurrence -n 5",
            "cg poisson(5)",
            "converge 1/(1+x^2) -n 2..8 --plot rehearsal.png --size 600x400");

    private Rehearsal() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            Cli.run(List.of(command.split(" ")), Path.of(args[0]), nowhere, new PrintWriter(System.err));
        }
        Main.main(new String[] {"rule", "gauss", "-n", "5"});
    }
}
