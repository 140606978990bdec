package abscissa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import abscissa.io.command.ShellWords;
import abscissa.io.lesson.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands that the README and the manual show, a page at a time in a folder of its own. A block fenced as
 * {@code csv points.csv} is first written to that file, and a command that ends in {@code # refused} must be refused.
 * {@code -Dpages=TEXT} runs only the pages whose names hold the text.
 */
class ManualTest {
    static final Path ROOT = Path.of("..", "..");

    private static final Pattern COMMAND = Pattern.compile("(?:\\$ )?(?:\\./)?abscissa(\\s.*|)");
    private static final Pattern OWN_WORDS = Pattern.compile("(?:[^'\"|>]++|'[^']*+'|\"[^\"]*+\")*+");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\b(STUDY|FILE|FOLDER|KIND|OPTIONS)\\b");

    @TestFactory
    List<DynamicTest> everyCommandWorks(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> manual = Files.walk(ROOT.resolve("docs"))) {
            List<Path> pages = Stream.concat(Stream.of(ROOT.resolve("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .filter(page -> page.toString().contains(System.getProperty("pages", "")))
                    .toList();
            for (Path page : pages) {
                Path folder = Files.createTempDirectory(scratch, "page");
                for (String command : commandsOf(page, folder)) {
                    tests.add(dynamicTest(page.getFileName() + ": abscissa " + command, () -> check(command, folder)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(String command, Path folder) {
        Matcher beforeAnyPipe = OWN_WORDS.matcher(command);
        assertThat(beforeAnyPipe.lookingAt()).isTrue();
        List<String> words = new ArrayList<>(ShellWords.split(beforeAnyPipe.group()));
        if (words.indexOf("gallery") == 0 && !command.contains("--only") && !command.contains(".md")) {
            // ShelfTest runs all the entries.
            words.addAll(List.of("--only", "why-gauss-nodes-01"));
        }
        words.remove("--window");
        Run run = Run.of(folder, words);
        if (words.size() <= 1 && run.err().contains("no display")) {
            return;
        }
        assertThat(run.status()).as(run.err()).isEqualTo(command.matches(".*# refused.*") ? 2 : 0);
    }

    private static List<String> commandsOf(Path page, Path folder) throws IOException {
        List<String> code = new ArrayList<>();
        List<FencedCodeBlock> files = new ArrayList<>();
        Markdown.parse(Files.readString(page)).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock block) {
                if (block.getInfo().matches("\\w+ [\\w-]+\\.\\w+")) {
                    files.add(block);
                } else {
                    code.add(block.getLiteral());
                }
            }

            @Override
            public void visit(IndentedCodeBlock block) {
                code.add(block.getLiteral());
            }
        });
        for (FencedCodeBlock file : files) {
            Files.writeString(folder.resolve(file.getInfo().split(" ")[1]), file.getLiteral());
        }
        return code.stream()
                .flatMap(text -> text.replace("\\\n", " ").lines())
                .map(line -> COMMAND.matcher(line.strip()))
                .filter(Matcher::matches)
                .map(line -> line.group(1).strip())
                .filter(command -> !PLACEHOLDER.matcher(command).find())
                .toList();
    }
}
