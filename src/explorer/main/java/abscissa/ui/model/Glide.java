package abscissa.ui.model;

import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The scenes between two setups: numbers that both have at one address move, and all else is the target's. */
final class Glide {
    private record Leg(Address address, double from, double to, boolean whole) {}

    private final Setup target;
    private final List<Leg> legs = new ArrayList<>();

    Glide(Setup start, Setup target) {
        this.target = target;
        if (!start.study().equals(target.study())) {
            return;
        }
        Map<Address, String> starts = new HashMap<>();
        Studies.formOf(start).allFields().forEach(field -> starts.put(field.address(), field.text()));
        for (Field field : Studies.formOf(target).allFields()) {
            Shape shape = field.shape();
            if (shape == Shape.Plain.NUMBER || shape == Shape.Plain.COMPLEX || shape == Shape.Plain.WHOLE) {
                add(
                        field.address(),
                        starts.getOrDefault(field.address(), ""),
                        field.text(),
                        shape == Shape.Plain.WHOLE);
            }
        }
        target.letters()
                .forEach((letter, text) ->
                        add(Address.ofLetter(letter), start.letters().getOrDefault(letter, ""), text, false));
    }

    /** Whether anything moves on the way. */
    boolean isSmooth() {
        return !legs.isEmpty();
    }

    /** The scene after this share of the time; it starts and stops gently. */
    Setup at(double share) {
        if (share >= 1) {
            return target;
        }
        double eased = share * share * (3 - 2 * share);
        Setup scene = target;
        for (Leg leg : legs) {
            double value = leg.from() + (leg.to() - leg.from()) * eased;
            String text = leg.whole() ? Long.toString(Math.round(value)) : TypedNumbers.significant(value, 6);
            scene = Studies.formOf(scene).write(leg.address(), text);
        }
        return scene;
    }

    private void add(Address address, String fromText, String toText, boolean whole) {
        double from = TypedNumbers.valueOf(fromText);
        double to = TypedNumbers.valueOf(toText);
        if (Double.isFinite(to - from) && from != to) {
            legs.add(new Leg(address, from, to, whole));
        }
    }
}
