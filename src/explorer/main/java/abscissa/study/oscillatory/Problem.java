package abscissa.study.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.oscillatory.Approximation;
import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.numerics.reference.Reference;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Integrands;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import java.util.List;
import java.util.Optional;

/**
 * The integral that the options describe. Its references and approximations are kept, so that moving one method's slider
 * costs neither a new reference nor the other methods' work.
 *
 * @param identity tells the integral from others, but for its frequency
 */
record Problem(OscillatoryIntegral integral, String identity) {
    static final Parameter<Frequencies> OMEGA = Parameter.of(
                    "omega",
                    "Frequency ω",
                    Frequencies.ONE_OR_RANGE,
                    "The frequency; a range A..B or A..B:STEP sweeps it.")
            .required("50")
            .sliding(Slider.log(1, 100_000));
    static final Parameter<Formula> PHASE = Parameter.of(
                    "phase", "Phase g(x)", Types.formulaIn("x"), "The real function g in exp(iωg(x)).")
            .byDefault("x")
            .offering("A plain wave", "x")
            .offering("A chirp", "x + x^2/4")
            .offering("A stationary point", "x^2")
            .offering("A flat point", "x^3")
            .offering("Two stationary points", "x^3 - x/2");
    static final Parameter<Interval> ON = Parameter.of(
                    "on",
                    "Interval",
                    new Type<>(Shape.Plain.TEXT, Problem::interval),
                    "The interval as A,B, where B may be inf; -1,1 when left out.")
            .offering("From 0 to 1", "0,1")
            .offering("From 1 to 2", "1,2")
            .offering("From 1 to infinity", "1,inf")
            .asRare();
    static final Parameter<Exact> BESSEL = Parameter.of(
                    "bessel",
                    "Bessel order ν",
                    Types.NUMBER,
                    "Puts the Bessel function J of this order, at ωx, in place of the exponential.")
            .sliding(0, 10)
            .asRare();

    private static final Memo<String, OscillatoryIntegral> SURVEYED = new Memo<>(8);
    private static final Memo<List<?>, Reference> REFERENCES = new Memo<>(64);
    private static final Memo<List<?>, Truth> ROUGH_REFERENCES = new Memo<>(2000);
    private static final Memo<List<?>, Approximation> APPROXIMATIONS =
            new Memo<>(400_000, found -> 20 + 4L * found.nodes().size());

    static Problem of(Arguments options) {
        String identity = options.identity(List.of(Integrands.OPTION, PHASE, ON, Measures.OPTION, BESSEL));
        return new Problem(
                SURVEYED.get(identity, () -> read(options))
                        .at(options.get(OMEGA).first()),
                identity);
    }

    Problem at(Exact omega) {
        return new Problem(integral.at(omega), identity);
    }

    double omega() {
        return integral.omega().doubleValue();
    }

    Reference reference(Precision<?> precision, Progress progress) {
        return REFERENCES.get(
                List.of(identity, integral.omega(), precision), () -> integral.reference(precision, progress));
    }

    /** The reference for one point of a sweep. */
    Truth roughReference(Precision<?> precision, Progress progress) {
        return ROUGH_REFERENCES.get(
                List.of(identity, integral.omega(), precision),
                () -> Truth.of(integral.roughReference(precision, progress)));
    }

    Approximation approximate(Chosen<Sized> method, int size, Precision<?> precision, Progress progress) {
        return APPROXIMATIONS.get(
                List.of(identity, integral.omega(), method.identity(), size, precision),
                () -> method.value().ofSize(size).integrate(integral, precision, progress));
    }

    /** The integral in TeX, with the letter ω in it. */
    String tex() {
        Formula phase = integral.phase();
        String wave = integral.besselOrder()
                .map(order -> "J_{" + order.tex() + "}(\\omega x)")
                .orElse("e^{i\\omega " + phase.texAsFactor() + "}");
        String integrand = (integral.amplitude().equals(Formula.of(1))
                        ? ""
                        : integral.amplitude().texAsFactor() + " \\, ")
                + wave;
        Interval interval = integral.interval();
        return integral.weight()
                .map(measure -> MeasureDrawing.integralTex(integrand, measure))
                .orElse("\\int_{" + interval.from().tex() + "}^{"
                        + interval.to().tex() + "} " + integrand + " \\, dx");
    }

    private static OscillatoryIntegral read(Arguments options) {
        OscillatoryIntegral plain = OscillatoryIntegral.of(options.get(Integrands.OPTION), Exact.ONE);
        Optional<Interval> interval = options.find(ON);
        // The window carries its measure along, and the plain one says nothing of its own.
        if (interval.isPresent() && !options.texts(Measures.OPTION).equals(List.of("legendre"))) {
            throw new Refusal("The measure gives the interval, so it excludes the option on: leave one of them out.")
                    .about(ON.name());
        }
        OscillatoryIntegral placed = interval.map(ends -> plain.on(ends.from(), ends.to()))
                .orElseGet(() -> plain.against(options.get(Measures.OPTION).value()))
                .withPhase(options.get(PHASE));
        return options.find(BESSEL).map(placed::withBessel).orElse(placed);
    }

    private static Interval interval(String text, Scope scope) {
        String bare = Types.TEXT.read(text, scope).strip();
        List<Exact> ends = Types.listOf(Types.NUMBER).read(bare.startsWith("[") ? bare : "[" + bare + "]", scope);
        if (ends.size() != 2) {
            throw new Refusal("An interval is two numbers with a comma between them, such as 0,1.");
        }
        return new Interval(ends.get(0), ends.get(1));
    }
}
