package abscissa.ui;

import abscissa.plot.Viewport;
import abscissa.study.Workspace;
import abscissa.ui.model.Navigation;
import abscissa.ui.model.PictureModel;
import abscissa.ui.model.Session;
import abscissa.ui.shell.Action;
import abscissa.ui.shell.Actions;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Slot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;

/** The window's own commands. Features add theirs between the opening and the closing ones. */
final class StandardActions {
    private static final int MOST_NUMBERED = 9;

    private final Shell shell;
    private final Actions actions;
    private final BooleanProperty tableShown = new SimpleBooleanProperty();
    private final List<Action> topBar = new ArrayList<>();
    private final List<Action> figure = new ArrayList<>();
    private final Action cancel;
    private final Action stopPresenting;

    StandardActions(Shell shell) {
        this.shell = shell;
        actions = shell.actions();
        cancel = actions.add(new Action("cancel", "Cancel", "Stops the work; the last picture stays.", () -> {
                    shell.computation().cancel();
                    shell.cancelWork();
                })
                .on("Esc")
                .when(shell.computation()
                        .lane()
                        .busyProperty()
                        .and(shell.session().movingProperty().not())
                        .or(shell.chores().busyProperty())));
        actions.add(new Action("stop", "Stop playing", "Stops the slider that plays.", shell.session()::interrupt)
                .on("Esc")
                .when(shell.session().movingProperty()));
        stopPresenting = actions.add(new Action(
                        "stop-presenting",
                        "Stop presenting",
                        "Back to the full window.",
                        () -> shell.presentingProperty().set(false))
                .on("Esc")
                .drawn(Feather.MINIMIZE)
                .when(shell.presentingProperty()));
        file();
        edit();
        view();
        places();
    }

    Action cancel() {
        return cancel;
    }

    Action stopPresenting() {
        return stopPresenting;
    }

    List<Action> forTopBar() {
        return topBar;
    }

    List<Action> forFigure() {
        return figure;
    }

    BooleanProperty tableShown() {
        return tableShown;
    }

    /** Those that end their menus. */
    void addClosing() {
        actions.separate(Slot.FILE);
        actions.add(
                Slot.FILE,
                new Action(
                                "quit",
                                "Quit",
                                "Closes the window. The scene comes back at the next start.",
                                shell.stage()::close)
                        .on("Shortcut+Q"));
        actions.add(
                Slot.HELP,
                new Action(
                                "keys",
                                "Keys and gestures",
                                "Every shortcut, and what the pointer can do.",
                                () -> HelpDialogs.keys(shell))
                        .on("F1"));
        actions.add(
                Slot.HELP,
                new Action(
                        "about", "About Abscissa", "What this is, and its version.", () -> HelpDialogs.about(shell)));
    }

