package abscissa.ui.panel;

import abscissa.study.catalogue.Shape;
import abscissa.study.result.Hint;
import abscissa.ui.form.Row;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Session;
import abscissa.ui.model.TypedNumbers;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import atlantafx.base.controls.ProgressSliderSkin;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A number field, with a slider and a Play button where the number has a range. */
final class NumberRow extends RowView {
    private static final int LARGE_STEP = 10;
    private static final int NARROWEST = 4;
    private static final int WIDEST = 8;

    /** A text field measures its columns by the letter W. */
    private static final double DIGIT_IN_COLUMNS = 0.66;

    private static final int TITLE_BESIDE_SLIDER = 6;

    private final Typing typing = new Typing(this);
    private final Slider slider = new Slider(0, 1, 0);
    private final FontIcon playIcon = new FontIcon(Feather.PLAY);
    private final Button play = new Button(null, playIcon);
    private final HBox sliding = new HBox(play, slider);
    private Dial declared;
    private Dial dial;
    private Session.Gesture drag;
    private boolean echo;

    NumberRow(Shell shell, Row row) {
        super(shell, row);
        TextField field = typing.field();
        field.getStyleClass().add("number-field");
        field.setMinWidth(Region.USE_PREF_SIZE);
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
                press(key);
            }
        });
        buildSlider();
        Label title = title();
        boolean presenting = shell.presentingProperty().get();
        if (presenting || hasShortTitle() || row.depth() == 1 && row.title().length() <= TITLE_BESIDE_SLIDER) {
            title.setWrapText(false);
            title.setMinWidth(Region.USE_PREF_SIZE);
            title.getStyleClass().add(presenting || hasShortTitle() ? "symbol" : "word");
            if (presenting) {
                title.setText(row.spokenName());
                shell.form().inkOf(row).ifPresent(ink -> title.setGraphic(Views.dot(ink)));
            }
            root().getChildren().add(line(sliding, title, sliding, field));
        } else {
            root().getChildren().addAll(line(title, title, field), sliding);
            sliding.managedProperty().bind(sliding.visibleProperty());
        }
    }

    @Override
    void refresh() {
        Optional<Hint> hint = shell().form().hintFor(row()).filter(used -> Double.isFinite(used.value()));
        typing.show(row().text());
        typing.field()
                .setPromptText(hint.map(used -> TypedNumbers.significant(used.value(), 3))
                        .orElse("auto"));
        boolean playing = shell().animator().isPlaying(row().address());
        playIcon.setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
        if (drag != null) {
            return;
        }
        if (!playing || dial == null) {
            fitDial();
            fitField();
        }
        sliding.setVisible(dial != null);
        if (dial != null) {
            echo = true;
            slider.setValue(dial.track().positionOf(value()));
            echo = false;
        }
    }

    @Override
    void dispose() {
        typing.stop();
        release();
    }

    private void buildSlider() {
        slider.setId("slider-" + row().id());
        slider.setSkin(new ProgressSliderSkin(slider));
        Help.give(slider, row().spokenName(), row().parameter().help() + " Arrow keys step it; Space plays it.");
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> grab());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
        slider.valueProperty().addListener((property, old, position) -> {
            if (!echo && dial != null) {
                write(dial.track().textAt(position.doubleValue()));
            }
        });
        slider.setMinWidth(40);
        slider.setPrefWidth(40);
        HBox.setHgrow(slider, Priority.ALWAYS);
        sliding.getStyleClass().add("sliding");
        play.setId("play-" + row().id());
        play.getStyleClass().addAll("tool", "play");
        play.setOnAction(event -> shell().animator().toggle(dial));
        Help.give(play, "Play " + row().spokenName(), "Moves this slider to and fro, until it is pressed again.");
    }

    /** A track that was stretched to a typed value stays so, until its declared range changes. */
    private void fitDial() {
        Dial now = shell().form().dialOf(row()).orElse(null);
        if (!Objects.equals(now, declared)) {
            declared = now;
            dial = now;
        }
        if (dial != null) {
            dial = new Dial(dial.address(), dial.title(), dial.track().reaching(value()), dial.range());
        }
    }

    /** A number that is cut off reads as another, so the field grows with it; but not under a moving slider. */
    private void fitField() {
        TextField field = typing.field();
        int length = (row().text().isEmpty() ? field.getPromptText() : row().text()).length();
        int least = row().shape() == Shape.Plain.RANGE ? NARROWEST + 1 : NARROWEST;
        field.setPrefColumnCount(Math.max(least, Math.min(WIDEST, (int) Math.ceil(length * DIGIT_IN_COLUMNS))));
    }

    private double value() {
        return row().text().isEmpty()
                ? shell().form().hintFor(row()).map(Hint::value).orElse(Double.NaN)
                : dial.valueIn(row().text());
    }

    private void grab() {
        stopPlaying();
        if (drag == null) {
            drag = shell().session().drag();
        }
    }

    private void release() {
        if (drag != null) {
            Session.Gesture ended = drag;
            drag = null;
            ended.end();
            refresh();
        }
    }

    private void press(KeyEvent key) {
        if (dial == null || key.isShortcutDown()) {
            return;
        }
        int steps = key.isShiftDown() ? LARGE_STEP : 1;
        switch (key.getCode()) {
            case RIGHT, UP -> step(dial.track().stepped(value(), steps));
            case LEFT, DOWN -> step(dial.track().stepped(value(), -steps));
            case HOME -> step(dial.track().textAt(0));
            case END -> step(dial.track().textAt(1));
            case SPACE -> shell().animator().toggle(dial);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void step(String number) {
        stopPlaying();
        write(number);
    }

    private void stopPlaying() {
        if (shell().animator().isPlaying(row().address())) {
            shell().animator().stop();
        }
    }

    private void write(String number) {
        shell().form().set(row(), dial.textFor(shell().session().form(), number));
    }
}
