package abscissa.ui.lesson;

import abscissa.io.lesson.Lesson;
import abscissa.io.lesson.PrintedNumber.Comparison;
import abscissa.io.lesson.Step;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Picture;
import abscissa.plot.Viewport;
import abscissa.plot.export.Export;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import abscissa.study.source.Sources;
import abscissa.ui.lesson.LessonModel.Leaf;
import abscissa.ui.model.Findable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The steps of some lessons or papers, to search through and to glance at. */
final class GalleryModel {
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<Findable> findables = new ArrayList<>();

    /** An entry's picture and numbers. */
    record Glance(Picture picture, List<Comparison> numbers) {}

    GalleryModel(List<Lesson> lessons, boolean arePapers, Consumer<Leaf> opener) {
        for (Lesson lesson : lessons) {
            for (int index = 0; index < lesson.steps().size(); index++) {
                Leaf leaf = new Leaf(lesson, index, arePapers);
                Step step = leaf.step();
                String keywords = step.command() + " " + step.prose() + " " + leaf.below();
                leaves.add(leaf);
                findables.add(new Findable(
                        arePapers ? "Gallery" : "Lessons",
                        step.title(),
                        lesson.title(),
                        keywords,
                        "",
                        () -> opener.accept(leaf)));
            }
        }
    }

    List<Findable> findables() {
        return Collections.unmodifiableList(findables);
    }

    /** The entries that hold every word, in their title, text, command or citation; still grouped by paper. */
    List<Leaf> matching(String query) {
        Set<Findable> found = Collections.newSetFromMap(new IdentityHashMap<>());
        found.addAll(Findable.matching(findables, query));
        List<Leaf> matching = new ArrayList<>();
        for (int place = 0; place < leaves.size(); place++) {
            if (found.contains(findables.get(place))) {
                matching.add(leaves.get(place));
            }
        }
        return matching;
    }

    /** Computes and paints an entry, which takes time. */
    static Glance glanceAt(
            Step step, Map<String, Path> brought, Sources sources, Look look, Page size, Progress progress) {
        List<String> missing = step.missing(brought);
        if (!missing.isEmpty()) {
            throw new Refusal(LessonModel.askingFor(missing.get(0)) + " Open the entry to choose it.");
        }
        Result result = Studies.run(step.setup(brought), sources, Watcher.drawing(progress));
        return new Glance(
                new Export(result.figure(), look, Viewport.FITTED, size).picture(),
                step.printed().stream().map(printed -> printed.against(result)).toList());
    }
}
