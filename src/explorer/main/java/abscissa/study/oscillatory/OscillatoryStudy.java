package abscissa.study.oscillatory;

import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.numerics.oscillatory.OscillatoryMethod;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Integrands;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.rule.Families;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;

/** Up to six methods on one oscillatory integral: at one frequency, against the frequency, or against their size. */
public final class OscillatoryStudy implements Study {
    static final View INTEGRAND =
            new View("integrand", "Integrand", "The wave, and what each method makes of it.", Workspace.OSCILLATORY, 0);
    static final View FREQUENCY = new View(
            "frequency",
            "Error against ω",
            "The error of each method as the wave gets faster.",
            Workspace.OSCILLATORY,
            10);
    static final View SIZE =
            new View("size", "Error against n", "The error of each method as it grows.", Workspace.OSCILLATORY, 20);
    static final View PLANE = new View(
            "plane",
            "Complex plane",
            "Complex nodes, and the paths along which the wave decays.",
            Workspace.OSCILLATORY,
            30);

    static final Parameter<Chosen<Sized>> METHODS = Parameter.of(
                    "method", "Methods", Types.specOf(Methods.KIND), "A method for oscillatory integrals.")
            .byDefault("filon-type")
            .unfitWhen(OscillatoryStudy::objection)
            .upTo(6);
    static final Parameter<Integer> NODES = Parameter.of(
                    "n",
                    "Nodes n",
                    Types.whole(1, Families.MOST_NODES),
                    "The n of each method that does not give its own.")
            .sliding(1, 30)
            .asRare();
    static final Parameter<Frequencies> RANGE = Parameter.of(
                    "range",
                    "Range of ω",
                    Frequencies.RANGE,
                    "The frequencies of the view frequency, as A..B or A..B:STEP.")
            .byDefault("1..10000")
            .sliding(Slider.log(200, 1e8))
            .onlyIn(FREQUENCY.name());
    static final Parameter<Span> SIZES = Parameter.of(
                    "sizes",
                    "Sizes",
                    Types.span(1, 100_000),
                    "The nodes, panels or terms of the view size, as A..B or A..B:STEP.")
            .byDefault("2..16")
            .sliding(4, 60)
            .onlyIn(SIZE.name());
    static final Parameter<String> PART = Parameter.of(
                    "part",
                    "Part",
                    Types.word(List.of("real", "imaginary")),
                    "The part of the integrand that is drawn.")
            .byDefault("real")
            .onlyIn(INTEGRAND.name())
            .asRare();

    private static final Parameter<String> SHOWN_VIEW = Parameter.of(Setup.VIEW, "View", Types.TEXT, "The figure.");

    @Override
    public String name() {
        return "oscillatory";
    }

    @Override
    public String help() {
        return "The integral of f times a fast wave, by methods whose cost need not grow with the frequency.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Integrands.OPTION,
                Problem.OMEGA,
                Problem.PHASE,
                RANGE,
                SIZES,
                METHODS,
                Measures.OPTION,
                Problem.ON,
                Problem.BESSEL,
                NODES,
                PART);
    }

    @Override
    public List<View> views() {
        return List.of(INTEGRAND, FREQUENCY, SIZE, PLANE);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with(Setup.VIEW, view.name()).with("f", "1/(2+x)");
        return view.equals(PLANE)
                ? setup.with("omega", "15").with("method", "steepest-descent(n=4)", "complex-gauss(n=8)")
                : setup.with("omega", "50")
                        .with(
                                "method",
                                "classical(n=12)",
                                "filon-type(n=4)",
                                "levin(n=4, multiplicity=2)",
                                "steepest-descent(n=2)");
    }

    @Override
    public Result run(Request request) {
        Problem problem = Problem.of(request.arguments());
        Frequencies frequencies = request.get(Problem.OMEGA);
        if (frequencies.isRange() || request.view().equals(FREQUENCY)) {
            return FrequencySweep.run(request, problem, frequencies.isRange() ? frequencies : request.get(RANGE));
        }
        return request.view().equals(SIZE)
                ? SizeSweep.run(request, problem)
                : Comparison.of(request, problem).result();
    }

    /** A sweep moves to the frequencies that a method needs, so there it is judged at one of those. */
    private static Optional<String> objection(Chosen<Sized> chosen, Arguments options) {
        OscillatoryIntegral integral = Problem.of(options).integral();
        OscillatoryMethod method = chosen.value().usual();
        boolean sweeps = options.get(Problem.OMEGA).isRange()
                || options.texts(SHOWN_VIEW).contains(FREQUENCY.name());
        return method.objection(method.frequencyStep(integral)
                .filter(step -> sweeps)
                .map(integral::at)
                .orElse(integral));
    }
}
