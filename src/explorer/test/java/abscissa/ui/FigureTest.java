package abscissa.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.plot.AxisMap;
import abscissa.plot.Box;
import abscissa.plot.Look;
import abscissa.plot.PanelLayout;
import abscissa.plot.Theme;
import abscissa.study.Studies;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Trace;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import abscissa.ui.model.TypedNumbers;
import abscissa.ui.shell.Shell;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class FigureTest extends WindowFixture {
    @Test
    void dragsAHandleAndMovesItWithTheKeys() {
        Setup before = setup();
        PanelLayout panel = painting().layout().panels().get(0);
        robot.drag(handle("Right end"))
                .dropTo(onScreen(panel.x().toPixel(0.5), panel.area().bottom()));
        settle();
        Address end = Address.of("measure").key("b");
        double dragged = TypedNumbers.valueOf(
                Studies.formOf(painting().outcome().setup()).read(end).orElseThrow());
        assertThat(dragged).isCloseTo(0.5, within(0.02));

        robot.type(KeyCode.LEFT);
        assertThat(TypedNumbers.valueOf(Studies.formOf(setup()).read(end).orElseThrow()))
                .isBetween(0.4, dragged - 1e-3);

        robot.push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(setup()).isEqualTo(before);
    }

    @Test
    void aMoveGlidesToItsTarget() {
        robot.clickOn(find("#tab-integrate-beat-gauss"));
        settle();
        Setup before = setup();
        Setup target = painting().outcome().result().moves().get(0).target();
        robot.clickOn(find("#move-0"));
        await(() -> !shell.session().movingProperty().get());

        assertThat(setup()).isEqualTo(target);
        act(shell.session()::undo);
        assertThat(setup()).isEqualTo(before);
    }

    @Test
    void hoverLightsThePointInEveryPanelAndInATableOfAMillionRows() {
        show("rule gauss -n 1000000");
        robot.moveTo(pointOf("Gauss", 700_000));
        settle();

        int row = ask(() -> shell.markProperty().get().row());
        assertThat(row).isCloseTo(700_000, within(5000));
        assertThat(robot.lookup(".table-row-cell").<TableRow<?>>queryAll())
                .filteredOn(cell ->
                        cell.isVisible() && cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                .extracting(TableRow::getIndex)
                .containsExactly(row);
        assertThat(robot.lookup(".ring").queryAll()).hasSizeGreaterThan(1);
        assertThat(((Label) find("#read-out")).getText()).contains("Gauss", "x = 0.5");
    }

    @Test
    void theKeysOfTheTableReadOutItsRowsInTheFigure() {
        act(find("#table")::requestFocus);
        robot.type(KeyCode.END);

        assertThat(((Label) find("#read-out")).getText()).contains("Gauss", "x = 0.981561");
    }

    @Test
    void zoomsPansAndFitsAgain() {
        AxisMap fitted = across();
        robot.moveTo(find("#figure")).scroll(VerticalDirection.UP);
        await(() -> shell.picture().viewport().isZoomed());
        act(find("#figure")::requestFocus);
        robot.type(KeyCode.EQUALS, 2);
        settle();
        AxisMap zoomed = across();
        assertThat(zoomed.high() - zoomed.low()).isLessThan(fitted.high() - fitted.low());

        robot.drag(MouseButton.PRIMARY).dropBy(80, 0);
        settle();
        assertThat(across().low()).isLessThan(zoomed.low());

        robot.clickOn(find("#fit"));
        settle();
        assertThat(across().low()).isEqualTo(fitted.low());
    }

    @Test
    void aClickOnTheLegendHidesItsCurveAndAPinKeepsOne() {
        Box entry = painting().layout().legend().stream()
                .filter(named -> named.name().equals("Gauss"))
                .findFirst()
                .orElseThrow()
                .box();
        robot.clickOn(onScreen(entry.x() + entry.width() / 2, entry.y() + entry.height() / 2));
        robot.clickOn(find("#pin"));
        enter("#n-0", "5");

        assertThat(painting().layout().panels().get(0).layers())
                .extracting(Layer::name)
                .contains("Clenshaw-Curtis", "Clenshaw-Curtis, pin 1")
                .doesNotContain("Gauss", "Gauss, pin 1");
    }

    @Test
    void aClickOnAConvergenceCurveShowsThatRule() {
        show("converge 1/(1+16x^2) --rule gauss -n 2..20");
        robot.clickOn(pointOf("Gauss", 5));

        assertThat(setup().study()).isEqualTo("integrate");
        assertThat(setup().text("n")).contains("7");
    }

    @Test
    void presentsWithOnlyTheSlidersAndInTheDark() {
        robot.type(KeyCode.F5).push(KeyCode.SHORTCUT, KeyCode.D);
        settle();
        assertThat(shell.stage().isFullScreen()).isTrue();
        assertThat(shell.picture().look()).isEqualTo(Look.of(Theme.DARK).presenting());
        assertThat(ask(() -> painting(shell).getPixelReader().getArgb(0, 0) & 0xFFFFFF))
                .isEqualTo(Theme.DARK.background());
        assertThat(find(".strip #slider-n-0")).isNotNull();
        assertThat(find("#measure-0")).isNull();

        robot.type(KeyCode.ESCAPE);
        assertThat(shell.stage().isFullScreen()).isFalse();
        assertThat(find("#measure-0")).isNotNull();
    }

    private static Image painting(Shell shell) {
        return ((ImageView) shell.stage().getScene().lookup(".canvas")).getImage();
    }

    private AxisMap across() {
        return painting().layout().panels().get(0).x();
    }

    private Node handle(String name) {
        return robot.lookup(".handle")
                .match(node -> name.equals(node.getAccessibleText()))
                .query();
    }

    private Point2D pointOf(String name, int index) {
        for (PanelLayout panel : painting().layout().panels()) {
            for (Layer layer : panel.layers()) {
                if (layer instanceof Trace trace
                        && trace.name().equals(name)
                        && !trace.table().isEmpty()) {
                    return onScreen(
                            panel.x().toPixel(trace.x()[index]), panel.y().toPixel(trace.y()[index]));
                }
            }
        }
        throw new AssertionError("no trace is named " + name);
    }

    private Point2D onScreen(double x, double y) {
        Node figure = find("#figure");
        return ask(() -> figure.localToScreen(x, y));
    }
}
