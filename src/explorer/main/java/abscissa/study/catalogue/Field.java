package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import abscissa.study.setup.Address;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One value of a setup, with the values inside it: a spec's keys or a list's entries. Building the tree computes
 * nothing and never refuses; wrong text simply has no children.
 *
 * @param text as typed, or the default; empty when it is left out
 * @param given whether it was typed
 * @param entry what a spec names
 */
public record Field(
        Address address,
        Parameter<?> parameter,
        Shape shape,
        String text,
        boolean given,
        Optional<Entry<?>> entry,
        List<Field> children) {

    /** The tree of a parameter's text, which is absent when the parameter is left out. */
    static Field of(Address address, Parameter<?> parameter, Optional<String> typed) {
        String text = typed.or(parameter::fallback).orElse("");
        return grow(address, parameter, parameter.type().shape(), text, typed.isPresent());
    }

    /** The tree of a text whose place does not matter. */
    static Field loose(Parameter<?> parameter, String text) {
        return of(Address.of(parameter.name()), parameter, Optional.of(text));
    }

    /** This field and all inside it, outermost first. */
    public Stream<Field> flattened() {
        List<Field> all = new ArrayList<>();
        collect(all);
        return all.stream();
    }

    /** The letters of its own text that need a value. */
    public List<String> freeLetters() {
        List<String> variables;
        if (shape instanceof Shape.FormulaIn formula) {
            variables = formula.variables();
        } else if (shape == Shape.Plain.NUMBER || shape == Shape.Plain.COMPLEX || shape == Shape.Plain.WHOLE) {
            variables = List.of();
        } else {
            return List.of();
        }
        if (text.chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        return Scope.parsed(text).stream()
                .flatMap(formula -> formula.letters().stream())
                .filter(letter -> !variables.contains(letter))
                .toList();
    }

    /** Whether it holds a formula that cannot be read, so that its letters are not known. */
    public boolean isHalfTyped() {
        return shape instanceof Shape.FormulaIn && given && Scope.parsed(text).isEmpty();
    }

    /** Its text with the value at the path below it replaced; an empty value removes that key or entry. */
    String rewritten(List<String> path, String value) {
        if (path.isEmpty()) {
            return value;
        }
        List<String> rest = path.subList(1, path.size());
        List<Spec.Argument> parts = new ArrayList<>();
        boolean found = false;
        for (Field child : children) {
            String step = child.address.path().get(address.path().size());
            boolean onPath = step.equals(path.get(0));
            found |= onPath;
            String part = onPath ? child.rewritten(rest, value) : child.given ? child.text : "";
            if (!part.isBlank()) {
                parts.add(new Spec.Argument(step, part));
            }
        }
        if (entry.isPresent()) {
            return found ? new Spec(entry.get().name(), parts).toString() : text;
        }
        if (shape instanceof Shape.ListOf && path.equals(List.of(Integer.toString(children.size())))) {
            parts.add(new Spec.Argument("", value));
            found = true;
        }
        return found ? Brackets.list(parts.stream().map(Spec.Argument::text).toList()) : text;
    }

    String identity(Scope scope) {
        StringBuilder identity = new StringBuilder(text);
        flattened().forEach(field -> {
            field.freeLetters()
                    .forEach(letter ->
                            identity.append('|').append(scope.letters().get(letter)));
            if (field.shape == Shape.Plain.FILE && !field.text.isEmpty()) {
                identity.append('|').append(scope.sources().stamp(Brackets.unquoted(field.text)));
            }
        });
        return identity.toString();
    }

    private void collect(List<Field> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    private static Field grow(Address address, Parameter<?> parameter, Shape declared, String text, boolean given) {
        Shape shape = declared instanceof Shape.ListOrFormula either
                ? either.of(text)
                : declared instanceof Shape.ListOrOne several ? several.of(text) : declared;
        List<Field> children = new ArrayList<>();
        try {
            if (shape instanceof Shape.ListOf list) {
                for (String item : Brackets.items(text)) {
                    children.add(grow(address.item(children.size()), parameter, list.item(), item, true));
                }
            } else if (shape instanceof Shape.SpecOf specOf && !text.isEmpty()) {
                Spec spec = specOf.kind().parse(text);
                Entry<?> entry = specOf.kind().entryOf(spec);
                Map<String, List<String>> texts = entry.bind(spec);
                for (Parameter<?> key : entry.parameters()) {
                    Optional<String> typed =
                            Optional.ofNullable(texts.get(key.name())).map(one -> one.get(0));
                    children.add(of(address.key(key.name()), key, typed));
                }
                return new Field(address, parameter, shape, text, given, Optional.of(entry), List.copyOf(children));
            }
        } catch (Refusal wrongText) {
            children.clear();
        }
        return new Field(address, parameter, shape, text, given, Optional.empty(), List.copyOf(children));
    }
}
