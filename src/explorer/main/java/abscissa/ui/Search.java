package abscissa.ui;

import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import abscissa.ui.model.Findable;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Place;
import abscissa.ui.model.Problem;
import abscissa.ui.model.Session;
import abscissa.ui.shell.Finder;
import abscissa.ui.shell.Shell;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds any tab, catalogue entry or command, and whatever the features add. */
final class Search {
    private final Shell shell;
    private final Lane lane = new Lane();
    private Finder finder;

    Search(Shell shell) {
        this.shell = shell;
        shell.actions().addFindables(this::places);
        shell.actions().addFindables(this::entries);
    }

    void open() {
        finder = finder == null ? new Finder() : finder;
        finder.showOver(shell.stage(), "Find a study, rule, measure, gallery entry or command");
        Supplier<List<Findable>> all = shell.actions().findables();
        lane.replace(
                ticket -> all.get(),
                finder::offer,
                failure -> shell.complain(Problem.of(failure).message()));
    }

    private List<Findable> places() {
        return Place.all().stream()
                .map(place -> new Findable(
                        place.workspace().title(),
                        place.view().title(),
                        place.view().help(),
                        place.study().name() + " " + place.study().help(),
                        "",
                        () -> shell.navigation().go(place)))
                .toList();
    }

    private List<Findable> entries() {
        Set<Kind<?>> kinds = new LinkedHashSet<>();
        for (Place place : Place.all()) {
            for (Parameter<?> option : place.study().parameters()) {
                if (option.type().shape() instanceof Shape.SpecOf spec) {
                    kinds.add(spec.kind());
                }
            }
        }
        List<Findable> found = new ArrayList<>();
        for (Kind<?> kind : kinds) {
            String group = Words.capitalised(kind.plural().replace('-', ' '));
            kind.entries()
                    .forEach(entry -> found.add(new Findable(
                            group,
                            entry.title(),
                            entry.help(),
                            entry.name() + " " + entry.reference(),
                            "",
                            () -> use(kind, entry))));
        }
        return found;
    }

    /** Here if this tab takes such an entry, beside the others if it compares several; else in the first tab that does. */
    private void use(Kind<?> kind, Entry<?> entry) {
        Session session = shell.session();
        Place place = Stream.concat(Stream.of(session.place()), Place.all().stream())
                .filter(candidate -> optionFor(kind, candidate).isPresent())
                .findFirst()
                .orElse(null);
        if (place == null) {
            return;
        }
        shell.navigation().go(place);
        Parameter<?> option = optionFor(kind, place).orElseThrow();
        List<Field> present = session.form().fields(option);
        if (present.stream().noneMatch(field -> field.entry().equals(Optional.of(entry)))) {
            session.write(Address.of(option.name(), Math.min(present.size(), option.most() - 1)), entry.starter());
        }
    }

    private static Optional<Parameter<?>> optionFor(Kind<?> kind, Place place) {
        return place.study().parameters().stream()
                .filter(option -> option.type().shape().equals(new Shape.SpecOf(kind))
                        && option.isShownIn(place.view().name()))
                .findFirst();
    }
}
