package abscissa;

import abscissa.cli.Cli;
import abscissa.numerics.Refusal;
import java.util.List;

/** The entry point. It is no JavaFX application itself, so a study runs where there is no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.runInProcess(List.of(args), (scene, file) -> {
            throw new Refusal("There is no window in this build.");
        }));
    }
}
