package abscissa.ui;

import abscissa.ui.shell.Shell;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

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
        HBox columns = new HBox(36, grid(GESTURES), grid(shell.actions().shortcuts()));
        show(shell, "Keys and gestures", columns);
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
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(shell.stage());
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
