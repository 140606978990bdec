package abscissa.study.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.stream.IntStream;

/** How long rules take to build on this computer, as n doubles. */
public final class TimingStudy implements Study {
    /** A family is tried no further once one rule has taken this many seconds. */
    private static final double PATIENCE = 0.025;

    /** The later passes run code that has been compiled by then. */
    private static final int PASSES = 3;

    private static final double REPEAT_FOR = 0.001;
    private static final String TABLE = "Seconds";
    private static final View VIEW =
            new View("time", "Cost", "The time to build each rule, measured now.", Workspace.RULES, 90);
    private static final Parameter<Integer> DOUBLINGS = Parameter.of(
                    "doublings",
                    "Doublings",
                    Types.whole(1, 23),
                    "The sizes are 2 + 1, 4 + 1, 8 + 1 and so on, this many.")
            .byDefault("18")
            .sliding(4, 22);

    @Override
    public String name() {
        return "timing";
    }

    @Override
    public String help() {
        return "The seconds that rules take to build, for n = 3, 5, 9, 17 and so on.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, Families.SEVERAL, DOUBLINGS);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("rule", "gauss", "clenshaw-curtis");
    }

    @Override
    public Result run(Request request) {
        if (!request.isDouble()) {
            throw new Refusal("A measured time has no further digits.").about(Setup.DIGITS);
        }
        List<Entrant> entrants = Entrant.all(request);
        Measure measure = request.get(Measures.OPTION).value();
        entrants.forEach(entrant -> entrant.family().objection(measure).ifPresent(reason -> {
            throw new Refusal(reason).about("rule");
        }));
        double[] sizes = IntStream.rangeClosed(1, request.get(DOUBLINGS))
                .mapToDouble(power -> (1 << power) + 1)
                .toArray();
        List<double[]> seconds = entrants.stream()
                .map(entrant -> Grid.constant(Double.NaN, sizes.length))
                .toList();
        for (int turn = 0; turn < PASSES * entrants.size(); turn++) {
            Entrant entrant = entrants.get(turn % entrants.size());
            double[] times = seconds.get(entrant.position());
            // The first few rules also load the code, so they do not end the series.
            for (int row = 0; row < sizes.length && (row < 4 || times[row - 1] < PATIENCE); row++) {
                double time = time(entrant.family(), measure, (int) sizes[row], request.watcher());
                times[row] = times[row] < time ? times[row] : time;
                request.watcher().offer(() -> resultOf(entrants, sizes, seconds));
            }
        }
        return resultOf(entrants, sizes, seconds);
    }

    /** The best of a few runs; NaN where there is no rule. */
    private static double time(Family family, Measure measure, int n, Progress progress) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        try {
            while (spent < REPEAT_FOR) {
                long start = System.nanoTime();
                family.rule(measure, n, Precision.DOUBLE, fraction -> progress.check());
                double seconds = Math.max(1, System.nanoTime() - start) / 1e9;
                best = Math.min(best, seconds);
                spent += seconds;
            }
            return best;
        } catch (Refusal noRuleOfThisSize) {
            return Double.NaN;
        }
    }

    private static Result resultOf(List<Entrant> entrants, double[] sizes, List<double[]> seconds) {
        List<Numbers> columns = seconds.stream().map(Numbers::of).toList();
        Table table = Table.named(TABLE).with("n", Numbers.sharing(sizes));
        Panel.Builder panel = Panel.named("time", "The time to build a rule")
                .axes(Axis.log("nodes n").between(2, 1.5 * sizes[sizes.length - 1]), Axis.log("seconds"));
        for (Entrant entrant : entrants) {
            Numbers times = columns.get(entrant.position());
            table = table.with(entrant.label(), times);
            panel.add(Trace.of(entrant.label(), Style.marked(entrant.ink()), sizes, times.toArray())
                    .rowsOf(TABLE));
        }
        return Result.builder()
                .list("n", Numbers.sharing(sizes))
                .lists("seconds", columns)
                .table(table)
                .note("Each point is the best of a few runs, and a curve ends once a rule takes " + PATIENCE + " s."
                        + " Small rules are built with extra digits, which is why a larger one can be quicker.")
                .figure(() -> Figure.of(panel.build()))
                .build();
    }
}
