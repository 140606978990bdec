package abscissa.ui.figure;

import abscissa.plot.Layout;
import abscissa.plot.PanelLayout;
import abscissa.plot.Viewport;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.ui.model.PictureModel;
import abscissa.ui.shell.Action;
import abscissa.ui.shell.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;

/** Zoom, pan, reset and clicks on the figure, by pointer and by key. */
final class PlotGestures {
    private static final double ZOOM_PER_PIXEL = 0.005;
    private static final double KEY_ZOOM = 1.4;
    private static final double KEY_PAN = 40;
    private static final double AXIS_MARGIN = 44;

    private final Shell shell;
    private final PictureModel picture;
    private final Region frame;
    private final HoverLayer hover;
    private ContextMenu menu;
    private Pan pan;
    private String lastPanel = "";

    private record Pan(Viewport viewport, PanelLayout panel, double x, double y) {}

    PlotGestures(Shell shell, Region frame, HoverLayer hover) {
        this.shell = shell;
        this.picture = shell.picture();
        this.frame = frame;
        this.hover = hover;
        frame.setOnMouseMoved(this::move);
        frame.setOnMouseExited(event -> hover.leave());
        frame.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> hover.leave());
        frame.setOnMousePressed(this::grab);
        frame.setOnMouseDragged(this::pull);
        frame.setOnMouseReleased(event -> {
            pan = null;
            frame.setCursor(null);
        });
        frame.setOnMouseClicked(this::click);
        frame.setOnScroll(this::scroll);
        frame.setOnZoom(pinch -> zoom(pinch.getX(), pinch.getY(), pinch.getZoomFactor(), pinch.getZoomFactor()));
        frame.setOnKeyPressed(this::press);
        frame.setOnContextMenuRequested(this::offerMenu);
    }

    private void move(MouseEvent event) {
        hover.point(event.getX(), event.getY());
        boolean clickable =
                picture.layout().legendAt(event.getX(), event.getY()).isPresent()
                        || hover.hit().flatMap(hit -> hit.trace().jump()).isPresent();
        frame.setCursor(clickable ? Cursor.HAND : null);
    }

    private void grab(MouseEvent event) {
        if (menu != null) {
            menu.hide();
        }
        frame.requestFocus();
        pan = picture.layout()
                .panelAt(event.getX(), event.getY())
                .filter(any -> event.isPrimaryButtonDown())
                .map(panel -> new Pan(picture.viewport(), panel, event.getX(), event.getY()))
                .orElse(null);
        if (pan != null) {
            lastPanel = pan.panel().panel().id();
        }
    }

    private void pull(MouseEvent event) {
        if (pan != null && !event.isStillSincePress()) {
            frame.setCursor(Cursor.CLOSED_HAND);
            show(pan.viewport().panned(pan.panel(), event.getX() - pan.x(), event.getY() - pan.y()));
        }
    }

    private void click(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY
                || !event.isStillSincePress()
                || event.getTarget() instanceof Circle) {
            return;
        }
        Optional<String> entry = picture.layout().legendAt(event.getX(), event.getY());
        hover.point(event.getX(), event.getY());
        if (entry.isPresent()) {
            show(picture.viewport().toggled(entry.get()));
        } else if (event.getClickCount() == 2 && !isOnEdit()) {
            show(picture.viewport().reset());
        } else {
            hover.hit()
                    .ifPresent(hit -> shell.attempt(() -> picture.jump(hit.trace(), hit.index(), event.isShiftDown())));
        }
    }

    /** Quick clicks on a point that edits are so many edits. */
    private boolean isOnEdit() {
        return hover.hit()
                .flatMap(hit -> hit.trace().jump())
                .filter(Trace.Edit.class::isInstance)
                .isPresent();
    }

    private void scroll(ScrollEvent event) {
        // Some systems turn the wheel sideways while Shift is down.
        double turned = event.getDeltaY() != 0 ? event.getDeltaY() : event.isShiftDown() ? event.getDeltaX() : 0;
        double factor = Math.exp(ZOOM_PER_PIXEL * Math.max(-200, Math.min(200, turned)));
        zoom(event.getX(), event.getY(), event.isShortcutDown() ? 1 : factor, event.isShiftDown() ? 1 : factor);
        event.consume();
    }

    /** Over the ticks of an axis, only that axis zooms. */
    private void zoom(double x, double y, double across, double along) {
        Layout layout = picture.layout();
        Viewport now = picture.viewport();
        layout.panelAt(x, y)
                .map(panel -> now.zoomed(panel, x, y, across, along))
                .or(() -> layout.panelAt(x + AXIS_MARGIN, y).map(panel -> now.zoomed(panel, x, y, 1, along)))
                .or(() -> layout.panelAt(x, y - AXIS_MARGIN / 2).map(panel -> now.zoomed(panel, x, y, across, 1)))
                .ifPresent(this::show);
    }

    private void press(KeyEvent key) {
        Layout layout = picture.layout();
        if (layout.panels().isEmpty() || key.getTarget() != frame) {
            return;
        }
        PanelLayout panel = layout.panel(lastPanel).orElse(layout.panels().get(0));
        double x = panel.area().x() + panel.area().width() / 2;
        double y = panel.area().y() + panel.area().height() / 2;
        Viewport now = picture.viewport();
        switch (key.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(x, y, KEY_ZOOM, KEY_ZOOM);
            case MINUS, SUBTRACT -> zoom(x, y, 1 / KEY_ZOOM, 1 / KEY_ZOOM);
            case LEFT -> show(now.panned(panel, KEY_PAN, 0));
            case RIGHT -> show(now.panned(panel, -KEY_PAN, 0));
            case UP -> show(now.panned(panel, 0, KEY_PAN));
            case DOWN -> show(now.panned(panel, 0, -KEY_PAN));
            case SPACE -> {
                Panel next = layout.panels()
                        .get((layout.panels().indexOf(panel) + 1)
                                % layout.panels().size())
                        .panel();
                lastPanel = next.id();
                shell.tell("The keys now move: " + (next.title().isEmpty() ? next.id() : next.title()));
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void offerMenu(ContextMenuEvent event) {
        List<MenuItem> items = new ArrayList<>();
        hover.hit()
                .map(hit -> hit.trace().name())
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> items.add(new Action(
                                "pin-one",
                                "Pin " + name,
                                "",
                                () -> picture.pin(trace -> trace.name().equals(name)))
                        .menuItem()));
        items.add(new Action("pin-all", "Pin all curves", "", picture::pinAll).menuItem());
        items.add(new Action(
                        "refit",
                        "Fit the axes",
                        "",
                        () -> show(picture.viewport().reset()))
                .menuItem());
        picture.layout().legend().stream()
                .map(Layout.LegendEntry::name)
                .distinct()
                .forEach(name -> {
                    String verb = picture.viewport().hides(name) ? "Show " : "Hide ";
                    items.add(new Action(
                                    "legend",
                                    verb + name,
                                    "",
                                    () -> show(picture.viewport().toggled(name)))
                            .menuItem());
                });
        if (menu != null) {
            menu.hide();
        }
        menu = new ContextMenu(items.toArray(MenuItem[]::new));
        menu.show(frame.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        event.consume();
    }

    private void show(Viewport viewport) {
        picture.viewportProperty().set(viewport);
    }
}
