package abscissa.ui.panel;

import abscissa.study.setup.Brackets;
import abscissa.ui.form.Row;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.nio.file.Path;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A button that names a file. It opens the system's chooser, and takes a file that is dropped on it. */
final class FileRow extends RowView {
    private final Button button = described(new Button(null, new FontIcon(Feather.FOLDER)));

    FileRow(Shell shell, Row row) {
        super(shell, row);
        button.setMnemonicParsing(false);
        button.setMinWidth(60);
        button.setPrefWidth(60);
        button.getStyleClass().add("chooser");
        button.setOnAction(event -> shell.chooseFile(row.spokenName()).ifPresent(this::take));
        Views.takeDrops(button, this::take);
        stack(button);
    }

    @Override
    void refresh() {
        String path = Brackets.unquoted(row().text());
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        button.setText(name.isEmpty() ? "Choose or drop a file…" : name);
        Help.give(button, row().spokenName(), (row().parameter().help() + "\n" + path).strip());
    }

    private void take(Path file) {
        shell().form().take(row(), file);
        shell().preferences().remember(file);
    }
}
