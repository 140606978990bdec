package abscissa.ui.figure;

import abscissa.study.figure.Ink;
import abscissa.study.result.Move;
import abscissa.study.result.Note;
import abscissa.study.result.Result;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the result says in words, and the moves that it offers, under the figure. */
final class NoteList {
    private static final double MOST_SHARE = 0.22;
    private static final double MOST_SHARE_PRESENTING = 0.16;

    private final Shell shell;
    private final ScrollPane scroller;
    private final VBox lines;
    private final Pane moves;
    private final Region whole;
    private List<Move> offered = List.of();
    private List<Ink> inks = List.of();

    NoteList(Shell shell, Region whole, ScrollPane scroller, VBox lines, Pane moves) {
        this.shell = shell;
        this.whole = whole;
        this.scroller = scroller;
        this.lines = lines;
        this.moves = moves;
        shell.picture()
                .paintingProperty()
                .addListener(
                        (property, old, painting) -> show(painting.outcome().result()));
        lines.heightProperty().addListener((property, old, height) -> Platform.runLater(this::fit));
        whole.heightProperty().addListener((property, old, height) -> Platform.runLater(this::fit));
        shell.session().movingProperty().addListener((property, old, moving) -> fit());
    }

    private void show(Result result) {
        List<Ink> wanted = result.notes().stream().map(Note::ink).toList();
        if (!wanted.equals(inks)) {
            inks = wanted;
            lines.getChildren().setAll(wanted.stream().map(NoteList::line).toList());
        }
        for (int place = 0; place < wanted.size(); place++) {
            ((Label) lines.getChildren().get(place))
                    .setText(result.notes().get(place).text());
        }
        List<String> labels = result.moves().stream().map(Move::label).toList();
        if (!labels.equals(offered.stream().map(Move::label).toList())) {
            moves.getChildren()
                    .setAll(IntStream.range(0, labels.size())
                            .mapToObj(place -> button(labels.get(place), place))
                            .toList());
        }
        offered = result.moves();
    }

    /** The height stays while something moves, or the figure above would jump as notes come and go. */
    private void fit() {
        if (!shell.session().movingProperty().get()) {
            double most = (shell.presentingProperty().get() ? MOST_SHARE_PRESENTING : MOST_SHARE) * whole.getHeight();
            boolean allFit = lines.getHeight() - lines.getInsets().getBottom() <= most;
            scroller.setPrefHeight(Math.ceil(allFit ? lines.getHeight() : endOfNotesWithin(most)));
        }
    }

    /** The rest are scrolled to, so that no line is cut through. */
    private double endOfNotesWithin(double height) {
        return lines.getChildren().stream()
                .mapToDouble(note -> note.getBoundsInParent().getMaxY())
                .filter(end -> end <= height)
                .max()
                .orElse(height);
    }

    private static Label line(Ink ink) {
        Label line = new Label(null, ink == Ink.WARNING ? new FontIcon(Feather.ALERT_TRIANGLE) : Views.dot(ink));
        line.setWrapText(true);
        line.setMinHeight(Region.USE_PREF_SIZE);
        line.getStyleClass().addAll("note", "note-" + ink.name().toLowerCase(Locale.ROOT));
        return line;
    }

    private Button button(String label, int place) {
        Button button = new Button(label, new FontIcon(Feather.FAST_FORWARD));
        button.setId("move-" + place);
        button.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event ->
                shell.attempt(() -> shell.animator().glide(offered.get(place).target())));
        return Help.give(button, label, "Glides there, as one step that can be undone.");
    }
}
