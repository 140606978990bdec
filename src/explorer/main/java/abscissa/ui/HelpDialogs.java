package abscissa.ui;

import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The two pages of the Help menu. */
final class HelpDialogs {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Wheel, + and −", "Zoom; with Shift or over an axis, one way only"),
            List.of("Drag, arrow keys", "Pan the picture; move a handle or a slider"),
            List.of("Double click", "Fit the axes"),
            List.of("Click a legend entry", "Hide or show its curves"),
            List.of("Click a point", "Open the rule that it stands for"),
            List.of("Right click", "Pin or hide one curve"),
            List.of("Space on a slider", "Play or stop"),
            List.of("Drop a file", "Open a document, PNG, lesson, matrix or table"));

    private HelpDialogs() {}

    static void keys(Shell shell) {
        List<List<String>> keys = shell.actions().shortcuts();
        int half = (keys.size() + 1) / 2;
        HBox columns = new HBox(36, grid(keys.subList(0, half)), grid(keys.subList(half, keys.size())));
        show(shell, "Keys and gestures", new VBox(20, grid(GESTURES), columns));
    }

    static void about(Shell shell) {
        String version = Objects.toString(HelpDialogs.class.getPackage().getImplementationVersion(), "");
        Label name = new Label(("Abscissa " + version).strip());
        name.getStyleClass().add(Styles.TITLE_3);
        show(
                shell,
                "About Abscissa",
                new VBox(
                        8,
                        name,
                        new Label(
                                "An explorer for orthogonal polynomials, quadrature\nand the error bounds of conjugate gradients.")));
    }

    private static GridPane grid(List<List<String>> lines) {
        GridPane grid = new GridPane(14, 3);
        for (List<String> line : lines) {
            Label key = new Label(line.get(0));
            key.getStyleClass().add("quiet");
            grid.addRow(grid.getRowCount(), key, new Label(line.get(1)));
        }
        return grid;
    }

    private static void show(Shell shell, String title, Node content) {
        Stage page = new Stage();
        Button close = new Button("Close");
        close.setCancelButton(true);
        close.setOnAction(event -> page.close());
        VBox root = new VBox(content, close);
        root.getStyleClass().add("help-page");
        page.setScene(new Scene(root));
        page.getScene().getStylesheets().add(Views.styleSheet());
        page.initOwner(shell.stage());
        page.setTitle(title);
        page.setResizable(false);
        page.show();
    }
}
