package abscissa.study;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.study.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Watches as the window does: it takes every frame with its figure, and counts the reports of progress. */
public final class Onlooker implements Watcher {
    private final List<Result> frames = new ArrayList<>();
    private int reports;

    public Result run(String command) {
        return Studies.run(Commands.parse("abscissa " + command), new FileSources(Path.of("")), this);
    }

    public List<Result> frames() {
        return List.copyOf(frames);
    }

    public int reports() {
        return reports;
    }

    @Override
    public void report(double fraction) {
        reports++;
    }

    @Override
    public void offer(Supplier<Result> soFar) {
        Result frame = soFar.get();
        if (frame.figure().panels().isEmpty()) {
            throw new AssertionError("frame " + frames.size() + " has no panel");
        }
        frames.add(frame);
    }

    @Override
    public boolean wantsFigure() {
        return true;
    }
}
