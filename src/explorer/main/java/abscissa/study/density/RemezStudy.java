package abscissa.study.density;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.density.BestApproximation;
import abscissa.numerics.rule.density.Remez;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Ink;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.List;

/** The best polynomial approximation in the maximum norm that a density weights. */
public final class RemezStudy implements Study {
    private static final View VIEW = new View(
            "remez",
            "Best approximation",
            "The polynomial with the least weighted maximum error.",
            Workspace.APPLICATIONS,
            42);

    private static final String CUSP = "sqrt(abs(x-0.1))";

    private static final Parameter<Formula> FUNCTION = Parameter.of(
                    "f", "Function f(x)", Types.formulaIn("x"), "A real, continuous formula in x.")
            .required(CUSP)
            .asArgument()
            .offering("A cusp", CUSP)
            .offering("A kink", "abs(x)")
            .offering("Runge", Integrands.RUNGE)
            .offering("Entire", "exp(x)")
            .offering("A wave", "sin(8x)");

    private static final Parameter<Chosen<Measure>> MEASURE =
            Measures.OPTION.unfitWhen((measure, others) -> Remez.objection(measure.value()));

    private static final Parameter<Integer> DEGREE = Parameter.of(
                    "degree", "Degree", Types.whole(0, Remez.MOST_DEGREE), "The polynomial's highest degree.")
            .required("5")
            .sliding(0, 30);

    @Override
    public String name() {
        return "remez";
    }

    @Override
    public String help() {
        return "The best polynomial approximation in the maximum norm weighted by a density.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FUNCTION, MEASURE, DEGREE);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name())
                .with("f", CUSP)
                .with("measure", RipplesStudy.EXAMPLE_DENSITY)
                .with("degree", "5");
    }

    @Override
    public Result run(Request request) {
        Formula function = request.get(FUNCTION);
        Measure measure = request.get(MEASURE).value();
        int degree = request.get(DEGREE);
        BestApproximation best = Remez.best(function, measure, degree, request.precision(), request.watcher());
        return Result.builder()
                .number("error", best.error())
                .list("alternant", best.alternant())
                .list("crossing", best.crossings())
                .list("coefficient", best.coefficients())
                .table(Table.named(RemezFigure.POINTS)
                        .with("alternant", best.alternant())
                        .with("crossing", best.crossings()))
                .table(Table.named("Chebyshev coefficients")
                        .with("k", Numbers.of(degree + 1, k -> k))
                        .with("coefficient", best.coefficients()))
                .note(summary(best, degree), Ink.SERIES_1)
                .headline(() -> "\\min_{\\deg p \\le " + degree + "} \\; \\max_x \\; \\rho(x) \\left| " + function.tex()
                        + " - p(x) \\right|")
                .figure(() -> new RemezFigure(request.setup(), function, measure, best).figure(request.watcher()))
                .build();
    }

    private static String summary(BestApproximation best, int degree) {
        Numbers points = best.alternant();
        if (points.size() == 0) {
            return "Wherever the density is not 0, f is a polynomial of degree at most " + degree
                    + " to all working digits: the error is 0.";
        }
        return "The weighted error reaches " + Words.number(best.error().decimal(0), 6) + " with alternating signs at "
                + points.size() + " points from " + Words.number(points.get(0), 4) + " to "
                + Words.number(points.get(points.size() - 1), 4) + ", so no polynomial of degree " + degree
                + " does better.";
    }
}
