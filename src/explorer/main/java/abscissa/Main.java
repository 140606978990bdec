package abscissa;

import abscissa.cli.Cli;
import abscissa.ui.Window;
import java.util.List;

/** The entry point. It is no JavaFX application itself, so a study runs where there is no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // A lambda, and no method reference, so that a plain command loads nothing of JavaFX.
        System.exit(Cli.runInProcess(List.of(args), (scene, file) -> Window.open(scene, file)));
    }
}
