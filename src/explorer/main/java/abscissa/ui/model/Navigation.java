package abscissa.ui.model;

import abscissa.study.Workspace;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Moves between tabs. A tab comes back as it was left, or opens on its example, and then takes over what the user has
 * changed elsewhere: the measure, the integrand and n from anywhere, and other shared options within a workspace.
 */
public final class Navigation {
    private static final String SIZE = "n";
    private static final Set<String> UNIVERSAL = Set.of("measure", "f", SIZE);

    private final Session session;
    private final Map<Place, Setup> left = new HashMap<>();
    private final Map<Place, Long> leftAt = new HashMap<>();
    private final Map<Workspace, Place> lastTab = new EnumMap<>(Workspace.class);
    private final Map<List<Object>, Change> changes = new LinkedHashMap<>();
    private Setup arrival;
    private long clock;
    private boolean going;

    private record Change(Place origin, Parameter<?> parameter, Setup setup, long time) {
        List<String> texts() {
            List<String> typed = setup.texts(parameter.name());
            return typed.isEmpty() ? parameter.fallback().stream().toList() : typed;
        }
    }

    public Navigation(Session session) {
        this.session = session;
        session.setupProperty().addListener((property, old, setup) -> {
            if (!going && !Place.of(old).equals(Place.of(setup))) {
                leave(old);
                arrival = null;
            }
        });
    }

    public static List<Workspace> workspaces() {
        return Place.all().stream().map(Place::workspace).distinct().toList();
    }

    public void go(Workspace workspace) {
        if (session.place().workspace() != workspace) {
            go(lastTab.getOrDefault(workspace, Place.in(workspace).get(0)));
        }
    }

    public void go(Place target) {
        if (target.equals(session.place())) {
            return;
        }
        leave(session.setup());
        Setup setup = left.containsKey(target) ? left.get(target) : target.example();
        for (Change change : changes.values()) {
            if (change.time() > leftAt.getOrDefault(target, 0L)) {
                setup = carry(change, target, setup);
            }
        }
        going = true;
        try {
            session.open(setup);
        } finally {
            going = false;
        }
        arrival = session.setup();
    }

    /** Goes to a tab further along the workspace, or back, round its ends. */
    public void stepTab(int tabs) {
        List<Place> places = Place.in(session.place().workspace());
        go(places.get(Math.floorMod(places.indexOf(session.place()) + tabs, places.size())));
    }

    /** Puts this tab back to its example. */
    public void reset() {
        session.open(session.place().example());
    }

    private void leave(Setup now) {
        Place here = Place.of(now);
        Setup before = arrival != null && Place.of(arrival).equals(here) ? arrival : here.example();
        clock++;
        for (Parameter<?> parameter : here.study().parameters()) {
            String name = parameter.name();
            boolean lettersMoved = !now.letters().equals(before.letters())
                    && !lettersOf(now, parameter).isEmpty();
            if (lettersMoved || !now.texts(name).equals(before.texts(name))) {
                List<Object> key = List.of(here.study(), name);
                changes.remove(key);
                changes.put(key, new Change(here, parameter, now, clock));
            }
        }
        left.put(here, now);
        leftAt.put(here, clock);
        lastTab.put(here.workspace(), here);
    }

    private static Setup carry(Change change, Place target, Setup setup) {
        Parameter<?> from = change.parameter();
        Optional<Parameter<?>> match = target.study().parameters().stream()
                .filter(parameter -> parameter.name().equals(from.name()))
                .findFirst();
        if (match.isEmpty()) {
            return setup;
        }
        Parameter<?> to = match.get();
        boolean sameStudy = change.origin().study() == target.study();
        if (!sameStudy && to.name().equals(SIZE)) {
            return carrySize(change, to, setup);
        }
        boolean shared = UNIVERSAL.contains(to.name())
                ? to.type().shape().equals(from.type().shape())
                : to.type() == from.type()
                        && to.type().shape() instanceof Shape.SpecOf
                        && change.origin().workspace() == target.workspace();
        if (!sameStudy && !shared || isOwn(target, to, change.origin())) {
            return setup;
        }
        List<String> texts = change.texts();
        Setup carried = setup.with(to.name(), texts.subList(0, Math.min(texts.size(), to.most())));
        for (String letter : lettersOf(change.setup(), from)) {
            carried = carried.withLetter(letter, change.setup().letters().getOrDefault(letter, "1"));
        }
        return carried;
    }

    /** An option that a tab's example sets in its own way is what that tab is about, and is not overwritten. */
    private static boolean isOwn(Place target, Parameter<?> option, Place origin) {
        Function<Place, Optional<String>> inExample =
                place -> place.example().text(option.name()).or(option::fallback);
        return !UNIVERSAL.contains(option.name())
                && !option.isArgument()
                && !inExample.apply(target).equals(inExample.apply(origin));
    }

    /** A size stays within the target's slider, for what is quick in one study may be slow in another. */
    private static Setup carrySize(Change change, Parameter<?> to, Setup setup) {
        Shape from = change.parameter().type().shape();
        Shape shape = to.type().shape();
        String text = change.texts().isEmpty() ? "" : change.texts().get(0);
        if (from == Shape.Plain.RANGE && shape == from) {
            return setup.with(SIZE, change.texts());
        }
        double size = TypedNumbers.valueOf(text);
        if (from != Shape.Plain.WHOLE || !(size >= 1)) {
            return setup;
        }
        double fitted = to.slider()
                .map(range -> Math.max(range.least(), Math.min(range.greatest(), size)))
                .orElse(size);
        String whole = Long.toString(Math.round(fitted));
        String present = setup.text(SIZE).or(to::fallback).orElse("");
        if (shape == Shape.Plain.RANGE && TypedNumbers.valueOf(TypedNumbers.lastOf(present)) < fitted) {
            return setup.with(SIZE, TypedNumbers.withLast(present, whole));
        }
        return shape == Shape.Plain.WHOLE ? setup.with(SIZE, whole) : setup;
    }

    private static List<String> lettersOf(Setup setup, Parameter<?> parameter) {
        return new Form(setup, List.of(parameter)).freeLetters();
    }
}
