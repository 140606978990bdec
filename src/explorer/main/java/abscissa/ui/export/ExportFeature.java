package abscissa.ui.export;

import abscissa.io.command.Commands;
import abscissa.io.document.SetupFiles;
import abscissa.io.output.Format;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Outcome;
import abscissa.ui.shell.Action;
import abscissa.ui.shell.Actions;
import abscissa.ui.shell.Feature;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Slot;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.FileChooser;

/** Adds saving, opening and every export to the window. Its dialogs are built when they are first asked for. */
public final class ExportFeature implements Feature {
    private final Destinations.Asker asker;
    private final PictureChoices picture = new PictureChoices();
    private Shell shell;
    private Exporter exporter;
    private PictureController pictureDialog;
    private NumbersController numbersDialog;

    public ExportFeature() {
        this(FileChooser::showSaveDialog);
    }

    ExportFeature(Destinations.Asker asker) {
        this.asker = asker;
    }

    @Override
    public void install(Shell window) {
        shell = window;
        Destinations destinations = new Destinations(asker, shell.preferences().recentFiles());
        exporter = new Exporter(shell, destinations);
        Filing filing = new Filing(shell, destinations);
        shell.addOpener(filing::open);
        Actions actions = shell.actions();
        actions.add(
                Slot.FILE,
                action("save", "Save", "Save the scene as a document.", filing::save)
                        .on("Shortcut+S"));
        actions.add(
                Slot.FILE,
                action("save-as", "Save as…", "Save the scene under a new name.", filing::saveAs)
                        .on("Shortcut+Shift+S"));
        addExports(actions);
        actions.separate(Slot.EDIT);
        Action copy = action(
                "copy-command", "Copy as command", "Copy the command line that gives this scene.", this::copyCommand);
        actions.add(Slot.EXPORT, copy.on("Shortcut+Shift+C"));
        actions.menu(Slot.EDIT).add(copy.menuItem());
        actions.add(
                Slot.EDIT,
                action(
                                "paste-command",
                                "Paste a command",
                                "Show the scene of the command on the clipboard.",
                                this::pasteCommand)
                        .on("Shortcut+Shift+V"));
    }

    private void addExports(Actions actions) {
        var outcome = shell.computation().outcomeProperty();
        BooleanBinding ready = Bindings.createBooleanBinding(
                () -> outcome.get() != null && outcome.get().complete(), outcome);
        List<Action> dialogs = List.of(
                action(
                                "export-picture",
                                "Export a picture…",
                                "PNG, SVG or PDF, of any size.",
                                () -> exportPicture(false))
                        .on("Shortcut+E"),
                action(
                        "export-animation",
                        "Export an animation…",
                        "A GIF of a playing slider.",
                        () -> exportPicture(true)),
                action(
                                "export-numbers",
                                "Export the numbers…",
                                "CSV, JSON, LaTeX, or arrays for Java, Python, MATLAB and C.",
                                this::exportNumbers)
                        .on("Shortcut+Shift+E"));
        dialogs.forEach(action -> actions.add(Slot.EXPORT, action.when(ready)));
        actions.separate(Slot.EXPORT);
        List<Action> copies = List.of(
                action("copy-picture", "Copy the picture", "Put the picture on the clipboard.", this::copyPicture),
                action(
                        "copy-table",
                        "Copy the table",
                        "Put the numbers on the clipboard as CSV.",
                        () -> exporter.copyNumbers(outcome(), Format.CSV)));
        copies.forEach(action -> actions.add(Slot.EXPORT, action.when(ready)));
    }

    private Action action(String id, String title, String help, Runnable work) {
        return new Action(id, title, help, () -> shell.attempt(work));
    }

    private Outcome outcome() {
        return shell.computation().outcome().orElseThrow();
    }

    private PictureChoices.Subject subject() {
        return new PictureChoices.Subject(
                outcome().setup(), shell.picture().figure(), shell.picture().viewport());
    }

    private void exportPicture(boolean animated) {
        if (animated || shell.animator().playingProperty().get() != null) {
            picture.medium.set(Medium.GIF);
        } else if (picture.medium.get() == Medium.GIF) {
            picture.medium.set(Medium.PNG);
        }
        shell.animator().stop();
        picture.show(subject());
        if (pictureDialog == null) {
            pictureDialog = new PictureController(picture, shell.stage(), exporter);
        }
        List<Dial> dials = shell.form().dials();
        pictureDialog.show(dials, likeliestOf(dials).orElse(null));
    }

    /** The slider that was moved last; else one of the study's own, such as n, before those inside a spec. */
    private Optional<Dial> likeliestOf(List<Dial> dials) {
        Optional<Address> moved = shell.session().lastWritten();
        return dials.stream()
                .min(Comparator.comparingInt(dial -> moved.equals(Optional.of(dial.address()))
                        ? -1
                        : dial.address().path().size()));
    }

    private void exportNumbers() {
        if (numbersDialog == null) {
            numbersDialog = new NumbersController(shell.stage(), exporter);
        }
        numbersDialog.show(outcome());
    }

    private void copyPicture() {
        PictureChoices usual = new PictureChoices();
        usual.show(subject());
        usual.dark.set(shell.preferences().darkProperty().get());
        exporter.copyPicture(usual.picture());
    }

    private void copyCommand() {
        exporter.copy(
                DataFormat.PLAIN_TEXT, Commands.textOf(shell.session().setup()), "The command is on the clipboard.");
    }

    private void pasteCommand() {
        Setup setup = Commands.parse(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        shell.session().open(SetupFiles.resolved(setup, Path.of("")));
    }
}
