package abscissa.study.oscillatory;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.oscillatory.Asymptotic;
import abscissa.numerics.oscillatory.BetweenZeros;
import abscissa.numerics.oscillatory.Chen;
import abscissa.numerics.oscillatory.ComplexGauss;
import abscissa.numerics.oscillatory.ExponentialFitting;
import abscissa.numerics.oscillatory.Filon;
import abscissa.numerics.oscillatory.FilonSpline;
import abscissa.numerics.oscillatory.FourierGauss;
import abscissa.numerics.oscillatory.Levin;
import abscissa.numerics.oscillatory.Moebius;
import abscissa.numerics.oscillatory.Nodes;
import abscissa.numerics.oscillatory.OrdinaryRule;
import abscissa.numerics.oscillatory.OscillatoryMethod;
import abscissa.numerics.oscillatory.RaisedGauss;
import abscissa.numerics.oscillatory.SteepestDescent;
import abscissa.numerics.rule.Family;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.rule.Families;
import abscissa.study.setup.Spec;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The catalogue of methods for oscillatory integrals. */
final class Methods {
    static final String SURVEY = "Milovanović and Stanić (2014)";
    static final String WEIGHTS_PAPER = "Milovanović and Cvetković (2005)";
    static final Kind<Sized> KIND = Kind.closed("oscillatory method", "oscillatory-methods", Methods::entries);

    private static final int MOST_PANELS = 100_000;
    private static final String LISTED = "interpolatory";

    private Methods() {}

    private static List<Entry<Sized>> entries() {
        return Stream.of(List.of(filonType(), levin(), descent()), composite(), complex(), others())
                .flatMap(List::stream)
                .toList();
    }

    private static Entry<Sized> filonType() {
        Parameter<Integer> n = size(5, 1, Nodes.MOST_CONDITIONS, "The number of nodes on a panel.");
        Collocation collocation = Collocation.on("lobatto");
        return Entry.named(
                        "filon-type",
                        "Filon-type",
                        "Integrates an interpolant of f exactly; derivatives at the ends raise the order. Up to 200 conditions a panel.")
                .tex("\\int_a^b p(x) \\, e^{i\\omega g(x)} dx, \\quad p^{(r)}(x_k) = f^{(r)}(x_k)")
                .citing("Iserles and Nørsett (2005)")
                .taking(n, collocation.nodes, collocation.multiplicity, collocation.panels)
                .making(given -> {
                    IntFunction<Nodes> nodes = collocation.read(given);
                    return Sized.of(given, n, size -> Filon.on(nodes.apply(size)));
                });
    }

    private static Entry<Sized> levin() {
        Parameter<Integer> n = size(8, 1, Nodes.MOST_CONDITIONS, "The number of nodes on a panel.");
        Collocation collocation = Collocation.on("clenshaw-curtis");
        Parameter<Levin.Basis> basis = Parameter.of(
                        "basis",
                        "Basis",
                        Types.oneOf(Levin.Basis.class),
                        "What V is made of; each asymptotic term gains an order.")
                .byDefault("polynomial")
                .asRare();
        return Entry.named(
                        "levin",
                        "Levin",
                        "Collocates for an antiderivative, and needs no moments. Up to 200 conditions a panel.")
                .tex("\\left[ V e^{i\\omega g} \\right]_a^b, \\quad V' + i\\omega g' V = f")
                .citing("Levin (1982); Olver (2006)")
                .taking(n, collocation.nodes, collocation.multiplicity, collocation.panels, basis)
                .making(given -> {
                    IntFunction<Nodes> nodes = collocation.read(given);
                    Levin.Basis chosen = given.get(basis);
                    return Sized.of(given, n, size -> Levin.on(nodes.apply(size), chosen));
                });
    }

    private static Entry<Sized> descent() {
        Parameter<Integer> n = size(10, 1, 1000, "The number of nodes on each path.");
        Parameter<List<ComplexPoint>> poles = poles();
        Parameter<Exact> split = Parameter.of(
                        "split",
                        "Split",
                        Types.NUMBER,
                        "An ordinary rule covers this many radians before the first path starts.")
                .byDefault("0")
                .sliding(0, 10)
                .asRare();
        return Entry.named(
                        "steepest-descent",
                        "Steepest descent",
                        "Gauss-Laguerre rules on the complex paths along which the wave decays; n up to 1,000.")
                .tex("g(z) = g(c) + it/\\omega, \\quad c = a, b")
                .citing(SURVEY)
                .taking(n, poles, split)
                .making(given -> {
                    List<ComplexPoint> listed = given.get(poles);
                    Exact angle = given.get(split);
                    return Sized.of(given, n, size -> SteepestDescent.of(size, listed, angle));
                });
    }

