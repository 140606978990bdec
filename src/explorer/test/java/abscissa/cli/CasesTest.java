package abscissa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every line of the files in {@code cases/}. A line has the {@code args} of a command, and either values to
 * {@code expect} within {@code atol + rtol |value|}, ranges to lie {@code between}, or words to {@code refuse} with.
 */
class CasesTest {
    @TestFactory
    List<DynamicContainer> everyCaseHolds() throws IOException, URISyntaxException {
        Path folder = Path.of(CasesTest.class.getResource("/cases").toURI());
        List<DynamicContainer> topics = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                List<DynamicTest> tests = new ArrayList<>();
                for (String line : Files.readAllLines(file).stream()
                        .filter(text -> !text.isBlank())
                        .toList()) {
                    JsonNode example = Run.JSON.readTree(line);
                    tests.add(dynamicTest(example.get("id").asText(), () -> judge(example, folder)));
                }
                topics.add(dynamicContainer(file.getFileName().toString(), tests));
            }
        }
        assertThat(topics).isNotEmpty();
        return topics;
    }

    private static void judge(JsonNode example, Path folder) {
        List<String> words = texts(example.get("args"));
        words.addAll(List.of("--format", "json"));
        Run run = Run.of(folder, words);
        String id = example.get("id").asText();
        assertThat(run.status()).as("%s: %s", id, run.err()).isEqualTo(example.has("refuse") ? 2 : 0);
        if (example.has("refuse")) {
            String[] causes = texts(example.get("refuse")).stream()
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .toArray(String[]::new);
            assertThat(run.err().toLowerCase(Locale.ROOT))
                    .as(id)
                    .doesNotContain("\tat ")
                    .containsAnyOf(causes);
            return;
        }
        assertThat(example.path("expect").size() + example.path("between").size())
                .as("checks of " + id)
                .isPositive();
        JsonNode result = run.json();
        for (Map.Entry<String, JsonNode> expected : example.path("expect").properties()) {
            match(pick(result, expected.getKey()), expected.getValue(), example, id + ": " + expected.getKey());
        }
        for (Map.Entry<String, JsonNode> range : example.path("between").properties()) {
            JsonNode got = pick(result, range.getKey());
            Iterable<JsonNode> values = got.isArray() ? got : List.of(got);
            assertThat(values).as(id + ": " + range.getKey()).isNotEmpty().allSatisfy(value -> {
                assertThat(value.isNumber()).as("%s is a number", value).isTrue();
                assertThat(value.decimalValue())
                        .isBetween(
                                decimal(range.getValue().get(0)),
                                decimal(range.getValue().get(1)));
            });
        }
    }

    private static void match(JsonNode got, JsonNode wanted, JsonNode example, String where) {
        if (wanted.isArray()) {
            assertThat(got.isArray() ? got.size() : -1).as("length of " + where).isEqualTo(wanted.size());
            for (int index = 0; index < wanted.size(); index++) {
                match(got.get(index), wanted.get(index), example, where + "[" + index + "]");
            }
        } else if (got.isNumber() && wanted.asText().matches("[-+.\\deE]+")) {
            BigDecimal value = decimal(wanted);
            BigDecimal slack = decimal(example.path("atol"))
                    .add(decimal(example.path("rtol")).multiply(value.abs()));
            assertThat(got.decimalValue()).as(where).isBetween(value.subtract(slack), value.add(slack));
        } else {
            assertThat(got.toString()).as(where).isEqualTo(wanted.toString());
        }
    }

    private static JsonNode pick(JsonNode result, String path) {
        String[] parts = path.split("]?\\[|]");
        JsonNode value = result.path(parts[0]);
        for (int depth = 1; depth < parts.length; depth++) {
            int index = Integer.parseInt(parts[depth]);
            value = value.path(index < 0 ? value.size() + index : index);
        }
        assertThat(value.isMissingNode()).as("the result lacks " + path).isFalse();
        return value;
    }

    private static BigDecimal decimal(JsonNode number) {
        return number.isMissingNode() ? BigDecimal.ZERO : new BigDecimal(number.asText());
    }

    private static List<String> texts(JsonNode list) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
