package abscissa.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's Java blocks. A comment after a println is how the printed line starts. */
class ManualExamplesTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern BLOCK = Pattern.compile("^```java\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern PROMISE =
            Pattern.compile("System\\.out\\.println\\(.*?;(?: // (.*))?$", Pattern.MULTILINE);

    @TestFactory
    List<DynamicTest> everyExampleRuns(@TempDir Path scratch) throws IOException {
        String imports = imports();
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), manual.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
                    String code = block.group(1);
                    Path folder = Files.createTempDirectory(scratch, "example");
                    tests.add(dynamicTest(
                            page.getFileName() + ": " + code.lines().findFirst().orElseThrow(),
                            () -> check(imports, code, folder)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static String imports() throws IOException {
        Path sources = ROOT.resolve("src/numerics/main/java");
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> StreamSupport.stream(
                                    sources.relativize(file.getParent()).spliterator(), false)
                            .map(Path::toString)
                            .collect(Collectors.joining(".", "import ", ".*;")))
                    .filter(line -> !line.contains(".internal"))
                    .distinct()
                    .collect(Collectors.joining(" ", "import java.util.*; ", ""));
        }
    }

    private static void check(String imports, String code, Path folder)
            throws IOException, ReflectiveOperationException {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports
                        + " public class Example { public static void run(java.util.function.Consumer<Object> printer) {\n"
                        + code.replace("System.out.println", "printer.accept") + "}}");
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter log = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            boolean compiled = compiler.getTask(
                            log, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(source))
                    .call();
            assertThat(compiled).as(log.toString()).isTrue();
        }
        List<String> printed = new ArrayList<>();
        Consumer<Object> printer = line -> printed.add(String.valueOf(line));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualExamplesTest.class.getClassLoader())) {
            loader.loadClass("Example").getMethod("run", Consumer.class).invoke(null, printer);
        }
        List<String> promised = PROMISE.matcher(code)
                .results()
                .map(line -> line.group(1) == null ? "" : line.group(1))
                .toList();
        assertThat(printed)
                .zipSatisfy(promised, (line, start) -> assertThat(line).startsWith(start));
    }
}
