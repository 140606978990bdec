package abscissa.ui;

import abscissa.study.Workspace;
import abscissa.ui.model.Navigation;
import abscissa.ui.model.Place;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rail of workspaces and the tabs of the present one. */
final class PlaceButtons {
    private static final Map<Workspace, Ikon> ICONS = Map.of(
            Workspace.RULES,
            Feather.BAR_CHART_2,
            Workspace.CONVERGENCE,
            Feather.TRENDING_DOWN,
            Workspace.POLYNOMIALS,
            Feather.ACTIVITY,
            Workspace.CG,
            Feather.CROSSHAIR,
            Workspace.OSCILLATORY,
            Feather.RADIO,
            Workspace.SINGULAR,
            Feather.ZAP,
            Workspace.MATRICES,
            Feather.GRID,
            Workspace.APPLICATIONS,
            Feather.PACKAGE);

    private final Shell shell;
    private final Pane rail;
    private final Pane tabs;
    private final TabStrip strip;
    private Place shown;

    PlaceButtons(Shell shell, Pane rail, Pane tabs) {
        this.shell = shell;
        this.rail = rail;
        this.tabs = tabs;
        strip = new TabStrip(shell, tabs);
        for (Workspace workspace : Navigation.workspaces()) {
            ToggleButton button = button(
                    workspace,
                    workspace.title(),
                    workspace.help(),
                    () -> shell.navigation().go(workspace));
            button.setId("workspace-" + workspace.name().toLowerCase(Locale.ROOT));
            button.setGraphic(new FontIcon(ICONS.getOrDefault(workspace, Feather.BOX)));
            rail.getChildren().add(button);
        }
        Views.follow(shell.session().setupProperty(), setup -> {
            if (!Place.of(setup).equals(shown)) {
                show(Place.of(setup));
            }
        });
    }

    private void show(Place place) {
        if (shown == null || shown.workspace() != place.workspace()) {
            strip.fill(Place.in(place.workspace()).stream().map(this::tab).toList());
        }
        shown = place;
        select(rail, place.workspace());
        select(tabs, place);
        strip.fit();
    }

    private ToggleButton tab(Place place) {
        ToggleButton tab = button(
                place,
                place.view().title(),
                place.view().help(),
                () -> shell.navigation().go(place));
        tab.setId("tab-" + place.study().name() + "-" + place.view().name());
        return tab;
    }

    private ToggleButton button(Object meaning, String title, String help, Runnable go) {
        ToggleButton button = new ToggleButton(title);
        button.setUserData(meaning);
        button.setOnAction(event -> {
            shell.attempt(go);
            show(shell.session().place());
        });
        return Help.give(button, title, help);
    }

    private static void select(Pane buttons, Object meaning) {
        for (Node child : buttons.getChildren()) {
            if (child instanceof ToggleButton button) {
                button.setSelected(button.getUserData().equals(meaning));
            }
        }
    }
}
