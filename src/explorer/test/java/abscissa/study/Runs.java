package abscissa.study;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Runs studies from their command text, and looks into the results. */
public final class Runs {
    private Runs() {}

    public static Result of(String command) {
        return of(Commands.parse("abscissa " + command));
    }

    public static Result of(Setup setup) {
        return Studies.run(setup, new FileSources(Path.of("")), Watcher.NOBODY);
    }

    public static double[] list(Result result, String key) {
        return result.values().get(key).lists().get(0).toArray();
    }

    public static double number(Result result, String key) {
        return list(result, key)[0];
    }

    public static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    public static Panel panel(Result result, String id) {
        return result.figure().panels().stream()
                .filter(panel -> panel.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static Trace trace(Panel panel, String name) {
        for (Layer layer : panel.layers()) {
            if (layer instanceof Trace trace && trace.name().equals(name)) {
                return trace;
            }
        }
        throw new AssertionError("no trace named " + name);
    }
}
