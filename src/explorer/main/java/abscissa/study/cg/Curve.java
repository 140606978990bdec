package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.AdaptiveEstimates;
import abscissa.numerics.internal.krylov.Estimates;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Style;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One bound of one run.
 *
 * @param position its place among the bounds of the setup
 * @param key its name in the result
 * @param values one for each iterate, NaN where there is none
 */
record Curve(int position, String key, String label, Bound.Placed placed, Estimates estimates, Numbers values) {
    /** The curves that can be had now: while a run goes on, a bound may still wait for the spectrum. */
    static <T extends Real<T>> List<Curve> of(Problem<T> problem, Plan plan, Run<T> run, Progress progress) {
        List<Curve> curves = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (int position = 0; position < plan.bounds().size(); position++) {
            Chosen<Bound> chosen = plan.bounds().get(position);
            int count = seen.merge(chosen.entry().name(), 1, Integer::sum);
            if (run.ending().isPresent()
                    || !chosen.value().needsSpectrum()
                    || problem.endsFor(plan).ready().isPresent()) {
                Bound.Placed placed = chosen.value().placed(problem.operator(), plan.delay(), progress);
                Estimates estimates = run.history().follow(Options.BOUND.blamed(placed::method), progress);
                String key = chosen.entry().name() + (count == 1 ? "" : "-" + count);
                curves.add(new Curve(
                        position,
                        key,
                        Chosen.labelAmong(plan.bounds(), position),
                        placed,
                        estimates,
                        Sheet.padded(run.steps(), estimates.size(), estimates::at)));
            }
        }
        return curves;
    }

    Ink ink() {
        return Ink.series(position);
    }

    Bound.Role role() {
        return placed.bound().role();
    }

    /** What it bounds. */
    Reading truth() {
        return role() == Bound.Role.EUCLIDEAN ? Reading.EUCLIDEAN_ERROR : Reading.ERROR;
    }

    /** Lower bounds are dashed. Lobatto's is dotted, for it often lies on Radau's. */
    Style style() {
        if (placed.lower().isPresent() && placed.upper().isPresent()) {
            return Style.line(ink()).with(Style.Line.DOTTED);
        }
        return role() == Bound.Role.RULE_BELOW || role() == Bound.Role.EUCLIDEAN
                ? Style.dashed(ink())
                : Style.line(ink());
    }

    Address addressOf(Parameter<Exact> node) {
        return Address.of(Options.BOUND.name(), position).key(node.name());
    }

    Optional<AdaptiveEstimates> adaptive() {
        return estimates instanceof AdaptiveEstimates chosen ? Optional.of(chosen) : Optional.empty();
    }

    /** The iterates whose tail was negative. */
    int[] negatives() {
        return IntStream.range(0, estimates.size())
                .filter(estimates::hasNegativeTail)
                .toArray();
    }

    void report(Sheet sheet) {
        sheet.column(key, values);
        adaptive()
                .ifPresentOrElse(
                        chosen -> {
                            sheet.column(key + "-delay", chosen.size(), k -> Float64.of(chosen.delay(k)));
                            sheet.column(key + "-upper", chosen.size(), chosen::upper);
                            chosen.radau().ifPresent(radau -> sheet.column(key + "-radau", radau.size(), radau::at));
                        },
                        () -> sheet.result()
                                .list(
                                        key + "-negative",
                                        Numbers.sharing(IntStream.of(negatives())
                                                .asDoubleStream()
                                                .toArray())));
        if (estimates.switchesNode()) {
            Optional<Estimates.NodeSwitch> change = estimates.nodeSwitch();
            sheet.result()
                    .number(
                            key + "-at",
                            change.map(found -> (double) found.step()).orElse(Double.NaN));
            sheet.result()
                    .number(
                            key + "-mu",
                            change.map(found -> Numbers.of(found.node())).orElse(Numbers.of(Double.NaN)));
        }
    }
}
