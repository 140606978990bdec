package abscissa.study.convergence;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.NodeStrip;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** A rule against the Gauss rule of as many nodes. */
record Contest(Request request, Formula integrand, Reference reference, ShownRule shown) {
    private static final int MOST_DRAGGED = 60;
    private static final Ink GAUSS_INK = Ink.SERIES_2;

    void addTo(Result.Builder result, WorkFigure work, Discrepancy<?> own) {
        Measure measure = request.get(Measures.OPTION).value();
        Rule rule = shown.rule();
        if (rule.usesDerivatives() || rule.imaginaryNodes().isPresent()) {
            throw new Refusal("Beat Gauss takes rules with simple real nodes; see this one under At work.")
                    .about("rule");
        }
        Rule gauss = Gauss.family().rule(measure, rule.size(), Precision.DOUBLE, request.watcher());
        double gaussError = errorOf(gauss);
        result.note(
                "Gauss reaches degree " + (2 * rule.size() - 1) + " with as many nodes"
                        + (Double.isNaN(gaussError) ? "." : ", and its error is " + Words.number(gaussError) + "."),
                GAUSS_INK);
        boolean lowerDegree = rule.degree().orElse(0) < 2 * rule.size() - 1;
        if (lowerDegree && own.error().doubleValue() < 0.99 * gaussError) {
            result.note("You beat Gauss on this integrand. Does it hold for another?", Ink.POSITIVE);
        }
        Optional<Numbers> products = rule.quantity("inner-product");
        if (rule.size() <= MOST_DRAGGED) {
            result.move(
                    products.isPresent()
                            ? new Move("Glide to the Gauss nodes", onNodesOf(gauss))
                            : new Move("Drag these nodes by hand", onNodesOf(rule)));
        }
        result.figure(() -> {
            Figure figure = Figure.of(work.integrandPanel());
            return products.isPresent()
                    ? figure.below(0.8, weights(gauss), innerProducts(products.get()))
                    : figure.below(0.8, weights(gauss));
        });
    }

    private double errorOf(Rule gauss) {
        try {
            return Discrepancy.of(RuleSum.of(gauss, integrand), reference, Precision.DOUBLE)
                    .error()
                    .doubleValue();
        } catch (Refusal notFiniteAtAGaussNode) {
            return Double.NaN;
        }
    }

    private Setup onNodesOf(Rule rule) {
        String nodes = Arrays.stream(rule.nodes().toArray())
                .mapToObj(node -> Formula.of(node).toString())
                .collect(Collectors.joining(", ", "interpolatory(nodes=[", "])"));
        return request.setup().with("rule", nodes);
    }

    private Panel weights(Rule gauss) {
        double[] x = shown.rule().nodes().toArray();
        double[] y = shown.rule().weights().toArray();
        Style rival = Style.markers(GAUSS_INK).with(Style.Marker.HOLLOW);
        Panel.Builder panel = Panel.named("weights", "Weights")
                .axes(Axis.linear("x"), Axis.linear("weight"))
                .add(Trace.of(shown.label(), Style.stems(shown.ink()), x, y).rowsOf(shown.label()))
                .add(Trace.of(
                        "Gauss rule",
                        rival,
                        gauss.nodes().toArray(),
                        gauss.weights().toArray()));
        NodeStrip.markNegative(panel, shown, x, y);
        return panel.build();
    }

    private Panel innerProducts(Numbers cosines) {
        double[] y = cosines.toArray();
        double reach =
                Math.max(0.25, 1.1 * Arrays.stream(y).map(Math::abs).max().orElse(0));
        return Panel.named("inner-products", "Gauss makes ω = Π(x − xⱼ) orthogonal")
                .axes(
                        Axis.integer("degree k").between(-0.5, y.length - 0.5),
                        Axis.linear("cos ∠(ω, pₖ)").between(-reach, reach))
                .add(Trace.of("", Style.stems(shown.ink()), Grid.counting(0, y.length), y))
                .build();
    }
}
