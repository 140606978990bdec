package abscissa.ui.lesson;

import abscissa.io.lesson.Markdown;
import abscissa.plot.Picture;
import abscissa.ui.dialog.Dialogs;
import abscissa.ui.shell.Help;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;

/** Lays out prose. Nothing in it is fetched or followed: a picture gives its description, and a link its address. */
final class ProseView {
    private static final int DEEPEST = 24;
    private static final double MARGINS = 30;

    private final Prose prose;
    private final ObservableDoubleValue room;

    private ProseView(Prose prose, ObservableDoubleValue room) {
        this.prose = prose;
        this.room = room;
    }

    /** Replaces what the box holds. Formulas that are wider than it shrink to fit. */
    static void fill(VBox box, Prose prose) {
        box.getChildren().setAll(new ProseView(prose, box.widthProperty()).blocksOf(prose.document(), 0));
    }

    private List<Region> blocksOf(Node parent, int depth) {
        List<Region> blocks = new ArrayList<>();
        for (Node block = parent.getFirstChild(); block != null && depth < DEEPEST; block = block.getNext()) {
            if (block instanceof Paragraph || block instanceof Heading) {
                blocks.add(paragraphOf(block));
            } else if (block instanceof ListBlock list) {
                blocks.addAll(itemsOf(list, depth));
            } else if (block instanceof BlockQuote) {
                blocks.add(column(blocksOf(block, depth + 1), "quotation"));
            } else if (block instanceof FencedCodeBlock code) {
                blocks.add(listing(code.getLiteral()));
            } else if (block instanceof IndentedCodeBlock code) {
                blocks.add(listing(code.getLiteral()));
            } else if (block instanceof HtmlBlock html
                    && !html.getLiteral().strip().startsWith("<!--")) {
                blocks.add(listing(html.getLiteral()));
            } else if (block instanceof ThematicBreak) {
                blocks.add(new Separator());
            }
        }
        return blocks;
    }

    private Region paragraphOf(Node paragraph) {
        List<TextFlow> lines = new ArrayList<>(List.of(new TextFlow()));
        addSpans(paragraph, paragraph instanceof Heading ? List.of("strong") : List.of(), lines);
        lines.removeIf(line -> line.getChildren().isEmpty());
        boolean isQuestion = paragraph.getFirstChild() instanceof StrongEmphasis lead
                && lead.getFirstChild() instanceof org.commonmark.node.Text word
                && word.getLiteral().startsWith("Try");
        return column(lines, isQuestion ? "question" : "paragraph");
    }

    private List<Region> itemsOf(ListBlock list, int depth) {
        List<Region> items = new ArrayList<>();
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            Label marker = new Label(
                    list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() + items.size() + "." : "•");
            marker.setMinWidth(Region.USE_PREF_SIZE);
            VBox body = column(blocksOf(item, depth + 1), "paragraph");
            HBox.setHgrow(body, Priority.ALWAYS);
            items.add(new HBox(8, marker, body));
        }
        return items;
    }

    private void addSpans(Node parent, List<String> styles, List<TextFlow> lines) {
        for (Node span = parent.getFirstChild(); span != null && styles.size() < DEEPEST; span = span.getNext()) {
            if (span instanceof org.commonmark.node.Text text) {
                addText(text.getLiteral(), styles, lines);
            } else if (span instanceof Code code) {
                addText(code.getLiteral(), with(styles, "typed"), lines);
            } else if (span instanceof HtmlInline html && !html.getLiteral().startsWith("<!--")) {
                addText(html.getLiteral(), styles, lines);
            } else if (span instanceof SoftLineBreak || span instanceof HardLineBreak) {
                addText(span instanceof SoftLineBreak ? " " : "\n", styles, lines);
            } else if (span instanceof Markdown.Maths maths) {
                addFormula(maths, lines);
            } else {
                String style =
                        span instanceof StrongEmphasis ? "strong" : span instanceof Emphasis ? "stressed" : "plain";
                addSpans(span, with(styles, style), lines);
            }
            if (span instanceof Link link && !Markdown.plainText(link).equals(link.getDestination())) {
                addText(" (" + link.getDestination() + ")", styles, lines);
            }
        }
    }

    private void addFormula(Markdown.Maths maths, List<TextFlow> lines) {
        Picture picture = prose.formulas().get(maths);
        if (picture == null) {
            Text source = addText("$" + maths.tex() + "$", List.of("typed", "faulty"), lines);
            Help.give(source, maths.tex(), prose.faults().get(maths));
            return;
        }
        ImageView formula = new ImageView(Dialogs.imageOf(picture)) {
            @Override
            public double getBaselineOffset() {
                return picture.baseline() * getFitWidth() / picture.width();
            }
        };
        formula.setPreserveRatio(true);
        formula.fitWidthProperty()
                .bind(Bindings.min(
                        picture.width() / prose.scale(), Bindings.max(100.0, Bindings.subtract(room, MARGINS))));
        formula.setAccessibleText(maths.tex());
        if (maths.isDisplayed()) {
            TextFlow alone = new TextFlow(formula);
            alone.getStyleClass().add("displayed");
            lines.addAll(List.of(alone, new TextFlow()));
        } else {
            lines.get(lines.size() - 1).getChildren().add(formula);
        }
    }

    private static Text addText(String words, List<String> styles, List<TextFlow> lines) {
        TextFlow line = lines.get(lines.size() - 1);
        Text text = new Text(line.getChildren().isEmpty() ? words.stripLeading() : words);
        text.getStyleClass().add("words");
        text.getStyleClass().addAll(styles);
        if (!text.getText().isEmpty()) {
            line.getChildren().add(text);
        }
        return text;
    }

    private static Region listing(String code) {
        List<TextFlow> lines = List.of(new TextFlow());
        addText(code.stripTrailing(), List.of("typed"), lines);
        return column(lines, "quotation");
    }

    private static VBox column(List<? extends Region> parts, String style) {
        VBox column = new VBox();
        column.getChildren().addAll(parts);
        column.getStyleClass().add(style);
        return column;
    }

    private static List<String> with(List<String> styles, String style) {
        List<String> more = new ArrayList<>(styles);
        more.add(style);
        return more;
    }
}
