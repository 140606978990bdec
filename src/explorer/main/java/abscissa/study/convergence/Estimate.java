package abscissa.study.convergence;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Quantity;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;

/**
 * A family's estimate of the remainder of the Gauss sum that it goes with, beside that remainder.
 *
 * @param remainder the integral less the Gauss sum; NaN if the integral is not known
 */
record Estimate(int n, double estimate, double remainder) {
    /** The estimate among a family's findings, if there is one. */
    static Optional<Estimate> of(List<Quantity> findings, Reference reference, int n, Precision<?> precision) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 1);
        return find(findings, "estimate")
                .flatMap(estimate -> find(findings, "gauss")
                        .map(gauss -> new Estimate(
                                n,
                                estimate.get(0),
                                reference
                                        .real()
                                        .map(integral -> integral.get(0, wide)
                                                .minus(gauss.get(0, wide))
                                                .doubleValue())
                                        .orElse(Double.NaN))));
    }

    private static Optional<Numbers> find(List<Quantity> findings, String name) {
        return findings.stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .map(Quantity::values);
    }

    /** Whether the remainder is known, and stands clear of the rounding of the sum. */
    boolean canBeJudged(double rounding) {
        return Math.abs(remainder) > 1000 * rounding;
    }

    String inWords(double rounding) {
        String text = "It estimates the remainder of the " + n + "-point Gauss sum as " + Words.number(estimate, 4);
        return text + (canBeJudged(rounding) ? "; the true one is " + Words.number(remainder, 4) + "." : ".");
    }

    Panel panel(Ink ink) {
        return Panel.named("estimate", "The remainder of the " + n + "-point Gauss sum")
                .axes(Axis.linear("integral − Gauss sum"), Axis.lanes(List.of("True", "Estimated")))
                .add(new Layer.Guide("", Style.line(Ink.MUTED), Layer.Along.X, 0))
                .add(Trace.of("", Style.line(Ink.FOREGROUND), new double[] {0, remainder}, new double[] {0, 0}))
                .add(Trace.point("", Style.markers(Ink.FOREGROUND), remainder, 0))
                .add(Trace.of("", Style.line(ink), new double[] {0, estimate}, new double[] {1, 1}))
                .add(Trace.point("", Style.markers(ink), estimate, 1))
                .build();
    }
}
