package abscissa.study.mapped;

import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.arc.Trigonometric;
import abscissa.numerics.rule.sampled.Quantized;
import abscissa.numerics.rule.sampled.Riemann;
import abscissa.numerics.rule.sampled.Samples;
import abscissa.numerics.rule.transplanted.Transplanted;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.rule.Families;
import java.util.List;

/** Rules that are made by moving the nodes of another. */
public final class MovedFamilies implements Families {
    static final int MOST_SAMPLES = 10_000_000;

    private static final Parameter<Chosen<Family>> INNER = Parameter.of(
                    "rule", "Rule", Types.specOf(Families.KIND), "The family whose nodes are moved.")
            .byDefault("gauss");

    @Override
    public String title() {
        return "Mapped and sampled";
    }

    @Override
    public int rank() {
        return 40;
    }

    @Override
    public List<Entry<Family>> entries() {
        return List.of(
                Entry.named(
                                "transplanted",
                                "Transplanted",
                                "A rule under a conformal map that evens out its nodes. Up to 10^6 nodes.")
                        .tex("\\sum_k w_k \\, g'(s_k) \\, f(g(s_k))")
                        .citing("Hale and Trefethen (2007)")
                        .taking(INNER, Maps.OPTION)
                        .making(arguments -> Transplanted.of(
                                arguments.get(INNER).value(),
                                arguments.get(Maps.OPTION).value())),
                Entry.named(
                                "trigonometric",
                                "Trigonometric",
                                "Exact for cos kx and sin kx on part of a period. Up to 10^6 nodes, 10^4 from Gauss.")
                        .tex("x_k = 2 \\arcsin(\\xi_k \\sin(\\omega/2))")
                        .citing("Montagner (2012)")
                        .taking(INNER)
                        .making(arguments ->
                                Trigonometric.of(arguments.get(INNER).value())),
                quantized(),
                Entry.named("riemann", "Riemann sum", "The left ends of n equal cells. Up to 10^6 nodes.")
                        .tex("h \\sum_{k<n} f(a + kh)")
                        .making(arguments -> Riemann.family()));
    }

    private static Entry<Family> quantized() {
        Type<Samples> countOrList = new Type<>(
                Shape.Plain.WHOLE,
                (text, scope) -> text.strip().startsWith("[")
                        ? Samples.at(Types.listOf(Types.NUMBER).read(text, scope))
                        : Samples.equallySpaced(Types.whole(2, MOST_SAMPLES).read(text, scope)));
        Parameter<Samples> samples = Parameter.of(
                        "samples", "Samples", countOrList, "A count of equally spaced points, or an increasing list.")
                .required("50")
                .sliding(Slider.log(10, 1000));
        Parameter<String> weights = Parameter.of(
                        "weights", "Weights", Types.word(List.of("refit", "keep")), "Refit them, or keep the old ones.")
                .byDefault("refit");
        Parameter<Integer> fill = Parameter.of(
                        "fill",
                        "Fill",
                        Types.whole(0, 1000),
                        "Weights the other samples too, for exactness on this many powers; samples × fill² up to 4·10^6.")
                .byDefault("0")
                .sliding(0, 50)
                .asRare();
        return Entry.named("quantized", "Quantized", "A rule with its nodes moved onto samples. Up to 500 nodes.")
                .tex("\\sum_k \\hat w_k \\, f(\\hat x_k)")
                .citing("Minaoui et al.")
                .taking(INNER, samples, weights, fill)
                .making(arguments -> {
                    Quantized family =
                            Quantized.of(arguments.get(INNER).value()).filling(arguments.get(fill));
                    family = arguments.get(weights).equals("keep") ? family.keepingWeights() : family;
                    // A table of data brings its own samples.
                    return arguments.isGiven(samples) ? family.on(arguments.get(samples)) : family;
                });
    }
}
