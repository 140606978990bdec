package abscissa.study.convergence;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.study.catalogue.Chosen;
import abscissa.study.result.Result;

/** The reference integrals that studies ask for. The latest are kept, so that moving n costs no new one. */
public final class References {
    private static final Memo<Key, Reference> KEPT = new Memo<>(32);

    private record Key(Formula integrand, String measure, Precision<?> precision) {}

    private References() {}

    public static Reference of(Formula integrand, Chosen<Measure> measure, Precision<?> precision, Progress progress) {
        return KEPT.get(
                new Key(integrand, measure.identity(), precision),
                () -> Reference.of(integrand, measure.value(), precision, progress));
    }

    /** Gives the result its key {@code reference}, which is null with a warning when there is none. */
    public static void report(Result.Builder result, Reference reference, boolean complex) {
        Numbers none = Numbers.of(Double.NaN);
        result.number("reference", reference.real().orElse(none));
        if (complex || reference.imaginary().isPresent()) {
            result.number(
                    "reference_im",
                    reference.imaginary().orElse(reference.real().isPresent() ? Numbers.of(0.0) : none));
        }
        if (reference.real().isEmpty()) {
            result.warning(reference.reason() + " Without a reference there is no error to show.");
        }
    }
}
