package abscissa.ui.panel;

import abscissa.ui.form.Row;
import abscissa.ui.shell.Shell;
import javafx.scene.control.CheckBox;

/** Yes or no. */
final class SwitchRow extends RowView {
    private final CheckBox box = described(new CheckBox());

    SwitchRow(Shell shell, Row row) {
        super(shell, row);
        box.setText(row.title());
        box.setWrapText(true);
        box.setOnAction(event -> shell.form().set(row(), box.isSelected() ? "yes" : "no"));
        root().getChildren().add(line(box, box));
    }

    @Override
    void refresh() {
        box.setSelected(row().text().equalsIgnoreCase("yes") || row().text().equalsIgnoreCase("true"));
    }
}
