package abscissa.ui.table;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Table;
import abscissa.ui.model.Mark;
import abscissa.ui.model.Outcome;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** Shows one table of the result. Only the cells in sight are ever spelt, so its length does not matter. */
public final class TableController {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final double CHARACTER_WIDTH = 7.3;
    private static final double CELL_PADDING = 12;
    private static final int NARROWEST = 11;
    private static final int WIDEST = 24;
    private static final int MOST_COLUMNS = 60;
    private static final Duration CATCH_UP = Duration.millis(200);

    private final Shell shell;
    private final Region root;
    private final ObjectProperty<Table> shown = new SimpleObjectProperty<>(Table.named(""));
    private final PauseTransition catchUp = new PauseTransition(CATCH_UP);
    private List<Table> tables = List.of();
    private OptionalInt digits = OptionalInt.empty();
    private List<String> headers = List.of();
    private boolean echo;
    private boolean active;

    @FXML
    private ComboBox<String> names;

    @FXML
    private Label count;

    @FXML
    private TableView<Integer> grid;

    public TableController(Shell shell) {
        this.shell = shell;
        root = Views.load("table", this);
        Help.give(names, "Table", "Which of the result's tables is shown.");
        Help.give(
                grid,
                "Table",
                "The numbers of the picture. Widen the table for more digits; Ctrl+C copies a row with all of them.");
        names.valueProperty().addListener((property, old, name) -> {
            if (!echo) {
                showNamed(name);
            }
        });
        grid.setRowFactory(view -> new LitRow());
        grid.setOnMouseExited(event -> shell.markProperty().set(null));
        grid.setOnKeyPressed(this::press);
        grid.widthProperty().addListener((property, old, width) -> shareWidth());
        grid.getSelectionModel().selectedIndexProperty().addListener((property, old, row) -> {
            if (!echo && row.intValue() >= 0) {
                shell.markProperty().set(new Mark(shown.get().name(), row.intValue()));
            }
        });
        shell.markProperty().addListener((property, old, mark) -> light(mark));
        catchUp.setOnFinished(event -> load());

        // Numbers that change at every frame cannot be read, and laying them out would slow the picture.
        shell.computation().outcomeProperty().addListener((property, old, outcome) -> {
            if (outcome.complete() && !shell.session().movingProperty().get()) {
                load();
            } else {
                catchUp.play();
            }
        });
    }

    public Region root() {
        return root;
    }

    /** A table that is not on the screen does no work. */
    public void setActive(boolean onScreen) {
        active = onScreen;
        load();
    }

    private void load() {
        Optional<Outcome> outcome = shell.computation().outcome().filter(any -> active);
        tables = outcome.map(present -> present.result().tables()).orElse(List.of());
        digits = outcome.map(present -> present.result().digits()).orElse(OptionalInt.empty());
        List<String> titles = tables.stream().map(Table::name).toList();
        String wanted = names.getValue();
        if (!titles.equals(names.getItems())) {
            echo = true;
            names.getItems().setAll(titles);
            echo = false;
        }
        showNamed(wanted);
    }

    private void showNamed(String name) {
        Table table = named(name).or(() -> tables.stream().findFirst()).orElse(Table.named(""));
        echo = true;
        names.setValue(table.name());
        if (grid.getItems().size() != table.rowCount()) {
            grid.setItems(new RowNumbers(table.rowCount()));
        }
        List<String> now = table.columns().stream()
                .map(Table.Column::header)
                .limit(MOST_COLUMNS)
                .toList();
        if (!now.equals(headers)) {
            headers = now;
            grid.getColumns()
                    .setAll(IntStream.range(0, now.size())
                            .mapToObj(this::column)
                            .toList());
        }
        shown.set(table);
        shareWidth();
        echo = false;
        String rows = String.format(Locale.ROOT, "%,d", table.rowCount()) + (table.rowCount() == 1 ? " row" : " rows");
        count.setText(table.columns().size() > MOST_COLUMNS ? rows + ", first " + MOST_COLUMNS + " columns" : rows);
    }

