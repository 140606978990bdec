package abscissa.study.oscillatory;

import abscissa.numerics.oscillatory.OscillatoryMethod;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Parameter;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A method that can be made in any size, so that the option n can set that and a sweep can vary it.
 *
 * @param key the name of the parameter that is its size
 * @param size as given, or by default
 * @param open whether the option n may set the size
 */
record Sized(String key, int size, boolean open, IntFunction<OscillatoryMethod> maker, OscillatoryMethod usual) {
    static Sized of(Arguments given, Parameter<Integer> size, IntFunction<OscillatoryMethod> maker) {
        int value = given.get(size);
        return new Sized(
                size.name(), value, size.name().equals("n") && !given.isGiven(size), maker, maker.apply(value));
    }

    int sizeWith(Optional<Integer> option) {
        return option.filter(n -> open).orElse(size);
    }

    OscillatoryMethod ofSize(int other) {
        return other == size ? usual : maker.apply(other);
    }
}
