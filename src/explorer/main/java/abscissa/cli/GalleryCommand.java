package abscissa.cli;

import abscissa.io.FileSources;
import abscissa.io.command.Grammar.Option;
import abscissa.io.command.Grammar.Typed;
import abscissa.io.lesson.Lesson;
import abscissa.io.lesson.PrintedNumber;
import abscissa.io.lesson.Shelf;
import abscissa.io.lesson.Step;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Refusal;
import abscissa.numerics.internal.Spelling;
import abscissa.study.Studies;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Lists or renders the steps of the lessons and the entries of the gallery, with the papers' numbers beside ours. */
final class GalleryCommand implements Command {
    private static final Option OUT = Option.of("out", "FOLDER", "Where the pictures go; without it they are listed.");
    private static final Option ONLY =
            new Option("only", "TEXT", "Only the entries whose picture's name or title holds this text.", 100);

    /** A step, with the name of its picture. */
    private record Job(String name, Step step) {}

    @Override
    public String name() {
        return "gallery";
    }

    @Override
    public String synopsis() {
        return "--out FOLDER";
    }

    @Override
    public String help() {
        return "Render every gallery entry and lesson step to a PNG.";
    }

    @Override
    public List<Option> options() {
        return List.of(OUT, ONLY, Delivery.SIZE, Delivery.THEME);
    }

    @Override
    public List<String> suggestions(String option) {
        return Delivery.suggestions(option);
    }

    @Override
    public String furtherHelp() {
        return "\nName lesson files to render or check those in place of the built-in ones:\n"
                + "  abscissa gallery mine.md --out slides\n";
    }

    @Override
    public void run(List<String> words, Terminal terminal) {
        Typed typed = parse(words);
        List<Job> jobs =
                chosen(jobsOf(lessonsOf(typed, terminal)), typed.options().getOrDefault(ONLY.name(), List.of()));
        Optional<Path> folder = typed.text(OUT).map(terminal::file);
        if (folder.isEmpty()) {
            jobs.forEach(
                    job -> terminal.print(job.name + "  " + job.step.title() + "\n    abscissa " + job.step.command()));
            return;
        }
        Plotting plotting = Plotting.of(typed);
        makeFolder(folder.get());
        jobs.forEach(job -> WholeFile.checkWritable(folder.get().resolve(job.name + ".png")));
        int refused = 0;
        for (Job job : jobs) {
            try {
                render(job, plotting, folder.get(), terminal);
            } catch (Refusal refusal) {
                refused++;
                terminal.tell("abscissa: " + refusal.getMessage());
            }
        }
        if (refused > 0) {
            throw new Refusal(refused + " of " + jobs.size() + " entries could not be rendered.");
        }
    }

    private static List<Lesson> lessonsOf(Typed typed, Terminal terminal) {
        List<Lesson> lessons = new ArrayList<>();
        typed.arguments().forEach(file -> lessons.add(Lesson.open(terminal.file(file))));
        if (lessons.isEmpty()) {
            for (Shelf shelf : Shelf.values()) {
                lessons.addAll(shelf.readAll(terminal.folder()));
            }
        }
        return lessons;
    }

    private static List<Job> jobsOf(List<Lesson> lessons) {
        List<Job> jobs = new ArrayList<>();
        for (Lesson lesson : lessons) {
            if (lessons.stream()
                            .filter(other -> other.name().equals(lesson.name()))
                            .count()
                    > 1) {
                throw new Refusal("Two lessons are named " + lesson.name() + ", so their pictures would be too.");
            }
            for (int place = 0; place < lesson.steps().size(); place++) {
                String name = String.format(Locale.ROOT, "%s-%02d", lesson.name(), place + 1);
                jobs.add(new Job(name, lesson.steps().get(place)));
            }
        }
        return jobs;
    }

    private static List<Job> chosen(List<Job> jobs, List<String> wanted) {
        for (String text : wanted) {
            if (jobs.stream().noneMatch(job -> matches(job, text))) {
                throw new Refusal("No entry has \"" + text + "\" in its name or title. abscissa gallery lists them.");
            }
        }
        return jobs.stream()
                .filter(job -> wanted.isEmpty() || wanted.stream().anyMatch(text -> matches(job, text)))
                .toList();
    }

    private static boolean matches(Job job, String text) {
        return Spelling.normal(job.name + ".png " + job.step.title()).contains(Spelling.normal(text));
    }

    private static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            String reason = Files.exists(folder) ? "it is a file" : WholeFile.reasonOf(failure);
            throw new Refusal("Cannot make the folder " + folder + ": " + reason + ".");
        }
    }

    private static void render(Job job, Plotting plotting, Path folder, Terminal terminal) {
        Step step = job.step;
        List<String> missing = step.missing(Map.of());
        if (!missing.isEmpty()) {
            terminal.print(job.name + " is skipped: it needs the file " + String.join(" and ", missing) + ".");
            return;
        }
        Setup setup = step.setup();
        List<PrintedNumber.Comparison> numbers;
        try (ProgressBar bar = ProgressBar.on(terminal, true)) {
            Result result = Studies.run(setup, new FileSources(terminal.folder()), bar);
            plotting.write(result.figure(), setup, terminal.folder(), folder.resolve(job.name + ".png"));
            numbers = step.printed().stream()
                    .map(printed -> printed.against(result))
                    .toList();
        } catch (Refusal refusal) {
            throw step.blamed(refusal);
        }
        terminal.print(job.name + ".png  " + step.title());
        for (PrintedNumber.Comparison number : numbers) {
            String remark = number.claim().remark();
            terminal.print("    " + number.label() + ": printed " + number.printedText() + ", ours " + number.oursText()
                    + ", " + number.verdict() + (remark.isEmpty() ? "" : "; " + remark));
        }
        terminal.out().flush();
    }
}
