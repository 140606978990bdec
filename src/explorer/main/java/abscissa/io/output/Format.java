package abscissa.io.output;

import abscissa.study.catalogue.Names;
import abscissa.study.result.Result;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** The ways to write a result as text. All of them stream: ten million rows are never held as text. */
public enum Format {
    TABLE("Plain text", "txt"),
    CSV("CSV", "csv"),
    JSON("JSON", "json"),
    LATEX("LaTeX", "tex"),
    JAVA("Java", "java"),
    PYTHON("Python", "py"),
    MATLAB("MATLAB", "m"),
    C("C", "h");

    private final String title;
    private final String extension;

    Format(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Format named(String typed) {
        return Names.choose(typed, List.of(values()), Format::word, "format");
    }

    /** Its value of {@code --format}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Whether it has a place for a result's notes. */
    public boolean holdsNotes() {
        return this == TABLE || this == JSON;
    }

    public void write(Result result, Writer out) throws IOException {
        NumberText numbers = new NumberText(result.digits());
        switch (this) {
            case TABLE -> new PlainOutput(numbers, out).write(result);
            case CSV -> new CsvOutput(numbers, out).write(result);
            case JSON -> new JsonOutput(numbers, out).write(result);
            case LATEX -> new LatexOutput(numbers, out).write(result);
            case JAVA, PYTHON, MATLAB, C ->
                new CodeOutput(Syntax.of(this, result.digits()), numbers, out).write(result);
        }
    }
}
