package abscissa.ui.form;

import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Lays a form out as rows: a spec's keys under its chooser, a list's entries under its name, rare options folded. */
final class Rows {
    /** The address of the fold that holds a study's rare options. */
    static final Address MORE = Address.of("more");

    private static final int MOST_ENTRIES_SHOWN = 40;
    private static final Parameter<?> LETTER = Parameter.of(
                    Setup.LET,
                    "Letter",
                    Types.NUMBER,
                    "A free letter of a formula. Type a value to go beyond the slider.")
            .sliding(-10, 10);
    private static final Parameter<?> FOLD =
            Parameter.of("more", "More", Types.SWITCH, "Options that are needed less often.");

    private final Form form;
    private final Set<Address> unfolded;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> placedLetters = new HashSet<>();

    private Rows(Form form, Set<Address> unfolded) {
        this.form = form;
        this.unfolded = unfolded;
    }

    /** The rows of a view of a form, with the folds at the given addresses open. */
    static List<Row> of(Form form, String view, Set<Address> open) {
        Rows layout = new Rows(form, open);
        Map<Boolean, List<Parameter<?>>> byRarity = form.parameters().stream()
                .filter(parameter -> parameter.isShownIn(view))
                .collect(Collectors.partitioningBy(Parameter::isRare));
        byRarity.get(false).forEach(layout::option);
        form.setup().letters().keySet().forEach(letter -> layout.letter(letter, 0));
        if (layout.fold(MORE, "More", 0)) {
            byRarity.get(true).forEach(layout::option);
        }
        return List.copyOf(layout.rows);
    }

    private void option(Parameter<?> parameter) {
        List<Field> fields = form.fields(parameter);
        if (parameter.most() == 1) {
            value(fields.get(0), parameter.title(), 0, isOptional(fields.get(0)), Optional.empty());
        } else {
            repeated(
                    parameter,
                    fields.stream().filter(field -> !field.text().isEmpty()).toList());
        }
        new Form(form.setup(), List.of(parameter)).freeLetters().forEach(letter -> letter(letter, 1));
        if (fields.stream().flatMap(Field::flattened).anyMatch(Field::isHalfTyped)) {
            List<String> used = form.freeLetters();
            form.setup().letters().keySet().stream()
                    .filter(letter -> !used.contains(letter))
                    .forEach(letter -> letter(letter, 1));
        }
    }

    private void repeated(Parameter<?> parameter, List<Field> fields) {
        Shape shape = parameter.type().shape();
        String title = parameter.title();
        boolean namedByKind =
                shape instanceof Shape.SpecOf spec && spec.kind().noun().equalsIgnoreCase(title);
        plain(
                Row.Control.HEADING,
                Address.of(parameter.name()),
                parameter,
                shape,
                namedByKind ? title + "s" : title,
                0);
        boolean mayBeEmpty =
                parameter.fallback().isEmpty() && parameter.starter().isEmpty();
        for (Field field : fields) {
            Optional<Ink> ink = Optional.of(Ink.series(field.address().index()));
            value(field, "", 0, fields.size() > 1 || mayBeEmpty, ink);
        }
        if (fields.size() < parameter.most()) {
            plain(Row.Control.ADD, Address.of(parameter.name(), fields.size()), parameter, shape, addition(shape), 0);
        }
    }

    private void value(Field field, String title, int depth, boolean removable, Optional<Ink> ink) {
        if (field.shape() instanceof Shape.ListOf list) {
            list(field, list, title, depth, removable);
            return;
        }
        Row.Control control = controlOf(field.shape());
        Shape declared = field.parameter().type().shape();
        Shape shape = declared instanceof Shape.ListOrFormula && control == Row.Control.TEXT ? declared : field.shape();
        rows.add(new Row(
                control,
                field.address(),
                field.parameter(),
                shape,
                title,
                field.text(),
                depth,
                removable,
                field.entry(),
                ink));
        field.children().stream()
                .filter(child -> !child.parameter().isRare() || child.given() || unfolded.contains(field.address()))
                .forEach(child -> key(child, depth + 1));
    }

