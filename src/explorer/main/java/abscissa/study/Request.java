package abscissa.study;

import abscissa.numerics.arithmetic.Precision;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Parameter;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;

/**
 * All that a study is given for one run.
 *
 * @param precision {@link Precision#DOUBLE} unless digits were asked for
 */
public record Request(Setup setup, View view, Arguments arguments, Precision<?> precision, Watcher watcher) {
    public <V> V get(Parameter<V> parameter) {
        return arguments.get(parameter);
    }

    public <V> Optional<V> find(Parameter<V> parameter) {
        return arguments.find(parameter);
    }

    public <V> List<V> all(Parameter<V> parameter) {
        return arguments.all(parameter);
    }

    public boolean isDouble() {
        return precision.equals(Precision.DOUBLE);
    }
}