    private static List<Entry<Sized>> composite() {
        Parameter<Integer> panels = panels(10);
        Parameter<Integer> degree = Parameter.of(
                        "degree", "Degree", Types.whole(1, 10), "The degree on each panel; above 2 the rule is Luke's.")
                .byDefault("2")
                .sliding(1, 10);
        Parameter<Integer> n = size(10, 1, 300_000, "The number of nodes.");
        Parameter<Chosen<Family>> rule = Parameter.of("rule", "Rule", Types.specOf(Families.KIND), "The ordinary rule.")
                .byDefault("gauss");
        return List.of(
                Entry.named("classical", "Ordinary rule", "The baseline: a rule that knows nothing of the wave.")
                        .tex("\\sum_k w_k \\, f(x_k) \\, e^{i\\omega g(x_k)}")
                        .taking(n, rule)
                        .making(given -> {
                            Family family = given.get(rule).value();
                            return Sized.of(given, n, size -> OrdinaryRule.of(family, size));
                        }),
                Entry.named(
                                "filon",
                                "Filon",
                                "Parabolas through f on equal panels, integrated exactly against the wave.")
                        .citing("Filon (1928); Luke (1954)")
                        .taking(panels, degree)
                        .making(given -> {
                            int chosen = given.get(degree);
                            return Sized.of(given, panels, size -> Filon.of(size, chosen));
                        }),
                plain(
                        Entry.named(
                                        "filon-trapezoid",
                                        "Filon-trapezoid",
                                        "A broken line through f, integrated exactly against the wave.")
                                .citing("Tuck (1967)"),
                        panels,
                        size -> Filon.of(size, 1)),
                plain(
                        Entry.named(
                                        "flinn",
                                        "Flinn",
                                        "Quintics from f and f′ at the ends and the middle of each panel.")
                                .citing("Flinn (1960)"),
                        panels,
                        Filon::flinn),
                plain(
                        Entry.named(
                                        "filon-spline",
                                        "Filon-spline",
                                        "A clamped cubic spline through f, integrated exactly against the wave.")
                                .citing("Einarsson (1968)"),
                        panels,
                        FilonSpline::of));
    }

    private static List<Entry<Sized>> complex() {
        Parameter<Integer> n = size(10, 1, ComplexSpectrum.MOST_NODES, "The number of nodes.");
        Parameter<List<ComplexPoint>> poles = poles();
        Parameter<Integer> onPath = size(5, 1, 200, "The number of nodes on each path.");
        Parameter<Integer> terms = terms(
                        0, 0, 100, "The terms of the Hankel functions' expansion; 0 takes the functions in full.")
                .asRare();
        return List.of(
                plain(
                        Entry.named(
                                        "complex-gauss",
                                        "Complex Gauss",
                                        "The Gauss rule of the wave as a complex measure; n up to 400.")
                                .tex(
                                        "\\sum_k w_k f(z_k), \\quad \\int \\pi_n(x) \\, x^j \\, w(x) \\, e^{i\\omega x} dx = 0")
                                .citing(SURVEY),
                        n,
                        ComplexGauss::of),
                Entry.named(
                                "fourier-gauss",
                                "Fourier-Gauss",
                                "A Fourier coefficient by the Gauss rule for x exp(imπx); n up to 400.")
                        .tex("\\sum_k w_k \\, \\frac{f(z_k) - f(0)}{z_k}")
                        .citing(WEIGHTS_PAPER)
                        .taking(n, poles)
                        .making(given -> {
                            List<ComplexPoint> listed = given.get(poles);
                            return Sized.of(given, n, size -> FourierGauss.of(size, listed));
                        }),
                Entry.named("chen", "Chen", "Complex paths for the two halves of a Bessel oscillator; n up to 200.")
                        .tex("J_\\nu = \\frac{1}{2} \\left( H^{(1)}_\\nu + H^{(2)}_\\nu \\right)")
                        .citing(SURVEY)
                        .taking(onPath, terms)
                        .making(given -> {
                            int chosen = given.get(terms);
                            return Sized.of(given, onPath, size -> Chen.of(size, chosen));
                        }));
    }

