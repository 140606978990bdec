package abscissa.study.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.fredholm.DiscreteOperator;
import abscissa.numerics.fredholm.Fredholm;
import abscissa.numerics.internal.Memo;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The condition number against μ, with a spike at each eigenvalue and a handle on the present μ. */
record ConditionPanel(Fredholm equation, int n, Progress progress) {
    private static final int MOST_ON_A_LINE = 32;
    private static final int MOST_IN_THE_PLANE = 6;
    private static final int SAMPLES = 200;
    private static final int MOST_SPIKES = 12;
    private static final int MOST_CAPTIONS = 5;
    private static final Memo<List<Object>, Scan> KEPT = new Memo<>(4);

    private record Scan(DiscreteOperator operator, double[] singular) {}

    Panel panel() {
        int size = Math.min(n, equation.domain().dimension() == 1 ? MOST_ON_A_LINE : MOST_IN_THE_PLANE);
        Scan scan = KEPT.get(List.of(equation.kernel(), equation.domain(), size), () -> {
            DiscreteOperator operator = DiscreteOperator.of(equation, size, progress);
            return new Scan(operator, operator.singularMus());
        });
        double mu = equation.mu().doubleValue();
        double reach = reach(scan.singular(), mu);
        double[] spikes = Arrays.stream(scan.singular())
                .filter(value -> Math.abs(value) < reach)
                .limit(MOST_SPIKES)
                .toArray();
        DoubleStream flanks = Arrays.stream(spikes)
                .flatMap(spike -> IntStream.range(0, 16)
                        .mapToDouble(step -> spike + reach * Math.scalb(step % 2 == 0 ? 0.03 : -0.03, -step / 2)));
        double[] x = DoubleStream.concat(
                        DoubleStream.concat(Arrays.stream(Grid.even(-reach, reach, SAMPLES)), flanks),
                        DoubleStream.of(mu))
                .sorted()
                .toArray();
        double[] y = Arrays.stream(x)
                .map(value -> {
                    progress.check();
                    return scan.operator().conditionAt(value);
                })
                .toArray();
        String title = "Condition number as μ moves" + (size < n ? ", for n = " + size : "")
                + (spikes.length > 0 ? ": it is infinite where −1/μ is an eigenvalue" : "");
        Panel.Builder panel = Panel.named("condition", title).axes(Axis.linear("μ"), Axis.log("condition"));
        for (double spike : spikes) {
            panel.add(new Layer.Guide(
                    spikes.length <= MOST_CAPTIONS ? Words.number(spike, 4) : "",
                    Style.dashed(Ink.WARNING).faded(),
                    Layer.Along.X,
                    spike));
        }
        double here = scan.operator().conditionAt(mu);
        panel.add(Trace.of("", Style.line(Ink.series(1)), x, y));
        if (Double.isFinite(here)) {
            panel.add(Trace.point("This μ", Style.markers(Ink.series(1)), mu, here))
                    .add(Handle.of("μ", Ink.series(1), mu, here, Handle.Tie.of(Handle.Part.X, Address.of("mu"))));
        }
        return panel.build();
    }

    /** Shows the first singular μ, and the second if it is near. It grows in steps, so that the axis seldom moves. */
    private static double reach(double[] singular, double mu) {
        double reach = singular.length == 0 ? 3 : 2 * Math.abs(singular[0]);
        if (singular.length > 1 && Math.abs(singular[1]) < 4 * reach) {
            reach = Math.max(reach, 1.5 * Math.abs(singular[1]));
        }
        while (reach < 1.02 * Math.abs(mu) && reach < Double.MAX_VALUE / 8) {
            reach *= 2;
        }
        return reach;
    }
}
