package abscissa.study.cg;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.study.catalogue.Parameter;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.matrix.Matrices;
import abscissa.study.matrix.UsualMatrices;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The spectrum on a line, with the Ritz values and the prescribed nodes. Nodes and typed eigenvalues are handles. */
final class SpectrumStrip {
    private static final int MOST_EIGENVALUES = 300;
    private static final int MOST_RITZ_VALUES = 150;
    private static final int MOST_HANDLES = 60;
    private static final int EIGENVALUES = 0;

    private SpectrumStrip() {}

    static Panel of(Outcome<?> outcome) {
        Extremes<Float64> ends = outcome.roughSpectrum();
        double least = ends.least().doubleValue();
        double greatest = ends.greatest().doubleValue();
        List<String> lanes = new ArrayList<>(List.of("eigenvalues"));
        Panel.Builder panel = Panel.named("spectrum", "The spectrum");
        Problem<?> problem = outcome.inDoubles();
        if (problem.hasMeasureUpTo(MOST_EIGENVALUES)) {
            panel.add(Trace.ticks(
                    Ink.FOREGROUND, problem.measure().get(outcome.progress()).points(), EIGENVALUES));
        } else if (outcome.spectrumAtHand().isPresent()) {
            double[] range = {least, greatest};
            panel.add(Trace.of(
                    "", Style.line(Ink.FOREGROUND).with(Style.Marker.TICK), range, Grid.constant(EIGENVALUES, 2)));
        } else if (outcome.problem().operator().leastAtHand().isPresent()) {
            panel.add(Trace.ticks(Ink.FOREGROUND, new double[] {least}, EIGENVALUES));
            lanes.set(EIGENVALUES, "least eigenvalue");
        }
        outcome.run().scalars().filter(scalars -> scalars.steps() > 0).ifPresent(scalars -> {
            int steps = Math.min(scalars.steps(), MOST_RITZ_VALUES);
            panel.add(Trace.ticks(
                    Ink.MUTED,
                    SpectralMeasure.gaussRule(scalars, steps, outcome.progress())
                            .points(),
                    lanes.size()));
            lanes.add("Ritz, k = " + steps);
        });
        addEigenvalueHandles(outcome, panel, EIGENVALUES);
        List<Double> nodes = new ArrayList<>(addNodes(outcome, panel, lanes.size(), Bounds.LOWER, Bound.Placed::lower));
        nodes.addAll(addNodes(outcome, panel, lanes.size(), Bounds.UPPER, Bound.Placed::upper));
        if (!nodes.isEmpty()) {
            lanes.add("nodes");
        }
        double from = nodes.stream().reduce(least / 10, (low, node) -> Math.min(low, node / 2));
        double to = nodes.stream().reduce(greatest * 3, (high, node) -> Math.max(high, node * 2));
        return panel.axes(Axis.log(Plots.eigenvalueLabel(outcome)).between(from, to), Axis.lanes(lanes))
                .build();
    }

    /** One handle for each entry of a diagonal matrix that was typed as a list, at the given height. */
    static void addEigenvalueHandles(Outcome<?> outcome, Panel.Builder panel, double height) {
        PreciseMatrix<?> entries = outcome.problem().matrix().entries();
        boolean typed =
                outcome.request().get(Matrices.OPTION).entry().parameters().contains(UsualMatrices.EIGENVALUES);
        if (!typed
                || entries.rows() > MOST_HANDLES
                || outcome.problem().operator().factor().isPresent()) {
            return;
        }
        for (int i = 0; i < entries.rows(); i++) {
            Address address = Address.of(Matrices.OPTION.name())
                    .key(UsualMatrices.EIGENVALUES.name())
                    .item(i);
            panel.add(Handle.of(
                    "eigenvalue " + (i + 1),
                    Ink.FOREGROUND,
                    entries.valueAt(i).doubleValue(),
                    height,
                    positive(address)));
        }
    }

    /** Bounds that share a node share its handle, for one would hide the other. */
    private static Set<Double> addNodes(
            Outcome<?> outcome,
            Panel.Builder panel,
            int lane,
            Parameter<Exact> parameter,
            Function<Bound.Placed, Optional<Exact>> node) {
        Map<Double, List<Curve>> byValue = new LinkedHashMap<>();
        for (Curve curve : outcome.curves()) {
            node.apply(curve.placed())
                    .ifPresent(value -> byValue.computeIfAbsent(value.doubleValue(), key -> new ArrayList<>())
                            .add(curve));
        }
        byValue.forEach((value, curves) -> {
            Curve first = curves.get(0);
            List<Handle.Tie> ties = curves.stream()
                    .map(curve -> positive(curve.addressOf(parameter)))
                    .toList();
            panel.add(Trace.point("", Style.markers(first.ink()), value, lane));
            if (byValue.size() <= 2) {
                panel.add(
                        new Layer.Label(parameter.title() + " = " + Words.number(value, 4), first.ink(), value, lane));
            }
            panel.add(new Handle(
                    parameter.title() + " of bound " + (first.position() + 1), first.ink(), value, lane, ties));
        });
        return byValue.keySet();
    }

    private static Handle.Tie positive(Address address) {
        return Handle.Tie.of(Handle.Part.X, address).within(Double.MIN_NORMAL, Double.MAX_VALUE);
    }
}