    private void key(Field field, int depth) {
        value(field, field.parameter().title(), depth, isOptional(field), Optional.empty());
    }

    /** Specs are listed one by one. Numbers can be typed in a line, and unfold into a slider each. */
    private void list(Field field, Shape.ListOf list, String title, int depth, boolean removable) {
        Parameter<?> parameter = field.parameter();
        List<Field> items = field.children();
        if (list.item() instanceof Shape.SpecOf) {
            plain(Row.Control.HEADING, field.address(), parameter, list, title, depth);
        } else {
            Shape shape = parameter.type().shape() instanceof Shape.ListOrFormula either ? either : list;
            rows.add(new Row(
                    Row.Control.TEXT,
                    field.address(),
                    parameter,
                    shape,
                    title,
                    field.text(),
                    depth,
                    removable,
                    Optional.empty(),
                    Optional.empty()));
            if (items.size() > MOST_ENTRIES_SHOWN || !fold(field.address(), "One by one", depth + 1)) {
                return;
            }
        }
        int inner = list.item() instanceof Shape.SpecOf ? depth : depth + 1;
        for (int position = 0; position < items.size(); position++) {
            String number = list.item() instanceof Shape.SpecOf ? "" : Integer.toString(position + 1);
            value(items.get(position), number, inner, items.size() > 1, Optional.empty());
        }
        plain(
                Row.Control.ADD,
                field.address().item(items.size()),
                parameter,
                list.item(),
                addition(list.item()),
                inner);
    }

    private void letter(String letter, int depth) {
        String text = form.setup().letters().get(letter);
        if (text != null && placedLetters.add(letter)) {
            rows.add(new Row(
                    Row.Control.NUMBER,
                    Address.ofLetter(letter),
                    LETTER,
                    Shape.Plain.NUMBER,
                    letter,
                    text,
                    depth,
                    false,
                    Optional.empty(),
                    Optional.empty()));
        }
    }

    private boolean fold(Address address, String title, int depth) {
        boolean open = unfolded.contains(address);
        rows.add(new Row(
                Row.Control.FOLD,
                address,
                FOLD,
                Shape.Plain.SWITCH,
                title,
                "",
                depth,
                false,
                Optional.empty(),
                Optional.empty()));
        return open;
    }

    private void plain(
            Row.Control control, Address address, Parameter<?> parameter, Shape shape, String title, int depth) {
        rows.add(new Row(
                control, address, parameter, shape, title, "", depth, false, Optional.empty(), Optional.empty()));
    }

    /** Whether a value that cannot be erased by typing may be taken away. */
    private static boolean isOptional(Field field) {
        Parameter<?> parameter = field.parameter();
        boolean picked = field.shape() instanceof Shape.SpecOf
                || field.shape() instanceof Shape.OneOf
                || field.shape() == Shape.Plain.FILE;
        return picked
                && field.given()
                && parameter.fallback().isEmpty()
                && parameter.starter().isEmpty();
    }

    private static String addition(Shape shape) {
        String noun = shape instanceof Shape.SpecOf spec ? spec.kind().noun() : "value";
        return ("aeiou".indexOf(noun.charAt(0)) < 0 ? "Add a " : "Add an ") + noun;
    }

    private static Row.Control controlOf(Shape shape) {
        if (shape instanceof Shape.Plain plain) {
            return switch (plain) {
                case NUMBER, COMPLEX, WHOLE, RANGE -> Row.Control.NUMBER;
                case SWITCH -> Row.Control.SWITCH;
                case FILE -> Row.Control.FILE;
                case TEXT -> Row.Control.TEXT;
            };
        }
        if (shape instanceof Shape.SpecOf) {
            return Row.Control.CHOOSER;
        }
        return shape instanceof Shape.OneOf ? Row.Control.WORD : Row.Control.TEXT;
    }
}
