package abscissa.study.catalogue;

import abscissa.numerics.internal.Memo;
import abscissa.study.setup.Spec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The catalogue of one kind of thing: measures, rules, matrices, bounds. Its entries are loaded at first use. What
 * they make must be immutable, for the last few are kept: a file is not read again while a slider moves.
 *
 * @param <V> what its entries make
 */
public final class Kind<V> {
    private static final int KEPT = 8;

    private final String noun;
    private final String plural;
    private final Supplier<List<? extends Group<V>>> loader;
    private final BiFunction<String, Kind<V>, String> shorthand;
    private final Memo<String, V> made = new Memo<>(KEPT);
    private final List<Section<V>> loaded = new ArrayList<>();
    private List<? extends Group<V>> groups;
    private List<Section<V>> sections;

    /** A group's entries, loaded. */
    public record Section<V>(String title, List<Entry<V>> entries) {}

    private record Only<V>(String title, int rank, List<Entry<V>> entries) implements Group<V> {}

    private Kind(
            String noun,
            String plural,
            Supplier<List<? extends Group<V>>> loader,
            BiFunction<String, Kind<V>, String> shorthand) {
        this.noun = noun;
        this.plural = plural;
        this.loader = loader;
        this.shorthand = shorthand;
    }

    /**
     * A kind that any package can add a group to.
     *
     * @param plural its name in {@code abscissa list}, in lower case with hyphens
     */
    public static <V> Kind<V> open(String noun, String plural, Class<? extends Group<V>> service) {
        return new Kind<>(noun, plural, () -> Services.of(service), (text, kind) -> text);
    }

    /** A small kind whose entries stand in one place. */
    public static <V> Kind<V> closed(String noun, String plural, Supplier<List<Entry<V>>> entries) {
        return new Kind<>(noun, plural, () -> List.of(new Only<>("", 0, entries.get())), (text, kind) -> text);
    }

    /** This kind, with a way to turn other text into a spec, such as a bare path into {@code file("...")}. */
    public Kind<V> withShorthand(BiFunction<String, Kind<V>, String> expansion) {
        return new Kind<>(noun, plural, loader, expansion);
    }

    public String noun() {
        return noun;
    }

    public String plural() {
        return plural;
    }

    public synchronized List<Section<V>> sections() {
        if (sections == null) {
            sections = IntStream.range(0, groups().size())
                    .boxed()
                    .sorted(Comparator.comparingInt(index -> groups().get(index).rank()))
                    .map(this::section)
                    .toList();
        }
        return sections;
    }

    public List<Entry<V>> entries() {
        return sections().stream()
                .flatMap(section -> section.entries().stream())
                .toList();
    }

    /** Loads the groups in the order of their listing, and none after the one that has the name. */
    public Optional<Entry<V>> find(String typedName) {
        for (int index = 0; index < groups().size(); index++) {
            Optional<Entry<V>> entry = Names.find(typedName, section(index).entries(), Entry::name);
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    /** Makes what the text names. */
    public Chosen<V> choose(String text, Scope scope) {
        Spec spec = parse(text);
        Entry<V> entry = entryOf(spec);
        Map<String, List<String>> texts = entry.bind(spec);
        Arguments arguments = Arguments.ofEntry(entry.name(), texts, scope);
        String identity = arguments.identity(entry.parameters());
        return new Chosen<>(
                entry, spec, identity, made.get(identity, () -> entry.factory().apply(arguments)));
    }

    Spec parse(String text) {
        return Spec.parse(shorthand.apply(text, this));
    }

    Entry<V> entryOf(Spec spec) {
        return find(spec.name()).orElseGet(() -> Names.choose(spec.name(), entries(), Entry::name, noun));
    }

    private synchronized List<? extends Group<V>> groups() {
        if (groups == null) {
            groups = loader.get();
        }
        return groups;
    }

    private synchronized Section<V> section(int index) {
        while (loaded.size() <= index) {
            Group<V> group = groups().get(loaded.size());
            loaded.add(new Section<>(group.title(), group.entries()));
        }
        return loaded.get(index);
    }
}
