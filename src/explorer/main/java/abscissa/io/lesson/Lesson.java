package abscissa.io.lesson;

import abscissa.io.document.Documents;
import java.nio.file.Path;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A lesson, or one file of the gallery: they have one format.
 *
 * @param name its file's name without the ending
 * @param introduction Markdown; in the gallery, the citation
 */
public record Lesson(String name, String title, String introduction, List<Step> steps) {
    public Lesson {
        steps = List.copyOf(steps);
    }

    /** Reads a Markdown file. The files that its commands name are looked for beside it. */
    public static Lesson open(Path file) {
        String text = Documents.textOf(file);
        return LessonReader.read(text, file.getFileName().toString(), Documents.folderOf(file));
    }

    /** The files with one title joined as one, as the gallery's files on one paper are. */
    public static List<Lesson> joined(List<Lesson> files) {
        Map<String, Lesson> byTitle = new TreeMap<>(Collator.getInstance(Locale.ROOT));
        files.forEach(file -> byTitle.merge(file.title, file, (first, next) -> {
            List<Step> steps =
                    Stream.concat(first.steps.stream(), next.steps.stream()).toList();
            return new Lesson(first.name, first.title, first.introduction, steps);
        }));
        return List.copyOf(byTitle.values());
    }
}