    private static List<Entry<Sized>> others() {
        Parameter<Integer> sums = terms(5, 1, 200, "The number of trapezoid sums.");
        Parameter<Integer> subtract = Parameter.of(
                        "subtract", "Jumps", Types.whole(1, 30), "So many of f, f′, ... are made periodic first.")
                .byDefault("4")
                .sliding(1, 10);
        return List.of(
                plain(
                        Entry.named(
                                        "asymptotic",
                                        "Asymptotic",
                                        "Integration by parts, from the two ends alone; up to 100 terms.")
                                .tex(
                                        "-\\sum_k \\frac{[\\sigma_k e^{i\\omega g}]_a^b}{(-i\\omega)^k}, \\quad \\sigma_1 = \\frac{f}{g'}, \\ \\sigma_{k+1} = \\frac{\\sigma_k'}{g'}")
                                .citing("Iserles and Nørsett (2005)"),
                        terms(2, 1, 100, "The number of terms."),
                        Asymptotic::of),
                plain(
                        Entry.named(
                                        "exponential-fitting",
                                        "Exponential fitting",
                                        "Real nodes that move with ω; n up to 20, and ω(b - a)/2 up to 5,000.")
                                .citing("Ixaru and Paternoster (2001)"),
                        size(4, 1, ExponentialFitting.MOST_NODES, "The number of nodes."),
                        ExponentialFitting::method),
                plain(
                        Entry.named(
                                        "between-zeros",
                                        "Between zeros",
                                        "Lobatto rules between the oscillator's zeros; up to 300,000 evaluations.")
                                .citing(SURVEY),
                        size(5, 3, 1000, "The number of nodes from one zero to the next."),
                        BetweenZeros::of),
                plain(
                        Entry.named(
                                        "raised-gauss",
                                        "Raised Gauss",
                                        "Gauss rules for the cosine and the sine, lifted to be positive; n up to 100.")
                                .tex("(2G_c - G) + i\\,(2G_s - G)")
                                .citing(SURVEY),
                        size(10, 1, 100, "The number of nodes of each of the three rules."),
                        RaisedGauss::of),
                Entry.named(
                                "moebius",
                                "Möbius",
                                "A Fourier coefficient from trapezoid sums by Möbius inversion; up to 300,000 evaluations.")
                        .citing("Goldberg and Varga (1956); Lyness (1970)")
                        .taking(sums, subtract)
                        .making(given -> {
                            int jumps = given.get(subtract);
                            return Sized.of(given, sums, size -> Moebius.of(size, jumps));
                        }));
    }

    private static Entry<Sized> plain(
            Entry.Builder entry, Parameter<Integer> size, IntFunction<OscillatoryMethod> maker) {
        return entry.taking(size).making(given -> Sized.of(given, size, maker));
    }

    private static Parameter<Integer> size(int usual, int least, int most, String help) {
        return Parameter.of("n", "Nodes n", Types.whole(least, most), help)
                .byDefault(Integer.toString(usual))
                .sliding(least, Math.min(most, 30));
    }

    private static Parameter<Integer> terms(int usual, int least, int most, String help) {
        return Parameter.of("terms", "Terms", Types.whole(least, most), help)
                .byDefault(Integer.toString(usual))
                .sliding(least, 12);
    }

    private static Parameter<Integer> panels(int usual) {
        return Parameter.of(
                        "panels", "Panels", Types.whole(1, MOST_PANELS), "The number of equal parts of the interval.")
                .byDefault(Integer.toString(usual))
                .sliding(Slider.log(1, 200));
    }

    private static Parameter<List<ComplexPoint>> poles() {
        return Parameter.of(
                        "poles",
                        "Poles",
                        Types.listOf(Types.COMPLEX.map(ComplexPoint::of)),
                        "The poles of f between the interval and the nodes, whose residues are added.")
                .byDefault("[]")
                .sliding(-2, 2)
                .asRare();
    }

    /** The parameters that say where f is matched. */
    private record Collocation(
            Parameter<IntFunction<Nodes>> nodes, Parameter<List<Integer>> multiplicity, Parameter<Integer> panels) {
        static Collocation on(String usual) {
            Kind<Family> rules =
                    Families.KIND.withShorthand((text, kind) -> isList(text) ? LISTED + "(" + text + ")" : text);
            Type<IntFunction<Nodes>> place = new Type<>(new Shape.SpecOf(rules), (text, scope) -> {
                // A list keeps its order, which a list of multiplicities follows.
                Spec spec = Spec.parse(isList(text) ? LISTED + "(" + text + ")" : text);
                if (spec.name().equals(LISTED) && spec.arguments().size() == 1) {
                    Nodes listed = Nodes.at(Types.listOf(Types.NUMBER)
                            .read(spec.arguments().get(0).text(), scope));
                    return n -> listed;
                }
                Family family = Families.KIND.choose(text, scope).value();
                return n -> Nodes.of(family, n);
            });
            Type<Integer> one = Types.whole(1, 30);
            Type<List<Integer>> counts = new Type<>(
                    Shape.Plain.WHOLE,
                    (text, scope) ->
                            isList(text) ? Types.listOf(one).read(text, scope) : List.of(one.read(text, scope)));
            return new Collocation(
                    Parameter.of("nodes", "Nodes of", place, "A rule whose nodes are taken, or a list of points.")
                            .byDefault(usual)
                            .asRare(),
                    Parameter.of(
                                    "multiplicity",
                                    "Multiplicity",
                                    counts,
                                    "So many of f, f′, ... are matched at the first and last node; or a list, one for each node.")
                            .byDefault("1")
                            .sliding(1, 6),
                    Methods.panels(1).asRare());
        }

        private static boolean isList(String text) {
            return text.strip().startsWith("[");
        }

        IntFunction<Nodes> read(Arguments given) {
            IntFunction<Nodes> place = given.get(nodes);
            List<Integer> counts = given.get(multiplicity);
            int panelCount = given.get(panels);
            return n -> place.apply(n).withMultiplicities(counts).onPanels(panelCount);
        }
    }
}
