package abscissa.ui.shell;

import abscissa.study.figure.Ink;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;

/** Loads the FXML views, and small things that all of them do. */
public final class Views {
    private Views() {}

    /** The root of {@code resources/ui/NAME.fxml}, with its fields injected into the controller. */
    public static <N> N load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(Views.class.getResource("/ui/" + name + ".fxml"));
        loader.setControllerFactory(type -> controller);
        try {
            return loader.load();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** The window's style sheet, for a dialog of its own. */
    public static String styleSheet() {
        return Views.class.getResource("/ui/window.css").toExternalForm();
    }

    /** Shows the node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void showWhile(Node node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
    }

    /** Tells the listener the value now, and each new one. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> listener) {
        value.addListener((property, old, now) -> listener.accept(now));
        listener.accept(value.getValue());
    }

    /** Lets a file be dropped on the node. */
    public static void takeDrops(Node node, Consumer<Path> taker) {
        node.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
                drag.consume();
            }
        });
        node.setOnDragDropped(drop -> {
            List<File> files =
                    drop.getDragboard().hasFiles() ? drop.getDragboard().getFiles() : List.of();
            drop.setDropCompleted(!files.isEmpty());
            drop.consume();
            files.stream().findFirst().map(File::toPath).ifPresent(taker);
        });
    }

    /** The name by which style sheets know the theme's colour for an ink. */
    public static String colourOf(Ink ink) {
        return "-ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A dot in the colour of a series. */
    public static Region dot(Ink ink) {
        Region dot = new Region();
        dot.getStyleClass().add("ink-dot");
        dot.setStyle("-fx-background-color: " + colourOf(ink));
        return dot;
    }
}
