package abscissa.ui.shell;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Gives a control its name for screen readers and its line of help. */
public final class Help {
    private static final String TIP = "abscissa.tip";
    private static final double WIDEST = 380;

    private Help() {}

    /** The help shows as a tooltip, which is made only when the pointer first comes, for each is a window. */
    public static <N extends Node> N give(N node, String name, String help) {
        boolean first = node.getAccessibleHelp() == null;
        node.setAccessibleText(name);
        node.setAccessibleHelp(help);
        if (first) {
            node.addEventHandler(
                    MouseEvent.MOUSE_ENTERED, event -> node.getProperties().computeIfAbsent(TIP, key -> tipOn(node)));
        }
        return node;
    }

    /** A quiet button that shows only an icon. */
    public static Button tool(Ikon icon, String name, String help, Runnable work) {
        Button button = new Button(null, new FontIcon(icon));
        button.getStyleClass().add("tool");
        button.setOnAction(event -> work.run());
        return give(button, name, help);
    }

    private static Tooltip tipOn(Node node) {
        Tooltip tip = new Tooltip();
        tip.textProperty().bind(node.accessibleHelpProperty());
        tip.setWrapText(true);
        tip.setMaxWidth(WIDEST);
        tip.setShowDelay(Duration.millis(700));
        tip.setShowDuration(Duration.seconds(20));
        tip.setConsumeAutoHidingEvents(false);
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> tip.hide());
        Tooltip.install(node, tip);
        return tip;
    }
}
