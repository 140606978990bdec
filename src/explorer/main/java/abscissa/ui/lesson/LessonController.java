package abscissa.ui.lesson;

import abscissa.ui.lesson.LessonModel.Leaf;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Problem;
import abscissa.ui.shell.Action;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The pane that shows a step's text beside the live study. */
public final class LessonController {
    static final double READING_SIZE = 14;

    private static final double PRESENTING_SIZE = 21;
    private static final double READING_WIDTH = 340;
    private static final double PRESENTING_WIDTH = 450;

    private final Shell shell;
    private final LessonModel model;
    private final Lane typesetting = new Lane();
    private final Region root;

    @FXML
    private HBox header;

    @FXML
    private Label lessonTitle;

    @FXML
    private ProgressBar progress;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox above;

    @FXML
    private Label stepTitle;

    @FXML
    private VBox prose;

    @FXML
    private Label problem;

    @FXML
    private Button bring;

    @FXML
    private Button restart;

    @FXML
    private VBox numbers;

    @FXML
    private VBox below;

    @FXML
    private BorderPane footer;

    @FXML
    private Label place;

    LessonController(Shell shell, LessonModel model, Action previous, Action next, Action close) {
        this.shell = shell;
        this.model = model;
        root = Views.load("lesson", this);
        header.getChildren().add(close.iconButton());
        footer.setLeft(previous.iconButton());
        footer.setRight(next.iconButton());
        problem.textProperty().bind(model.problem);
        Views.showWhile(problem, model.problem.isNotEmpty());
        Views.showWhile(bring, model.wanted.isNotEmpty());
        Views.showWhile(restart, model.changed);
        Views.follow(model.numbers, list -> NumbersView.fill(numbers, list));
        model.leaf.addListener((property, old, now) -> typeset());
        shell.presentingProperty().addListener((property, old, now) -> typeset());
        shell.preferences().darkProperty().addListener((property, old, now) -> typeset());
        shell.stage().outputScaleXProperty().addListener((property, old, now) -> typeset());
        typeset();
    }

    Region root() {
        return root;
    }

    @FXML
    private void chooseFile() {
        shell.chooseFile("Find " + model.wanted.get()).ifPresent(model::bring);
    }

    @FXML
    private void restartStep() {
        model.restart();
    }

    private void typeset() {
        Leaf leaf = model.leaf.get();
        if (leaf == null) {
            return;
        }
        double size = shell.presentingProperty().get() ? PRESENTING_SIZE : READING_SIZE;
        root.setStyle("-fx-font-size: " + size + "px");
        root.setPrefWidth(shell.presentingProperty().get() ? PRESENTING_WIDTH : READING_WIDTH);
        int count = leaf.lesson().steps().size();
        lessonTitle.setText(leaf.lesson().title());
        place.setText(leaf.index() + 1 + " of " + count);
        progress.setProgress((leaf.index() + 1.0) / count);
        Prose.Setting setting = new Prose.Setting(
                size, shell.preferences().darkProperty().get(), shell.stage().getOutputScaleX());
        typesetting.replace(
                ticket -> Stream.of(leaf.above(), leaf.step().prose(), leaf.below())
                        .map(text -> Prose.of(text, setting))
                        .toList(),
                parts -> {
                    stepTitle.setText(leaf.step().title());
                    ProseView.fill(above, parts.get(0));
                    ProseView.fill(prose, parts.get(1));
                    ProseView.fill(below, parts.get(2));
                    Views.show(above, !leaf.above().isEmpty());
                    Views.show(below, !leaf.below().isEmpty());
                    scroll.setVvalue(0);
                },
                failure -> model.problem.set(Problem.of(failure).message()));
    }
}
