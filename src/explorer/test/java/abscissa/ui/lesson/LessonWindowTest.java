package abscissa.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.lesson.Lesson;
import abscissa.ui.WindowFixture;
import abscissa.ui.shell.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LessonWindowTest extends WindowFixture {
    private static final String LESSON = """
            # Fejér (1933)
            A citation.

            ## Two nodes
            They are $\\pm 1/\\sqrt3$, and not $\\nosuchcommand$.
            ```abscissa
            rule gauss -n 2
            ```
            Printed: node[1] = 0.5774

            ## Unknown
            ```abscissa
            rule gaus -n 3
            ```

            ## Meddling
            ```abscissa
            rule gauss -n 4 --save here.abscissa
            ```

            ## Wanting
            ```abscissa
            rule -n 1 --measure 'discrete(file="points.csv")'
            ```
            Needs: points.csv

            ## Five nodes
            ```abscissa
            rule lobatto -n 5
            ```
            """;

    private Path lessonFile() throws IOException {
        return Files.writeString(folder.resolve("mine.md"), LESSON);
    }

    private String text(String selector) {
        Labeled label = (Labeled) find(selector);
        return ask(label::getText);
    }

    private void awaitStep(String title) {
        await(() ->
                shell.stage().getScene().lookup("#step-title") instanceof Label label && title.equals(label.getText()));
        settle();
    }

    private void turn(KeyCode key, String title) {
        robot.type(key);
        awaitStep(title);
    }

    @Test
    void aBuiltInLessonIsPagedThroughAlsoWhenPresenting() {
        await(() -> shell.actions().menu(Slot.LESSONS).stream()
                .anyMatch(item -> "Why Gauss nodes?".equals(item.getText())));
        act(() -> shell.actions()
                .menu(Slot.LESSONS)
                .filtered(item -> "Why Gauss nodes?".equals(item.getText()))
                .get(0)
                .fire());
        awaitStep("A rule integrates an interpolant");
        turn(KeyCode.PAGE_DOWN, "Place two nodes yourself");
        assertThat(setup().text("view")).contains("beat-gauss");
        act(() -> shell.presentingProperty().set(true));
        settle();
        turn(KeyCode.PAGE_UP, "A rule integrates an interpolant");
        assertThat(text("#step-place")).startsWith("1 of ");
        act(() -> shell.presentingProperty().set(false));
        settle();
        robot.clickOn("#close-lesson");
        assertThat(find("#lesson")).isNull();
    }

    @Test
    void aStepShowsItsFormulasAndNumbersAndCanBeRestored() throws IOException {
        Path file = lessonFile();
        act(() -> shell.open(file));
        awaitStep("Two nodes");
        assertThat(robot.from(find("#step-prose")).lookup(".image-view").queryAll())
                .hasSize(1);
        assertThat(find(".faulty").getAccessibleText()).contains("nosuchcommand");
        assertThat(text(".verdict")).isEqualTo("node[1]: agrees");
        show("rule gauss -n 7");
        robot.clickOn("#step-restart");
        assertThat(setup().text("n")).contains("2");
    }

    @Test
    void aWrongStepIsRefusedByNameAndTheSceneStays() throws IOException {
        Path file = lessonFile();
        act(() -> shell.open(file));
        awaitStep("Two nodes");
        for (List<String> step : List.of(
                List.of("Unknown", "step \"Unknown\""),
                List.of("Meddling", "--save"),
                List.of("Wanting", "points.csv"))) {
            turn(KeyCode.PAGE_DOWN, step.get(0));
            assertThat(text("#step-problem")).contains(step.get(1));
            assertThat(setup().text("n")).contains("2");
        }
        assertThat(find("#step-bring").isVisible()).isTrue();
        turn(KeyCode.PAGE_DOWN, "Five nodes");
        assertThat(setup().text("n")).contains("5");
    }

    @Test
    void theGalleryIsSearchedPreviewedAndOpened() throws IOException {
        List<Lesson> papers = List.of(Lesson.open(lessonFile()));
        Path points = Files.writeString(folder.resolve("renamed.csv"), "1,1\n3,1\n");
        LessonModel reader =
                ask(() -> new LessonModel(shell.session(), shell.computation().outcomeProperty()));
        act(() -> new GalleryController(shell, new GalleryModel(papers, true, reader::open), reader).show());
        TextField query = robot.lookup("#gallery-query").query();
        Label count = robot.lookup("#gallery-count").query();
        ImageView picture = robot.lookup("#gallery-picture").query();
        await(() -> count.getText().equals("5 entries from 1 paper") && picture.getImage() != null);
        act(() -> query.setText("fejer points.csv"));
        await(() -> count.getText().startsWith("1 entry"));
        robot.clickOn("#gallery-open");
        assertThat(ask(reader.wanted::get)).isEqualTo("points.csv");
        act(() -> reader.bring(points));
        settle();
        assertThat(ask(() -> shell.computation()
                        .outcome()
                        .orElseThrow()
                        .result()
                        .values()
                        .get("node")
                        .lists()
                        .get(0)
                        .get(0)))
                .isEqualTo(2);
    }
}
