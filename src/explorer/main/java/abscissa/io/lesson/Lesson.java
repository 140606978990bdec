package abscissa.io.lesson;

import abscissa.io.document.Documents;
import java.nio.file.Path;
import java.util.List;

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
}
