package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.figure.Figure;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Tikhonov regularisation: the solution, the choices of μ, and the Golub-Kahan bounds that make them cheap. */
public final class TikhonovStudy implements Study {
    private static final View CURVE = new View(
            "l-curve",
            "L-ribbon",
            "The ribbon closes on the L-curve, beside the recovered solution.",
            Workspace.MATRICES,
            30);
    private static final View CRITERIA = new View(
            "gcv", "GCV", "The GCV function and the curvature against μ, with their bounds.", Workspace.MATRICES, 40);
    private static final View CHOICES = new View(
            "choices",
            "Choices of μ",
            "Each choice's solution, and its place on the error curve.",
            Workspace.MATRICES,
            50);
    private static final View SIGMA = new View(
            "sigma",
            "Singular values",
            "The singular values against the data, and what μ filters out.",
            Workspace.MATRICES,
            60);

    @Override
    public String name() {
        return "tikhonov";
    }

    @Override
    public String help() {
        return "Tikhonov regularisation, with Golub-Kahan bounds and eleven choices of μ.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public List<View> views() {
        return List.of(CURVE, CRITERIA, CHOICES, SIGMA);
    }

    @Override
    public Setup example(View view) {
        Setup usual = Setup.of(name())
                .with("matrix", "phillips(100)")
                .with("noise", "0.1")
                .with(Setup.VIEW, view.name());
        if (view.equals(CHOICES)) {
            return usual.with("choose", "optimal", "discrepancy", "gcv", "l-curve", "quasi-optimality");
        }
        return view.equals(CRITERIA)
                ? usual.with("steps", "10").with("choose", "gcv")
                : usual.with("steps", "4").with("choose", "l-curve");
    }

    @Override
    public Result run(Request request) {
        return run(request, Options.matrix(request));
    }

    private static <T extends Real<T>> Result run(Request request, Options.Reduced<T> matrix) {
        Runner<T> runner = new Runner<>(request, matrix);
        Outcome<T> outcome = runner.run();
        Result.Builder result = Report.of(outcome, request.watcher());
        runner.warnings().forEach(result::warning);
        Map<View, BiFunction<Outcome<T>, Progress, Figure>> figures = Map.of(
                CURVE,
                CurveFigure::of,
                CRITERIA,
                CriteriaFigures::criteria,
                CHOICES,
                CriteriaFigures::choices,
                SIGMA,
                CriteriaFigures::singularValues);
        return result.figure(() -> figures.get(request.view()).apply(outcome, request.watcher()))
                .build();
    }
}
