package abscissa.study.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.fredholm.Domain;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.fredholm.Nystrom;
import abscissa.study.Request;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A Fredholm equation of the second kind, by Nyström's method. */
public final class FredholmStudy implements Study {
    private static final View SOLUTION = new View(
            "solution",
            "Integral equation",
            "The solution, its error, and the condition number as μ moves.",
            Workspace.APPLICATIONS,
            30);
    private static final View CONVERGENCE = new View(
            "convergence",
            "Equation error",
            "The integral equation's error and condition number as n grows.",
            Workspace.APPLICATIONS,
            31);
    private static final View PLANE = new View(
            FredholmOptions.PLANE_VIEW,
            "Equation in 2D",
            "An integral equation in two variables: the nodes over a colour map of the solution.",
            Workspace.APPLICATIONS,
            32);
    private static final double NOTABLE_CONDITION = 1e3;

    @Override
    public String name() {
        return "fredholm";
    }

    @Override
    public String help() {
        return "Solves f(y) + μ ∫ k(x, y) f(x) dλ(x) = g(y) by Nyström's method.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FredholmOptions.KERNEL,
                FredholmOptions.RIGHT_SIDE,
                FredholmOptions.MU,
                FredholmOptions.SIZE,
                Measures.OPTION.onlyIn(SOLUTION.name(), CONVERGENCE.name()),
                FredholmOptions.DOMAIN.onlyIn(PLANE.name()),
                FredholmOptions.EXACT,
                FredholmOptions.AT,
                FredholmOptions.SPACE.onlyIn(SOLUTION.name(), CONVERGENCE.name()));
    }

    @Override
    public List<View> views() {
        return List.of(SOLUTION, CONVERGENCE, PLANE);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name());
        if (view.equals(PLANE)) {
            return setup.with("kernel", "cos(5*(x1*y1-x2*y2))")
                    .with("rhs", "1+y1^2")
                    .with("mu", "2.5")
                    .with("domain", "triangle")
                    .with("n", "8")
                    .with(Setup.VIEW, view.name());
        }
        setup = setup.with("kernel", "exp(x*y)").with("rhs", "cos(3y)+y/2").with("mu", "-0.3");
        return view.equals(SOLUTION)
                ? setup.with("n", "6")
                : setup.with("n", "14").with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        Fredholm equation = FredholmOptions.equation(request);
        Optional<List<Numbers>> points =
                FredholmOptions.points(request, equation.domain().dimension());
        Optional<Formula> exact = FredholmOptions.exact(request);
        int n = request.get(FredholmOptions.SIZE);
        Precision<?> precision = request.precision();
        Progress open = fraction -> request.watcher().check();
        Nystrom found = equation.solve(n, precision, request.watcher().part(0, 0.35));
        Numbers condition = found.condition(request.watcher().part(0.35, 1));
        Nystrom.requireRegular(
                condition.log10Abs(0),
                Math.max(Precision.DOUBLE.digits(), request.find(Studies.DIGITS).orElse(0)));
        Result.Builder result = Result.builder();
        report(result, found);
        Numbers values = points.map(at -> found.valuesAt(at, open)).orElse(found.solution());
        points.ifPresent(at -> result.list("value", values)
                .table(table("At the points", "y", at).with("value", values)));
        Numbers error = exact.map(truth -> SizeSweep.largestGap(
                        values,
                        equation.valuesOf(
                                truth, "exact", points.orElse(found.mesh().coordinates()), precision),
                        precision))
                .orElse(Numbers.of(Double.NaN));
        result.number("condition", condition).number("error", error);
        describe(result, request, equation, condition.get(0));
        if (error.exists(0)) {
            result.note("The largest error at the " + (points.isPresent() ? "points" : "nodes") + " is "
                    + Words.number(error.decimal(0), 3) + ".");
        }
        if (request.view().equals(CONVERGENCE)) {
            SizeSweep sweep = new SizeSweep(equation, exact, points, n, precision, open);
            sweep.report(result);
            result.figure(sweep::figure);
        } else {
            result.figure(() -> new SolutionFigure(equation, exact, n, found, open).figure());
        }
        return result.headline(() -> tex(equation)).build();
    }

    private static void report(Result.Builder result, Nystrom found) {
        List<Numbers> coordinates = found.mesh().coordinates();
        if (coordinates.size() == 1) {
            result.list("node", coordinates.get(0));
        } else {
            result.lists(
                    "node",
                    pairs(coordinates, Precision.atLeast(coordinates.get(0).digits())));
        }
        result.list("solution", found.solution())
                .table(table(SolutionFigure.NODES, "x", coordinates).with("solution", found.solution()));
    }

    private static <T extends Real<T>> List<Numbers> pairs(List<Numbers> coordinates, Precision<T> precision) {
        return IntStream.range(0, coordinates.get(0).size())
                .mapToObj(node -> Numbers.of(coordinates.stream()
                        .map(list -> list.get(node, precision))
                        .toList()))
                .toList();
    }

    private static Table table(String name, String letter, List<Numbers> coordinates) {
        return coordinates.size() == 1
                ? Table.named(name).with(letter, coordinates.get(0))
                : Table.named(name).with(letter + 1, coordinates.get(0)).with(letter + 2, coordinates.get(1));
    }

    private static void describe(Result.Builder result, Request request, Fredholm equation, double condition) {
        String text = "The condition number is " + Words.number(condition);
        if (request.isDouble() && condition > NOTABLE_CONDITION) {
            result.warning(text + ", so rounding may have changed the last " + (int) Math.ceil(Math.log10(condition))
                    + " digits.");
        } else {
            result.note(text + ".");
        }
        if (equation.domain() instanceof Domain.Line line && line.leavesTheStableRange()) {
            result.warning("The condition number stays bounded as n grows only for 0 ≤ γ < 1 + α and 0 ≤ δ < 1 + β.");
        }
        if (equation.domain().dimension() == 2 && request.arguments().isGiven(Measures.OPTION)) {
            result.warning("The domain has its own weight, so the measure is not used.");
        }
    }

    private static String tex(Fredholm equation) {
        String kernel = equation.kernel().texAsFactor();
        String factor = (equation.mu().signum() < 0
                        ? " - " + equation.mu().negate().formula().texAsFactor()
                        : " + " + equation.mu().formula().texAsFactor())
                + " ";
        String left = equation.domain() instanceof Domain.Line line
                ? "f(y)" + factor + MeasureDrawing.integralTex(kernel + " \\, f(x)", line.measure())
                : "f(y_1, y_2)" + factor + "\\iint " + kernel + " \\, f(x_1, x_2) \\, d\\lambda(x_1, x_2)";
        return left + " = " + equation.rightSide().tex();
    }
}
