package abscissa.io.command;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The options of one command. Every value stays text, and a value or an argument may begin with a minus sign, as
 * {@code -x^2} does. Picocli only writes the completion script: its parser would add a tenth of a second
 * to every command, which is longer than most studies take.
 */
public final class Grammar {
    private static final Pattern LONG_OPTION = Pattern.compile("--\\p{L}[\\p{L}\\d_-]*(=.*)?", Pattern.DOTALL);
    private static final Pattern ATTACHED_SIZE = Pattern.compile("-n\\d[\\d.:]*");
    private static final Set<String> ANSWERS = Set.of("yes", "no", "true", "false");

    private final String command;
    private final Map<String, Option> bySpelling = new LinkedHashMap<>();
    private final List<Option> options;

    /**
     * One option.
     *
     * @param label what its value is called in the help; empty for a switch, which stands for yes when it has no value
     * @param most how often it may be given
     */
    public record Option(String name, String label, String help, int most) {
        public static Option of(String name, String label, String help) {
            return new Option(name, label, help, 1);
        }

        /** How an option of this name is written. */
        public static String spelling(String name) {
            return name.equals("n") ? "-n" : "--" + name;
        }

        public String spelling() {
            return spelling(name);
        }

        public boolean isSwitch() {
            return label.isEmpty();
        }
    }

    /** What was typed: the texts under their options' names, and the words that belong to no option. */
    public record Typed(Map<String, List<String>> options, List<String> arguments) {
        public Optional<String> text(Option option) {
            return options.getOrDefault(option.name(), List.of()).stream().findFirst();
        }

        public boolean isOn(Option option) {
            return text(option)
                    .filter(text -> text.equalsIgnoreCase("yes") || text.equalsIgnoreCase("true"))
                    .isPresent();
        }
    }

    public Grammar(String command, List<Option> options) {
        this.command = command;
        this.options = List.copyOf(options);
        for (Option option : options) {
            if (bySpelling.put("--" + option.name(), option) != null) {
                throw new IllegalStateException(command + " has two options named " + option.name());
            }
            if (option.name().equals("n")) {
                bySpelling.put("-n", option);
            }
        }
    }

    public Typed parse(List<String> words) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        List<String> arguments = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--")) {
                arguments.addAll(rest);
                break;
            }
            String[] sides = (ATTACHED_SIZE.matcher(word).matches() ? "-n=" + word.substring(2) : word).split("=", 2);
            Option option = optionOf(sides[0], word);
            if (option == null) {
                arguments.add(word);
                continue;
            }
            given.putIfAbsent(option.name(), new ArrayList<>());
            List<String> texts = given.get(option.name());
            texts.add(sides.length == 2 ? sides[1] : valueOf(option, rest));
            if (texts.size() > option.most()) {
                throw new Refusal(option.spelling() + " is given too often: the limit is " + option.most() + ".");
            }
        }
        return new Typed(Collections.unmodifiableMap(given), List.copyOf(arguments));
    }

    /** Takes the option's value from the words that follow it. A switch never swallows the argument. */
    private String valueOf(Option option, Deque<String> rest) {
        String next = rest.isEmpty() ? "--" : rest.peek();
        if (option.isSwitch() && !ANSWERS.contains(next.toLowerCase(Locale.ROOT))) {
            return "yes";
        }
        if (next.equals("--") || bySpelling.containsKey(next)) {
            throw new Refusal(option.spelling() + " needs a value. " + option.help());
        }
        return rest.pop();
    }

    /** The option that a word names; null for an argument. */
    private Option optionOf(String head, String word) {
        // A word processor makes one long dash of two hyphens.
        String spelt = head.startsWith("–") || head.startsWith("—") ? "--" + head.substring(1) : head;
        Option option = bySpelling.get(spelt);
        if (option != null || !LONG_OPTION.matcher(word).matches()) {
            return option != null || head.length() <= 3 ? option : bySpelling.get("-" + head);
        }
        String name = Spelling.normal(head.substring(2));
        if (bySpelling.containsKey("--" + name)) {
            return bySpelling.get("--" + name);
        }
        String advice = Spelling.nearest(
                        name, options.stream().map(Option::name).toList())
                .map(near -> "Did you mean " + Option.spelling(near) + "?")
                .orElse("See abscissa " + command + " --help.");
        throw new Refusal(command + " has no option " + head + ". " + advice);
    }
}
