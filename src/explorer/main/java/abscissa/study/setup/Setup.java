package abscissa.study.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A study's name and its options, as typed: the command line, the document, the undo step and the lesson step in one.
 * The study's argument is an option like any other, under its parameter's name. An option that is absent takes its
 * default.
 */
public record Setup(String study, Map<String, List<String>> options) {
    /** The option that gives values to free letters; each of its texts is {@code letter=value}. */
    public static final String LET = "let";

    /** The option that asks for a number of correct digits. */
    public static final String DIGITS = "digits";

    /** The option that chooses among a study's figures. */
    public static final String VIEW = "view";

    public Setup {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        options.forEach((name, texts) -> {
            if (!texts.isEmpty()) {
                copy.put(name, List.copyOf(texts));
            }
        });
        options = Collections.unmodifiableMap(copy);
    }

    public static Setup of(String study) {
        return new Setup(study, Map.of());
    }

    public List<String> texts(String option) {
        return options.getOrDefault(option, List.of());
    }

    public Optional<String> text(String option) {
        return texts(option).stream().findFirst();
    }

    /** This setup with the option replaced; with no text, the option is removed. */
    public Setup with(String option, String... texts) {
        return with(option, List.of(texts));
    }

    public Setup with(String option, List<String> texts) {
        Map<String, List<String>> changed = new LinkedHashMap<>(options);
        changed.put(option, texts);
        return new Setup(study, changed);
    }

    /** The free letters that have values, with the text of each. */
    public Map<String, String> letters() {
        Map<String, String> letters = new LinkedHashMap<>();
        for (String text : texts(LET)) {
            String[] sides = text.split("=", 2);
            letters.put(sides[0].strip(), sides.length == 2 ? sides[1].strip() : "");
        }
        return letters;
    }

    public Setup withLetter(String letter, String value) {
        Map<String, String> letters = letters();
        letters.put(letter, value);
        List<String> texts = new ArrayList<>();
        letters.forEach((name, text) -> texts.add(name + "=" + text));
        return with(LET, texts);
    }
}
