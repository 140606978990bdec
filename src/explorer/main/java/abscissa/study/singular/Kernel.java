package abscissa.study.singular;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.study.Request;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.result.Result;
import abscissa.study.setup.Address;
import java.util.List;
import java.util.Optional;

/** A singular kernel: what goes with it, and how its integrals are studied. */
interface Kernel {
    Kind<Kernel> KIND = Kind.closed("kernel", "kernels", Kernel::entries);

    Address POLE = Address.of("kernel").key("t");

    Optional<String> objection(Measure measure);

    Optional<String> objection(Method method);

    /** Why the kernel cannot be summed by this family of rules, if it cannot. */
    Optional<String> objection(Family family);

    /** Why its remainder has no contour bounds, if it has none. */
    Optional<String> objectionToBounds();

    Result run(Request request);

    private static List<Entry<Kernel>> entries() {
        Parameter<Exact> at = Parameter.of("t", "Pole t", Types.NUMBER, "The pole, strictly inside the support.")
                .required("0.3")
                .sliding(-0.999, 0.999);
        Parameter<Integer> order = Parameter.of(
                        "m",
                        "Order m",
                        Types.whole(0, Pole.HIGHEST_ORDER),
                        "The power of x - t, less one; at most " + Pole.HIGHEST_ORDER + ".")
                .byDefault("1")
                .sliding(0, 5);
        Parameter<Exact> branch = Parameter.of(
                        "alpha", "Branch point α", Types.NUMBER, "Where the logarithm is singular, in [-1, 1].")
                .required("-1")
                .sliding(-1, 1);
        Parameter<Exact> frequency = Parameter.of(
                        "omega", "Frequency ω", Types.NUMBER, "The frequency of the wave; positive.")
                .required("100")
                .sliding(Slider.log(1, 10_000));
        return List.of(
                Entry.named(
                                "cauchy",
                                "Cauchy principal value",
                                "A simple pole inside the support, approached evenly from both sides.")
                        .tex("\\mathrm{PV} \\int \\frac{f(x)}{x-t} \\, d\\lambda(x)")
                        .citing(Options.MILOVANOVIC_SPALEVIC)
                        .taking(at)
                        .making(given -> new PoleKernel(new Pole(given.get(at), 0))),
                Entry.named(
                                "hadamard",
                                "Hadamard finite part",
                                "A multiple pole: what is left when the divergent terms are dropped.")
                        .tex("\\mathrm{f.p.} \\int \\frac{f(x)}{(x-t)^{m+1}} \\, d\\lambda(x)")
                        .citing(Options.MILOVANOVIC_SPALEVIC)
                        .taking(at, order)
                        .making(given -> new PoleKernel(new Pole(given.get(at), given.get(order)))),
                Entry.named(
                                WaveKernel.NAME,
                                "Log-Cauchy wave",
                                "A pole, a logarithm and a wave on [-1, 1]; up to 20,000 nodes.")
                        .tex("\\mathrm{PV} \\int_{-1}^{1} \\frac{f(x) \\log(x-\\alpha) \\, e^{i\\omega x}}{x-t} \\, dx")
                        .citing(Options.SAIRA_XIANG)
                        .taking(at, branch, frequency)
                        .making(given ->
                                new WaveKernel(new LogCauchy(given.get(at), given.get(branch), given.get(frequency)))));
    }
}
