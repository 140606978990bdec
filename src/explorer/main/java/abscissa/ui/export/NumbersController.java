package abscissa.ui.export;

import abscissa.io.output.Format;
import abscissa.numerics.Refusal;
import abscissa.ui.dialog.Dialogs;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Outcome;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Views;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;

/** The dialog that exports a result's numbers, as a table or as code. */
public final class NumbersController {
    private static final int PREVIEWED = 12_000;

    private final Exporter exporter;
    private final ToggleGroup formats = new ToggleGroup();
    private final Lane writing = new Lane();
    private final Stage dialog;
    private Outcome outcome;
    private Format format = Format.CSV;

    @FXML
    private HBox buttons;

    @FXML
    private TextArea preview;

    @FXML
    private Label remark;

    NumbersController(Stage owner, Exporter exporter) {
        this.exporter = exporter;
        dialog = Dialogs.over(owner, "Export the numbers", Views.load("export-numbers", this));
        for (Format one : Format.values()) {
            ToggleButton button = new ToggleButton(one.title());
            button.setId("format-" + one.word());
            button.setToggleGroup(formats);
            button.setSelected(one == format);
            button.getStyleClass()
                    .add(one.ordinal() == 0 ? "left-pill" : one == Format.C ? "right-pill" : "center-pill");
            button.setUserData(one);
            buttons.getChildren().add(button);
        }
        formats.selectedToggleProperty().addListener((property, old, now) -> {
            if (now == null) {
                formats.selectToggle(old);
            } else {
                format = (Format) now.getUserData();
                refresh();
            }
        });
    }

    void show(Outcome shown) {
        outcome = shown;
        preview.clear();
        refresh();
        dialog.show();
        ((ToggleButton) formats.getSelectedToggle()).requestFocus();
    }

    private void refresh() {
        Outcome shown = outcome;
        Format chosen = format;
        writing.replace(
                ticket -> Excerpt.of(shown.result(), chosen, PREVIEWED, ticket),
                excerpt -> {
                    preview.setText(excerpt.text() + (excerpt.isWhole() ? "" : "…"));
                    remark.setText((excerpt.isWhole() ? "" : "Only the start is shown. ") + digitsOf(shown));
                },
                failure -> remark.setText(Problem.of(failure).message()));
    }

    private static String digitsOf(Outcome outcome) {
        return outcome.result().digits().isPresent()
                ? "Each number has " + outcome.result().digits().getAsInt() + " correct digits."
                : "Each number has all the digits of its double. For more, set Digits in the side panel.";
    }

    @FXML
    private void copy() {
        exporter.copyNumbers(outcome, format);
        close();
    }

    @FXML
    private void save() {
        try {
            if (exporter.saveNumbers(outcome, format, dialog)) {
                close();
            }
        } catch (Refusal refusal) {
            remark.setText(refusal.getMessage());
        }
    }

    @FXML
    private void close() {
        dialog.close();
    }
}