    private Optional<Table> named(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    private TableColumn<Integer, Void> column(int place) {
        TableColumn<Integer, Void> column = new TableColumn<>(headers.get(place));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellFactory(owner -> new NumberCell(place, column));
        return column;
    }

    /** Columns of counts take what they need, and the others share the rest. */
    private void shareWidth() {
        List<Table.Column> columns = shown.get().columns();
        double[] widths = new double[Math.min(columns.size(), grid.getColumns().size())];
        double spare = grid.getWidth() - CELL_PADDING;
        int sharing = 0;
        boolean[] counts = new boolean[widths.length];
        double least = widthOf(digits.isPresent() ? digits.getAsInt() + 7 : NARROWEST);
        for (int place = 0; place < widths.length; place++) {
            double asCount = countWidth(columns.get(place));
            double header = widthOf(Math.min(WIDEST, headers.get(place).length() + 1));
            counts[place] = asCount > 0;
            widths[place] = Math.max(header, counts[place] ? asCount : least);
            spare -= widths[place];
            sharing += counts[place] ? 0 : 1;
        }

        double extra = Math.max(0, Math.floor(spare / Math.max(1, sharing)));
        for (int place = 0; place < widths.length; place++) {
            double widest = Math.max(widths[place], widthOf(WIDEST));
            grid.getColumns()
                    .get(place)
                    .setPrefWidth(counts[place] ? widths[place] : Math.min(widest, widths[place] + extra));
        }
    }

    /** The width of a column that rises in equal whole steps, to judge by a few entries; 0 for any other. */
    private static double countWidth(Table.Column column) {
        Numbers values = column.values();
        int last = values.size() - 1;
        if (last < 2) {
            return 0;
        }
        double step = values.get(1) - values.get(0);
        boolean counts = step >= 1
                && step == Math.rint(step)
                && values.get(0) >= 0
                && values.get(0) == Math.rint(values.get(0))
                && values.get(last) == values.get(0) + last * step;
        return counts ? widthOf(Long.toString((long) values.get(last)).length() + 2) : 0;
    }

    private static double widthOf(int characters) {
        return Math.ceil(characters * CHARACTER_WIDTH + CELL_PADDING);
    }

    private void light(Mark mark) {
        if (mark == null || named(mark.table()).isEmpty()) {

            return;
        }
        if (!mark.table().equals(shown.get().name())) {
            showNamed(mark.table());
        }

        if (!grid.isHover()
                && grid.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null) {
            int first = flow.getFirstVisibleCell().getIndex();
            int inSight = (int) (flow.getHeight() / grid.getFixedCellSize()) - 1;
            if (mark.row() < first || mark.row() >= first + inSight) {
                grid.scrollTo(Math.max(0, mark.row() - inSight / 2));
            }
        }
    }

    private void press(KeyEvent key) {
        int row = grid.getSelectionModel().getSelectedIndex();
        if (key.getCode() == KeyCode.ENTER && row >= 0) {
            shell.attempt(() -> shell.picture().jump(new Mark(shown.get().name(), row)));
        } else if (key.isShortcutDown() && key.getCode() == KeyCode.C && row >= 0) {
            ClipboardContent content = new ClipboardContent();
            content.putString(shown.get().columns().stream()
                    .map(column -> CellText.whole(column.values(), row, digits))
                    .collect(Collectors.joining("\t")));
            Clipboard.getSystemClipboard().setContent(content);
            shell.tell("Copied the row.");
        }
    }

    /** A row that lights up with its points, and lights them when the pointer is on it. */
    private final class LitRow extends TableRow<Integer> {
        private final ChangeListener<Mark> relighting = (property, old, mark) -> relight();

        LitRow() {
            shell.markProperty().addListener(new WeakChangeListener<>(relighting));
            setOnMouseMoved(event -> shell.markProperty()
                    .set(isEmpty() ? null : new Mark(shown.get().name(), getIndex())));
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            relight();
        }

        private void relight() {
            Mark mark = shell.markProperty().get();
            pseudoClassStateChanged(
                    LIT,
                    mark != null
                            && mark.row() == getIndex()
                            && named(mark.table()).isPresent());
        }
    }

    private final class NumberCell extends TableCell<Integer, Void> {
        private final int place;
        private final TableColumn<Integer, Void> column;
        private final ChangeListener<Object> respelling = (property, old, now) -> spell();

        NumberCell(int place, TableColumn<Integer, Void> column) {
            this.place = place;
            this.column = column;
            shown.addListener(new WeakChangeListener<>(respelling));
            column.widthProperty().addListener(new WeakChangeListener<>(respelling));
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            spell();
        }

        private void spell() {
            List<Table.Column> columns = shown.get().columns();
            int room = (int) ((column.getWidth() - CELL_PADDING) / CHARACTER_WIDTH);
            boolean filled = getIndex() >= 0 && place < columns.size() && column.getTableView() != null;
            setText(filled ? CellText.fitted(columns.get(place).values(), getIndex(), digits, room) : "");
        }
    }
}
