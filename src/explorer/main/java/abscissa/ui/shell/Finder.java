package abscissa.ui.shell;

import abscissa.ui.model.Findable;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;

/** A list that drops down with a search field: for choosing a measure or a rule, and for finding anything. */
public final class Finder {
    private static final PseudoClass UNFIT = PseudoClass.getPseudoClass("unfit");
    private static final double LINE_HEIGHT = 56;
    private static final double TALLEST = 470;
    private static final int PAGE = 7;

    private final Popup popup = new Popup();
    private final VBox root;
    private List<Findable> all = List.of();
    private String current = "";

    @FXML
    private TextField query;

    @FXML
    private ListView<Findable> list;

    public Finder() {
        root = Views.load("finder", this);
        popup.getContent().add(root);
        popup.setAutoHide(true);
        list.setCellFactory(view -> new Line());
        query.textProperty().addListener((property, old, text) -> filter(text.isBlank() ? current : ""));
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /**
     * Opens under a control.
     *
     * @param chosen the title of the line to start on
     */
    public void dropFrom(Node control, String prompt, String chosen) {
        Bounds bounds = control.localToScreen(control.getLayoutBounds());
        open(control, prompt, chosen, 420);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.show(control.getScene().getWindow(), bounds.getMinX(), bounds.getMaxY() + 2);
        query.requestFocus();
    }

    /** Opens near the top of a window. */
    public void showOver(Stage stage, String prompt) {
        double width = 600;
        open(stage.getScene().getRoot(), prompt, "", width);
        popup.show(stage, stage.getX() + (stage.getWidth() - width) / 2, stage.getY() + 90);
        query.requestFocus();
    }

    /** Fills the list; the line that is selected stays so. */
    public void offer(List<Findable> items) {
        Findable selected = list.getSelectionModel().getSelectedItem();
        all = items;

        filter(selected != null ? selected.title() : query.getText().isBlank() ? current : "");
    }

    private void open(Node owner, String prompt, String chosen, double width) {
        current = chosen;
        all = List.of();
        list.getItems().clear();
        query.clear();
        query.setPromptText(prompt);
        root.setPrefWidth(width);
        root.setStyle(owner.getScene().getRoot().getStyle());
    }

    private void filter(String selectedTitle) {
        List<Findable> found = Findable.matching(all, query.getText());
        list.getItems().setAll(found);
        list.setPrefHeight(Math.min(TALLEST, (found.size() + 1) * LINE_HEIGHT));
        int place = Math.max(0, found.stream().map(Findable::title).toList().indexOf(selectedTitle));
        list.getSelectionModel().select(place);
        list.scrollTo(place < PAGE ? 0 : place - 2);
    }

    private void press(KeyEvent key) {
        switch (key.getCode()) {
            case DOWN -> move(1);
            case UP -> move(-1);
            case PAGE_DOWN -> move(PAGE);
            case PAGE_UP -> move(-PAGE);
            case ENTER -> choose(list.getSelectionModel().getSelectedItem());
            case ESCAPE, TAB -> popup.hide();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void move(int lines) {
        int place = Math.max(
                0, Math.min(list.getItems().size() - 1, list.getSelectionModel().getSelectedIndex() + lines));
        list.getSelectionModel().select(place);
        list.scrollTo(Math.max(0, place - 3));
    }

    private void choose(Findable item) {
        if (item != null) {
            popup.hide();
            item.choose().run();
        }
    }

    /** A title over its help, or over the reason why it does not fit; the first of a group has the group's heading. */
    private final class Line extends ListCell<Findable> {
        private final Label heading = new Label();
        private final Label title = new Label();
        private final Label help = new Label();
        private final VBox body = new VBox(title, help);
        private final VBox whole = new VBox(heading, body);

        Line() {
            heading.getStyleClass().add("finder-heading");
            title.getStyleClass().add("finder-title");
            help.getStyleClass().add("finder-help");
            body.getStyleClass().add("finder-line");
            help.setWrapText(true);
            setPrefWidth(0);
            whole.prefWidthProperty().bind(list.widthProperty().subtract(24));
            whole.maxWidthProperty().bind(whole.prefWidthProperty());
            body.setOnMouseClicked(event -> choose(getItem()));
        }

        @Override
        protected double computePrefHeight(double width) {
            return isEmpty() ? LINE_HEIGHT : whole.prefHeight(whole.getPrefWidth());
        }

        @Override
        protected void updateItem(Findable item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty || item == null ? null : whole);
            if (getGraphic() == null) {
                return;
            }
            boolean first = getIndex() <= 0
                    || !list.getItems().get(getIndex() - 1).group().equals(item.group());
            Views.show(heading, first && !item.group().isEmpty());
            heading.setText(item.group());
            title.setText(item.title());
            help.setText(item.objection().isEmpty() ? item.help() : item.objection());
            body.pseudoClassStateChanged(UNFIT, !item.objection().isEmpty());
            setAccessibleText(item.title() + ". " + help.getText());
        }
    }
}
