package abscissa.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final Path MODULE = Path.of("..", "numerics");

    private static List<String> api() throws Exception {
        return ApiListing.allTypes().stream()
                .filter(ApiListing::isApi)
                .flatMap(type -> ApiListing.lines(type).stream())
                .toList();
    }

    @Test
    void theApiIsTheListedOne() throws Exception {
        List<String> found = api().stream().map(ApiListing::shortened).toList();
        Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("api.txt"), found);
        assertThat(found)
                .as("The API has changed. If it has only grown, and on purpose, copy target/api.txt over api.txt.")
                .containsExactlyElementsOf(Files.readAllLines(MODULE.resolve("api.txt")));
    }

    @Test
    void theApiMentionsOnlyItsOwnTypesAndTheJdks() throws Exception {
        Set<String> own = ApiListing.allTypes().stream()
                .filter(ApiListing::isApi)
                .map(Class::getName)
                .collect(Collectors.toSet());
        Pattern qualified = Pattern.compile("([a-z]\\w*\\.)+[A-Z][\\w$]*");
        assertThat(api())
                .filteredOn(line -> qualified
                        .matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !name.startsWith("java.") && !own.contains(name)))
                .isEmpty();
    }

    @Test
    void whatIsInternalIsHiddenFromTheJavadoc() throws IOException {
        try (Stream<Path> files = Files.walk(MODULE.resolve("main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                assertThat(source.split("@Internal\\b").length)
                        .as("@Internal and @hidden in %s", file)
                        .isEqualTo(source.split("@hidden\\b").length);
            }
        }
    }
}
