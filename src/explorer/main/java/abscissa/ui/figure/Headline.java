package abscissa.ui.figure;

import abscissa.plot.Look;
import abscissa.plot.Picture;
import abscissa.plot.Typesetter;
import abscissa.study.figure.Ink;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Painting;
import abscissa.ui.model.PixelSheet;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import javafx.geometry.Bounds;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;

/** The problem, typeset above the figure. It has its own lane, so the figure never waits for it. */
final class Headline {
    private static final double TYPE_SIZE = 18;
    private static final double HEIGHT = 60;
    private static final double MARGIN = 12;

    private final Shell shell;
    private final Pane frame;
    private final ImageView view = new ImageView();
    private final Lane lane = new Lane();
    private Order ordered;
    private double scale = 1;

    private record Order(String tex, Look look, double scale, double width) {
        /** Set again in smaller type if it would not fit, which is sharper than shrinking the picture. */
        Picture typeset() {
            int ink = look.theme().rgb(Ink.FOREGROUND);
            double size = TYPE_SIZE * growth(look);
            Picture full = Typesetter.image(tex, size, ink, scale);
            double room =
                    scale * Math.min((width - 2 * MARGIN) / full.width(), (HEIGHT * growth(look) - 4) / full.height());
            return room >= 1 ? full : Typesetter.image(tex, size * Math.max(0.4, room), ink, scale);
        }
    }

    Headline(Shell shell, Pane frame) {
        this.shell = shell;
        this.frame = frame;
        view.setManaged(false);
        view.setPreserveRatio(true);
        frame.getChildren().add(view);
        frame.layoutBoundsProperty().addListener((property, old, bounds) -> centre());
        Views.follow(shell.picture().lookProperty(), look -> {
            frame.setMinHeight(Math.round(HEIGHT * growth(look)));
            frame.setPrefHeight(frame.getMinHeight());
        });
        shell.picture().paintingProperty().addListener((property, old, painting) -> order(painting));
    }

    /** The headline is large already, so it grows less than the figure's type, and leaves the height to the plots. */
    private static double growth(Look look) {
        return Math.sqrt(look.magnification());
    }

    private void order(Painting painting) {
        Order order = new Order(
                painting.outcome().headline(),
                shell.picture().look(),
                painting.page().scale(),
                frame.getWidth());
        if (order.equals(ordered)) {
            return;
        }
        ordered = order;
        frame.setAccessibleText(order.tex());
        if (order.tex().isBlank()) {
            lane.cancel();
            view.setImage(null);
            return;
        }
        lane.follow(
                ticket -> order.typeset(),
                picture -> {
                    scale = order.scale();
                    view.setImage(new PixelSheet(picture.width(), picture.height(), picture.pixels()).image());
                    centre();
                },
                // A formula too long to set is still in its field, and the figure is none the worse.
                failure -> view.setImage(null));
    }

    private void centre() {
        Image image = view.getImage();
        if (image != null) {
            view.setFitWidth(Math.min(image.getWidth() / scale, Math.max(1, frame.getWidth())));
            Bounds bounds = view.getLayoutBounds();
            view.setLayoutX(frame.snapPositionX((frame.getWidth() - bounds.getWidth()) / 2));
            view.setLayoutY(frame.snapPositionY((frame.getHeight() - bounds.getHeight()) / 2 + 1));
        }
    }
}
