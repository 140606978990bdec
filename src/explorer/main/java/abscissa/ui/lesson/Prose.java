package abscissa.ui.lesson;

import abscissa.io.lesson.Markdown;
import abscissa.numerics.Refusal;
import abscissa.plot.Picture;
import abscissa.plot.Theme;
import abscissa.plot.Typesetter;
import abscissa.study.figure.Ink;
import java.util.IdentityHashMap;
import java.util.Map;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;

/**
 * Markdown that has been parsed, with its formulas typeset. That is the slow part of showing it, and any thread may do it.
 *
 * @param faults why the other formulas could not be set
 * @param scale the formulas' pixels to one logical pixel
 */
record Prose(Node document, Map<Markdown.Maths, Picture> formulas, Map<Markdown.Maths, String> faults, double scale) {
    /** Computer Modern looks smaller than the window's type of the same size. */
    private static final double ENLARGEMENT = 1.12;

    /** How text is to look. */
    record Setting(double size, boolean dark, double scale) {}

    static Prose of(String markdown, Setting setting) {
        Node document = Markdown.parse(markdown);
        Map<Markdown.Maths, Picture> formulas = new IdentityHashMap<>();
        Map<Markdown.Maths, String> faults = new IdentityHashMap<>();
        int rgb = (setting.dark ? Theme.DARK : Theme.LIGHT).rgb(Ink.FOREGROUND);
        double size = setting.size * ENLARGEMENT;
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                Markdown.Maths maths = (Markdown.Maths) node;
                try {
                    formulas.put(
                            maths,
                            maths.isDisplayed()
                                    ? Typesetter.image(maths.tex(), size, rgb, setting.scale)
                                    : Typesetter.inline(maths.tex(), size, rgb, setting.scale));
                } catch (Refusal wrongTex) {
                    faults.put(maths, wrongTex.getMessage());
                }
            }
        });
        return new Prose(document, formulas, faults, setting.scale);
    }
}
