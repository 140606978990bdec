package abscissa.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.io.command.Commands;
import abscissa.plot.Layout;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.measure.Measures;
import abscissa.study.setup.Setup;
import abscissa.ui.form.Row;
import abscissa.ui.model.Findable;
import abscissa.ui.model.Outcome;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ControlsTest extends WindowFixture {
    @Test
    void opensOnTheFirstExampleWithHelpOnEveryControl() {
        assertThat(setup().texts("rule")).containsExactly("gauss", "clenshaw-curtis");
        assertThat(painting().layout().legend())
                .extracting(Layout.LegendEntry::name)
                .contains("Gauss", "Clenshaw-Curtis");
        List<Node> controls = ask(() -> Stream.of(".button", ".toggle-button", ".slider", ".text-field", ".combo-box")
                .flatMap(selector -> shell.stage().getScene().getRoot().lookupAll(selector).stream())
                .toList());
        assertThat(controls).hasSizeGreaterThan(15).allSatisfy(control -> {
            assertThat(control.getAccessibleText())
                    .as("the name of %s", control)
                    .isNotBlank();
            assertThat(control.getAccessibleHelp())
                    .as("the help of %s", control)
                    .isNotBlank();
        });
    }

    @Test
    void changesTheMeasureTheSizeAndTheRule() {
        robot.clickOn(find("#measure-0"));
        pick("chebyshev first");
        enter("#n-0", "4");
        robot.clickOn(find("#rule-0"));
        pick("lobatto");
        robot.clickOn(find("#remove-rule-1"));
        settle();

        assertThat(setup()).isEqualTo(Commands.parse("abscissa rule lobatto --measure chebyshev1 -n 4"));
        assertThat(painting()
                        .outcome()
                        .result()
                        .values()
                        .get("node")
                        .lists()
                        .get(0)
                        .toArray())
                .containsExactly(new double[] {-1, -0.5, 0.5, 1}, within(1e-15));
    }

    @Test
    void dimsARuleThatDoesNotFitTheMeasure() {
        show("rule gauss --measure hermite -n 5");
        robot.clickOn(find("#add-rule-1"));
        ListView<Findable> list = robot.lookup("#finder-list").queryListView();
        await(() -> list.getItems().stream().anyMatch(item -> !item.objection().isEmpty()));

        assertThat(ask(() -> list.getItems().stream()
                        .filter(item -> !item.objection().isEmpty())
                        .map(Findable::title)
                        .toList()))
                .contains("Clenshaw-Curtis")
                .doesNotContain("Gauss");
    }

    @Test
    void keepsThePictureWhileTheFormulaIsWrong() {
        show("converge exp(x) -n 2..8");
        Outcome good = painting().outcome();

        enter("#f-0", "exq(x)");
        Label message = (Label) find(".wrong .message-words");
        assertThat(message.getText()).contains("exp");
        assertThat(ask(() -> message.getParent().getParent().lookup("#f-0"))).isNotNull();
        assertThat(painting().outcome()).isSameAs(good);

        enter("#f-0", "cos(x)");
        assertThat(message.getParent().isVisible()).isFalse();
        assertThat(painting().outcome().setup().text("f")).contains("cos(x)");
    }

    @Test
    void aFreeLetterBecomesASliderThatStepsWithTheArrowKeys() {
        show("converge exp(x) -n 2..8");
        enter("#f-0", "exp(c*x)");
        act(find("#slider-let-0-c")::requestFocus);
        robot.type(KeyCode.RIGHT, 2);
        assertThat(setup().letters()).containsEntry("c", "1.4");

        enter("#f-0", "exp(x)");
        assertThat(find("#slider-let-0-c")).isNull();
    }

    @Test
    void aSliderDragShowsFramesOnStillAxesAndIsOneStepToUndo() {
        Setup before = setup();
        double top = painting().layout().panels().get(0).y().high();

        robot.drag(find("#slider-n-0 .thumb")).moveBy(30, 0);
        settle();
        assertThat(painting().outcome().setup()).isEqualTo(setup()).isNotEqualTo(before);
        assertThat(painting().layout().panels().get(0).y().high()).isEqualTo(top);
        robot.moveBy(20, 0).drop();
        settle();
        Setup after = setup();
        assertThat(painting().layout().panels().get(0).y().high()).isLessThan(top);

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(setup()).isEqualTo(before);
        robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(setup()).isEqualTo(after);
    }

    @Test
    void playsASlider() {
        Setup before = setup();
        robot.clickOn(find("#play-n-0"));
        await(() -> Integer.parseInt(shell.picture()
                        .paintingProperty()
                        .get()
                        .outcome()
                        .setup()
                        .text("n")
                        .orElseThrow())
                > 15);
        robot.clickOn(find("#play-n-0"));

        assertThat(ask(() -> shell.session().movingProperty().get())).isFalse();
        robot.clickOn(find("#undo"));
        assertThat(setup()).isEqualTo(before);
    }

    @Test
    void composesASumOfMeasuresWithoutTheSyntax() {
        show("rule gauss --measure chebyshev2 -n 3");
        robot.clickOn(find("#measure-0"));
        pick("sum");
        int parts = ask(() -> shell.session()
                .form()
                .fields(Measures.OPTION)
                .get(0)
                .children()
                .get(0)
                .children()
                .size());
        Row add = ask(() -> shell.form().rowsProperty().get().stream()
                .filter(row -> row.control() == Row.Control.ADD)
                .findFirst()
                .orElseThrow());
        act(((Button) find("#" + add.id()))::fire);
        pick("legendre");

        Field sum = Studies.formOf(painting().outcome().setup())
                .fields(Measures.OPTION)
                .get(0);
        assertThat(sum.children().get(0).children())
                .extracting(Field::text)
                .hasSize(parts + 1)
                .startsWith("chebyshev2")
                .endsWith("legendre");
    }

    @Test
    void showsTheRuleThatTheKernelUsesWhenNoneIsGiven() {
        show("singular exp(x) --kernel log-cauchy(0.5,-1,40) -n 5");
        assertThat(ask(() -> shell.form().rowsProperty().get()))
                .extracting(Row::text)
                .contains("clenshaw-curtis")
                .doesNotContain("gauss");
    }

    @Test
    void searchFindsRulesAndTabs() {
        robot.push(KeyCode.SHORTCUT, KeyCode.K);
        pick("newton cotes");
        assertThat(setup().texts("rule")).containsExactly("gauss", "clenshaw-curtis", "newton-cotes");

        robot.push(KeyCode.SHORTCUT, KeyCode.K);
        pick("beat gauss");
        assertThat(Studies.viewOf(setup()).name()).isEqualTo("beat-gauss");
    }
}
