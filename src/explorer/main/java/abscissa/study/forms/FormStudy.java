package abscissa.study.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.Matrices;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;

/** Bounds and estimates for u'f(A)v from a few products with A. */
public final class FormStudy implements Study {
    private static final View BOUNDS =
            new View("bounds", "Bounds", "The rules close on u′f(A)v as the steps go on.", Workspace.MATRICES, 0);
    private static final View STAIRCASE =
            new View("staircase", "Staircase", "The spectral measure under the rule's own.", Workspace.MATRICES, 10);

    /** Made at first use, so that loading the study does no work. */
    private static final class Options {
        static final Parameter<Chosen<Method>> METHOD = Parameter.of(
                        "method", "Method", Types.specOf(Method.KIND), "The Krylov process; they differ when v ≠ u.")
                .byDefault("lanczos")
                .asRare();
        static final List<Parameter<?>> ALL = List.of(
                Matrices.OPTION,
                FormOptions.FUNCTION,
                Pair.LEFT,
                FormOptions.STEPS,
                FormOptions.RULE,
                Pair.RIGHT,
                METHOD,
                FormOptions.PRECONDITION,
                FormOptions.REORTHOGONALIZE);
    }

    @Override
    public String name() {
        return "form";
    }

    @Override
    public String help() {
        return "Bounds for u′f(A)v by Lanczos and Gauss, Radau and Lobatto rules.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public List<View> views() {
        return List.of(BOUNDS, STAIRCASE);
    }

    @Override
    public Setup example(View view) {
        Setup usual = Setup.of(name())
                .with("matrix", "poisson(16)")
                .with("f", "1/x")
                .with("u", "normalized(random(1))")
                .with(Setup.VIEW, view.name());
        return view.equals(BOUNDS)
                ? usual.with("steps", "20").with("rule", "gauss", "radau(end=left)", "radau(end=right)", "lobatto")
                : usual.with("steps", "5").with("rule", "gauss");
    }

    @Override
    public Result run(Request request) {
        FormOptions.objection(request.get(FormOptions.PRECONDITION), request.arguments())
                .ifPresent(reason -> {
                    throw new Refusal(reason).about(FormOptions.PRECONDITION.name());
                });
        int steps = FormOptions.steps(request);
        Method method = request.get(Options.METHOD).value();
        request.all(FormOptions.RULE).forEach(rule -> method.require(rule.value()));
        return run(request, Operand.of(request), method, steps);
    }

    private static <T extends Real<T>> Result run(Request request, Operand<T> operand, Method method, int steps) {
        Pair<T> pair = Pair.of(request, operand);
        Method.Started<T> started = Options.METHOD.blamed(() -> method.start(pair));
        if (pair.reorthogonalised()) {
            FormOptions.REORTHOGONALIZE.blamed(() -> {
                Basis.checkRoom(pair.u(), pair.quadratic() ? steps : 2L * steps);
                return steps;
            });
        }
        FormRun<T> run = new FormRun<>(request, pair, started.projection(), steps);
        Findings<T> findings = run.complete();
        Result.Builder result = run.report(findings);
        Course<T> first = findings.courses().get(0);
        if (findings.courses().size() == 1) {
            started.details().add(result, first.values().size(), first.rule(), request.watcher());
        }
        if (request.view().equals(STAIRCASE)) {
            result.note(StaircaseFigure.remark(pair, first))
                    .figure(() -> StaircaseFigure.of(request, operand, started.projection(), findings));
        }
        return result.build();
    }
}
