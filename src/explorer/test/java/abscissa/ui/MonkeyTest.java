package abscissa.ui;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Setup;
import abscissa.ui.form.Edits;
import abscissa.ui.form.FormModel;
import abscissa.ui.form.Row;
import abscissa.ui.model.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** Uses every control at random, without waiting for the runs that it starts. */
class MonkeyTest extends WindowFixture {
    private static final long SEED = Long.getLong("monkey.seed", 1);
    private static final int STEPS = Integer.getInteger("monkey.steps", 250);
    private static final List<String> TEXTS = List.of(
            "", "0", "1", "3", "-1", "0.5", "17", "1e300", "inf", "1/0", "0,5", "(", "]", "\"", "x", "c*x", "sin(",
            "abs(x)", "1/x", "2..9", "9..2", "[0, 1]", "[]", "1+i", "π/4", "a=b", "gauss");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.HOME,
            KeyCode.SPACE,
            KeyCode.ADD,
            KeyCode.SUBTRACT);

    private final Random random = new Random(SEED);

    @Test
    void theWindowSurvivesAndUndoLeadsBack() {
        Setup first = setup();
        for (int step = 0; step < STEPS; step++) {
            act(this::poke);
            WaitForAsyncUtils.sleep(random.nextInt(5) == 0 ? 80 : 2, TimeUnit.MILLISECONDS);
        }
        act(() -> {
            shell.presentingProperty().set(false);
            while (shell.session().canUndoProperty().get()) {
                shell.session().undo();
            }
            shell.session().open(first);
            shell.computation().run();
        });
        settle();

        assertThat(painting().outcome().setup()).isEqualTo(first);
        assertThat(find(".wrong")).isNull();
    }

    private void poke() {
        Parent root = shell.stage().getScene().getRoot();
        root.applyCss();
        root.layout();
        switch (random.nextInt(14)) {
            case 0 -> shell.navigation().go(any(Place.all()).orElseThrow());
            case 1, 2 ->
                anyNode(".rows .text-field", TextField.class).ifPresent(field -> {
                    field.setText(any(TEXTS).orElseThrow());
                    field.fireEvent(new ActionEvent());
                });
            case 3, 4 ->
                anyNode(".row .slider", Slider.class).ifPresent(slider -> slider.setValue(0.7 * random.nextDouble()));
            case 5, 6, 7 -> choose();
            case 8 ->
                anyNode(".row .tool, .row .fold, .row .check-box, #moves .button, .tab-bar .tool", ButtonBase.class)
                        .filter(button -> !button.getId().startsWith("examples"))
                        .ifPresent(ButtonBase::fire);
            case 9 ->
                anyNode(".row .combo-box", ComboBox.class)
                        .ifPresent(box -> box.getSelectionModel()
                                .select(random.nextInt(box.getItems().size())));
            case 10 ->
                anyNode(".handle, #figure, .row .slider", Node.class)
                        .ifPresent(node -> node.fireEvent(new KeyEvent(
                                KeyEvent.KEY_PRESSED,
                                "",
                                "",
                                any(KEYS).orElseThrow(),
                                random.nextBoolean(),
                                false,
                                false,
                                false)));
            case 11 -> sweepThePointer();
            case 12 ->
                any(List.<Runnable>of(
                                shell.session()::undo,
                                shell.session()::redo,
                                shell.computation()::cancel,
                                shell.navigation()::reset))
                        .ifPresent(Runnable::run);
            default -> shell.presentingProperty().set(random.nextInt(6) == 0);
        }
    }

    /** Goes past the list that drops down, since some of its entries open the system's file chooser. */
    private void choose() {
        FormModel form = shell.form();
        any(form.rowsProperty().get().stream()
                        .filter(row -> row.control() == Row.Control.CHOOSER || row.control() == Row.Control.ADD)
                        .toList())
                .ifPresent(row -> {
                    if (row.shape() instanceof Shape.SpecOf spec) {
                        any(spec.kind().entries())
                                .ifPresent(entry ->
                                        form.set(row, Edits.picked(spec.kind(), entry, row.entry(), row.text())));
                    } else {
                        form.append(row);
                    }
                });
    }

    private void sweepThePointer() {
        Node figure = shell.stage().getScene().lookup("#figure");
        Bounds bounds = figure.localToScene(figure.getLayoutBounds());
        for (int move = 0; move < 20; move++) {
            double x = bounds.getMinX() + random.nextDouble() * bounds.getWidth();
            double y = bounds.getMinY() + random.nextDouble() * bounds.getHeight();
            figure.fireEvent(new MouseEvent(
                    MouseEvent.MOUSE_MOVED,
                    x,
                    y,
                    x,
                    y,
                    MouseButton.NONE,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
        }
    }

    private <N> Optional<N> anyNode(String selectors, Class<N> type) {
        Parent root = shell.stage().getScene().getRoot();
        return any(Stream.of(selectors.split(", "))
                        .flatMap(selector -> root.lookupAll(selector).stream())
                        .filter(Node::isVisible)
                        .filter(node -> node.getParent().isVisible())
                        .sorted(Comparator.comparing(node -> node.getId() + node.getAccessibleText()))
                        .toList())
                .map(type::cast);
    }

    /** Draws one number whatever the list holds, so that the timing of a frame does not change all later steps. */
    private <T> Optional<T> any(List<T> choices) {
        int draw = random.nextInt(1 << 20);
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(draw % choices.size()));
    }
}
