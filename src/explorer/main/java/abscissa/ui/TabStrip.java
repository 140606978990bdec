package abscissa.ui;

import abscissa.ui.model.Findable;
import abscissa.ui.model.Place;
import abscissa.ui.shell.Finder;
import abscissa.ui.shell.Help;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tabs of a workspace in one line. Those that do not fit are behind the last button; the present one always shows. */
final class TabStrip {
    private static final int MOST_SHOWN = 6;

    private final Shell shell;
    private final Pane pane;
    private final Button more = new Button("More", new FontIcon(Feather.CHEVRON_DOWN));
    private List<ToggleButton> tabs = List.of();
    private Finder finder;

    TabStrip(Shell shell, Pane pane) {
        this.shell = shell;
        this.pane = pane;
        more.setId("more-tabs");
        more.setContentDisplay(ContentDisplay.RIGHT);
        more.setMinWidth(Region.USE_PREF_SIZE);
        more.getStyleClass().addAll("link", "fold");
        more.setOnAction(event -> offerAll());
        Help.give(more, "More tabs", "Every view of this workspace, with what it shows.");
        pane.widthProperty().addListener((property, old, width) -> fit());
    }

    void fill(List<ToggleButton> buttons) {
        tabs = buttons;
        pane.getChildren().setAll(buttons);
        pane.getChildren().add(more);
    }

    void fit() {
        if (pane.getWidth() <= 0) {
            return;
        }
        pane.applyCss();
        boolean all = tabs.size() <= MOST_SHOWN + 1 && widthOf(tabs.stream()) <= pane.getWidth();
        double room =
                pane.getWidth() - more.prefWidth(-1) - widthOf(tabs.stream().filter(ToggleButton::isSelected));
        int others = 0;
        for (ToggleButton tab : tabs) {
            if (!tab.isSelected()) {
                room -= widthOf(Stream.of(tab));
                others++;
            }
            Views.show(tab, all || tab.isSelected() || room >= 0 && others < MOST_SHOWN);
        }
        Views.show(more, !all);
    }

    private static double widthOf(Stream<ToggleButton> buttons) {
        return buttons.mapToDouble(button -> Math.ceil(button.prefWidth(-1))).sum();
    }

    /** The hidden tabs come first. */
    private void offerAll() {
        finder = finder == null ? new Finder() : finder;
        finder.dropFrom(more, "Search the views", "");
        finder.offer(tabs.stream()
                .sorted(Comparator.comparing(Node::isVisible))
                .map(tab -> Findable.of(
                        tab.isVisible() ? "In the tab bar" : "",
                        tab.getText(),
                        tab.getAccessibleHelp(),
                        () -> shell.attempt(() -> shell.navigation().go((Place) tab.getUserData()))))
                .toList());
    }
}
