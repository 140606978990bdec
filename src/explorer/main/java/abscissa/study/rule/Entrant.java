package abscissa.study.rule;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.figure.Ink;
import abscissa.study.measure.Measures;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One of the families that a study compares. The keys of the second and later end in -2, -3 and so on. */
public record Entrant(Chosen<Family> chosen, String label, int position) {
    private static final double NOISE = 1e-24;

    public static List<Entrant> all(Request request, Parameter<Chosen<Family>> option) {
        List<Chosen<Family>> families = request.all(option);
        return IntStream.range(0, families.size())
                .mapToObj(position ->
                        new Entrant(families.get(position), Chosen.labelAmong(families, position), position))
                .toList();
    }

    public static List<Entrant> all(Request request) {
        return all(request, Families.SEVERAL);
    }

    /** A setup of a study with Gauss beside Clenshaw-Curtis. */
    public static Setup rivals(Study study, int n) {
        return Setup.of(study.name()).with("n", Integer.toString(n)).with("rule", "gauss", "clenshaw-curtis");
    }

    /** Numbers from a higher precision, with no more digits than the request has. */
    public static Numbers shown(List<? extends Real<?>> values, Request request) {
        return Rounded.ifDouble(values, request.precision());
    }

    /** As {@link #shown}, with 0 for what is only the rounding of double-double beside a value of the given size. */
    public static <T extends Real<T>> Numbers cleaned(List<T> values, IntToDoubleFunction size, Request request) {
        return shown(
                IntStream.range(0, values.size())
                        .mapToObj(index ->
                                request.isDouble() && values.get(index).magnitude() < NOISE * size.applyAsDouble(index)
                                        ? values.get(index).arithmetic().zero()
                                        : values.get(index))
                        .toList(),
                request);
    }

    public Family family() {
        return chosen.value();
    }

    public Ink ink() {
        return Ink.series(position);
    }

    public String key(String name) {
        return position == 0 ? name : name + "-" + (position + 1);
    }

    /** Its rule for the request's measure and n. */
    public Rule rule(Request request, Precision<?> precision) {
        return Rules.of(
                chosen, request.get(Measures.OPTION), Rules.size(family(), request), precision, request.watcher());
    }
}
