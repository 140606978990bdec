package abscissa.export;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.export.Animation;
import abscissa.plot.export.Export;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.figure.Figure;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import java.util.List;
import java.util.function.Function;

/**
 * An animated GIF of a run of scenes.
 *
 * @param skipped how many scenes were refused, as Lobatto's rule is at n = 1
 */
public record Film(byte[] gif, int frames, int skipped) {
    private static final int MILLISECONDS = 5000;
    private static final int LONGEST_FRAME = 700;

    /** Computes and paints each scene in turn. It refuses only if every scene is refused. */
    public static Film of(List<Setup> scenes, Sources sources, Function<Figure, Export> framing, Progress progress) {
        Animation animation = new Animation(Math.min(LONGEST_FRAME, MILLISECONDS / scenes.size()));
        int skipped = 0;
        for (int place = 0; place < scenes.size(); place++) {
            Progress part = progress.part((double) place / scenes.size(), (place + 1.0) / scenes.size());
            part.report(0);
            Export frame;
            try {
                frame = framing.apply(Studies.run(scenes.get(place), sources, Watcher.drawing(part))
                        .figure());
            } catch (Refusal refusal) {
                if (++skipped == scenes.size()) {
                    throw refusal;
                }
                continue;
            }
            animation.add(frame);
        }
        return new Film(animation.finish(), scenes.size() - skipped, skipped);
    }
}
