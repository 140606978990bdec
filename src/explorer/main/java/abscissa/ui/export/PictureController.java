package abscissa.ui.export;

import abscissa.numerics.Refusal;
import abscissa.plot.export.Export;
import abscissa.ui.dialog.Dialogs;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Views;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.util.StringConverter;

/** The dialog that exports a picture. Its preview follows every choice. */
public final class PictureController {
    private final PictureChoices model;
    private final Lane painting = new Lane();
    private final Stage dialog;

    @FXML
    private ToggleGroup media;

    @FXML
    private Label mediumHelp;

    @FXML
    private ComboBox<Preset> preset;

    @FXML
    private TextField width;

    @FXML
    private TextField height;

    @FXML
    private Slider typeSize;

    @FXML
    private ChoiceBox<String> panel;

    @FXML
    private CheckBox dark;

    @FXML
    private Region film;

    @FXML
    private ChoiceBox<Dial> dial;

    @FXML
    private TextField from;

    @FXML
    private TextField to;

    @FXML
    private CheckBox holdsAxes;

    @FXML
    private ImageView preview;

    @FXML
    private Label problem;

    @FXML
    private Button copy;

    @FXML
    private Button save;

    PictureController(PictureChoices model, Stage owner, Exporter exporter) {
        this.model = model;
        Parent root = Views.load("export-picture", this);
        dialog = Dialogs.over(owner, "Export a picture", root);
        dialog.setResizable(false);
        dialog.setOnHidden(event -> painting.cancel());
        bindFormat();
        bindSize();
        bindContent();
        copy.setOnAction(event -> finish(() -> {
            exporter.copyPicture(model.picture());
            return true;
        }));
        save.setOnAction(event -> finish(() -> exporter.savePicture(model, dialog)));
        model.choices().forEach(choice -> choice.addListener((property, old, now) -> repaint()));
    }

    void show(List<Dial> dials, Dial likeliest) {
        String chosen = model.panel.get();
        panel.getItems().setAll("");
        model.panels().forEach(one -> panel.getItems().add(one.id()));
        panel.setValue(chosen);
        panel.setDisable(model.panels().size() < 2);
        dial.setValue(null);
        dial.getItems().setAll(dials);
        dial.setValue(likeliest);
        preview.setImage(null);
        dialog.show();
        save.requestFocus();
        repaint();
    }

    @FXML
    private void close() {
        dialog.close();
    }

    private void bindFormat() {
        for (Toggle toggle : media.getToggles()) {
            toggle.setUserData(Medium.values()[media.getToggles().indexOf(toggle)]);
        }
        media.selectedToggleProperty().addListener((property, old, now) -> {
            if (now == null) {
                media.selectToggle(old);
            } else {
                model.medium.set((Medium) now.getUserData());
            }
        });
        Views.follow(model.medium, medium -> {
            media.selectToggle(media.getToggles().get(medium.ordinal()));
            mediumHelp.setText(medium.help());
            film.setVisible(medium == Medium.GIF);
        });
    }

    private void bindSize() {
        preset.getItems().setAll(Preset.values());
        preset.valueProperty().addListener((property, old, now) -> {
            if (now != null && model.preset().orElse(null) != now) {
                model.use(now);
            }
        });
        Views.follow(
                model.width.concat("x").concat(model.height),
                size -> preset.setValue(model.preset().orElse(null)));
        width.textProperty().bindBidirectional(model.width);
        height.textProperty().bindBidirectional(model.height);
        typeSize.valueProperty().bindBidirectional(model.typePercent);
    }

    private void bindContent() {
        panel.setConverter(naming(id -> model.panels().stream()
                .filter(one -> one.id().equals(id))
                .map(one -> one.title().isEmpty() ? id : one.title())
                .findFirst()
                .orElse("All panels")));
        panel.valueProperty().addListener((property, old, id) -> model.panel.set(id == null ? "" : id));
        dark.selectedProperty().bindBidirectional(model.dark);
        dial.setConverter(naming(Dial::title));
        dial.valueProperty().bindBidirectional(model.dial);
        from.textProperty().bindBidirectional(model.from);
        to.textProperty().bindBidirectional(model.to);
        holdsAxes.selectedProperty().bindBidirectional(model.holdsAxes);
    }

    private void repaint() {
        if (!dialog.isShowing()) {
            return;
        }
        try {
            double scale = dialog.getOutputScaleX();
            Export small = model.preview(preview.getFitWidth() * scale, preview.getFitHeight() * scale);
            complain("");
            painting.follow(
                    ticket -> Dialogs.imageOf(small.picture()),
                    preview::setImage,
                    failure -> complain(Problem.of(failure).message()));
        } catch (Refusal refusal) {
            complain(refusal.getMessage());
        }
    }

    private void complain(String text) {
        problem.setText(text);
        save.setDisable(!text.isEmpty());
        copy.setDisable(!text.isEmpty() || model.medium.get() == Medium.GIF);
    }

    private void finish(BooleanSupplier work) {
        try {
            if (work.getAsBoolean()) {
                close();
            }
        } catch (Refusal refusal) {
            problem.setText(refusal.getMessage());
        }
    }

    private static <T> StringConverter<T> naming(Function<T, String> title) {
        return new StringConverter<>() {
            @Override
            public String toString(T item) {
                return item == null ? "" : title.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("a choice box is not typed into");
            }
        };
    }
}
