package abscissa.ui.panel;

import abscissa.ui.form.Row;
import abscissa.ui.model.Findable;
import abscissa.ui.shell.Finder;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;

/** A formula, a list or a text, with a menu of examples where the parameter has some. */
final class TextRow extends RowView {
    private final Typing typing = new Typing(this);

    TextRow(Shell shell, Row row, Supplier<Finder> finder) {
        super(shell, row);
        TextField field = typing.field();
        field.getStyleClass().add("formula-field");
        field.setPromptText(row.shape().description());
        field.setPrefColumnCount(4);
        if (row.parameter().examples().isEmpty()) {
            stack(field);
            return;
        }
        Button examples = Help.tool(
                Feather.CHEVRON_DOWN, "Examples of " + row.spokenName(), "Classic choices to start from.", () -> {
                    finder.get().dropFrom(field, "Search the examples", "");
                    finder.get()
                            .offer(row.parameter().examples().stream()
                                    .map(example -> Findable.of(
                                            "",
                                            example.title(),
                                            example.text(),
                                            () -> shell.form().set(row(), example.text())))
                                    .toList());
                });
        examples.setId("examples-" + row.id());
        stack(field, examples);
    }

    @Override
    void refresh() {
        typing.show(row().text());
    }

    @Override
    void dispose() {
        typing.stop();
    }
}
