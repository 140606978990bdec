package abscissa.io.document;

import java.nio.file.Path;
import java.util.Locale;

/** What a file that is given to the window is taken for. */
public enum FileKind {
    /** A document or an exported picture. */
    SCENE,
    LESSON,
    /** A matrix or a table. */
    DATA;

    /** Goes by the name. An editor on Windows may have added .txt to it. */
    public static FileKind of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(abscissa|json|png|svg|pdf|gif|jpe?g)(\\.txt)?")) {
            return SCENE;
        }
        return name.matches("(?s).*\\.(md|markdown)(\\.txt)?") ? LESSON : DATA;
    }
}
