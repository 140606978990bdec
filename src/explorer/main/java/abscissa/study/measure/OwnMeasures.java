package abscissa.study.measure;

import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Discrete;
import abscissa.numerics.measure.GivenRecurrence;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.MeasureSum;
import abscissa.numerics.measure.Moments;
import abscissa.numerics.measure.Sequence;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.measure.Weight;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Terms;
import abscissa.study.catalogue.Types;
import abscissa.study.source.Columns;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Measures that a person gives by a formula, by points or by numbers, and sums of measures. */
public final class OwnMeasures implements Measures {
    @Override
    public String title() {
        return "Your own";
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(weight(), discrete(), sum(), moments(), coefficients(), sobolev());
    }

    private static Entry<Measure> weight() {
        Parameter<Formula> weight = Parameter.of(
                        "w", "w(x)", Types.formulaIn("x"), "The weight function; it may be singular or have kinks.")
                .required("exp(2*x)*abs(x-1/3)")
                .offering("A kink", "exp(2*x)*abs(x-1/3)")
                .offering("A logarithm at an end", "log(2/(1+x))")
                .offering("A narrow peak", "1/(1+400*x^2)")
                .offering("Two humps", "exp(-30*(x^2-1/2)^2)");
        Parameter<Exact> from = MeasureParameters.number("a", "From a", "The left end; it may be -inf.", "-1", -5, 0.5);
        Parameter<Exact> to = MeasureParameters.number("b", "To b", "The right end; it may be inf.", "1", 0.6, 5);
        Parameter<List<Exact>> breaks = Parameter.of(
                        "breaks",
                        "Breaks",
                        Types.listOf(Types.NUMBER),
                        "Points where the weight is rough, beyond those that its formula shows.")
                .byDefault("[]")
                .asRare();
        return Entry.named(
                        "weight", "Typed weight", "Any formula that is not negative, on any interval; n up to 2,000.")
                .tex("w(x)\\,dx \\text{ on } [a, b]")
                .citing(MeasureParameters.LECTURES)
                .taking(weight, from, to, breaks)
                .making(given ->
                        Weight.of(new Density(given.get(weight), given.get(from), given.get(to), given.get(breaks))));
    }

    private static Entry<Measure> discrete() {
        Parameter<List<Exact>> points = Parameter.of(
                        "x", "Points", Types.listOf(Types.NUMBER), "Where the masses are, in any order.")
                .required("[-1, -0.7, -0.5, -0.2, 0, 0.1, 0.3, 0.45, 0.6, 0.8, 0.9, 1]")
                .sliding(-2, 2);
        Parameter<List<Exact>> masses = Parameter.of(
                        "w", "Masses", Types.listOf(Types.NUMBER), "The mass at each point.")
                .required("[0.2, 0.4, 0.3, 0.8, 1, 0.6, 0.5, 0.7, 0.4, 0.3, 0.5, 0.2]")
                .sliding(0, 2);
        Parameter<String> file = Parameter.of(
                "file", "Table", Types.FILE, "A table of points and masses, which takes the place of x and w.");
        Parameter<List<String>> columns = Parameter.of(
                        "columns",
                        "Columns",
                        Types.listOf(Types.TEXT),
                        "The table's columns of points and of masses, by number or header.")
                .byDefault("[]")
                .asRare();
        return Entry.named("discrete", "Point masses", "Masses at points that are typed, dragged or read from a table.")
                .tex("\\sum_j w_j\\,\\delta(x - x_j)")
                .citing("Gragg and Harrod (1984)")
                .taking(points, masses, file, columns)
                .making(given -> given.find(file)
                        .map(name -> tabulated(given.scope()
                                .sources()
                                .columns(name, given.get(columns), given.scope().progress())))
                        .orElseGet(() -> Discrete.of(given.get(points), given.get(masses))));
    }

    private static Discrete tabulated(Columns table) {
        return Discrete.of(
                table.first().stream().map(Exact::of).toList(),
                table.second().stream().map(Exact::of).toList());
    }

    private static Entry<Measure> sum() {
        Parameter<List<Measure>> parts =
                MeasureParameters.parts("The measures that are added.", "[legendre, discrete(x=[1.5], w=[0.3])]");
        return Entry.named("sum", "Sum", "Several measures together: other intervals, or added point masses.")
                .tex("d\\lambda_1 + d\\lambda_2 + \\cdots")
                .citing(MeasureParameters.LECTURES)
                .taking(parts)
                .making(given -> MeasureSum.of(given.get(parts)));
    }

    private static Entry<Measure> moments() {
        Parameter<Terms> values = Parameter.of(
                        "values",
                        "Moments",
                        Types.listOrFormulaIn("k"),
                        "The moments for k = 0, 1, ..., taken as exact.")
                .required("1/(k+1)^2")
                .offering("Of log(1/x) on [0, 1]", "1/(k+1)^2")
                .offering("Of the log-normal weight", "exp(k^2/8)");
        Parameter<Optional<Measure>> basis = MeasureParameters.basis().asRare();
        return Entry.named(
                        "moments", "From moments", "The measure with given ordinary or modified moments; n up to 500.")
                .tex("m_k = \\int p_k(x)\\,d\\lambda(x)")
                .citing(MeasureParameters.LECTURES)
                .taking(values, basis)
                .making(given -> {
                    Sequence moments = sequence("moments", given.get(values));
                    return given.find(basis)
                            .flatMap(Function.identity())
                            .map(measure -> Moments.of(moments, measure))
                            .orElseGet(() -> Moments.of(moments));
                });
    }

    private static Entry<Measure> coefficients() {
        Parameter<Terms> alpha = Parameter.of(
                        "alpha", "α(k)", Types.listOrFormulaIn("k"), "The diagonal, for k = 0, 1, ...")
                .required("(-1)^k/4");
        Parameter<Terms> beta = Parameter.of(
                        "beta", "β(k)", Types.listOrFormulaIn("k"), "Positive numbers, of which the first is the mass.")
                .required("1/4");
        return Entry.named("coefficients", "From a recurrence", "The measure with given recurrence coefficients.")
                .tex("\\pi_{k+1} = (x - \\alpha_k)\\pi_k - \\beta_k \\pi_{k-1}")
                .citing("Favard (1935)")
                .taking(alpha, beta)
                .making(given -> GivenRecurrence.of(
                        sequence("coefficients alpha", given.get(alpha)),
                        sequence("coefficients beta", given.get(beta))));
    }

    private static Sequence sequence(String name, Terms terms) {
        return terms instanceof Terms.Listed listed
                ? Sequence.of(name, listed.values().stream().map(Exact::of).toList())
                : Sequence.of(((Terms.General) terms).term());
    }

    private static Entry<Measure> sobolev() {
        Parameter<List<Measure>> parts = MeasureParameters.parts(
                "The measures for the values, the first derivatives, and so on.", "[legendre, scaled(legendre, 10)]");
        return Entry.named(
                        "sobolev",
                        "Sobolev inner product",
                        "An inner product with derivatives: polynomials and fits up to n = 200, but no rules.")
                .tex("\\sum_s \\int u^{(s)} v^{(s)}\\,d\\lambda_s")
                .citing("Gautschi and Zhang (1995)")
                .taking(parts)
                .making(given -> Sobolev.of(given.get(parts)));
    }
}
