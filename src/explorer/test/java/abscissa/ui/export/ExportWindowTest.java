package abscissa.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.command.Commands;
import abscissa.io.document.Documents;
import abscissa.study.setup.Setup;
import abscissa.ui.WindowFixture;
import abscissa.ui.model.Dial;
import abscissa.ui.shell.Slot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportWindowTest extends WindowFixture {
    private static final String SCENE = "abscissa rule lobatto -n 4";

    private volatile String answer;

    /** The system's file chooser cannot be driven, so the tests use a second set of actions with a stand-in. */
    @BeforeEach
    void standInForTheChooser() {
        act(() -> new ExportFeature((chooser, owner) -> folder.resolve(answer).toFile()).install(shell));
        show("rule lobatto -n 4");
    }

    private void choose(Slot slot, String id) {
        act(() -> {
            List<MenuItem> items = shell.actions().menu(slot).filtered(item -> ("menu-" + id).equals(item.getId()));
            items.get(items.size() - 1).fire();
        });
        settle();
    }

    private void type(String selector, String text) {
        TextField field = robot.lookup(selector).query();
        act(() -> field.setText(text));
    }

    private Path saveAs(String button, String name) {
        answer = name;
        robot.clickOn(button);
        settle();
        assertThat(ask(() -> shell.complaintProperty().get())).isEmpty();
        return folder.resolve(name);
    }

    @Test
    void theShortcutShowsAPreviewThatFollowsTheSize() {
        robot.push(KeyCode.SHORTCUT, KeyCode.E);
        ImageView preview = robot.lookup("#export-preview").query();
        await(() -> preview.getImage() != null
                && preview.getImage().getWidth() > preview.getImage().getHeight());
        type("#export-width", "500");
        await(() -> 2 * preview.getImage().getWidth() == preview.getImage().getHeight());
        type("#export-width", "16001");
        assertThat(robot.lookup("#export-problem").queryAs(Label.class).getText())
                .contains("limit");
        assertThat(robot.lookup("#export-save").queryButton().isDisabled()).isTrue();
        type("#export-width", "300");
        robot.clickOn("#export-copy");
        settle();
        assertThat(ask(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(300);
    }

    @Test
    void anExportedPictureOpensItsSceneAgain() throws IOException {
        choose(Slot.EXPORT, "export-picture");
        ComboBox<Preset> presets = robot.lookup("#export-preset").query();
        act(() -> presets.setValue(Preset.SLIDE));
        Path file = saveAs("#export-save", "slide.png");
        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(picture.getWidth() + "x" + picture.getHeight()).isEqualTo("1920x1080");
        show("integrate x -n 2");
        act(() -> shell.open(file));
        settle();
        assertThat(setup()).isEqualTo(Commands.parse(SCENE));
    }

    @Test
    void onePanelIsExportedAsVectors() {
        choose(Slot.EXPORT, "export-picture");
        robot.clickOn("#export-svg");
        ChoiceBox<String> panels = robot.lookup("#export-panel").query();
        act(() -> panels.getSelectionModel().selectLast());
        saveAs("#export-save", "nodes");
        assertThat(folder.resolve("nodes.svg")).content().contains("Nodes").doesNotContain("Weights");
    }

    @Test
    void aSliderBecomesAnAnimationWithoutItsRefusedFrames() throws IOException {
        choose(Slot.EXPORT, "export-animation");
        ChoiceBox<Dial> dials = robot.lookup("#export-dial").query();
        act(() -> dials.setValue(dials.getItems()
                .filtered(dial -> dial.address().option().equals("n"))
                .get(0)));
        type("#export-from", "1");
        type("#export-to", "4");
        robot.clickOn("#export-hold");
        try (ImageInputStream gif =
                ImageIO.createImageInputStream(saveAs("#export-save", "n.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
        }
    }

    @Test
    void theNumbersAreSavedAsPreviewed() {
        choose(Slot.EXPORT, "export-numbers");
        robot.clickOn("#format-python");
        TextArea preview = robot.lookup("#numbers-preview").query();
        await(() -> preview.getText().startsWith("node = ["));
        assertThat(saveAs("#numbers-save", "rule.py"))
                .hasContent(preview.getText())
                .content()
                .contains("0.447213595499957");
    }

    @Test
    void aCopiedCommandCanBePastedBack() {
        choose(Slot.EXPORT, "copy-command");
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString())).isEqualTo(SCENE);
        show("integrate x -n 2");
        choose(Slot.EDIT, "paste-command");
        assertThat(setup()).isEqualTo(Commands.parse(SCENE));
    }

    @Test
    void saveAsksOnceAndRemembersTheDocument() {
        answer = "mine";
        choose(Slot.FILE, "save");
        show("rule lobatto -n 9");
        answer = "never-asked";
        choose(Slot.FILE, "save");
        Path file = folder.resolve("mine.abscissa");
        assertThat(Documents.open(file).text("n")).contains("9");
        assertThat(ask(() -> shell.preferences().recentFiles())).containsExactly(file);
    }

    @Test
    void aFileThatCannotBeOpenedOrWrittenLeavesTheScene() throws IOException {
        Setup before = setup();
        Path newer = Files.writeString(folder.resolve("newer.abscissa"), "{\"abscissa\": 2}");
        act(() -> shell.open(newer));
        await(() -> shell.complaintProperty().get().contains("newer.abscissa is of format 2"));
        answer = "absent/mine.abscissa";
        choose(Slot.FILE, "save-as");
        assertThat(ask(() -> shell.complaintProperty().get())).contains("no folder");
        assertThat(setup()).isEqualTo(before);
    }
}
