package abscissa.ui.model;

import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Address;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Setup;
import abscissa.study.setup.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the place in a setup for a file that is opened or dropped. */
public final class FileFields {
    private static final String MATRIX = "matrix";
    private static final Pattern MATRIX_NAME = Pattern.compile("(?is)[^.]*|.*\\.(mtx|mm|gz|tgz|tar|hb|rb|[rpi][su]a)");
    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(csv|tsv|txt|dat)");

    private FileFields() {}

    /** The text that names a file at an address: in quotes, if it stands inside a spec. */
    public static String textOf(Path file, Address address) {
        String name = file.toAbsolutePath().normalize().toString();
        return address.path().isEmpty() ? name : Brackets.quoted(name);
    }

    /** This scene reading the file; or, if it has no place for it, the first example that has. */
    public static Setup reading(Setup present, Path file) {
        boolean table = TABLE_NAME.matcher(file.toString()).matches();
        if (!table && !MATRIX_NAME.matcher(String.valueOf(file.getFileName())).matches()) {
            throw new Refusal(file.getFileName() + " is not of a kind that Abscissa opens: a document, an exported"
                    + " PNG, a lesson (.md), a matrix (.mtx, .gz) or a table (.csv).");
        }
        return Stream.concat(Stream.of(present), Place.all().stream().map(Place::example))
                .flatMap(setup -> Studies.formOf(setup).parameters().stream()
                        .flatMap(option ->
                                textFor(option, file, table).map(text -> setup.with(option.name(), text)).stream()))
                .findFirst()
                .orElseThrow(() -> new Refusal("No study reads a file like " + file.getFileName() + "."));
    }

    private static Optional<String> textFor(Parameter<?> option, Path file, boolean table) {
        Address address = Address.of(option.name());
        if (table && option.type().shape() == Shape.Plain.FILE) {
            return Optional.of(textOf(file, address));
        }
        if (option.type().shape() instanceof Shape.SpecOf spec
                && (table || spec.kind().noun().equals(MATRIX))) {
            for (Entry<?> entry : spec.kind().entries()) {
                for (Parameter<?> key : entry.parameters()) {
                    if (key.type().shape() == Shape.Plain.FILE) {
                        Spec.Argument argument = new Spec.Argument(key.name(), textOf(file, address.key(key.name())));
                        return Optional.of(new Spec(entry.name(), List.of(argument)).toString());
                    }
                }
            }
        }
        return Optional.empty();
    }
}
