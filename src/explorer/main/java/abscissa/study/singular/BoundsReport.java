package abscissa.study.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.Remainder;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.figure.Ink;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;

/** The contour bounds of a request, as keys and notes. */
record BoundsReport(Request request, PoleProblem problem, Optional<Remainder> remainder, Verdict verdict) {
    private static final String GAUSS_TYPE =
            "The circle and ellipse bounds need a rule of Gauss type: gauss, radau, lobatto, turan or chakalov-popoviciu.";

    void addTo(Result.Builder result) {
        List<Chosen<Contour>> contours = request.all(Options.BOUND);
        if (contours.isEmpty()) {
            return;
        }
        ContourBounds<?> bounds = ContourBounds.of(
                remainder.orElseThrow(() -> new Refusal(GAUSS_TYPE).about("rule")),
                request.precision().digits(),
                request.watcher());
        for (Chosen<Contour> chosen : contours) {
            Contour.Outline outline = chosen.value().outline();
            List<BigReal> values = outline.bounds(
                    bounds, problem.function(), problem.pole(), chosen.value().rho());
            for (int index = 0; index < values.size(); index++) {
                result.number(outline.keys().get(index), Verdict.shown(values.get(index), request.precision()));
            }
            describe(result, chosen.value(), values.get(0), Ink.series(contours.indexOf(chosen)));
        }
    }

    /** Gives the result the figure of the bounds, if that is the view and there are any; else it says why not. */
    boolean drawIn(Result.Builder result) {
        if (!request.view().equals(SingularStudy.BOUNDS)) {
            return false;
        }
        Optional<String> objection = Options.objectionToBounds(request.arguments())
                .or(() -> remainder.isPresent() ? Optional.empty() : Optional.of(GAUSS_TYPE));
        objection.ifPresentOrElse(
                result::warning, () -> result.figure(() -> new BoundsFigure(request, problem, verdict).figure()));
        return objection.isEmpty();
    }

    private void describe(Result.Builder result, Contour contour, BigReal bound, Ink ink) {
        Contour.Outline outline = contour.outline();
        String name =
                "the " + outline.word() + " ρ = " + Words.number(contour.rho().doubleValue());
        Optional<Complex<Float64>> inside = Obstacles.of(problem.function(), request.watcher()).stream()
                .filter(point -> outline.through(point) <= contour.rho().doubleValue())
                .findFirst();
        if (inside.isPresent()) {
            result.warning("f is singular at " + Obstacles.inWords(inside.get()) + ", within " + name
                    + ", so that bound does not hold.");
        } else if (!bound.isFinite()) {
            result.warning("f is not finite on " + name + ", which gives no bound.");
        } else {
            boolean rounded = request.isDouble()
                    && bound.doubleValue()
                            < Math.max(
                                    verdict.error().doubleValue(),
                                    Math.ulp(verdict.value().magnitude()));
            result.note(
                    "If f is analytic within " + name + ", the error is at most " + Verdict.inWords(bound)
                            + (rounded ? ", apart from rounding." : "."),
                    ink);
        }
    }
}
