package abscissa.ui.shell;

import abscissa.ui.model.Findable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;

/** The actions of the window: its menus, its shortcuts, and all that the search can find. */
public final class Actions {
    private final Map<Slot, ObservableList<MenuItem>> menus = new EnumMap<>(Slot.class);
    private final List<Action> actions = new ArrayList<>();
    private final List<Supplier<List<Findable>>> shelves = new ArrayList<>();

    /** Puts an action at the end of a menu, and makes its shortcut work. */
    public Action add(Slot slot, Action action) {
        menu(slot).add(action.menuItem());
        return add(action);
    }

    /** An action that is in no menu. */
    public Action add(Action action) {
        actions.add(action);
        return action;
    }

    public void separate(Slot slot) {
        menu(slot).add(new SeparatorMenuItem());
    }

    /** The items of a menu, for submenus and other items that are no plain action. */
    public ObservableList<MenuItem> menu(Slot slot) {
        return menus.computeIfAbsent(slot, key -> FXCollections.observableArrayList());
    }

    /** Adds to what the search finds. The supplier is asked at each search, off the JavaFX thread. */
    public void addFindables(Supplier<List<Findable>> shelf) {
        shelves.add(shelf);
    }

    /** The work of listing all that can be found now, which any thread may do. */
    public Supplier<List<Findable>> findables() {
        List<Supplier<List<Findable>>> sources = List.copyOf(shelves);
        List<Findable> commands =
                actions.stream().filter(Action::isEnabled).map(Action::findable).toList();
        return () -> Stream.concat(sources.stream().flatMap(shelf -> shelf.get().stream()), commands.stream())
                .toList();
    }

    /** Each shortcut with the title of its action. */
    public List<List<String>> shortcuts() {
        return actions.stream()
                .flatMap(action -> action.shortcutText().map(keys -> List.of(keys, action.title())).stream())
                .toList();
    }

    /** Runs the action of a shortcut. As a filter, it comes before a text field's own undo or a pane's paging. */
    public void press(KeyEvent key) {
        actions.stream().filter(action -> action.answers(key)).findFirst().ifPresent(action -> {
            key.consume();
            action.run();
        });
    }
}
