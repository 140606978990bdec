package abscissa.ui;

import abscissa.ui.model.Computation;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Outcome;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.util.Duration;

/** How long the last run took, the help of the control with the focus, and the progress of slow work. */
final class StatusLine {
    private final Shell shell;
    private final Label summary;
    private final Label advice;
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private final PauseTransition patience = new PauseTransition(Duration.millis(250));
    private final ObservableValue<Node> focused;

    StatusLine(Shell shell, Label summary, Label advice, ProgressBar bar) {
        this.shell = shell;
        this.summary = summary;
        this.advice = advice;
        Computation computation = shell.computation();
        Lane runs = computation.lane();
        Lane chores = shell.chores();
        patience.setOnFinished(event -> slow.set(true));
        InvalidationListener onBusy = source -> {
            boolean busy = runs.busyProperty().get() | chores.busyProperty().get();
            if (busy) {
                patience.play();
            } else {
                patience.stop();
                slow.set(false);
            }
        };
        runs.busyProperty().addListener(onBusy);
        chores.busyProperty().addListener(onBusy);
        onBusy.invalidated(runs.busyProperty());
        // A run that ends within the patience is not slow, even if the next starts at once, as when a slider plays.
        computation.outcomeProperty().addListener((property, old, outcome) -> {
            if (outcome.complete() && !slow.get() && !chores.busyProperty().get()) {
                patience.jumpTo(Duration.ZERO);
            }
        });
        Views.showWhile(bar, slow);
        bar.progressProperty()
                .bind(Bindings.when(slow)
                        .then(Bindings.when(chores.busyProperty())
                                .then(chores.progressProperty())
                                .otherwise(runs.progressProperty()))
                        .otherwise(0));
        List.of(slow, computation.outcomeProperty(), computation.problemProperty(), computation.cancelledProperty())
                .forEach(source -> source.addListener((property, old, now) -> summarise()));
        focused = advice.sceneProperty().flatMap(Scene::focusOwnerProperty);
        List.of(focused, shell.newsProperty()).forEach(source -> source.addListener((property, old, now) -> advise()));
    }

    /** Whether work has gone on for long enough to show its progress and Cancel. */
    ReadOnlyBooleanProperty slowProperty() {
        return slow.getReadOnlyProperty();
    }

    private void summarise() {
        Computation computation = shell.computation();
        if (computation.cancelledProperty().get()) {
            summary.setText("Cancelled; the Edit menu has Compute again");
        } else if (slow.get() && computation.lane().busyProperty().get()) {
            summary.setText("Computing…");
        } else if (computation.problemProperty().get() != null) {
            summary.setText(computation.outcome().isPresent() ? "The last good picture stays" : "");
        } else {
            summary.setText(computation.outcome().map(Outcome::summary).orElse(""));
        }
    }

    private void advise() {
        String news = shell.newsProperty().get();
        String help = focused.getValue() == null ? null : focused.getValue().getAccessibleHelp();
        advice.setText(news.isEmpty() && help != null ? help.lines().findFirst().orElse("") : news);
    }
}
