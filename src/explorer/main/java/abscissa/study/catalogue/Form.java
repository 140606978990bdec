package abscissa.study.catalogue;

import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A setup seen through its study's parameters, so that controls and handles can read and write any value in it. */
public record Form(Setup setup, List<Parameter<?>> parameters) {
    /** A field for each text of the option; one for its default, or an empty one, when it is not given. */
    public List<Field> fields(Parameter<?> parameter) {
        List<String> texts = setup.texts(parameter.name());
        if (texts.isEmpty()) {
            return List.of(Field.of(Address.of(parameter.name()), parameter, Optional.empty()));
        }
        List<Field> fields = new ArrayList<>();
        for (String text : texts) {
            fields.add(Field.of(Address.of(parameter.name(), fields.size()), parameter, Optional.of(text)));
        }
        return fields;
    }

    /** Every field, at every depth. */
    public List<Field> allFields() {
        return parameters.stream()
                .flatMap(parameter -> fields(parameter).stream())
                .flatMap(Field::flattened)
                .toList();
    }

    /** The letters that its formulas need values for, whether they have them or not. */
    public List<String> freeLetters() {
        return allFields().stream()
                .flatMap(field -> field.freeLetters().stream())
                .distinct()
                .toList();
    }

    /** The text at an address, or its default; empty if there is no such place. */
    public Optional<String> read(Address address) {
        if (address.option().equals(Setup.LET)) {
            return Optional.ofNullable(setup.letters().get(address.path().get(0)));
        }
        return optionOf(address).stream()
                .flatMap(parameter -> fields(parameter).stream())
                .flatMap(Field::flattened)
                .filter(field -> field.address().equals(address))
                .map(Field::text)
                .findFirst();
    }

    /**
     * The setup with the text at an address replaced. Empty text removes the value, and the place just past the end of
     * a list or of a repeated option appends one. An address that leads nowhere changes nothing.
     */
    public Setup write(Address address, String text) {
        if (address.option().equals(Setup.LET)) {
            return setup.withLetter(address.path().get(0), text);
        }
        List<Field> fields = optionOf(address).map(this::fields).orElse(List.of());
        List<String> texts = new ArrayList<>(fields.stream().map(Field::text).toList());
        if (address.index() < fields.size()) {
            texts.set(address.index(), fields.get(address.index()).rewritten(address.path(), text));
        } else if (!fields.isEmpty() && address.path().isEmpty()) {
            texts.add(text);
        } else {
            return setup;
        }
        texts.removeIf(String::isBlank);
        return setup.with(address.option(), texts);
    }

    private Optional<Parameter<?>> optionOf(Address address) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(address.option()))
                .findFirst();
    }
}
