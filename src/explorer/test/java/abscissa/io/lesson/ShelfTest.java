package abscissa.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import abscissa.io.FileSources;
import abscissa.numerics.Progress;
import abscissa.plot.Typesetter;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs every lesson step and gallery entry. {@code -Dentries=TEXT} runs only the files whose names hold the text. */
class ShelfTest {
    private static final Path HERE = Path.of("");

    private static Stream<Lesson> lessons(Shelf... shelves) {
        return Stream.of(shelves)
                .flatMap(shelf -> shelf.files().stream()
                        .filter(file -> file.contains(System.getProperty("entries", "")))
                        .map(file -> shelf.read(file, HERE)));
    }

    @TestFactory
    Stream<DynamicTest> everyStepDrawsAndHoldsItsPrintedNumbers() {
        return lessons(Shelf.values())
                .flatMap(lesson -> lesson.steps().stream())
                .map(step -> dynamicTest(step.place() + ": " + step.title(), () -> check(step)));
    }

    @TestFactory
    Stream<DynamicTest> everyFormulaCanBeTypeset() {
        return lessons(Shelf.values())
                .map(lesson -> dynamicTest(lesson.name(), () -> {
                    assertThat(lesson.introduction())
                            .as("the introduction or citation")
                            .isNotBlank();
                    typeset(lesson.introduction());
                    lesson.steps().forEach(step -> typeset(step.prose()));
                }));
    }

    @Test
    void aLessonHasFiveToEightStepsThatEachAskAQuestion() {
        assertThat(lessons(Shelf.LESSONS))
                .allSatisfy(lesson -> assertThat(lesson.steps())
                        .hasSizeBetween(5, 8)
                        .allSatisfy(step -> assertThat(step.prose()).containsPattern("(?s)\\*\\*Try:\\*\\*.*\\?")));
    }

    private static void check(Step step) {
        Setup setup = step.setup();
        if (!step.missing(Map.of()).isEmpty()) {
            assertThat(step.command()).contains(step.needs());
            return;
        }
        Result result = Studies.run(setup, new FileSources(HERE), Watcher.drawing(Progress.NONE));
        assertThat(result.figure().panels()).isNotEmpty();
        assertThat(step.printed()).allSatisfy(printed -> {
            PrintedNumber.Comparison number = printed.against(result);
            assertThat(number.isAsStated())
                    .as("%s: printed %s, ours %s", printed.key(), number.printedText(), number.oursText())
                    .isTrue();
        });
    }

    private static void typeset(String markdown) {
        Markdown.parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                assertThat(Typesetter.inline(((Markdown.Maths) node).tex(), 14, 0, 1)
                                .width())
                        .isPositive();
            }
        });
    }
}
