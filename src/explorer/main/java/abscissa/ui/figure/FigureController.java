package abscissa.ui.figure;

import abscissa.plot.Layout;
import abscissa.plot.Page;
import abscissa.ui.model.Computation;
import abscissa.ui.model.Painting;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** The headline, the painted figure with its handles and hover marks, and the notes. */
public final class FigureController {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final int SMALLEST_SIDE = 40;

    private final Shell shell;
    private final Region root;
    private final HandleLayer handles;
    private final HoverLayer hover;
    private final PauseTransition waiting = new PauseTransition(Duration.millis(400));

    @FXML
    private Pane headline;

    @FXML
    private Pane frame;

    @FXML
    private ImageView canvas;

    @FXML
    private ScrollPane noteScroller;

    @FXML
    private VBox notes;

    @FXML
    private VBox moves;

    public FigureController(Shell shell) {
        this.shell = shell;
        root = Views.load("figure", this);
        handles = new HandleLayer(shell);
        hover = new HoverLayer(shell, frame);
        frame.getChildren().addAll(handles.root(), hover.root());
        new PlotGestures(shell, frame, hover);
        new Headline(shell, headline);
        new NoteList(shell, root, noteScroller, notes, moves);
        Rectangle edge = new Rectangle();
        edge.widthProperty().bind(frame.widthProperty());
        edge.heightProperty().bind(frame.heightProperty());
        frame.setClip(edge);
        frame.layoutBoundsProperty().addListener((property, old, bounds) -> measure());
        shell.stage().renderScaleXProperty().addListener((property, old, scale) -> measure());
        shell.picture().paintingProperty().addListener((property, old, painting) -> show(painting));
        Computation computation = shell.computation();
        waiting.setOnFinished(event -> fade());
        computation.problemProperty().addListener((property, old, problem) -> fade());
        computation.cancelledProperty().addListener((property, old, cancelled) -> fade());
        shell.session().setupProperty().addListener((property, old, setup) -> waiting.playFromStart());
    }

    public Region root() {
        return root;
    }

    private void measure() {
        double scale = shell.stage().getRenderScaleX();
        if (Math.min(frame.getWidth(), frame.getHeight()) >= SMALLEST_SIDE) {
            int width = (int) Math.min(Page.LIMIT, Math.round(frame.getWidth() * scale));
            int height = (int) Math.min(Page.LIMIT, Math.round(frame.getHeight() * scale));
            shell.picture().pageProperty().set(new Page(width, height, scale));
        }
    }

    private void show(Painting painting) {
        canvas.setImage(painting.sheet().image());
        canvas.setFitWidth(painting.page().width() / painting.page().scale());
        canvas.setFitHeight(painting.page().height() / painting.page().scale());
        boolean ofThisStudy = painting.outcome()
                .setup()
                .study()
                .equals(shell.session().setup().study());
        handles.show(ofThisStudy ? painting.layout() : Layout.EMPTY);
        hover.show(painting.layout());
        frame.setAccessibleText(painting.layout().panels().stream()
                .map(panel -> panel.panel().title())
                .collect(Collectors.joining("; ", "Figure: ", "")));
        if (painting.outcome().setup().equals(shell.session().setup())) {
            root.pseudoClassStateChanged(STALE, false);
        }
    }

    /** A picture that is not of the present setup stays, but paler, so that nobody takes it for the answer. */
    private void fade() {
        boolean current = shell.computation()
                .outcome()
                .filter(outcome -> outcome.setup().equals(shell.session().setup()))
                .isPresent();
        root.pseudoClassStateChanged(
                STALE, !current && !shell.session().movingProperty().get());
    }
}
