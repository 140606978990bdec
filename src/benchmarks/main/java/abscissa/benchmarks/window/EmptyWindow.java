package abscissa.benchmarks.window;

import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** A window as large as ours with nothing in it, in the colour that its argument names. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Group(), 1440, 868, Color.web(args[0])));
            stage.show();
        });
    }
}
