package abscissa.ui.lesson;

import abscissa.io.document.FileKind;
import abscissa.io.lesson.Lesson;
import abscissa.io.lesson.Shelf;
import abscissa.ui.lesson.LessonModel.Leaf;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Action;
import abscissa.ui.shell.Actions;
import abscissa.ui.shell.Feature;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Slot;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;

/** Adds the lessons and the gallery to the window. Their files are read in the background. */
public final class LessonFeature implements Feature {
    private final Lane reading = new Lane();
    private Shell shell;
    private LessonModel model;
    private LessonController pane;
    private GalleryModel gallery;
    private GalleryController browser;

    @Override
    public void install(Shell window) {
        shell = window;
        model = new LessonModel(shell.session(), shell.computation().outcomeProperty());
        shell.computation().problemProperty().addListener((property, old, problem) -> {
            if (problem != null) {
                model.refused(problem.message());
            }
        });
        shell.addOpener(this::open);
        addPaging(shell.actions());
        shell.actions()
                .add(
                        Slot.GALLERY,
                        new Action(
                                        "gallery",
                                        "Browse the gallery…",
                                        "The figures and tables of the papers, computed live.",
                                        this::browse)
                                .on("Shortcut+G"));
        shell.actions().separate(Slot.GALLERY);
        read(Shelf.LESSONS, this::offerLessons);
        read(Shelf.GALLERY, this::offerPapers);
    }

    private void addPaging(Actions actions) {
        actions.separate(Slot.LESSONS);
        actions.add(
                Slot.LESSONS,
                new Action(
                        "open-lesson",
                        "Open a lesson…",
                        "Open a Markdown file of your own.",
                        () -> shell.chooseFile("Open a lesson").ifPresent(this::openAsLesson)));
        actions.separate(Slot.LESSONS);
        Action next = actions.add(
                Slot.LESSONS,
                turning("next-step", "Next step", 1).on("Page Down").drawn(Feather.CHEVRON_RIGHT));
        Action previous = actions.add(
                Slot.LESSONS,
                turning("previous-step", "Previous step", -1).on("Page Up").drawn(Feather.CHEVRON_LEFT));
        Action close = actions.add(
                Slot.LESSONS,
                new Action("close-lesson", "Close the lesson", "Put the text away and keep the scene.", model::close)
                        .drawn(Feather.X)
                        .when(model.leaf.isNotNull()));
        model.leaf.addListener((property, old, leaf) -> {
            if (pane == null) {
                pane = new LessonController(shell, model, previous, next, close);
            }
            shell.sideProperty().set(leaf == null ? null : pane.root());
        });
    }

    private Action turning(String id, String title, int offset) {
        return new Action(id, title, "Turn the lesson's page.", () -> model.turn(offset))
                .when(Bindings.createBooleanBinding(
                        () -> model.leaf.get() != null && model.leaf.get().has(offset), model.leaf));
    }

    private void read(Shelf shelf, Consumer<List<Lesson>> done) {
        reading.queue(
                ticket -> Lesson.joined(shelf.readAll(Path.of(""))),
                done,
                failure -> shell.complain(Problem.of(failure).message()));
    }

    private void offerLessons(List<Lesson> lessons) {
        shell.actions().menu(Slot.LESSONS).addAll(0, itemsOf(lessons, false));
        shell.actions().addFindables(new GalleryModel(lessons, false, model::open)::findables);
    }

    private void offerPapers(List<Lesson> papers) {
        gallery = new GalleryModel(papers, true, model::open);
        shell.actions().menu(Slot.GALLERY).addAll(itemsOf(papers, true));
        shell.actions().addFindables(gallery::findables);
    }

    private List<MenuItem> itemsOf(List<Lesson> lessons, boolean arePapers) {
        return lessons.stream()
                .map(lesson -> new Action(
                                lesson.name(), lesson.title(), "", () -> model.open(new Leaf(lesson, 0, arePapers)))
                        .menuItem())
                .toList();
    }

    private void browse() {
        if (gallery == null) {
            read(Shelf.GALLERY, papers -> browse());
            return;
        }
        if (browser == null) {
            browser = new GalleryController(shell, gallery, model);
        }
        browser.show();
    }

    private boolean open(Path file) {
        boolean isLesson = FileKind.of(file) == FileKind.LESSON;
        if (isLesson) {
            openAsLesson(file);
        }
        return isLesson;
    }

    /** A lesson that is open already stays at its step, so that an author can edit it and drop it in again. */
    private void openAsLesson(Path file) {
        shell.work("Opening " + file.getFileName() + "…", progress -> Lesson.open(file), lesson -> {
            Leaf old = model.leaf.get();
            boolean again = old != null
                    && old.lesson().name().equals(lesson.name())
                    && old.index() < lesson.steps().size();
            model.open(new Leaf(lesson, again ? old.index() : 0, false));
            shell.preferences().remember(file);
        });
    }
}
