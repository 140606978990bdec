package abscissa.ui.figure;

import abscissa.plot.AxisMap;
import abscissa.plot.Hit;
import abscissa.plot.Layout;
import abscissa.plot.PanelLayout;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Trace;
import abscissa.ui.model.Mark;
import abscissa.ui.model.TypedNumbers;
import abscissa.ui.shell.Shell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/** Rings the point under the pointer, and the same row of its table in every panel, and reads out its values. */
final class HoverLayer {
    private static final double REACH = 20;
    private static final double GAP = 14;
    private static final int MOST_RINGS = 24;

    private final Shell shell;
    private final Region frame;
    private final Pane root = new Pane();
    private final Group rings = new Group();
    private final Label readOut = new Label();
    private Layout layout = Layout.EMPTY;
    private Point2D pointer;
    private Hit hit;

    HoverLayer(Shell shell, Region frame) {
        this.shell = shell;
        this.frame = frame;
        readOut.setId("read-out");
        readOut.setVisible(false);
        readOut.setManaged(false);
        root.getChildren().addAll(rings, readOut);
        root.setMouseTransparent(true);
        root.setManaged(false);
        shell.markProperty().addListener((property, old, mark) -> draw());
    }

    Pane root() {
        return root;
    }

    /** The point of a trace that the pointer is on. */
    Optional<Hit> hit() {
        return Optional.ofNullable(hit);
    }

    void show(Layout painted) {
        layout = painted;
        if (pointer == null) {
            draw();
        } else {
            point(pointer.getX(), pointer.getY());
        }
    }

    void point(double x, double y) {
        pointer = new Point2D(x, y);
        hit = layout.panelAt(x, y).flatMap(panel -> nearest(panel, x, y)).orElse(null);
        shell.markProperty()
                .set(
                        hit == null || hit.trace().table().isEmpty()
                                ? null
                                : new Mark(hit.trace().table(), hit.index()));
        draw();
    }

    void leave() {
        pointer = null;
        hit = null;
        shell.markProperty().set(null);
        draw();
    }

    /** A point with a row or a link wins over the samples of a curve that passes by it. */
    private static Optional<Hit> nearest(PanelLayout panel, double x, double y) {
        return tracesOf(panel)
                .filter(trace -> !trace.table().isEmpty() || trace.jump().isPresent())
                .flatMap(trace -> panel.nearest(trace, x, y, REACH / 2).stream())
                .min(Comparator.comparingDouble(Hit::distance))
                .or(() -> panel.nearest(x, y, REACH));
    }

    private static Stream<Trace> tracesOf(PanelLayout panel) {
        return panel.layers().stream().filter(Trace.class::isInstance).map(Trace.class::cast);
    }

    private void draw() {
        List<Node> circles = new ArrayList<>();
        readOut.setVisible(false);
        Mark mark = shell.markProperty().get();
        for (PanelLayout panel : layout.panels()) {
            tracesOf(panel).forEach(trace -> {
                boolean pointed =
                        hit != null && hit.trace() == trace && panel.area().contains(pointer.getX(), pointer.getY());
                boolean linked = mark != null && trace.table().equals(mark.table()) && mark.row() < trace.x().length;
                if (pointed || linked && circles.size() < MOST_RINGS) {
                    light(panel, trace, pointed ? hit.index() : mark.row(), pointed, circles);
                }
            });
        }
        rings.getChildren().setAll(circles);
        if (hit == null && pointer != null) {
            layout.panelAt(pointer.getX(), pointer.getY()).ifPresent(this::readField);
        }
    }

    private void light(PanelLayout panel, Trace trace, int index, boolean pointed, List<Node> circles) {
        double x = panel.x().toPixel(trace.x()[index]);
        double y = panel.y().toPixel(trace.y()[index]);
        if (!pointed && !panel.area().contains(x, y)) {
            return;
        }
        Circle ring = new Circle(x, y, 7.5 * shell.picture().look().magnification());
        ring.getStyleClass().add("ring");
        ring.setStroke(
                Color.web(shell.picture().look().theme().css(trace.style().ink())));
        circles.add(ring);
        if (pointed || hit == null && !readOut.isVisible()) {
            String advice = pointed ? trace.jump().map(Trace.Jump::advice).orElse("") : "";
            say(x, y, trace.name(), reading(panel.x(), trace.x()[index]), reading(panel.y(), trace.y()[index]), advice);
        }
    }

    private void readField(PanelLayout panel) {
        double x = pointer.getX();
        double y = pointer.getY();
        panel.fieldAt(x, y)
                .ifPresent(value -> say(
                        x,
                        y,
                        TypedNumbers.significant(value, 6),
                        reading(panel.x(), cellAt(panel.x(), x)),
                        reading(panel.y(), cellAt(panel.y(), y))));
    }

    private static double cellAt(AxisMap axis, double pixel) {
        double value = axis.toValue(pixel);
        return axis.axis().scale() == Axis.Scale.INTEGER
                ? Math.rint(value)
                : Double.parseDouble(TypedNumbers.significant(value, 3));
    }

    private static String reading(AxisMap axis, double value) {
        Axis.Scale scale = axis.axis().scale();
        if (scale == Axis.Scale.BLANK || scale == Axis.Scale.NAMES) {
            return "";
        }
        return (axis.axis().label().isEmpty() ? "" : axis.axis().label() + " = ") + axis.describe(value);
    }

    private void say(double x, double y, String... lines) {
        readOut.setText(Stream.of(lines).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n")));
        readOut.setVisible(!readOut.getText().isEmpty());
        readOut.applyCss();
        readOut.autosize();
        double left = x + GAP + readOut.getWidth() > frame.getWidth() ? x - GAP - readOut.getWidth() : x + GAP;
        double top = y - GAP - readOut.getHeight() < 0 ? y + GAP : y - GAP - readOut.getHeight();
        readOut.relocate(Math.round(Math.max(0, left)), Math.round(top));
    }
}
