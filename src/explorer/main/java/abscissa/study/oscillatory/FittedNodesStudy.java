package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.oscillatory.ExponentialFitting;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes of the symmetric exponentially fitted rule, as the frequency grows from 0. */
public final class FittedNodesStudy implements Study {
    private static final int STEPS = 400;
    private static final View NODES = new View(
            "nodes",
            "Fitted nodes",
            "Exponentially fitted nodes drift from Gauss's to the ends.",
            Workspace.OSCILLATORY,
            40);
    private static final Parameter<Integer> SIZE = Parameter.of(
                    "nodes", "Nodes n", Types.whole(1, ExponentialFitting.MOST_NODES), "The number of nodes.")
            .byDefault("6")
            .sliding(1, 12);
    private static final Parameter<Exact> LAST = Parameter.of(
                    "up-to", "Up to ω", Types.NUMBER, "The last frequency; at most 5,000.")
            .byDefault("40")
            .sliding(Slider.log(5, 400));

    @Override
    public String name() {
        return "fitted-nodes";
    }

    @Override
    public String help() {
        return "The nodes of an exponentially fitted rule against the frequency, to six decimals.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, LAST);
    }

    @Override
    public List<View> views() {
        return List.of(NODES);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name());
    }

    @Override
    public Result run(Request request) {
        int size = request.get(SIZE);
        double last = request.get(LAST).doubleValue();
        if (!(last >= 1 && last <= ExponentialFitting.MOST_FOLLOWED)) {
            throw new Refusal("The last frequency must lie between 1 and the limit of "
                            + ExponentialFitting.MOST_FOLLOWED + ".")
                    .about(LAST.name());
        }
        // Quarters are the steps of the continuation itself, and so cost nothing more.
        double step = Math.ceil(4 * last / STEPS) / 4;
        List<double[]> rows = new ArrayList<>();
        Result.Builder result = Result.builder();
        try {
            while (rows.size() * step <= last) {
                request.watcher().report(rows.size() * step / last);
                rows.add(ExponentialFitting.roughNodes(
                        size, rows.size() * step, fraction -> request.watcher().check()));
            }
        } catch (Refusal lost) {
            result.warning(lost.getMessage());
        }
        Numbers omega = Numbers.of(rows.size(), row -> row * step);
        List<Numbers> nodes = IntStream.range(0, size)
                .mapToObj(j -> Numbers.of(rows.size(), row -> Math.rint(1e6 * rows.get(row)[j]) / 1e6))
                .toList();
        Table table = Table.named("Nodes").with("omega", omega);
        for (int j = 0; j < size; j++) {
            table = table.with("node " + (j + 1), nodes.get(j));
        }
        return result.list("omega", omega)
                .lists("nodes", nodes)
                .table(table)
                .note(
                        "At ω = 0 these are the Gauss-Legendre nodes. As the wave gets faster only the ends matter, and the nodes move there.")
                .headline(() -> "\\int_{-1}^{1} x^k e^{\\pm i\\omega x} \\, dx = \\sum_{j=1}^{" + size
                        + "} \\sigma_j \\, x_j^k e^{\\pm i\\omega x_j}, \\quad k < " + size)
                .figure(() -> figure(omega.toArray(), nodes))
                .build();
    }

    private static Figure figure(double[] omega, List<Numbers> nodes) {
        Axis along = Axis.linear("frequency ω").linked("omega");
        Panel.Builder drift = Panel.named("nodes", "The nodes drift towards the ends")
                .axes(along, Axis.linear("x").between(-1.05, 1.05));
        Panel.Builder scaled = Panel.named("distance", "Their distance from the end, in waves")
                .axes(along, Axis.linear("ω(1 − x)/2π"));
        for (int j = 0; j < nodes.size(); j++) {
            double[] x = nodes.get(j).toArray();
            Style style = Style.line(Ink.series(Math.min(j, nodes.size() - 1 - j)));
            drift.add(Trace.of("", style, omega, x).rowsOf("Nodes"));
            if (x[0] > 0 || nodes.size() == 1) {
                scaled.add(Trace.of(
                        "",
                        style,
                        omega,
                        IntStream.range(0, x.length)
                                .mapToDouble(row -> omega[row] * (1 - x[row]) / (2 * Math.PI))
                                .toArray()));
            }
        }
        return Figure.EMPTY.below(2, drift.build()).below(1.2, scaled.build());
    }
}
