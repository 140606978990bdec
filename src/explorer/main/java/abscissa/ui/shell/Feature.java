package abscissa.ui.shell;

/**
 * A part of the window that adds itself through the {@link Shell}: commands, kinds of file, things to find.
 * Implementations are named in {@code META-INF/services}. They are installed just after the first picture shows.
 */
public interface Feature {
    void install(Shell shell);
}
