package abscissa.ui.shell;

import abscissa.ui.model.Findable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A command, declared once. Its menu item, its button, its shortcut and its place in the search all come from it. */
public final class Action {
    private final String id;
    private final String title;
    private final String help;
    private final Runnable work;
    private final BooleanProperty enabled = new SimpleBooleanProperty(true);
    private final List<KeyCombination> shortcuts = new ArrayList<>();
    private Ikon icon;
    private BooleanProperty state;

    /**
     * A new action.
     *
     * @param id the id of its button; that of its menu item is "menu-" and this
     * @param help one line
     */
    public Action(String id, String title, String help, Runnable work) {
        this.id = id;
        this.title = title;
        this.help = help;
        this.work = work;
    }

    /** An action that turns something on and off, and shows which it is. */
    public static Action toggling(String id, String title, String help, BooleanProperty state) {
        Action action = new Action(id, title, help, () -> state.set(!state.get()));
        action.state = state;
        return action;
    }

    /** Adds a shortcut such as "Shortcut+E". The first is the one that is shown. */
    public Action on(String keys) {
        shortcuts.add(KeyCombination.valueOf(keys));
        return this;
    }

    public Action drawn(Ikon picture) {
        icon = picture;
        return this;
    }

    public Action when(ObservableValue<Boolean> condition) {
        enabled.bind(condition);
        return this;
    }

    public String title() {
        return title;
    }

    public boolean isEnabled() {
        return enabled.get();
    }

    public void run() {
        if (isEnabled()) {
            work.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item;
        if (state == null) {
            item = new MenuItem(title);
            item.setOnAction(event -> run());
        } else {
            CheckMenuItem check = new CheckMenuItem(title);
            check.selectedProperty().bindBidirectional(state);
            item = check;
        }
        item.setId("menu-" + id);
        item.setMnemonicParsing(false);
        item.disableProperty().bind(enabled.not());
        shortcuts.stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    /** A button with its icon and its title. */
    public ButtonBase button() {
        ButtonBase button = iconButton();
        button.setText(title);
        button.getStyleClass().remove("tool");
        return button;
    }

    /** A quiet button with its icon alone. */
    public ButtonBase iconButton() {
        ButtonBase button;
        if (state == null) {
            button = new Button();
            button.setOnAction(event -> run());
        } else {
            ToggleButton toggle = new ToggleButton();
            toggle.selectedProperty().bindBidirectional(state);
            button = toggle;
        }
        button.setId(id);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        button.getStyleClass().add("tool");
        button.disableProperty().bind(enabled.not());
        return Help.give(button, title, helpWithShortcut());
    }

    boolean answers(KeyEvent key) {
        return isEnabled() && shortcuts.stream().anyMatch(shortcut -> shortcut.match(key));
    }

    Optional<String> shortcutText() {
        return shortcuts.stream().findFirst().map(KeyCombination::getDisplayText);
    }

    Findable findable() {
        return Findable.of("Commands", title, helpWithShortcut(), this::run);
    }

    private String helpWithShortcut() {
        return shortcuts.isEmpty() ? help : help + " (" + shortcuts.get(0).getDisplayText() + ")";
    }
}
