package abscissa.ui.model;

import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.setup.Setup;
import java.util.Comparator;
import java.util.List;

/** One tab of the window: a view of a study. */
public record Place(Study study, View view) {
    public static Place of(Setup setup) {
        return new Place(Studies.named(setup.study()), Studies.viewOf(setup));
    }

    /** Every tab, in the window's order. */
    public static List<Place> all() {
        return Studies.all().stream()
                .flatMap(study -> study.views().stream().map(view -> new Place(study, view)))
                .sorted(Comparator.comparing(Place::workspace)
                        .thenComparingInt(place -> place.view().rank()))
                .toList();
    }

    public static List<Place> in(Workspace workspace) {
        return all().stream().filter(place -> place.workspace() == workspace).toList();
    }

    public Workspace workspace() {
        return view.workspace();
    }

    public Setup example() {
        Setup example = study.example(view);
        return Studies.viewOf(example).equals(view) ? example : example.with(Setup.VIEW, view.name());
    }
}
