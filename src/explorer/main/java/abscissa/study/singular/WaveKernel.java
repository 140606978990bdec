package abscissa.study.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.study.Request;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The log-Cauchy kernel. */
record WaveKernel(LogCauchy kernel) implements Kernel {
    static final String NAME = "log-cauchy";

    /** Below this ω (1 - |t|), the pole is so near a ray that Gauss-Laguerre converges slowly. */
    private static final double SLOW_DESCENT = 10;

    private static final int MOST_CELLS = 200;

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

        if (method.usesRule() && request.arguments().isGiven(Options.RULE)) {
            Options.refuse(objection(request.get(Options.RULE).value()), Options.RULE);
        }
        Verdict verdict = verdict(request, kernel, n);
        Result.Builder result = Result.builder();
        verdict.report(result, true, method.ink());
        if (method.usesRule()) {
            result.note("On " + Words.count(n, "Clenshaw-Curtis node")
                    + ", subtract matches f at the pole and gains as ω grows;"
                    + " interpolate keeps its error at the pole.");
        } else {
            describeRays(result, request);
        }
        if (request.arguments().isGiven(Options.TABLE_FREQUENCIES)
                || request.arguments().isGiven(Options.TABLE_SIZES)) {
            addTable(result, request);
        } else if (request.watcher().wantsFigure()) {
            result.table(verdict.table());
        }
        if (request.view().equals(SingularStudy.BOUNDS)) {
            objectionToBounds().ifPresent(result::warning);
        }
        return result.headline(() -> tex(function))
                .figure(() -> new WaveFigure(request, kernel, verdict).figure())
                .build();
    }

    private static Verdict verdict(Request request, LogCauchy kernel, int n) {
        Formula function = request.get(Options.INTEGRAND);
        return Verdict.of(
                request.get(Options.METHOD)
                        .value()
                        .onWave()
                        .sum(function, kernel, n, request.precision(), request.watcher()),
                List.of(function, kernel),
                () -> kernel.reference(function, request.precision(), request.watcher()),
                request.precision());
    }

    /** The relative errors, as one list over the frequencies for each size. */
    private void addTable(Result.Builder result, Request request) {
        List<Exact> frequencies = request.find(Options.TABLE_FREQUENCIES).orElse(List.of(kernel.frequency()));
        List<Integer> sizes = request.find(Options.TABLE_SIZES).orElse(List.of(request.get(Options.SIZE)));
        long cells = (long) frequencies.size() * sizes.size();
        if (cells > MOST_CELLS) {
            throw Refusal.pastLimit("The cells of the table", cells, MOST_CELLS).about(Options.TABLE_SIZES.name());
        }
        List<LogCauchy> kernels = frequencies.stream()
                .map(omega -> new LogCauchy(kernel.pole(), kernel.branchPoint(), omega))
                .toList();
        Precision<?> precision = request.precision();
        Table table = Table.named("Relative errors")
                .with(
                        "ω",
                        Rounded.numbers(
                                frequencies.stream()
                                        .map(omega -> omega.in(Precision.ofDigits(precision.digits() + 4)))
                                        .toList(),
                                precision));
        List<Numbers> columns = new ArrayList<>();
        for (int size : sizes) {
            Numbers column = Rounded.numbers(
                    kernels.stream()
                            .map(moved -> verdict(request, moved, size).relativeError())
                            .toList(),
                    precision);
            columns.add(column);
            table = table.with("n = " + size, column);
        }
        result.lists("relative-errors", columns).table(table);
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
