package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Span;
import abscissa.study.convergence.Discrepancy;
import abscissa.study.convergence.References;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Address;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The errors against n, with the rate lines, kinks and bounds that the ellipse predicts. */
final class RatesPanel {
    private static final int MOST_SIZES = 200;

    private final Request request;
    private final SingularPoints<?> pole;
    private final List<? extends Outlook<?>> outlooks;
    private final Reference reference;
    private final int[] sizes;
    private final double floor;

    /** A straight line of log10 |error| against n. */
    private record Line(double intercept, double slope) {
        double at(double n) {
            return intercept - slope * n;
        }

        /** A little below the errors that it was laid on, which would hide it. */
        Line lowered() {
            return new Line(intercept - 0.7, slope);
        }
    }

    RatesPanel(Request request, SingularPoints<?> pole, List<? extends Outlook<?>> outlooks) {
        this.request = request;
        this.pole = pole;
        this.outlooks = outlooks;
        reference = References.of(pole.integrand(), request.get(Measures.OPTION), Precision.DOUBLE, request.watcher());
        int last = request.get(EllipseStudy.LAST_SIZE);
        // An odd step shows both parities.
        sizes = new Span(2, last, last / MOST_SIZES | 1).values();
        floor = Math.log10(reference.magnitude() * Math.ulp(1.0));
    }

    Panel panel() {
        int last = request.get(EllipseStudy.LAST_SIZE);
        boolean known = Double.isFinite(floor);
        ErrorPlot plot =
                new ErrorPlot(ErrorPlot.OF_SUMS.between(known ? floor - 1 : -17, known ? floor + 16.5 : 0), floor);
        Panel.Builder panel = plot.panel(
                "error",
                known
                        ? "The error, and the rates that the ellipse predicts"
                        : "No error to show. " + reference.reason(),
                Axis.integer("nodes n").between(0, last + 1));
        if (!known) {
            return panel.build();
        }
        List<double[]> errors = outlooks.stream().map(this::logErrors).toList();
        addPlainRates(panel, errors);
        double[] n = Arrays.stream(sizes).asDoubleStream().toArray();
        for (Outlook<?> outlook : outlooks) {
            Entrant entrant = outlook.entrant();
            double[] logs = errors.get(entrant.position());
            if (outlook.map().isPresent() && outlook.rho() > 1) {
                fitted(logs, 2 * Math.log10(outlook.rho()), last)
                        .ifPresent(line ->
                                add(panel, "", Style.dashed(entrant.ink()).faded(), line.lowered()));
            }
            if (request.arguments().isGiven(EllipseStudy.RHO)) {
                panel.add(Trace.of(
                                "Bound, " + entrant.label(),
                                Style.line(entrant.ink()).with(Style.Line.DOTTED),
                                n,
                                each(
                                        outlook,
                                        size -> outlook.bound(size, Precision.DOUBLE)
                                                .log10Abs()))
                        .asContext());
            }
            panel.add(plot.curve(entrant.label(), entrant.ink(), n, logs));
            addKinks(panel, outlook, last);
        }
        int shown = request.get(EllipseStudy.SIZE);
        if (shown <= last) {
            panel.add(Handle.of(
                    "The n of the oval and the bound",
                    Ink.MUTED,
                    shown,
                    floor,
                    Handle.Tie.of(Handle.Part.X, Address.of("n")).within(2, last)));
        }
        return panel.build();
    }

    private static void addKinks(Panel.Builder panel, Outlook<?> outlook, int last) {
        for (int parity = 0; parity < 2; parity++) {
            double kink = outlook.kinks().get(parity).doubleValue();
            if (kink <= last) {
                panel.add(new Layer.Guide(
                        parity == 0 ? "kink, odd n" : "even n",
                        Style.dashed(outlook.entrant().ink()).faded(),
                        Layer.Along.X,
                        kink));
            }
        }
    }

    /** Only the slopes are predicted: each line is laid on the errors, and the slow one leaves the fast at the kink. */
    private void addPlainRates(Panel.Builder panel, List<double[]> errors) {
        double slope = Math.log10(pole.estimate().orElse(pole.rho().doubleValue()));
        List<? extends Outlook<?>> plain =
                outlooks.stream().filter(outlook -> outlook.map().isEmpty()).toList();
        if (!(slope > 0) || plain.isEmpty()) {
            return;
        }
        Optional<? extends Outlook<?>> slow = plain.stream()
                .filter(outlook -> outlook.entrant().family() instanceof ChebyshevFamily)
                .findFirst();
        double kink = slow.map(outlook -> outlook.kinks().get(0).doubleValue()).orElse(Double.NaN);
        Optional<Line> fast = plain.stream()
                .filter(outlook -> !(outlook.entrant().family() instanceof ChebyshevFamily))
                .findFirst()
                .map(outlook -> fitted(errors.get(outlook.entrant().position()), 2 * slope, Double.POSITIVE_INFINITY))
                .orElseGet(() -> fitted(
                        errors.get(plain.get(0).entrant().position()), 2 * slope, kink > 0 ? kink / 2 : 2 / slope + 3));
        fast.ifPresent(line -> {
            add(panel, "ρ⁻²ⁿ", Style.dashed(Ink.FOREGROUND), line.lowered());
            Line halved = kink > 0
                    ? new Line(line.at(kink) + slope * kink, slope)
                    : slow.flatMap(outlook ->
                                    fitted(errors.get(outlook.entrant().position()), slope, Double.POSITIVE_INFINITY))
                            .orElse(new Line(line.intercept(), slope));
            add(panel, "ρ⁻ⁿ", Style.line(Ink.FOREGROUND).with(Style.Line.DOTTED), halved);
        });
    }

    /** The line of a slope that touches the later half of the errors above the floor, from above. */
    private Optional<Line> fitted(double[] logs, double slope, double lastSize) {
        int[] clear = IntStream.range(0, sizes.length)
                .filter(row -> logs[row] > floor + 2 && sizes[row] <= lastSize)
                .toArray();
        return Arrays.stream(clear, clear.length / 2, clear.length)
                .mapToObj(row -> new Line(logs[row] + slope * sizes[row], slope))
                .max(Comparator.comparingDouble(Line::intercept));
    }

    private void add(Panel.Builder panel, String name, Style style, Line line) {
        double end = Math.min(sizes[sizes.length - 1], (line.intercept() - floor) / line.slope());
        panel.add(Trace.of(name, style, new double[] {0, end}, new double[] {line.at(0), line.at(end)})
                .asContext());
    }

    private double[] logErrors(Outlook<?> outlook) {
        Chosen<Measure> measure = request.get(Measures.OPTION);
        return each(outlook, n -> {
            Rule rule = Rules.of(outlook.entrant().chosen(), measure, n, Precision.DOUBLE, request.watcher());
            RuleSum sum = outlook.entrant()
                    .family()
                    .sum(rule, pole.integrand(), measure.value(), Precision.DOUBLE, request.watcher());
            return Discrepancy.of(sum, reference, Precision.DOUBLE).error().log10Abs();
        });
    }

    /** A value for each size, with a gap where the family has no rule. */
    private double[] each(Outlook<?> outlook, IntToDoubleFunction value) {
        Family family = outlook.entrant().family();
        return Arrays.stream(sizes)
                .mapToDouble(n -> {
                    request.watcher().check();
                    try {
                        return family.fixedSize().orElse(n) == n ? value.applyAsDouble(n) : Double.NaN;
                    } catch (Refusal noRuleOfThisSize) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }
}
