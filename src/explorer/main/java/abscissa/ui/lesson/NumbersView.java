package abscissa.ui.lesson;

import abscissa.io.lesson.PrintedNumber.Comparison;
import abscissa.ui.shell.Views;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A paper's numbers, each above ours so that the digits can be compared by eye. */
final class NumbersView {
    private NumbersView() {}

    static void fill(VBox box, List<Comparison> numbers) {
        box.getChildren().setAll(numbers.stream().map(NumbersView::cardOf).toList());
        Views.show(box, !numbers.isEmpty());
    }

    private static Region cardOf(Comparison number) {
        GridPane digits = new GridPane();
        digits.setHgap(10);
        digits.addRow(0, name("Printed"), label(number.printedText(), "digits"));
        digits.addRow(1, name("Ours"), label(number.oursText(), "digits"));
        Label verdict = label(number.label() + ": " + number.verdict(), "verdict");
        verdict.getStyleClass().add(number.agrees() ? "agrees" : "differs");
        VBox card = new VBox(verdict, digits);
        if (!number.claim().remark().isEmpty()) {
            card.getChildren().add(label(number.claim().remark(), "remark"));
        }
        card.getStyleClass().add("comparison");
        return card;
    }

    private static Label name(String text) {
        Label name = label(text, "remark");
        name.setMinWidth(Region.USE_PREF_SIZE);
        return name;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.getStyleClass().add(style);
        return label;
    }
}
