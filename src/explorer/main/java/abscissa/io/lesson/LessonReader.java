package abscissa.io.lesson;

import abscissa.numerics.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;

/**
 * Cuts Markdown into steps. The first heading is the title, unless it has a command of its own. Every later heading
 * starts a step, unless it is deeper than that of the step it stands in.
 */
final class LessonReader {
    private static final Pattern FACT = Pattern.compile("(?i)\\h*(printed|misprinted|needs)\\h*:(.*)");
    private static final Pattern FILE_NAME = Pattern.compile("[^\\p{Cntrl}<>:\"|?*]+");
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\\h*\n\\w+:.*?\n---\\h*\n");

    private final List<String> lines;
    private final String file;
    private final Path folder;

    /** What stands under one heading. */
    private static final class Section {
        private final String title;
        private final int level;
        private final int line;
        private final StringBuilder prose = new StringBuilder();
        private final List<String> commands = new ArrayList<>();
        private final List<PrintedNumber> printed = new ArrayList<>();
        private final List<String> needs = new ArrayList<>();

        Section(String title, int level, int line) {
            this.title = title;
            this.level = level;
            this.line = line;
        }
    }

    private LessonReader(String text, String file, Path folder) {
        this.lines = text.lines().toList();
        this.file = file;
        this.folder = folder;
    }

    static Lesson read(String text, String file, Path folder) {
        // Pasted no-break spaces would hide a heading or a fence, and front matter would read as a heading.
        String plain = text.replace('\u00a0', ' ');
        Matcher frontMatter = FRONT_MATTER.matcher(plain);
        if (frontMatter.lookingAt()) {
            plain = frontMatter.group().replaceAll("[^\n]", "") + plain.substring(frontMatter.end());
        }
        LessonReader reader = new LessonReader(plain, file, folder);
        return reader.lessonOf(reader.sectionsOf(Markdown.parse(plain)));
    }

    private List<Section> sectionsOf(Node document) {
        List<Section> sections = new ArrayList<>(List.of(new Section("", 0, 1)));
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            Section last = sections.get(sections.size() - 1);
            boolean inStep = sections.size() > 2 || !last.commands.isEmpty();
            if (block instanceof Heading heading && !(inStep && last.level > 1 && heading.getLevel() > last.level)) {
                int line = heading.getSourceSpans().get(0).getLineIndex() + 1;
                sections.add(new Section(Markdown.plainText(heading), heading.getLevel(), line));
            } else if (block instanceof FencedCodeBlock code && isCommand(code)) {
                last.commands.add(code.getLiteral().strip().replaceFirst("^(\\$ )?(\\./)?abscissa\\s+", ""));
            } else {
                addProse(block, last);
            }
        }
        return sections;
    }

    private static boolean isCommand(FencedCodeBlock code) {
        return code.getInfo().toLowerCase(Locale.ROOT).matches("\\{?abscissa\\b.*");
    }

    private void addProse(Node block, Section section) {
        List<SourceSpan> spans = block.getSourceSpans();
        if (spans.isEmpty()) {
            return;
        }
        for (int line = spans.get(0).getLineIndex();
                line <= spans.get(spans.size() - 1).getLineIndex();
                line++) {
            Matcher fact = FACT.matcher(lines.get(line));
            if (block instanceof Paragraph && fact.matches()) {
                addFact(fact.group(1).toLowerCase(Locale.ROOT), fact.group(2).strip(), section, line + 1);
            } else {
                section.prose.append(lines.get(line)).append('\n');
            }
        }
        section.prose.append('\n');
    }

    private void addFact(String kind, String text, Section section, int line) {
        try {
            if (!kind.equals("needs")) {
                section.printed.add(PrintedNumber.parse(text, kind.equals("misprinted")));
            } else if (FILE_NAME.matcher(text).matches()) {
                section.needs.add(text);
            } else {
                throw new Refusal("Needs takes the name of one file.");
            }
        } catch (Refusal refusal) {
            throw new Refusal(file + ", line " + line + ": " + refusal.getMessage());
        }
    }

    private Lesson lessonOf(List<Section> sections) {
        String name = file.replaceFirst("\\.[^.]*$", "");
        if (sections.stream().allMatch(section -> section.commands.isEmpty())) {
            throw new Refusal(file + " is not a lesson: no heading in it has a command fenced as ```abscissa.");
        }
        if (!sections.get(0).commands.isEmpty()) {
            throw new Refusal(file + " has a command before its first heading. Give each step a heading.");
        }
        boolean titled = sections.get(1).commands.isEmpty();
        String introduction =
                sections.get(0).prose + (titled ? sections.get(1).prose.toString() : "");
        List<Step> steps =
                sections.stream().skip(titled ? 2 : 1).map(this::stepOf).toList();
        return new Lesson(name, titled ? sections.get(1).title : name, introduction.strip(), steps);
    }

    private Step stepOf(Section section) {
        String place = file + ", line " + section.line;
        Step step = new Step(
                section.title,
                section.prose.toString().strip(),
                String.join("\n", section.commands),
                section.printed,
                section.needs,
                place,
                folder);
        if (section.commands.size() != 1) {
            String count = section.commands.isEmpty() ? "none" : String.valueOf(section.commands.size());
            throw step.blamed(new Refusal("A step has one command fenced as ```abscissa, and this has " + count + "."));
        }
        return step;
    }
}
