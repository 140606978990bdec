package abscissa.study.forms;

import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.matrix.Matrices;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;

/** The trace of f(A), and so log det A, as a mean of forms z'f(A)z. */
public final class TraceStudy implements Study {
    private static final View PROBES = new View(
            "probes", "Trace", "The estimate of tr f(A) against the number of probes.", Workspace.MATRICES, 20);

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public String help() {
        return "The trace of f(A) by probes and quadrature; log(x) gives log det A.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Matrices.OPTION,
                FormOptions.FUNCTION,
                TraceRun.PROBE,
                FormOptions.STEPS,
                FormOptions.RULE,
                FormOptions.REORTHOGONALIZE);
    }

    @Override
    public List<View> views() {
        return List.of(PROBES);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name())
                .with("matrix", "poisson(16)")
                .with("f", "log(x)")
                .with("probe", "hutchinson(200)")
                .with("steps", "12")
                .with("rule", "gauss", "radau(end=left)")
                .with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        int steps = FormOptions.steps(request);
        return new TraceRun<>(request, Operand.of(request), steps).result();
    }
}
