package abscissa.ui.shell;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A refusal: its words, wrapped, and under them the quoted text with its caret, in type of one width. */
public final class MessageView {
    private static final int AROUND_CARET = 16;

    private final Label words = new Label();
    private final Label quotation = new Label();
    private final VBox root = new VBox(words, quotation);

    public MessageView() {
        root.getStyleClass().add("message");
        words.getStyleClass().add("message-words");
        quotation.getStyleClass().add("message-quotation");
        words.setWrapText(true);
        words.setMinHeight(Region.USE_PREF_SIZE);
        show("");
    }

    public Region root() {
        return root;
    }

    /** Empty text hides the view. */
    public void show(String text) {
        List<String> lines = text.lines().toList();
        int last = lines.size() - 1;
        boolean pointing = last >= 2 && lines.get(last).strip().equals("^");
        words.setText(pointing ? String.join("\n", lines.subList(0, last - 1)) : text);
        if (pointing) {
            String quoted = lines.get(last - 1);
            int from = Math.min(quoted.length(), Math.max(0, lines.get(last).indexOf('^') - AROUND_CARET));
            int to = Math.min(quoted.length(), from + 2 * AROUND_CARET);
            quotation.setText(
                    quoted.substring(from, to) + "\n" + lines.get(last).substring(from));
        }
        Views.show(quotation, pointing);
        Views.show(root, !text.isEmpty());
    }
}
