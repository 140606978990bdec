package abscissa.ui.figure;

import abscissa.plot.Box;
import abscissa.plot.Layout;
import abscissa.plot.PanelLayout;
import abscissa.study.figure.Handle;
import abscissa.ui.model.HandleMove;
import abscissa.ui.model.Session;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;

/** The points of the figure that can be dragged, or moved with the arrow keys. */
final class HandleLayer {
    private static final double KEY_PIXELS = 3;
    private static final double LARGE_KEY_PIXELS = 24;
    private static final int CROWD = 16;

    private final Shell shell;
    private final Pane root = new Pane();
    private final Map<List<String>, Knob> knobs = new HashMap<>();

    HandleLayer(Shell shell) {
        this.shell = shell;
        root.setPickOnBounds(false);
        root.setManaged(false);
        shell.session().setupProperty().addListener((property, old, setup) -> {
            if (!old.study().equals(setup.study())) {
                show(Layout.EMPTY);
            }
        });
    }

    Pane root() {
        return root;
    }

    void show(Layout layout) {
        Set<List<String>> keys = new HashSet<>();
        for (PanelLayout panel : layout.panels()) {
            for (Handle handle : panel.panel().handles()) {
                List<String> key = List.of(panel.panel().id(), handle.name());
                keys.add(key);
                knobs.computeIfAbsent(key, any -> new Knob(handle.name())).place(new HandleMove(handle, panel));
            }
        }
        // One that is being dragged stays, even if a frame on the way leaves it out.
        knobs.entrySet()
                .removeIf(entry -> !keys.contains(entry.getKey())
                        && entry.getValue().drag == null
                        && root.getChildren().remove(entry.getValue().node));
    }

    private final class Knob {
        private final Circle halo = new Circle();
        private final Circle core = new Circle();
        private final Group node = new Group(halo, core);
        private HandleMove move;
        private Session.Gesture drag;
        private Point2D grip = Point2D.ZERO;

        Knob(String name) {
            node.getStyleClass().add("handle");
            halo.getStyleClass().add("halo");
            core.getStyleClass().add("core");
            node.setFocusTraversable(true);
            node.setAccessibleRole(AccessibleRole.THUMB);
            Help.give(node, name, name + ": drag it, or use the arrow keys.");
            node.setOnMousePressed(this::grab);
            node.setOnMouseDragged(this::pull);
            node.setOnMouseReleased(this::release);
            node.setOnKeyPressed(this::press);
            root.getChildren().add(node);
        }

        void place(HandleMove now) {
            if (drag != null) {
                return;
            }
            move = now;
            Handle handle = now.handle();
            double x = now.panel().x().toPixel(handle.x());
            double y = now.panel().y().toPixel(handle.y());
            Box area = now.panel().area();
            node.setVisible(new Box(area.x() - 1, area.y() - 1, area.width() + 2, area.height() + 2).contains(x, y));
            double size = shell.picture().look().magnification()
                    * (now.panel().panel().handles().size() > CROWD ? 0.7 : 1);
            halo.setRadius(11 * size);
            core.setRadius(5 * size);
            node.setStyle("-knob: " + Views.colourOf(handle.ink()));
            moveTo(x, y);
        }

        private void moveTo(double x, double y) {
            if (Double.isFinite(x + y)) {
                node.setTranslateX(x);
                node.setTranslateY(y);
            }
        }

        private void grab(MouseEvent event) {
            event.consume();
            node.requestFocus();
            if (drag == null) {
                grip = new Point2D(event.getX(), event.getY());
                drag = shell.session().drag();
            }
        }

        private void pull(MouseEvent event) {
            event.consume();
            if (drag != null && !drag.isOver()) {
                Point2D to =
                        root.sceneToLocal(event.getSceneX(), event.getSceneY()).subtract(grip);
                take(to.getX(), to.getY());
            }
        }

        private void release(MouseEvent event) {
            event.consume();
            if (drag != null) {
                drag.end();
                drag = null;
            }
        }

        private void press(KeyEvent key) {
            double pixels = key.isShiftDown() ? LARGE_KEY_PIXELS : KEY_PIXELS;
            double right = HandleMove.stride(move.panel().x(), move.handle().x(), pixels);
            double down = HandleMove.stride(move.panel().y(), move.handle().y(), pixels);
            switch (key.getCode()) {
                case LEFT -> take(node.getTranslateX() - right, node.getTranslateY());
                case RIGHT -> take(node.getTranslateX() + right, node.getTranslateY());
                case UP -> take(node.getTranslateX(), node.getTranslateY() - down);
                case DOWN -> take(node.getTranslateX(), node.getTranslateY() + down);
                default -> {
                    return;
                }
            }
            key.consume();
        }

        /** The knob goes at once, and the picture follows. A value that did not move keeps its exact text. */
        private void take(double x, double y) {
            boolean across = move.restingX(x) != move.restingX(node.getTranslateX());
            boolean along = move.restingY(y) != move.restingY(node.getTranslateY());
            List<Handle.Tie> ties = move.handle().ties().stream()
                    .filter(tie -> tie.part() == Handle.Part.X
                            ? across
                            : tie.part() == Handle.Part.Y ? along : across || along)
                    .toList();
            Handle handle = move.handle();
            moveTo(move.restingX(x), move.restingY(y));
            Session session = shell.session();
            session.edit(
                    new HandleMove(new Handle(handle.name(), handle.ink(), handle.x(), handle.y(), ties), move.panel())
                            .applied(session.setup(), x, y));
        }
    }
}
