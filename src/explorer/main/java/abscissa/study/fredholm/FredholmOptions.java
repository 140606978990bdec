package abscissa.study.fredholm;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.fredholm.Domain;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.measure.Measure;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The options of the fredholm study, and the catalogue of its domains in two variables. */
final class FredholmOptions {
    static final String PLANE_VIEW = "plane";

    private static final String MU_LETTER = "mu";
    private static final int MOST_POINTS = 10_000;
    private static final Kind<Domain> DOMAINS = Kind.closed("domain", "domains", () -> List.of(square(), triangle()));
    private static final Type<Formula> IN_Y = Types.formulaIn("y", "y1", "y2", MU_LETTER);

    static final Parameter<Formula> KERNEL = Parameter.of(
                    "kernel",
                    "Kernel k(x, y)",
                    Types.formulaIn("x", "y", "x1", "x2", "y1", "y2"),
                    "In x, the variable of integration, and y; on a domain in x1, x2, y1 and y2.")
            .required("exp(x*y)")
            .asArgument()
            .offering("Entire", "exp(x*y)")
            .offering("Love's capacitor", "1/(pi*(1+(x-y)^2))")
            .offering("A kink on the diagonal", "abs(x-y)")
            .offering("Three derivatives", "abs(x-y)^(7/2)")
            .offering("A wave", "cos(8*x*y)");
    static final Parameter<Formula> RIGHT_SIDE = Parameter.of(
                    "rhs", "Right-hand side g(y)", IN_Y, "A formula in y, or in y1 and y2; it may use mu.")
            .required("1");
    static final Parameter<Exact> MU = Parameter.of("mu", "μ", Types.NUMBER, "The factor of the integral.")
            .byDefault("1")
            .sliding(-3, 3);
    static final Parameter<Chosen<Domain>> DOMAIN = Parameter.of(
            "domain", "Domain", Types.specOf(DOMAINS), "A domain in two variables, in the place of the measure.");
    static final Parameter<Integer> SIZE = Parameter.of(
                    "n",
                    "Nodes n",
                    Types.whole(1, Fredholm.MOST_UNKNOWNS),
                    "In each variable; the limit of the unknowns is 4096, or 400 with digits.")
            .required("8")
            .sliding(1, 32);
    static final Parameter<Formula> EXACT =
            Parameter.of("exact", "Exact solution", IN_Y, "The solution, if it is known, to measure the error by.");
    static final Parameter<List<List<Exact>>> AT = Parameter.of(
                    "at",
                    "Points",
                    new Type<>(
                            Shape.Plain.TEXT,
                            Types.listOf(new Type<>(Shape.Plain.TEXT, FredholmOptions::point))
                                    .reader()),
                    "Where to evaluate the solution: a list of numbers, or of pairs on a domain.")
            .asRare();
    static final Parameter<List<Exact>> SPACE = Parameter.of(
                    "space",
                    "Space [γ, δ]",
                    Types.listOf(Types.NUMBER),
                    "Measures solutions against (b − x)^γ (x − a)^δ, which changes only the condition number.")
            .byDefault("[0, 0]")
            .asRare();

    private FredholmOptions() {}

    private static List<Exact> point(String text, Scope scope) {
        return text.strip().startsWith("[")
                ? Types.listOf(Types.NUMBER).read(text, scope)
                : List.of(Types.NUMBER.read(text, scope));
    }

    static Fredholm equation(Request request) {
        return new Fredholm(
                request.get(KERNEL), withMu(request.get(RIGHT_SIDE), request), request.get(MU), domain(request));
    }

    static Optional<Formula> exact(Request request) {
        return request.find(EXACT).map(formula -> withMu(formula, request));
    }

    private static Formula withMu(Formula formula, Request request) {
        return formula.with(MU_LETTER, request.get(MU).formula());
    }

    private static Domain domain(Request request) {
        List<Exact> space = request.get(SPACE);
        if (space.size() != 2) {
            throw new Refusal("space must list two exponents, as in [1, 0.25].").about("space");
        }
        if (request.arguments().isGiven(DOMAIN)) {
            if (space.stream().anyMatch(exponent -> exponent.signum() != 0)) {
                throw new Refusal("A weighted space is for a finite interval, not for a domain in two variables.")
                        .about("space");
            }
            return request.get(DOMAIN).value();
        }
        Measure measure = request.get(Measures.OPTION).value();
        try {
            return new Domain.Line(measure, space.get(0), space.get(1));
        } catch (Refusal refusal) {
            throw refusal.about("space");
        }
    }

    /** The points that were asked for, as one list for each variable. */
    static Optional<List<Numbers>> points(Request request, int dimension) {
        return request.find(AT).filter(points -> !points.isEmpty()).map(points -> {
            if (points.size() > MOST_POINTS) {
                throw Refusal.pastLimit("Points of at", points.size(), MOST_POINTS)
                        .about("at");
            }
            if (!points.stream()
                    .allMatch(
                            point -> point.size() == dimension && point.stream().allMatch(Exact::isFinite))) {
                throw new Refusal("Here at must list finite "
                                + (dimension == 1 ? "numbers, as in [0, 0.5]." : "pairs, as in [[0.2, 0.3]]."))
                        .about("at");
            }
            return IntStream.range(0, dimension)
                    .mapToObj(variable -> Numbers.of(points.stream()
                            .map(point -> point.get(variable).in(request.precision()))
                            .toList()))
                    .toList();
        });
    }

    private static Entry<Domain> square() {
        Parameter<Chosen<Measure>> first = Parameter.of(
                        "first", "Measure of x1", Types.specOf(Measures.KIND), "The first factor.")
                .byDefault("legendre");
        Parameter<Chosen<Measure>> second = Parameter.of(
                        "second", "Measure of x2", Types.specOf(Measures.KIND), "The second factor.")
                .byDefault("legendre");
        return Entry.named("square", "Square", "The product of two measures, with n² nodes.")
                .tex("d\\lambda_1(x_1) \\, d\\lambda_2(x_2)")
                .citing("Milovanović (2013)")
                .taking(first, second)
                .making(given -> new Domain.Square(
                        given.get(first).value(), given.get(second).value()));
    }

    private static Entry<Domain> triangle() {
        Parameter<Exact> p = exponent("p", "1", "One more than the power of x1; positive.", 0.1);
        Parameter<Exact> q = exponent("q", "1", "One more than the power of x2; positive.", 0.1);
        Parameter<Exact> a = exponent("a", "0", "The power of x1 + x2; above −p − q.", -0.9);
        Parameter<Exact> b = exponent("b", "0", "The power of 1 − x1 − x2; above −1.", -0.9);
        return Entry.named("triangle", "Triangle", "x1, x2 ≥ 0 and x1 + x2 ≤ 1, with n² nodes.")
                .tex("x_1^{p-1} x_2^{q-1} (x_1+x_2)^a (1-x_1-x_2)^b")
                .citing("Milovanović (2013)")
                .taking(p, q, a, b)
                .making(given -> new Domain.Triangle(given.get(p), given.get(q), given.get(a), given.get(b)));
    }

    private static Parameter<Exact> exponent(String name, String fallback, String help, double least) {
        return Parameter.of(name, name, Types.NUMBER, help).byDefault(fallback).sliding(least, 5);
    }
}
