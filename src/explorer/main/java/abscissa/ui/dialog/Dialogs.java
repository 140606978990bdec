package abscissa.ui.dialog;

import abscissa.plot.Picture;
import abscissa.ui.shell.Views;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** What the dialogs have in common. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog over the window, in its theme, which Escape closes. It is not yet shown. */
    public static Stage over(Stage owner, String title, Parent content) {
        Stage dialog = new Stage();
        dialog.initOwner(owner);
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setTitle(title);
        dialog.getIcons().setAll(owner.getIcons());
        content.setStyle(owner.getScene().getRoot().getStyle());
        Scene scene = new Scene(content);
        scene.getStylesheets().add(Views.styleSheet());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        dialog.setScene(scene);
        dialog.setOnShown(event -> {
            dialog.setX(Math.max(owner.getX(), owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2));
            dialog.setY(Math.max(owner.getY(), owner.getY() + (owner.getHeight() - dialog.getHeight()) / 3));
        });
        return dialog;
    }

    /** A copy of the pixels, which any thread may make. */
    public static Image imageOf(Picture picture) {
        int width = picture.width();
        WritableImage image = new WritableImage(width, picture.height());
        image.getPixelWriter()
                .setPixels(
                        0, 0, width, picture.height(), PixelFormat.getIntArgbPreInstance(), picture.pixels(), 0, width);
        return image;
    }
}
