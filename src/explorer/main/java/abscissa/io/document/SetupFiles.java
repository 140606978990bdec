package abscissa.io.document;

import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Setup;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** The names of files inside a setup, which must change when the setup moves to another folder. */
public final class SetupFiles {
    private SetupFiles() {}

    /** The setup with its files' names, which are relative to this folder, made absolute. */
    public static Setup resolved(Setup setup, Path folder) {
        return moved(setup, file -> folder.toAbsolutePath().resolve(file).normalize());
    }

    /** The setup with its files named from another folder, so that a document and its data can travel together. */
    public static Setup relative(Setup setup, Path from, Path to) {
        Path home = to.toAbsolutePath().normalize();
        return moved(setup, file -> {
            Path whole = from.toAbsolutePath().resolve(file).normalize();
            // Files that share only a root, or not even that, will hardly be moved together.
            Path top = home.getNameCount() == 0 ? home : home.getRoot().resolve(home.getName(0));
            return whole.startsWith(top) ? home.relativize(whole) : whole;
        });
    }

    /** The setup with each file's name replaced. */
    public static Setup renamed(Setup setup, UnaryOperator<String> renaming) {
        Setup changed = setup;
        for (Field field : Studies.formOf(setup).allFields()) {
            if (field.shape() != Shape.Plain.FILE || field.text().isEmpty()) {
                continue;
            }
            String old = Brackets.unquoted(field.text());
            String name = renaming.apply(old);
            if (!name.equals(old)) {
                String text = field.address().path().isEmpty() ? name : Brackets.quoted(name);
                changed = Studies.formOf(changed).write(field.address(), text);
            }
        }
        return changed;
    }

    private static Setup moved(Setup setup, UnaryOperator<Path> move) {
        return renamed(setup, name -> {
            try {
                return move.apply(Path.of(name)).toString().replace(File.separatorChar, '/');
            } catch (InvalidPathException notHere) {
                // The reader refuses it by name when the study runs.
                return name;
            }
        });
    }
}
