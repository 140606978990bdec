package abscissa.ui.panel;

import abscissa.ui.form.Row;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.MessageView;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls of one row of the side panel. It lives as long as its row's key, and is told each new value. */
abstract class RowView {
    private static final String WRONG = "wrong";
    private static final int DEEPEST = 4;
    private static final int SHORT_TITLE = 3;

    private final Shell shell;
    private final VBox root = new VBox();
    private MessageView message;
    private Row row;

    RowView(Shell shell, Row row) {
        this.shell = shell;
        this.row = row;
        root.getStyleClass()
                .addAll("row", row.depth() == 0 ? "outer" : "inner", "depth-" + Math.min(row.depth(), DEEPEST));
        root.getStyleClass().add("row-" + row.control().name().toLowerCase(Locale.ROOT));
        if (row.depth() == 0 && !row.title().isEmpty() && row.control() != Row.Control.ADD) {
            root.getStyleClass().add("leading");
        }
    }

    final Shell shell() {
        return shell;
    }

    final Row row() {
        return row;
    }

    final VBox root() {
        return root;
    }

    final void update(Row now) {
        row = now;
        refresh();
    }

    /** Makes the controls show the row. */
    abstract void refresh();

    /** Stops what the controls have under way, for they are being taken away. */
    void dispose() {}

    /** Empty text takes the message away. */
    final void showMessage(String text) {
        if (message == null && !text.isEmpty()) {
            message = new MessageView();
            root.getChildren().add(message.root());
        }
        if (message != null) {
            message.show(text);
        }
        if (text.isEmpty()) {
            root.getStyleClass().remove(WRONG);
        } else if (!root.getStyleClass().contains(WRONG)) {
            root.getStyleClass().add(WRONG);
        }
    }

    /** Names the control that holds the row's value. */
    final <N extends Node> N described(N control) {
        control.setId(row.id());
        return Help.give(control, row.spokenName(), row.parameter().help());
    }

    final Label title() {
        Label title = new Label(row.title());
        title.getStyleClass().add("row-title");
        title.setMinWidth(hasShortTitle() ? Region.USE_PREF_SIZE : 0);
        title.setWrapText(!hasShortTitle());
        title.setMinHeight(Region.USE_PREF_SIZE);
        return Help.give(title, row.title(), row.parameter().help());
    }

    final boolean hasShortTitle() {
        return row.title().length() <= SHORT_TITLE;
    }

    /** A line of controls, of which one takes the spare width, between the row's ink and its Remove button. */
    final HBox line(Region growing, Node... all) {
        HBox line = new HBox(all);
        line.getStyleClass().add("line");
        growing.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(growing, Priority.ALWAYS);
        row.ink().ifPresent(ink -> line.getChildren().add(0, Views.dot(ink)));
        if (row.removable()) {
            Button remove = Help.tool(
                    Feather.X,
                    "Remove " + row.spokenName(),
                    "Takes this away.",
                    () -> shell.form().remove(row));
            remove.setId("remove-" + row.id());
            line.getChildren().add(remove);
        }
        return line;
    }

    /** Lays out a wide control with what follows it: beside a short title, or under a long one. */
    final void stack(Region control, Node... after) {
        List<Node> parts = new ArrayList<>(List.of(after));
        parts.add(0, control);
        if (!hasShortTitle()) {
            root.getChildren().add(title());
        } else if (!row.title().isEmpty()) {
            parts.add(0, title());
        }
        root.getChildren().add(line(control, parts.toArray(Node[]::new)));
    }
}
