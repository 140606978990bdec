package abscissa.ui.model;

import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Setup;
import abscissa.study.setup.Spec;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The places of a setup that name files. */
public final class FileFields {
    private FileFields() {}

    /** The setup with its files named in full, so that it means the same from any folder. */
    public static Setup anchored(Setup setup, Path folder) {
        Setup anchored = setup;
        for (Field field : Studies.formOf(setup).allFields()) {
            if (field.shape() == Shape.Plain.FILE && field.given()) {
                try {
                    Path file = Path.of(Brackets.unquoted(field.text()));
                    if (!file.isAbsolute()) {
                        anchored = Studies.formOf(anchored).write(field.address(), textOf(folder.resolve(file)));
                    }
                } catch (InvalidPathException impossible) {
                    throw new Refusal(field.text() + " cannot be the name of a file.");
                }
            }
        }
        return anchored;
    }

    public static String textOf(Path file) {
        return Brackets.quoted(file.toAbsolutePath().normalize().toString());
    }

    /** The setup reading this file, if an option of the given kind has an entry that takes one. */
    public static Optional<Setup> reading(Setup setup, String kindNoun, Path file) {
        Form form = Studies.formOf(setup);
        for (Parameter<?> option : form.parameters()) {
            if (option.type().shape() instanceof Shape.SpecOf spec
                    && spec.kind().noun().equals(kindNoun)) {
                for (Entry<?> entry : spec.kind().entries()) {
                    Optional<Parameter<?>> key = entry.parameters().stream()
                            .filter(parameter -> parameter.type().shape() == Shape.Plain.FILE)
                            .findFirst();
                    if (key.isPresent()) {
                        Spec.Argument argument = new Spec.Argument(key.get().name(), textOf(file));
                        return Optional.of(
                                setup.with(option.name(), new Spec(entry.name(), List.of(argument)).toString()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
