package abscissa.ui.export;

import java.util.Locale;

/** The kinds of file that a picture can become. */
enum Medium {
    PNG("Carries the scene: drop the file on the window to come back to it."),
    SVG("Vectors, with text that stays text. For the web and for drawing programs."),
    PDF("Vectors, with the fonts inside. For LaTeX and for print."),
    GIF("Plays one slider from the first value to the last, again and again.");

    private final String help;

    Medium(String help) {
        this.help = help;
    }

    String help() {
        return help;
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
