package abscissa.ui.panel;

import abscissa.ui.form.FormModel;
import abscissa.ui.form.Row;
import abscissa.ui.shell.Finder;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/**
 * Keeps a pane filled with the controls of the form's rows. Controls stay while their rows do, so that a field keeps
 * the focus and a slider its drag. When presenting, only the sliders show, in a pane of their own.
 */
public final class RowList {

    private final Shell shell;
    private final Pane panel;
    private final Pane strip;
    private final Map<Object, RowView> views = new HashMap<>();
    private final ReadOnlyStringWrapper unplaced = new ReadOnlyStringWrapper("");
    private Finder finder;

    public RowList(Shell shell, Pane panel, Pane strip) {
        this.shell = shell;
        this.panel = panel;
        this.strip = strip;
        shell.form().rowsProperty().addListener((property, old, rows) -> fill());
        shell.form().messageProperty().addListener((property, old, message) -> placeMessage());
        shell.computation().outcomeProperty().addListener((property, old, outcome) -> {
            if (!outcome.result().hints().isEmpty()
                    || old != null && !old.result().hints().isEmpty()) {
                fill();
            }
        });
        shell.animator().playingProperty().addListener((property, old, dial) -> fill());
        Views.follow(shell.presentingProperty(), presenting -> {
            List<RowView> gone = List.copyOf(views.values());
            views.clear();
            gone.forEach(RowView::dispose);
            (presenting ? panel : strip).getChildren().clear();
            fill();
        });
    }

    /** The message that has no row to stand under; empty when there is none. */
    public ReadOnlyStringProperty unplacedMessageProperty() {
        return unplaced.getReadOnlyProperty();
    }

    private void fill() {
        boolean presenting = shell.presentingProperty().get();
        List<Row> rows = presenting
                ? shell.form().presentedRows()
                : shell.form().rowsProperty().get();
        Set<Object> keys = rows.stream().map(Row::key).collect(Collectors.toSet());
        List<RowView> gone = views.values().stream()
                .filter(view -> !keys.contains(view.row().key()))
                .toList();
        views.keySet().retainAll(keys);
        List<Node> nodes = new ArrayList<>();
        for (Row row : rows) {
            RowView view = views.computeIfAbsent(row.key(), key -> viewOf(row));
            view.update(row);
            nodes.add(view.root());
        }
        gone.forEach(RowView::dispose);
        arrange((presenting ? strip : panel).getChildren(), nodes);
        placeMessage();
    }

    private static void arrange(List<Node> children, List<Node> wanted) {
        if (children.equals(wanted)) {
            return;
        }
        children.retainAll(wanted);
        for (int place = 0; place < wanted.size(); place++) {
            if (place == children.size() || children.get(place) != wanted.get(place)) {
                children.remove(wanted.get(place));
                children.add(place, wanted.get(place));
            }
        }
    }

    private void placeMessage() {
        FormModel.Message message = shell.form().messageProperty().get();
        boolean placed = false;
        for (RowView view : views.values()) {
            boolean here = message != null
                    && view.row().holdsValue()
                    && message.address().equals(Optional.of(view.row().address()));
            view.showMessage(here ? message.text() : "");
            placed |= here;
        }
        unplaced.set(message == null || placed ? "" : message.text());
    }

    private RowView viewOf(Row row) {
        return switch (row.control()) {
            case NUMBER -> new NumberRow(shell, row);
            case TEXT -> new TextRow(shell, row, this::finder);
            case CHOOSER, ADD -> new ChooserRow(shell, row, this::finder);
            case WORD -> new WordRow(shell, row);
            case SWITCH -> new SwitchRow(shell, row);
            case FILE -> new FileRow(shell, row);
            case HEADING, FOLD -> new CaptionRow(shell, row);
        };
    }

    private Finder finder() {
        if (finder == null) {
            finder = new Finder();
        }
        return finder;
    }
}
