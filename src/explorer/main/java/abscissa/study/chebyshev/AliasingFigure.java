package abscissa.study.chebyshev;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.study.catalogue.Span;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.setup.Address;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One basis function with the nodes on it, above the remainders of all. */
record AliasingFigure(
        Measure measure, AliasingStudy.Basis basis, Span span, int n, int shown, List<AliasingStudy.Missed> all) {
    private static final int MOST_CURVE_POINTS = 6000;

    /** The Chebyshev polynomial of lower degree that has the same values at a rule's nodes. */
    private record Alias(Entrant entrant, int degree, int sign) {
        String name() {
            return (sign < 0 ? "−" : "") + polynomial(degree);
        }
    }

    Figure figure() {
        return Figure.of(function()).below(1.3, remainders());
    }

    Optional<String> aliasInWords() {
        return alias().map(alias -> "At the nodes of " + alias.entrant().label() + ", " + polynomial(shown) + " equals "
                + alias.name() + ", so the rule misses only the difference of their integrals.");
    }

    private Optional<Alias> alias() {
        for (AliasingStudy.Missed missed : all) {
            if (basis == AliasingStudy.Basis.CHEBYSHEV && missed.entrant().family() instanceof ChebyshevFamily family) {
                int period = 2 * family.arcs(missed.rule().size());
                int turns = (shown + period / 2 - 1) / period;
                int sign = family == Fejer.first() && turns % 2 == 1 ? -1 : 1;
                return Optional.of(new Alias(missed.entrant(), Math.abs(shown - turns * period), sign))
                        .filter(alias -> turns > 0);
            }
        }
        return Optional.empty();
    }

    private Panel function() {
        IntervalMap<Float64> interval = IntervalMap.onto(measure.hull().orElseThrow(), Precision.DOUBLE);
        double[] x = Grid.crowded(
                interval.from().doubleValue(),
                interval.to().doubleValue(),
                Math.min(MOST_CURVE_POINTS, 300 + 20 * shown));
        String name =
                switch (basis) {
                    case CHEBYSHEV -> polynomial(shown);
                    case MONOMIAL -> "x" + Words.superscript(shown);
                    case TRIGONOMETRIC -> "cos " + shown + "x";
                };
        Optional<Alias> alias = alias();
        Panel.Builder panel = Panel.named(
                        "function",
                        alias.map(found -> found.entrant().label() + " cannot tell " + name + " from " + found.name())
                                .orElse(name + " at the nodes"))
                .axes(Axis.linear("x"), Axis.linear(name))
                .add(Trace.of(name, Style.line(Ink.FOREGROUND).faded(), x, values(shown, 1, x, interval)));
        alias.ifPresent(found -> panel.add(Trace.of(
                found.name(),
                Style.line(found.entrant().ink()),
                x,
                values(found.degree(), found.sign(), x, interval))));
        for (AliasingStudy.Missed missed : all) {
            double[] nodes = missed.rule().nodes().toArray();
            panel.add(Trace.of(
                    missed.entrant().label(),
                    Style.markers(missed.entrant().ink()),
                    nodes,
                    values(shown, 1, nodes, interval)));
        }
        return panel.build();
    }

    private double[] values(int degree, int sign, double[] x, IntervalMap<Float64> interval) {
        return Arrays.stream(x)
                .map(point -> switch (basis) {
                    case CHEBYSHEV ->
                        sign
                                * Math.cos(degree
                                        * Math.acos(Math.max(
                                                -1,
                                                Math.min(
                                                        1,
                                                        interval.toUnit(Float64.of(point))
                                                                .doubleValue()))));
                    case MONOMIAL -> Math.pow(point, degree);
                    case TRIGONOMETRIC -> Math.cos(degree * point);
                })
                .toArray();
    }

    private Panel remainders() {
        double[] k = Arrays.stream(span.values()).asDoubleStream().toArray();
        double margin = 0.5 + 0.01 * (span.last() - span.first());
        Panel.Builder panel = Panel.named(
                        "remainders", "What each rule misses of " + basis.symbol() + "; no mark where it is exact")
                .axes(Axis.integer("degree k").between(span.first() - margin, span.last() + margin), ErrorPlot.OF_SUMS);
        if (basis != AliasingStudy.Basis.TRIGONOMETRIC) {
            addDegreeGuides(panel, n, span.first(), span.last());
        }
        for (AliasingStudy.Missed missed : all) {
            Style style = span.count() > 150
                    ? Style.markers(missed.entrant().ink())
                    : Style.stems(missed.entrant().ink());
            panel.add(Trace.of(missed.entrant().label(), style, k, missed.logSizes())
                    .rowsOf(AliasingStudy.TABLE));
        }
        all.stream()
                .flatMapToDouble(missed -> Arrays.stream(missed.logSizes()))
                .filter(Double::isFinite)
                .min()
                .ifPresent(lowest -> panel.add(Handle.of(
                        "The degree that is shown",
                        Ink.MUTED,
                        shown,
                        lowest,
                        Handle.Tie.of(Handle.Part.X, Address.of(AliasingStudy.SHOWN.name()))
                                .within(span.first(), span.last()))));
        return panel.build();
    }

    /** Marks the degrees n and 2n, where interpolatory and Gauss rules stop being exact. */
    static void addDegreeGuides(Panel.Builder panel, int n, int first, int last) {
        for (int degree : new int[] {n, 2 * n}) {
            if (degree >= first && degree <= last) {
                panel.add(new Layer.Guide(
                        degree == n ? "n" : "2n",
                        Style.line(Ink.MUTED).with(Style.Line.DOTTED),
                        Layer.Along.X,
                        degree));
            }
        }
    }

    private static String polynomial(int degree) {
        return "T" + Words.subscript(degree);
    }
}
