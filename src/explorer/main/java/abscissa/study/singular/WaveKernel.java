package abscissa.study.singular;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.singular.LogCauchy;
import abscissa.study.Request;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;

/** The log-Cauchy kernel. */
record WaveKernel(LogCauchy kernel) implements Kernel {
    /** Below this ω (1 - |t|), the pole is so near a ray that Gauss-Laguerre converges slowly. */
    private static final double SLOW_DESCENT = 10;

    @Override
    public Optional<String> objection(Measure measure) {
        return measure.equals(Jacobi.legendre())
                ? Optional.empty()
                : Optional.of("log-cauchy needs the measure legendre on [-1, 1].");
    }

    @Override
    public Optional<String> objection(Method method) {
        return Optional.empty();
    }

    @Override
    public Optional<String> objection(Family family) {
        return family instanceof ClenshawCurtis
                ? Optional.empty()
                : Optional.of("log-cauchy needs the rule clenshaw-curtis.");
    }

    @Override
    public Optional<String> objectionToBounds() {
        return Optional.of("The circle and ellipse bounds are for the kernels cauchy and hadamard.");
    }

    @Override
    public Result run(Request request) {
        Formula function = request.get(Options.INTEGRAND);
        Method method = request.get(Options.METHOD).value();
        int n = request.get(Options.SIZE);
        Precision<?> precision = request.precision();
        if (method.usesRule()) {
            Options.refuse(request.find(Options.RULE).flatMap(family -> objection(family.value())), Options.RULE);
        }
        Verdict verdict = Verdict.of(
                method.onWave().sum(function, kernel, n, precision, request.watcher()),
                List.of(function, kernel),
                () -> kernel.reference(function, precision, request.watcher()),
                precision);
        Result.Builder result = Result.builder();
        verdict.report(result, true, method.ink());
        if (method.usesRule()) {
            result.note("On " + Words.count(n, "Clenshaw-Curtis node")
                    + ", subtract matches f at the pole and gains as ω grows;"
                    + " interpolate keeps its error at the pole.");
        } else {
            describeRays(result, request);
        }
        if (request.view().equals(SingularStudy.BOUNDS)) {
            objectionToBounds().ifPresent(result::warning);
        }
        return result.headline(() -> tex(function))
                .figure(() -> new WaveFigure(request, kernel, verdict).figure())
                .build();
    }

    private void describeRays(Result.Builder result, Request request) {
        result.note("Steepest descent has its own " + Words.count(request.get(Options.SIZE), "node")
                + " on each ray and takes no rule."
                + " It needs f to be analytic above the interval, and to grow more slowly than exp(ω Im z).");
        Obstacles.of(request.get(Options.INTEGRAND), request.watcher()).stream()
                .filter(point -> point.re().magnitude() <= 1 && point.im().doubleValue() > -1e-9)
                .findFirst()
                .ifPresent(point -> result.warning("f is singular at " + Obstacles.inWords(point)
                        + ", between the rays, and the sum misses" + " that part of the integral. Use subtract."));
        double room =
                kernel.frequency().doubleValue() * (1 - Math.abs(kernel.pole().doubleValue()));
        if (room < SLOW_DESCENT) {
            result.note(
                    "ω (1 − |t|) is only " + Words.number(room) + ": the pole is near a ray, and convergence is slow.");
        }
    }

    private String tex(Formula function) {
        return "\\mathrm{PV} \\int_{-1}^{1} \\frac{" + function.texAsFactor() + " \\, \\log\\left("
                + PoleKernel.offsetTex(kernel.branchPoint()) + "\\right) \\, e^{"
                + kernel.frequency().formula().texAsFactor() + " \\, ix}}{" + PoleKernel.offsetTex(kernel.pole())
                + "} \\, dx";
    }
}
