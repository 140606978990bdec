package abscissa.ui;

import abscissa.ui.figure.FigureController;
import abscissa.ui.model.Problem;
import abscissa.ui.panel.RowList;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.MessageView;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Slot;
import abscissa.ui.shell.Views;
import abscissa.ui.table.TableController;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Puts the parts of the window in their places. */
public final class MainController {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double TABLE_WIDTH = 310;

    private final Shell shell;
    private final BorderPane root;
    private final StandardActions standard;
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final BooleanBinding tableWanted;
    private TableController table;
    private double tableWidth = TABLE_WIDTH;

    @FXML
    private HBox bar;

    @FXML
    private MenuBar menus;

    @FXML
    private HBox barButtons;

    @FXML
    private MenuButton export;

    @FXML
    private HBox controls;

    @FXML
    private VBox rail;

    @FXML
    private VBox rows;

    @FXML
    private HBox tabBar;

    @FXML
    private HBox tabs;

    @FXML
    private HBox tools;

    @FXML
    private VBox banner;

    @FXML
    private SplitPane split;

    @FXML
    private HBox stage;

    @FXML
    private FlowPane strip;

    @FXML
    private HBox status;

    @FXML
    private Label summary;

    @FXML
    private Label advice;

    @FXML
    private ProgressBar progress;

    MainController(Shell shell, StandardActions standard) {
        this.shell = shell;
        this.standard = standard;
        root = Views.load("main", this);
        split.getItems().add(new FigureController(shell).root());
        root.rightProperty().bind(shell.sideProperty());
        new PlaceButtons(shell, rail, tabs);
        showMessages(new RowList(shell, rows, strip));
        StatusLine line = new StatusLine(shell, summary, advice, progress);
        ButtonBase cancel = standard.cancel().button();
        Views.showWhile(cancel, line.slowProperty());
        status.getChildren().add(cancel);
        placeActions();
        BooleanProperty presenting = shell.presentingProperty();
        List.of(bar, controls, tabBar).forEach(part -> Views.showWhile(part, presenting.not()));
        Views.showWhile(status, presenting.not());
        Views.showWhile(stage, presenting);
        presenting.addListener((property, old, now) -> root.pseudoClassStateChanged(PRESENTING, now));
        tableWanted = standard.tableShown().and(presenting.not()).and(ready);
        Views.follow(tableWanted, this::showTable);
        split.widthProperty().addListener((property, old, width) -> Platform.runLater(this::placeDivider));
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (tableWanted.get()) {
                tableWidth = split.getWidth() * (1 - split.getDividerPositions()[0]);
            }
        });
        Views.takeDrops(root, shell::open);
    }

    Region root() {
        return root;
    }

    /** Adds what the first picture need not wait for. */
    void complete() {
        ready.set(true);
    }

    private void placeActions() {
        for (Slot slot : Slot.values()) {
            if (slot != Slot.EXPORT) {
                Menu menu = new Menu("_" + slot.title());
                menu.setId(slot.name().toLowerCase(Locale.ROOT) + "-menu");
                Bindings.bindContent(menu.getItems(), shell.actions().menu(slot));
                menus.getMenus().add(menu);
            }
        }
        Bindings.bindContent(export.getItems(), shell.actions().menu(Slot.EXPORT));
        export.setGraphic(new FontIcon(Feather.DOWNLOAD));
        Help.give(export, "Export", "The picture, the numbers or the command, for use elsewhere.");
        standard.forTopBar().forEach(action -> barButtons.getChildren().add(action.button()));
        standard.forFigure().forEach(action -> tools.getChildren().add(action.iconButton()));
        Views.showWhile(tools.lookup("#unpin"), shell.picture().pinnedProperty());
        stage.getChildren().add(standard.stopPresenting().iconButton());
    }

    private void showMessages(RowList rowList) {
        MessageView view = new MessageView();
        banner.getChildren().add(view.root());
        ReadOnlyObjectProperty<Problem> unpainted = shell.picture().problemProperty();
        Runnable update = () -> view.show(Stream.of(
                        shell.complaintProperty().get(),
                        rowList.unplacedMessageProperty().get(),
                        unpainted.get() == null ? "" : unpainted.get().message())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""));
        List.of(shell.complaintProperty(), rowList.unplacedMessageProperty(), unpainted)
                .forEach(source -> source.addListener((property, old, now) -> update.run()));
        view.root().setOnMouseClicked(event -> shell.complain(""));
    }

    private void placeDivider() {
        split.setDividerPositions(Math.max(0.4, 1 - tableWidth / Math.max(1, split.getWidth())));
    }

    private void showTable(boolean shown) {
        if (shown) {
            table = table == null ? new TableController(shell) : table;
            SplitPane.setResizableWithParent(table.root(), false);
            split.getItems().add(table.root());
            placeDivider();
        } else if (table != null) {
            split.getItems().remove(table.root());
        }
        if (table != null) {
            table.setActive(shown);
        }
    }
}
