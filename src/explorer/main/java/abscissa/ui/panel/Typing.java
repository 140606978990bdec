package abscissa.ui.panel;

import javafx.animation.PauseTransition;
import javafx.scene.control.TextField;
import javafx.util.Duration;

/** Ties a text field to its row: text is sent when the typing pauses, and is not overwritten while it is typed. */
final class Typing {
    private static final Duration PAUSE = Duration.millis(180);

    private final TextField field = new TextField();
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private final RowView owner;
    private String known;
    private boolean echo;
    private boolean edited;

    Typing(RowView owner) {
        this.owner = owner;
        owner.described(field);
        pause.setOnFinished(event -> send(false));
        field.textProperty().addListener((property, old, text) -> {
            if (!echo) {
                edited = true;
                pause.playFromStart();
            }
        });
        field.setOnAction(event -> finish());
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                finish();
            }
        });
    }

    TextField field() {
        return field;
    }

    void show(String text) {
        if (!text.equals(known)) {
            known = text;
            if (!echo) {
                put(text);
            }
        }
    }

    void stop() {
        pause.stop();
        edited = false;
    }

    private void finish() {
        if (edited) {
            send(true);
            edited = false;
            if (field.getText().isBlank()) {
                put(known);
            }
        }
    }

    private void send(boolean finished) {
        pause.stop();
        echo = true;
        try {
            owner.shell().form().type(owner.row(), field.getText(), finished);
        } finally {
            echo = false;
        }
    }

    private void put(String text) {
        stop();
        echo = true;
        field.setText(text);
        if (field.isFocused()) {
            field.end();
        }
        echo = false;
    }
}
