package abscissa.study.nonstandard;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.nonstandard.BirkhoffYoung;
import abscissa.numerics.rule.nonstandard.IntervalGauss;
import abscissa.numerics.rule.nonstandard.OperatorGauss;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.rule.Families;
import java.util.List;

/** Rules that take something other than values on the real line: complex values, means, or an operator's values. */
public final class NonstandardFamilies implements Families {
    private static final String SURVEY = "Milovanović (2013)";
    private static final String OPERATOR_LIMIT = " The limit of n is " + OperatorGauss.MOST_NODES + ".";

    @Override
    public String title() {
        return "Complex nodes, means and operators";
    }

    @Override
    public int rank() {
        return 90;
    }

    @Override
    public List<Entry<Family>> entries() {
        return List.of(birkhoffYoung(), interval(), average(), difference(), differential());
    }

    private static Entry<Family> birkhoffYoung() {
        Parameter<Integer> lines = Parameter.of(
                        "m",
                        "Lines m",
                        Types.whole(1, BirkhoffYoung.MOST_NODES / 2),
                        "The nodes lie on 2m rays from the centre.")
                .byDefault("2")
                .sliding(1, 10);
        Parameter<List<Exact>> radii = Parameter.of(
                        "radii",
                        "Radii",
                        Types.listOf(Types.NUMBER),
                        "The distances from the centre; if left out, those of the highest degree.")
                .asRare();
        return Entry.named(
                        "birkhoff-young",
                        "Birkhoff-Young",
                        "Complex nodes on a star, for analytic f and a symmetric measure. The limit of n is "
                                + BirkhoffYoung.MOST_NODES + ".")
                .tex("\\sum_{j<\\nu} c_j f^{(j)}(0) + \\sum_{k} \\sum_{j<2m} w_{k,j} f(\\rho_k e^{i\\pi j/m})")
                .citing("Birkhoff and Young (1950); " + SURVEY)
                .taking(lines, radii)
                .making(given -> {
                    BirkhoffYoung family = BirkhoffYoung.onLines(given.get(lines));
                    return given.find(radii).map(family::withRadii).orElse(family);
                });
    }

    private static Entry<Family> interval() {
        Type<IntervalGauss> oneOrMany = new Type<>(
                Shape.Plain.NUMBER,
                (text, scope) -> text.strip().startsWith("[")
                        ? IntervalGauss.withHalfWidths(
                                Types.listOf(Types.NUMBER).read(text, scope))
                        : IntervalGauss.withHalfWidth(Types.NUMBER.read(text, scope)));
        Parameter<IntervalGauss> h = Parameter.of(
                        "h",
                        "Half-width h",
                        oneOrMany,
                        "One for all free intervals, or a list from left to right; 0 is a point.")
                .required("0.05")
                .sliding(0, 0.3);
        Parameter<Exact> left = length("left");
        Parameter<Exact> right = length("right");
        return Entry.named(
                        "gauss-interval",
                        "Gauss, over intervals",
                        "Takes weighted means of f over disjoint intervals. The limit of n is "
                                + IntervalGauss.MOST_NODES + ".")
                .tex("\\sum_{k=1}^{n} \\sigma_k \\int_{I_k} f w \\, dx \\Big/ \\int_{I_k} w \\, dx")
                .citing(SURVEY)
                .taking(h, left, right)
                .making(given -> {
                    IntervalGauss free = given.get(h);
                    IntervalGauss family =
                            given.find(left).map(free::withLeftInterval).orElse(free);
                    return given.find(right).map(family::withRightInterval).orElse(family);
                });
    }

    private static Parameter<Exact> length(String end) {
        return Parameter.of(
                        end + "-length",
                        "Fixed on the " + end,
                        Types.NUMBER,
                        "The full length of an interval that is fixed at the " + end + " end of the support.")
                .sliding(0, 0.5)
                .asRare();
    }

    private static Parameter<Exact> step(String title, String help) {
        return Parameter.of("h", title, Types.NUMBER, help).required("0.05").sliding(0, 0.3);
    }

    private static Entry<Family> average() {
        Parameter<Exact> h = step("Half-width h", "Half the width of each mean; below 1/(n - 1) for the weight 1.");
        return Entry.named(
                        "gauss-average",
                        "Gauss, from averages",
                        "Takes plain means of f; they may overlap." + OPERATOR_LIMIT)
                .tex("\\sum_{k=1}^{n} \\frac{w_k}{2h} \\int_{x_k-h}^{x_k+h} f(x) \\, dx")
                .citing(SURVEY)
                .taking(h)
                .making(given -> OperatorGauss.ofAverages(given.get(h)));
    }

    private static Entry<Family> difference() {
        Parameter<Exact> h = step("Step h", "The distance between the values.");
        Parameter<List<Exact>> factors = Parameter.of(
                        "a",
                        "Factors a",
                        Types.listOf(Types.NUMBER),
                        "Those of the values, from left to right; they add up to 1.")
                .required("[1/4, 1/2, 1/4]");
        return Entry.named(
                        "gauss-difference",
                        "Gauss, from differences",
                        "Takes one combination of values around each node." + OPERATOR_LIMIT)
                .tex(
                        "\\sum_{k=1}^{n} w_k \\sum_{l=0}^{L-1} a_l f\\left(x_k + \\left(l - \\frac{L-1}{2}\\right) h\\right)")
                .citing(SURVEY)
                .taking(h, factors)
                .making(given -> OperatorGauss.ofDifferences(given.get(h), given.get(factors)));
    }

    private static Entry<Family> differential() {
        Parameter<Exact> h = step("Step h", "The step of the Taylor terms.");
        Parameter<List<Exact>> factors = Parameter.of(
                        "b", "Factors b", Types.listOf(Types.NUMBER), "Those of the Taylor terms; the first is 1.")
                .required("[1, 1, 2]");
        return Entry.named(
                        "gauss-differential",
                        "Gauss, from derivatives",
                        "Takes one combination of derivatives at each node." + OPERATOR_LIMIT)
                .tex("\\sum_{k=1}^{n} w_k \\sum_{j} \\frac{b_j h^j}{j!} f^{(j)}(x_k)")
                .citing(SURVEY)
                .taking(h, factors)
                .making(given -> OperatorGauss.ofDerivatives(given.get(h), given.get(factors)));
    }
}
