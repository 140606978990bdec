package abscissa.study.catalogue;

import java.util.List;

/** What a parameter's text looks like: all that the window needs to choose a control, and the help to describe it. */
public sealed interface Shape {
    /** A few words for help texts. */
    String description();

    /** The shapes that need no further detail. */
    enum Plain implements Shape {
        NUMBER("number"),
        COMPLEX("complex number"),
        WHOLE("whole number"),
        RANGE("A..B or A..B:STEP"),
        SWITCH("yes or no"),
        FILE("file"),
        TEXT("text");

        private final String description;

        Plain(String description) {
            this.description = description;
        }

        @Override
        public String description() {
            return description;
        }
    }

    /** A formula; its other letters are free, and become sliders. */
    record FormulaIn(List<String> variables) implements Shape {
        @Override
        public String description() {
            return "formula in " + String.join(", ", variables);
        }
    }

    /** One of a few words. */
    record OneOf(List<String> words) implements Shape {
        @Override
        public String description() {
            return String.join(" | ", words);
        }
    }

    /** A list in square brackets. */
    record ListOf(Shape item) implements Shape {
        @Override
        public String description() {
            return "list of " + item.description() + "s";
        }
    }

    /** A list, or in its place a formula that gives the entries. */
    record ListOrFormula(ListOf list, FormulaIn formula) implements Shape {
        /** The shape that this text has. */
        public Shape of(String text) {
            return text.strip().startsWith("[") ? list : formula;
        }

        @Override
        public String description() {
            return list.description() + ", or " + formula.description();
        }
    }

    /** A list, or in its place one value that stands for every entry. */
    record ListOrOne(ListOf list) implements Shape {
        /** The shape that this text has. */
        public Shape of(String text) {
            return text.strip().startsWith("[") ? list : list.item();
        }

        @Override
        public String description() {
            return list.description() + ", or one for all";
        }
    }

    /** A catalogue entry with its own parameters. */
    record SpecOf(Kind<?> kind) implements Shape {
        @Override
        public String description() {
            return kind.noun();
        }
    }
}
