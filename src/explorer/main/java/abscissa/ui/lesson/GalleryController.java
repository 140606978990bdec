package abscissa.ui.lesson;

import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Theme;
import abscissa.ui.dialog.Dialogs;
import abscissa.ui.lesson.LessonModel.Leaf;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The gallery's browser: the entries by paper, and the chosen one computed live beside them. */
public final class GalleryController {
    private static final PseudoClass PAPER = PseudoClass.getPseudoClass("paper");
    private static final double SHRINK = 0.8;
    private static final int LINES_ABOVE = 8;

    private final Shell shell;
    private final GalleryModel gallery;
    private final LessonModel reader;
    private final Lane searching = new Lane();
    private final Lane typesetting = new Lane();
    private final Lane computing = new Lane();
    private final Stage dialog;

    @FXML
    private TextField query;

    @FXML
    private TreeView<Leaf> entries;

    @FXML
    private ScrollPane detail;

    @FXML
    private ImageView picture;

    @FXML
    private Node waiting;

    @FXML
    private Label problem;

    @FXML
    private Label title;

    @FXML
    private VBox prose;

    @FXML
    private VBox numbers;

    @FXML
    private VBox citation;

    @FXML
    private Label count;

    @FXML
    private Button open;

    GalleryController(Shell shell, GalleryModel gallery, LessonModel reader) {
        this.shell = shell;
        this.gallery = gallery;
        this.reader = reader;
        dialog = Dialogs.over(shell.stage(), "Gallery", Views.load("gallery", this));
        dialog.setOnHidden(event -> computing.cancel());
        entries.setCellFactory(tree -> new Line());
        entries.getSelectionModel().selectedItemProperty().addListener((property, old, item) -> describe(item));
        open.disableProperty()
                .bind(entries.getSelectionModel().selectedItemProperty().isNull());
        detail.visibleProperty().bind(open.disableProperty().not());
        waiting.visibleProperty().bind(computing.busyProperty());
        query.textProperty().addListener((property, old, text) -> search());
        dialog.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        search();
    }

    void show() {
        dialog.show();
        query.requestFocus();
        query.selectAll();
        describe(entries.getSelectionModel().getSelectedItem());
    }

    @FXML
    private void openEntry() {
        TreeItem<Leaf> item = entries.getSelectionModel().getSelectedItem();
        if (item != null) {
            close();
            reader.open(item.getValue());
        }
    }

    @FXML
    private void close() {
        dialog.close();
    }

    /** The arrow keys choose while the search field keeps the focus. */
    private void press(KeyEvent key) {
        int step = key.getCode() == KeyCode.DOWN ? 1 : key.getCode() == KeyCode.UP ? -1 : 0;
        if (key.getCode() == KeyCode.ENTER && (query.isFocused() || entries.isFocused())) {
            key.consume();
            openEntry();
        } else if (step != 0 && query.isFocused()) {
            key.consume();
            int row = entries.getSelectionModel().getSelectedIndex() + step;
            TreeItem<Leaf> item = entries.getTreeItem(row);
            row += item != null && item.isExpanded() ? step : 0;
            if (entries.getTreeItem(row) != null && row >= 0) {
                entries.getSelectionModel().select(row);
                entries.scrollTo(Math.max(0, row - LINES_ABOVE));
            }
        }
    }

    private void search() {
        String text = query.getText();
        searching.replace(ticket -> gallery.matching(text), this::list, this::complain);
    }

    private void list(List<Leaf> found) {
        TreeItem<Leaf> root = new TreeItem<>();
        TreeItem<Leaf> paper = null;
        for (Leaf leaf : found) {
            if (paper == null || paper.getValue().lesson() != leaf.lesson()) {
                paper = new TreeItem<>(leaf);
                paper.setExpanded(true);
                root.getChildren().add(paper);
            }
            paper.getChildren().add(new TreeItem<>(leaf));
        }
        entries.getSelectionModel().clearSelection();
        entries.setRoot(root);
        if (paper != null) {
            entries.getSelectionModel().select(1);
            entries.scrollTo(0);
        }
        int papers = root.getChildren().size();
        count.setText(
                found.isEmpty()
                        ? "No entry holds all of these words."
                        : found.size()
                                + (found.size() == 1 ? " entry from " : " entries from ")
                                + papers
                                + (papers == 1 ? " paper" : " papers"));
    }

    private void describe(TreeItem<Leaf> item) {
        if (item == null || !dialog.isShowing()) {
            return;
        }
        Leaf leaf = item.getValue();
        boolean dark = shell.preferences().darkProperty().get();
        double scale = dialog.getOutputScaleX();
        Prose.Setting setting = new Prose.Setting(LessonController.READING_SIZE, dark, scale);
        title.setText(leaf.step().title());
        picture.setImage(null);
        problem.setText("");
        NumbersView.fill(numbers, List.of());
        typesetting.replace(
                ticket -> List.of(Prose.of(leaf.step().prose(), setting), Prose.of(leaf.below(), setting)),
                parts -> {
                    ProseView.fill(prose, parts.get(0));
                    ProseView.fill(citation, parts.get(1));
                    detail.setVvalue(0);
                },
                this::complain);
        Page size =
                new Page((int) (picture.getFitWidth() * scale), (int) (picture.getFitHeight() * scale), SHRINK * scale);
        Look look = Look.of(dark ? Theme.DARK : Theme.LIGHT);
        Map<String, Path> brought = reader.brought();
        computing.replace(
                ticket -> GalleryModel.glanceAt(leaf.step(), brought, shell.sources(), look, size, ticket),
                glance -> {
                    picture.setImage(Dialogs.imageOf(glance.picture()));
                    NumbersView.fill(numbers, glance.numbers());
                },
                this::complain);
    }

    private void complain(Throwable failure) {
        problem.setText(Problem.of(failure).message());
    }

    /** A paper's line holds its first entry. */
    private final class Line extends TreeCell<Leaf> {
        Line() {
            setPrefWidth(0);
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2
                        && getTreeItem() != null
                        && getTreeItem().isLeaf()) {
                    openEntry();
                }
            });
        }

        @Override
        protected void updateItem(Leaf leaf, boolean empty) {
            super.updateItem(leaf, empty);
            boolean isPaper =
                    leaf != null && getTreeItem() != null && !getTreeItem().isLeaf();
            pseudoClassStateChanged(PAPER, isPaper);
            setText(
                    leaf == null
                            ? null
                            : isPaper ? leaf.lesson().title() : leaf.step().title());
        }

        /** A paper and its first entry hold the same value, but do not look the same. */
        @Override
        protected boolean isItemChanged(Leaf old, Leaf now) {
            return true;
        }
    }
}
