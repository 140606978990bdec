package abscissa;

import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.setup.Setup;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Changes a view's example as a person might: picks other entries and choices, and moves sliders, to their ends too. */
final class RandomSetups {
    /** Whole numbers stay below this, to keep a run short. */
    private static final int LARGEST_COUNT = 24;

    private final Random random;

    RandomSetups(long seed) {
        random = new Random(seed);
    }

    Setup draw(Study study, View view) {
        Setup setup = study.example(view);
        for (int change = 0; change < 3; change++) {
            setup = changed(setup, view, change < 2);
        }
        for (int change = random.nextInt(3); change > 0; change--) {
            setup = changed(setup, view, false);
        }
        for (String letter : Studies.formOf(setup).freeLetters()) {
            setup = setup.letters().containsKey(letter) ? setup : setup.withLetter(letter, "1");
        }
        return setup;
    }

    private Setup changed(Setup setup, View view, boolean entriesFirst) {
        Form form = Studies.formOf(setup);
        List<Field> fields = form.allFields().stream()
                .filter(field -> field.parameter().isShownIn(view.name()))
                .filter(field -> !field.address().option().equals(Setup.DIGITS))
                .toList();
        List<Field> specs = fields.stream()
                .filter(field -> field.shape() instanceof Shape.SpecOf)
                .toList();
        Field field = oneOf(entriesFirst && !specs.isEmpty() ? specs : fields);
        return textFor(field).map(text -> form.write(field.address(), text)).orElse(setup);
    }

    private Optional<String> textFor(Field field) {
        Shape shape = field.shape();
        if (shape instanceof Shape.SpecOf spec) {
            List<String> starters =
                    spec.kind().entries().stream().map(Entry::starter).toList();
            return Optional.of(oneOf(starters));
        }
        if (shape instanceof Shape.OneOf choice) {
            return Optional.of(oneOf(choice.words()));
        }
        if (shape == Shape.Plain.SWITCH) {
            return Optional.of(oneOf(List.of("yes", "no")));
        }
        if (!field.parameter().examples().isEmpty()
                && shape == field.parameter().type().shape()) {
            return Optional.of(oneOf(field.parameter().examples()).text());
        }
        Optional<Double> value = field.parameter().slider().map(this::along);
        if (shape == Shape.Plain.WHOLE || shape == Shape.Plain.RANGE) {
            double least = field.parameter().slider().map(Slider::least).orElse(0.0);
            return value.map(count -> Long.toString(Math.round(Math.min(count, least + LARGEST_COUNT))));
        }
        return value.filter(number -> shape == Shape.Plain.NUMBER || shape == Shape.Plain.COMPLEX)
                .map(number -> new BigDecimal(number, new MathContext(3)).toPlainString());
    }

    private double along(Slider slider) {
        double share = Math.max(0, Math.min(1, 1.3 * random.nextDouble() - 0.15));
        return slider.logarithmic()
                ? slider.least() * Math.pow(slider.greatest() / slider.least(), share)
                : slider.least() + share * (slider.greatest() - slider.least());
    }

    private <T> T oneOf(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }
}
