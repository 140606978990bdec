package abscissa.ui.panel;

import abscissa.ui.form.Row;
import abscissa.ui.shell.Shell;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row without a value: the heading of a list, or the button that unfolds further rows. */
final class CaptionRow extends RowView {
    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);

    CaptionRow(Shell shell, Row row) {
        super(shell, row);
        if (row.control() == Row.Control.HEADING) {
            root().getChildren().add(title());
            return;
        }
        Button button = described(new Button(row.title(), arrow));
        button.getStyleClass().addAll("link", "fold");
        button.setOnAction(event -> shell.form().toggle(row()));
        root().getChildren().add(button);
    }

    @Override
    void refresh() {
        arrow.setIconCode(shell().form().isOpen(row()) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
    }
}
