package abscissa.study;

import abscissa.study.catalogue.Parameter;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;

/**
 * A command, and one or more tabs of the window. Implementations are named in {@code META-INF/services}, have no
 * state but caches, and do no work when they are loaded.
 */
public interface Study {
    String name();

    /** One line. */
    String help();

    /** Its options, in the order of the side panel. Every study also takes digits, let and view. */
    List<Parameter<?>> parameters();

    /** Its figures; the first is the default. */
    List<View> views();

    /** The live example that the window opens a view on. */
    Setup example(View view);

    /** The setup as it is run, with any option that is left out and then takes another value than its default. */
    default Setup asRun(Setup setup) {
        return setup;
    }

    /** Computes at the request's precision. With {@code --digits} it is called again until two results agree. */
    Result run(Request request);
}
