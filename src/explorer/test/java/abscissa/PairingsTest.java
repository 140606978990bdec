package abscissa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Theme;
import abscissa.plot.Typesetter;
import abscissa.plot.Viewport;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Watcher;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Scope;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Value;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every view with seeded draws of entries and parameters: each gives a sound result that can be painted, or a refusal,
 * or can be cancelled. {@code -Dpairings=N -Dseed=S} draws more.
 */
class PairingsTest {
    private static final int DRAWS = Integer.getInteger("pairings", 4);
    private static final long SEED = Long.getLong("seed", 1);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration HANG = Duration.ofSeconds(Integer.getInteger("hang", 90));
    private static final Sources SOURCES = new FileSources(Path.of(""));
    private static final Page PAGE = Page.of(900, 560);

    @TestFactory
    List<DynamicTest> everyExampleHasAPicture() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Study study : Studies.all()) {
            for (View view : study.views()) {
                Setup example = study.example(view);
                tests.add(dynamicTest(Commands.textOf(example), () -> {
                    assertThat(Studies.viewOf(example)).isEqualTo(view);
                    check(example, watching(Instant.MAX));
                }));
            }
        }
        return tests;
    }

    @TestFactory
    List<DynamicTest> everyDrawEndsWell() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Study study : Studies.all()) {
            RandomSetups setups = new RandomSetups(31 * SEED + study.name().hashCode());
            // The studies that take any measure and any family have the most pairings.
            int draws =
                    study.parameters().stream().anyMatch(option -> option.name().equals("rule")) ? 4 * DRAWS : DRAWS;
            for (View view : study.views()) {
                IntStream.range(0, draws)
                        .mapToObj(draw -> setups.draw(study, view))
                        .forEach(setup -> tests.add(dynamicTest(
                                Commands.textOf(setup),
                                () -> Assertions.assertTimeoutPreemptively(HANG, () -> attempt(setup)))));
            }
        }
        return tests;
    }

    private static void attempt(Setup setup) {
        Instant deadline = Instant.now().plus(PATIENCE);
        try {
            check(setup, watching(deadline));
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).hasSizeBetween(12, 600).doesNotContain("NaN", "Exception", "null");
        } catch (CancellationException cancelled) {
            assertThat(Instant.now()).isAfterOrEqualTo(deadline);
        }
    }

    private static Watcher watching(Instant deadline) {
        return new Watcher() {
            @Override
            public void report(double fraction) {
                if (Instant.now().isAfter(deadline)) {
                    throw new CancellationException();
                }
            }

            @Override
            public boolean wantsFigure() {
                return true;
            }
        };
    }

    private static void check(Setup setup, Watcher watcher) {
        Result result = Studies.run(setup, SOURCES, watcher);
        assertThat(result.values()).isNotEmpty();
        assertThat(Runs.notes(result)).doesNotContain("NaN", "Infinity");
        for (String key : List.of("node", "value", "alpha")) {
            Value value = result.values().get(key);
            if (value != null
                    && value.layout() == Value.Layout.NUMBER
                    && !value.lists().get(0).exists(0)) {
                assertThat(result.notes()).as("a word on the missing " + key).isNotEmpty();
            }
        }
        if (setup.study().equals("rule")) {
            checkRule(setup, result, watcher);
        }
        assertThat(result.figure().panels()).isNotEmpty();
        int[] pixels = new int[PAGE.width() * PAGE.height()];
        Painter.paint(result.figure(), Look.of(Theme.LIGHT), Viewport.FITTED, PAGE, pixels);
        assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel != pixels[0])).isTrue();
        if (!result.headline().isEmpty()) {
            assertThat(Typesetter.image(result.headline(), 16, 0, 1).width()).isPositive();
        }
    }

    /** Nodes are finite and sorted, and a rule that is exact for constants has the measure's mass. */
    private static void checkRule(Setup setup, Result result, Progress progress) {
        double[] nodes = Runs.list(result, "node");
        assertThat(nodes).isSorted().doesNotContain(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        boolean plain = setup.text("weights").orElse("plain").equals("plain");
        if (plain && Runs.number(result, "degree") >= 0 && !result.values().containsKey("weight_im")) {
            double[] weights = Runs.list(result, "weight");
            double[] orders = Runs.list(result, "order");
            double[] ofValues = IntStream.range(0, nodes.length)
                    .filter(row -> orders[row] == 0)
                    .mapToDouble(row -> weights[row])
                    .toArray();
            Measure measure = Arguments.ofStudy("rule", setup.options(), Scope.of(setup, SOURCES, progress))
                    .get(Measures.OPTION)
                    .value();
            double mass =
                    measure.recurrence(1, Precision.DOUBLE, progress).mass().doubleValue();
            assertThat(Arrays.stream(ofValues).sum())
                    .isCloseTo(
                            mass,
                            within(1e-12
                                    * Arrays.stream(ofValues).map(Math::abs).sum()));
        }
    }
}
