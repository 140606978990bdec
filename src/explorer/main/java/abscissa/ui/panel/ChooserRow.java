package abscissa.ui.panel;

import abscissa.study.Studies;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Address;
import abscissa.ui.form.Row;
import abscissa.ui.model.FileFields;
import abscissa.ui.model.Session;
import abscissa.ui.shell.Finder;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A button that names a catalogue entry and drops down the others; or one that adds an entry or a value to a list. */
final class ChooserRow extends RowView {
    private final Button button = described(new Button());
    private final ToggleButton rare = new ToggleButton(null, new FontIcon(Feather.SLIDERS));
    private final Label chosen = new Label();
    private final Supplier<Finder> finder;

    ChooserRow(Shell shell, Row row, Supplier<Finder> finder) {
        super(shell, row);
        this.finder = finder;
        button.setOnAction(event -> open());
        if (row.control() == Row.Control.ADD) {
            button.setText(row.title());
            button.setGraphic(new FontIcon(Feather.PLUS));
            button.getStyleClass().add("link");
            root().getChildren().add(button);
            return;
        }
        HBox face = new HBox(chosen, new FontIcon(Feather.CHEVRON_DOWN));
        face.setAlignment(Pos.CENTER_LEFT);
        chosen.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(chosen, Priority.ALWAYS);
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setMinWidth(60);
        button.setPrefWidth(60);
        button.getStyleClass().add("chooser");
        rare.setId("rare-" + row.id());
        rare.getStyleClass().add("tool");
        rare.setOnAction(event -> shell.form().toggle(row()));
        Help.give(rare, "More of " + row.spokenName(), "Its options that are needed less often.");
        stack(button, rare);
    }

    @Override
    void refresh() {
        if (row().control() == Row.Control.CHOOSER) {
            Optional<Entry<?>> entry = row().entry();
            chosen.setText(entry.map(Entry::title).orElse(row().text().isEmpty() ? "None" : row().text()));
            rare.setSelected(shell().form().isOpen(row()));
            Views.show(
                    rare,
                    entry.stream().flatMap(named -> named.parameters().stream()).anyMatch(Parameter::isRare));
            String help = entry.map(
                            named -> named.help() + (named.reference().isEmpty() ? "" : " — " + named.reference()))
                    .orElse(row().parameter().help());
            Help.give(button, row().spokenName() + ": " + chosen.getText(), help);
        }
    }

    private void open() {
        if (row().shape() instanceof Shape.SpecOf spec) {
            String prompt = "Search the " + spec.kind().plural().replace('-', ' ');
            finder.get()
                    .dropFrom(button, prompt, row().entry().map(Entry::title).orElse(""));
            shell().form().offer(row(), this::pick, finder.get()::offer);
        } else {
            shell().form().append(row());
        }
    }

    /** An entry that cannot do without a file asks for it first. */
    private void pick(Entry<?> entry, String text) {
        Optional<Address> file = entry.parameters().stream()
                .filter(key ->
                        key.type().shape() == Shape.Plain.FILE && key.starter().isPresent())
                .map(key -> row().address().key(key.name()))
                .findFirst();
        if (file.isEmpty()) {
            shell().form().set(row(), text);
            return;
        }
        shell().chooseFile(entry.title()).ifPresent(path -> {
            Session session = shell().session();
            Form picked = Studies.formOf(session.form().write(row().address(), text));
            session.edit(picked.write(file.get(), FileFields.textOf(path, file.get())));
            shell().preferences().remember(path);
        });
    }
}
