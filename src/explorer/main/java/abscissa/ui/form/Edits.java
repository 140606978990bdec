package abscissa.ui.form;

import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Types;
import abscissa.study.setup.Address;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Setup;
import abscissa.ui.model.FileFields;
import abscissa.ui.model.TypedNumbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Changes to the structure of a form: what choosing, adding and removing do to its texts. */
public final class Edits {
    private Edits() {}

    /**
     * The spec to write when an entry is picked in place of another. An entry that is built from others of its kind,
     * such as a sum of measures, takes the old one in as its first part.
     */
    public static String picked(Kind<?> kind, Entry<?> entry, Optional<Entry<?>> old, String oldText) {
        Shape own = new Shape.SpecOf(kind);
        Optional<Parameter<?>> part = partOf(entry, own);
        if (old.isPresent() && old.get() == entry) {
            return oldText;
        }
        if (part.isEmpty()
                || old.isEmpty()
                || partOf(old.get(), own).isPresent()
                || old.get() == kind.entries().get(0)) {
            return entry.starter();
        }
        Parameter<?> holder = Parameter.of("spec", "", Types.specOf(kind), "");
        Address key = Address.of(holder.name()).key(part.get().name());
        return new Form(Setup.of("").with(holder.name(), entry.starter()), List.of(holder))
                .write(part.get().type().shape().equals(own) ? key : key.item(0), oldText)
                .text(holder.name())
                .orElseThrow();
    }

    /** The setup with one more value at the end of a list or a repeated option. */
    static Setup appended(Form form, Row row) {
        Address place = row.address();
        if (place.path().isEmpty()) {
            List<Field> fields = form.fields(row.parameter());
            String last = fields.get(fields.size() - 1).text();
            return form.write(place, last.isEmpty() ? row.parameter().starter().orElse(blankOf(row.shape())) : last);
        }
        Form changed = form;
        for (Field list : listsInStep(form, parentOf(place))) {
            Address end = list.address().item(list.children().size());
            changed = new Form(changed.write(end, nextOf(list)), form.parameters());
        }
        return changed.setup();
    }

    /** The setup with a file at an address. It takes the place of the lists beside it that may be left out. */
    static Setup filed(Form form, Address address, Path file) {
        Form changed = new Form(form.write(address, FileFields.textOf(file, address)), form.parameters());
        for (Field field : form.allFields()) {
            boolean beside = !address.path().isEmpty()
                    && !field.address().path().isEmpty()
                    && parentOf(field.address()).equals(parentOf(address));
            if (beside
                    && field.given()
                    && field.shape() instanceof Shape.ListOf
                    && field.parameter().starter().isEmpty()) {
                changed = new Form(changed.write(field.address(), ""), form.parameters());
            }
        }
        return changed.setup();
    }

    static Setup removed(Form form, Address address) {
        List<Field> lists = address.path().isEmpty() ? List.of() : listsInStep(form, parentOf(address));
        if (lists.isEmpty()) {
            return form.write(address, "");
        }
        Form changed = form;
        for (Field list : lists) {
            Address item = list.address().key(address.path().get(address.path().size() - 1));
            changed = new Form(changed.write(item, ""), form.parameters());
        }
        return changed.setup();
    }

    /** The list at an address, with the lists of numbers beside it that are as long, such as points and their masses. */
    private static List<Field> listsInStep(Form form, Address address) {
        List<Field> lists = form.allFields().stream()
                .filter(field -> field.shape() instanceof Shape.ListOf)
                .toList();
        Optional<Field> own =
                lists.stream().filter(list -> list.address().equals(address)).findFirst();
        if (own.isEmpty()
                || address.path().isEmpty()
                || !holdsNumbers(own.get())
                || own.get().children().isEmpty()) {
            return own.stream().toList();
        }
        return lists.stream()
                .filter(list -> holdsNumbers(list) && !list.address().path().isEmpty())
                .filter(list -> parentOf(list.address()).equals(parentOf(address)))
                .filter(list -> list.children().size() == own.get().children().size())
                .toList();
    }

    /** Rising numbers get one in their widest gap, which is new and within bounds; others repeat their last. */
    private static String nextOf(Field list) {
        Shape item = ((Shape.ListOf) list.shape()).item();
        List<Field> items = list.children();
        if (items.isEmpty()) {
            return blankOf(item);
        }
        double[] values = items.stream()
                .mapToDouble(field -> TypedNumbers.valueOf(field.text()))
                .sorted()
                .toArray();
        double greatest = values[values.length - 1];
        if (!Double.isFinite(greatest - values[0]) || values.length > 1 && greatest == values[0]) {
            return items.get(items.size() - 1).text();
        }
        if (item == Shape.Plain.WHOLE || values.length == 1) {
            return TypedNumbers.significant(greatest + (item == Shape.Plain.WHOLE ? 1 : 0.5), 9);
        }
        int widest = 1;
        for (int gap = 2; gap < values.length; gap++) {
            if (values[gap] - values[gap - 1] > values[widest] - values[widest - 1]) {
                widest = gap;
            }
        }
        return TypedNumbers.resolved(
                values[widest] / 2 + values[widest - 1] / 2, (values[widest] - values[widest - 1]) / 20);
    }

    private static String blankOf(Shape shape) {
        if (shape instanceof Shape.OneOf choice) {
            return choice.words().get(0);
        }
        return shape instanceof Shape.ListOf list ? Brackets.list(List.of(blankOf(list.item()))) : "1";
    }

    private static boolean holdsNumbers(Field list) {
        return ((Shape.ListOf) list.shape()).item() instanceof Shape.Plain;
    }

    private static Optional<Parameter<?>> partOf(Entry<?> entry, Shape own) {
        return entry.parameters().stream()
                .filter(key ->
                        key.type().shape().equals(own) || key.type().shape().equals(new Shape.ListOf(own)))
                .findFirst();
    }

    private static Address parentOf(Address address) {
        return new Address(
                address.option(),
                address.index(),
                address.path().subList(0, address.path().size() - 1));
    }
}
