package abscissa.io.lesson;

import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** CommonMark with TeX between dollar signs. No blank may follow the first or precede the last, so prices stay text. */
public final class Markdown {
    private static final int MOST_NESTED = 24;
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(MOST_NESTED)
            .customInlineContentParserFactory(new Dollars())
            .build();

    /** A formula in the text. */
    public static final class Maths extends CustomNode {
        private final String tex;
        private final boolean displayed;

        Maths(String tex, boolean displayed) {
            this.tex = tex;
            this.displayed = displayed;
        }

        public String tex() {
            return tex;
        }

        /** Whether it stands on a line of its own. */
        public boolean isDisplayed() {
            return displayed;
        }
    }

    private Markdown() {}

    public static Node parse(String text) {
        return PARSER.parse(text);
    }

    /** The words without their marks. A formula keeps its TeX. */
    public static String plainText(Node node) {
        StringBuilder plain = new StringBuilder();
        node.accept(new AbstractVisitor() {
            @Override
            public void visit(Text text) {
                plain.append(text.getLiteral());
            }

            @Override
            public void visit(Code code) {
                plain.append(code.getLiteral());
            }

            @Override
            public void visit(SoftLineBreak lineBreak) {
                plain.append(' ');
            }

            @Override
            public void visit(Paragraph paragraph) {
                visitChildren(paragraph);
                plain.append(' ');
            }

            @Override
            public void visit(CustomNode custom) {
                plain.append(custom instanceof Maths maths ? maths.tex() : "");
            }
        });
        return plain.toString().strip();
    }

    private static final class Dollars implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> formula(state.scanner());
        }

        private static ParsedInline formula(Scanner scanner) {
            boolean displayed = scanner.matchMultiple('$') > 1;
            if (!displayed && Character.isWhitespace(scanner.peek())) {
                return ParsedInline.none();
            }
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != '$') {
                scanner.next('\\');
                scanner.next();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = scanner.next(displayed ? "$$" : "$") && !tex.isBlank();
            if (!closed || !displayed && (tex.endsWith(" ") || Character.isDigit(scanner.peek()))) {
                return ParsedInline.none();
            }
            return ParsedInline.of(new Maths(tex.strip(), displayed), scanner.position());
        }
    }
}
