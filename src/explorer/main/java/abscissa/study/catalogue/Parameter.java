package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An option of a study or a key of a spec. It is immutable: start from {@link #of} and refine. Unless it is
 * {@link #required} or has a {@link #byDefault default}, it may be left out.
 *
 * @param <V> the value that its text stands for
 */
public final class Parameter<V> {
    /** A text to offer in a menu, such as a classic integrand. */
    public record Example(String title, String text) {}

    private final String name;
    private final String title;
    private final String help;
    private final Type<V> type;
    private Optional<String> fallback = Optional.empty();
    private Optional<String> starter = Optional.empty();
    private Optional<Slider> slider = Optional.empty();
    private List<Example> examples = List.of();
    private List<String> views = List.of();
    private BiFunction<V, Arguments, Optional<String>> misfit = (value, others) -> Optional.empty();
    private boolean judged;
    private int most = 1;
    private boolean argument;
    private boolean rare;

    private Parameter(String name, String title, Type<V> type, String help) {
        this.name = name;
        this.title = title;
        this.type = type;
        this.help = help;
    }

    /**
     * A new parameter.
     *
     * @param name as it is typed, in lower case with hyphens
     * @param title its label in the window, such as "Nodes n" or "α"
     * @param help one line
     */
    public static <V> Parameter<V> of(String name, String title, Type<V> type, String help) {
        return new Parameter<>(name, title, type, help);
    }

    public Parameter<V> byDefault(String text) {
        return changed(copy -> copy.fallback = Optional.of(text));
    }

    /** It must be given; the window starts it at this text. */
    public Parameter<V> required(String startingText) {
        return changed(copy -> copy.starter = Optional.of(startingText));
    }

    public Parameter<V> sliding(Slider range) {
        return changed(copy -> copy.slider = Optional.of(range));
    }

    public Parameter<V> sliding(double least, double greatest) {
        return sliding(Slider.linear(least, greatest));
    }

    public Parameter<V> offering(String exampleTitle, String text) {
        List<Example> more = new ArrayList<>(examples);
        more.add(new Example(exampleTitle, text));
        return changed(copy -> copy.examples = List.copyOf(more));
    }

    /** A study's option that may be given several times. */
    public Parameter<V> upTo(int times) {
        return changed(copy -> copy.most = times);
    }

    /** A study's option that the command line takes without a name. */
    public Parameter<V> asArgument() {
        return changed(copy -> copy.argument = true);
    }

    /** The window folds it away under "More". */
    public Parameter<V> asRare() {
        return changed(copy -> copy.rare = true);
    }

    /** The window shows it only with these views of its study. */
    public Parameter<V> onlyIn(String... viewNames) {
        return changed(copy -> copy.views = List.of(viewNames));
    }

    /** Says quickly why a value does not go with the other options, so that the window can dim that choice. */
    public Parameter<V> unfitWhen(BiFunction<V, Arguments, Optional<String>> reason) {
        return changed(copy -> {
            copy.misfit = reason;
            copy.judged = true;
        });
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public Type<V> type() {
        return type;
    }

    /** The default text. */
    public Optional<String> fallback() {
        return fallback;
    }

    /** The text that the window starts a required parameter at; empty for any other. */
    public Optional<String> starter() {
        return starter;
    }

    public Optional<Slider> slider() {
        return slider;
    }

    public List<Example> examples() {
        return examples;
    }

    public int most() {
        return most;
    }

    public boolean isArgument() {
        return argument;
    }

    public boolean isRare() {
        return rare;
    }

    public boolean isShownIn(String view) {
        return views.isEmpty() || views.contains(view);
    }

    /** Whether any value can draw an objection; if none can, there is no need to make each one and ask. */
    public boolean canBeUnfit() {
        return judged;
    }

    /** Why this text would not go with the other options, if it would not. */
    public Optional<String> objectionTo(String text, Arguments others) {
        return misfit.apply(type.read(text, others.scope()), others);
    }

    /** Computes something that depends on this option, and blames a refusal on it. */
    public <R> R blamed(Supplier<R> computation) {
        try {
            return computation.get();
        } catch (Refusal refusal) {
            throw refusal.about(name);
        }
    }

    private Parameter<V> changed(Consumer<Parameter<V>> change) {
        Parameter<V> copy = new Parameter<>(name, title, type, help);
        copy.fallback = fallback;
        copy.starter = starter;
        copy.slider = slider;
        copy.examples = examples;
        copy.views = views;
        copy.misfit = misfit;
        copy.judged = judged;
        copy.most = most;
        copy.argument = argument;
        copy.rare = rare;
        change.accept(copy);
        return copy;
    }
}
