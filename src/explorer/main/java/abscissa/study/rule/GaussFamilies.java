package abscissa.study.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.ComputedMeasure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import abscissa.numerics.rule.gauss.Radau;
import abscissa.numerics.rule.gauss.RationalGauss;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Terms;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The Gauss rule, and its kin with fixed ends or given poles. */
public final class GaussFamilies implements Families {
    private static final int MOST_DERIVATIVES = 1000;

    @Override
    public String title() {
        return "Gauss";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Entry<Family>> entries() {
        return List.of(gauss(), radau(), lobatto(), rational());
    }

    private static Parameter<Gauss.Method> method() {
        return Parameter.of(
                        "method",
                        "Method",
                        Types.oneOf(Gauss.Method.class),
                        "auto costs O(n) for a classical measure, up to 10^7 nodes; golub-welsch always solves the"
                                + " Jacobi matrix, in O(n²), up to 10^5.")
                .byDefault("auto")
                .asRare();
    }

    private static Entry<Family> gauss() {
        Parameter<Gauss.Method> method = method();
        return Entry.named("gauss", "Gauss", "The highest degree that n nodes can reach, 2n - 1.")
                .tex("\\int f \\, d\\lambda \\approx \\sum_{k=1}^{n} w_k f(x_k), \\quad \\pi_n(x_k) = 0")
                .citing("Golub and Welsch (1969); Glaser, Liu and Rokhlin (2007)")
                .taking(method)
                .making(given -> Gauss.family(given.get(method)).orComplex());
    }

    private static Entry<Family> radau() {
        Parameter<String> end = Parameter.of(
                        "end", "Fixed end", Types.word(List.of("left", "right")), "The end that has a node.")
                .byDefault("left");
        Parameter<Integer> multiplicity = multiplicity("multiplicity", "Multiplicity", "fixed");
        Parameter<Exact> at = place("at", "Fixed node", "fixed").sliding(-3, 3);
        Parameter<Gauss.Method> method = method();
        return Entry.named("radau", "Gauss-Radau", "One node is fixed at an end; degree 2n - 2.")
                .tex("\\int f \\, d\\lambda \\approx \\sum_{j<r} v_j f^{(j)}(c) + \\sum_{k=1}^{n-1} w_k f(x_k)")
                .citing("Golub (1973); Gautschi (2004)")
                .taking(end, multiplicity, at, method)
                .making(given -> {
                    Radau family = given.get(end).equals("left") ? Radau.left() : Radau.right();
                    return given.find(at)
                            .map(family::at)
                            .orElse(family)
                            .withMultiplicity(given.get(multiplicity))
                            .by(given.get(method));
                });
    }

    private static Entry<Family> lobatto() {
        Parameter<Integer> left = multiplicity("left", "Left multiplicity", "left");
        Parameter<Integer> right = multiplicity("right", "Right multiplicity", "right");
        Parameter<Exact> from = place("a", "Left node", "left").sliding(-3, -1);
        Parameter<Exact> to = place("b", "Right node", "right").sliding(1, 3);
        Parameter<Gauss.Method> method = method();
        return Entry.named("lobatto", "Gauss-Lobatto", "A node is fixed at each end; degree 2n - 3.")
                .tex("\\int f \\, d\\lambda \\approx \\sum_{j<l} u_j f^{(j)}(a) + \\sum_{k=1}^{n-2} w_k f(x_k)"
                        + " + \\sum_{j<r} v_j f^{(j)}(b)")
                .citing("Golub (1973); Gautschi (2004)")
                .taking(left, right, from, to, method)
                .making(given -> {
                    Lobatto family = Lobatto.family().withMultiplicities(given.get(left), given.get(right));
                    family = given.find(from).map(family::from).orElse(family);
                    return given.find(to).map(family::to).orElse(family).by(given.get(method));
                });
    }

    private static Entry<Family> rational() {
        Parameter<Terms> poles = Parameter.of(
                        "poles",
                        "Poles",
                        Types.listOrFormulaIn("k"),
                        "The integrand's poles, as a list or a formula in k = 1, 2, …; conjugates are added.")
                .required("[0.2*i]")
                .offering("Runge's function", "[0.2*i]")
                .offering("Just beyond an end", "[1.01]")
                .offering("Bose-Einstein", "2*pi*i*k")
                .offering("Fermi-Dirac", "(2*k-1)*pi*i");
        Parameter<Formula> count = Parameter.of(
                        "count",
                        "Terms",
                        Types.formulaIn("n"),
                        "How many poles a formula gives: a number or a formula in n, rounded up. The limit of n is "
                                + ComputedMeasure.MOST_PAIRS + ".")
                .byDefault("n/2")
                .asRare();
        return Entry.named("rational", "Rational Gauss", "Exact for given poles as well as for polynomials.")
                .tex("\\text{exact for } \\frac{q(x)}{(x - p_1) \\cdots (x - p_m)}, \\quad \\deg q \\le 2n - 1")
                .citing("Gautschi (1993)")
                .taking(poles, count)
                .making(given -> {
                    if (given.get(poles) instanceof Terms.Listed listed) {
                        return RationalGauss.withPoles(
                                listed.values().stream().map(ComplexPoint::of).toList());
                    }
                    Formula term = ((Terms.General) given.get(poles)).term();
                    Formula terms = given.get(count);
                    return RationalGauss.withPoles(term, n -> roundedUp(terms, n));
                });
    }

    private static int roundedUp(Formula count, int n) {
        double value = Exact.of(count.with("n", Formula.of(n))).doubleValue();
        if (value < 0) {
            throw new Refusal("The count of poles must not be negative, but " + count + " is at n = " + n + ".");
        }
        return (int) Math.ceil(value);
    }

    private static Parameter<Integer> multiplicity(String name, String title, String which) {
        String help = "How many of f, f′, f″, … the rule takes at the " + which + " node; each adds one degree.";
        return Parameter.of(name, title, Types.whole(1, MOST_DERIVATIVES), help)
                .byDefault("1")
                .sliding(1, 10);
    }

    private static Parameter<Exact> place(String name, String title, String which) {
        return Parameter.of(name, title, Types.NUMBER, "Moves the " + which + " node beyond the end of the support.")
                .asRare();
    }
}