    private void file() {
        actions.add(
                Slot.FILE,
                new Action(
                                "open",
                                "Open…",
                                "A document, an exported PNG, a lesson, a matrix or a table.",
                                () -> shell.chooseFile("Open").ifPresent(shell::open))
                        .on("Shortcut+O"));
        Menu recent = new Menu("Open recent");
        recent.setId("recent-menu");
        ObservableList<Path> files = shell.preferences().recentFiles();
        Runnable list = () -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> new Action(
                                            "recent",
                                            file.getFileName() + "  —  " + file.getParent(),
                                            "",
                                            () -> shell.open(file))
                                    .menuItem())
                            .toList());
            recent.setDisable(files.isEmpty());
        };
        files.addListener((InvalidationListener) changed -> list.run());
        list.run();
        actions.menu(Slot.FILE).add(recent);
    }

    private void edit() {
        Session session = shell.session();
        figure.add(actions.add(
                Slot.EDIT,
                new Action("undo", "Undo", "Takes back the last change; a drag is one.", session::undo)
                        .on("Shortcut+Z")
                        .drawn(Feather.CORNER_UP_LEFT)
                        .when(session.canUndoProperty())));
        figure.add(actions.add(
                Slot.EDIT,
                new Action("redo", "Redo", "Makes the undone change again.", session::redo)
                        .on("Shortcut+Shift+Z")
                        .on("Shortcut+Y")
                        .drawn(Feather.CORNER_UP_RIGHT)
                        .when(session.canRedoProperty())));
        actions.separate(Slot.EDIT);
        actions.add(
                Slot.EDIT,
                new Action(
                        "example",
                        "Back to the example",
                        "Puts this tab as it first opened.",
                        shell.navigation()::reset));
        actions.add(
                Slot.EDIT,
                new Action(
                                "again",
                                "Compute again",
                                "Runs this scene anew, after Cancel or when its file has changed.",
                                shell.computation()::run)
                        .on("Shortcut+R"));
        actions.separate(Slot.EDIT);
        topBar.add(actions.add(
                Slot.EDIT,
                new Action(
                                "find",
                                "Search",
                                "Finds any study, rule, measure, gallery entry or command.",
                                new Search(shell)::open)
                        .on("Shortcut+K")
                        .drawn(Feather.SEARCH)));
    }

    private void view() {
        PictureModel picture = shell.picture();
        topBar.add(actions.add(
                Slot.VIEW,
                Action.toggling(
                                "present",
                                "Present",
                                "Full screen, with large type and only the sliders.",
                                shell.presentingProperty())
                        .on("F5")
                        .drawn(Feather.MONITOR)));
        actions.add(
                Slot.VIEW,
                Action.toggling(
                                "dark",
                                "Dark theme",
                                "Light on dark, plots included.",
                                shell.preferences().darkProperty())
                        .on("Shortcut+D"));
        Action table = actions.add(
                Slot.VIEW,
                Action.toggling("show-table", "Table", "Shows the numbers beside the picture.", tableShown)
                        .on("Shortcut+T")
                        .drawn(Feather.COLUMNS));
        actions.separate(Slot.VIEW);
        figure.add(actions.add(
                Slot.VIEW,
                new Action(
                                "fit",
                                "Fit the axes",
                                "Undoes zooming and panning, as a double click does.",
                                () -> picture.viewportProperty()
                                        .set(picture.viewport().reset()))
                        .on("Shortcut+0")
                        .drawn(Feather.HOME)
                        .when(picture.viewportProperty().map(Viewport::isZoomed))));
        figure.add(actions.add(
                Slot.VIEW,
                new Action(
                                "pin",
                                "Pin the curves",
                                "Keeps these curves, faded, to compare with the next.",
                                picture::pinAll)
                        .on("Shortcut+P")
                        .drawn(Feather.MAP_PIN)));
        figure.add(actions.add(
                Slot.VIEW,
                new Action("unpin", "Remove the pins", "Takes the pinned curves away.", picture::unpin)
                        .on("Shortcut+Shift+P")
                        .drawn(Feather.DELETE)
                        .when(picture.pinnedProperty())));
        figure.add(table);
    }

    private void places() {
        Navigation navigation = shell.navigation();
        actions.separate(Slot.VIEW);
        actions.add(
                Slot.VIEW,
                new Action("next-tab", "Next tab", "The next view of this workspace.", () -> navigation.stepTab(1))
                        .on("Ctrl+Tab"));
        actions.add(
                Slot.VIEW,
                new Action("previous-tab", "Previous tab", "The view before this one.", () -> navigation.stepTab(-1))
                        .on("Ctrl+Shift+Tab"));
        List<Workspace> workspaces = Navigation.workspaces();
        for (int place = 0; place < Math.min(MOST_NUMBERED, workspaces.size()); place++) {
            Workspace workspace = workspaces.get(place);
            actions.add(
                    Slot.VIEW,
                    new Action("go-" + (place + 1), workspace.title(), workspace.help(), () -> navigation.go(workspace))
                            .on("Shortcut+" + (place + 1)));
        }
    }
}
