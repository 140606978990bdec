package abscissa.study.singular;

import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Parameter;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;

/** Principal values, finite parts and the oscillatory log-Cauchy integral, beside their references. */
public final class SingularStudy implements Study {
    static final View POLE = new View(
            "pole",
            "Pole",
            "Drag the pole across the nodes: the naive error spikes, the stable one does not.",
            Workspace.SINGULAR,
            10);
    static final View BOUNDS = new View(
            "bounds", "Bounds", "Error bounds from circles and ellipses, against their size.", Workspace.SINGULAR, 20);
    static final View WAVE = new View(
            "wave",
            "Log and wave",
            "A pole, a logarithm and a fast wave: the error against the frequency.",
            Workspace.SINGULAR,
            30);

    @Override
    public String name() {
        return "singular";
    }

    @Override
    public String help() {
        return "A principal value, a finite part or a log-Cauchy integral, with its error and bounds.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Options.INTEGRAND,
                Options.KERNEL,
                Options.BOUND,
                Options.METHOD,
                Options.SIZE,
                Options.RULE,
                Options.MEASURE,
                Options.LAST_RHO,
                Options.TABLE_FREQUENCIES,
                Options.TABLE_SIZES);
    }

    @Override
    public List<View> views() {
        return List.of(POLE, BOUNDS, WAVE);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with("f", "exp(x)");
        if (view.equals(WAVE)) {
            return setup.with("kernel", "log-cauchy(t=0.5, alpha=-0.4, omega=40)")
                    .with("n", "5")
                    .with("rule", "clenshaw-curtis")
                    .with(Setup.VIEW, view.name());
        }
        setup = setup.with("kernel", "hadamard(t=0.3, m=1)").with("n", "7");
        return view.equals(POLE)
                ? setup
                : setup.with("n", "4")
                        .with("bound", "ellipse(rho=6)", "circle(rho=4)")
                        .with(Setup.VIEW, view.name());
    }

    @Override
    public Setup asRun(Setup setup) {
        boolean wave = new Form(setup, parameters())
                .fields(Options.KERNEL).stream()
                        .flatMap(kernel -> kernel.entry().stream())
                        .anyMatch(entry -> entry.name().equals(WaveKernel.NAME));
        return wave && setup.texts("rule").isEmpty() ? setup.with("rule", "clenshaw-curtis") : setup;
    }

    @Override
    public Result run(Request request) {
        Kernel kernel = request.get(Options.KERNEL).value();
        Options.requireFit(kernel, request.arguments());
        return kernel.run(request);
    }
}
