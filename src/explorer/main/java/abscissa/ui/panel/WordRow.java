package abscissa.ui.panel;

import abscissa.study.catalogue.Names;
import abscissa.study.catalogue.Shape;
import abscissa.study.result.Words;
import abscissa.study.setup.Brackets;
import abscissa.ui.form.Row;
import abscissa.ui.shell.Shell;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.util.StringConverter;

/** One of a few words. */
final class WordRow extends RowView {
    private final ComboBox<String> box = described(new ComboBox<>());
    private boolean echo;

    WordRow(Shell shell, Row row) {
        super(shell, row);
        box.getItems().setAll(((Shape.OneOf) row.shape()).words());
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(String word) {
                return word == null ? "" : Words.capitalised(word);
            }

            @Override
            public String fromString(String shown) {
                return shown;
            }
        });
        box.setPromptText("auto");
        box.setPrefWidth(140);
        box.setMinWidth(110);
        box.valueProperty().addListener((property, old, word) -> {
            if (!echo && word != null) {
                shell.form().set(row(), word);
            }
        });
        Label title = title();
        root().getChildren().add(line(title, title, box));
    }

    @Override
    void refresh() {
        echo = true;
        box.setValue(Names.find(Brackets.unquoted(row().text()), box.getItems(), word -> word)
                .orElse(null));
        echo = false;
    }
}
