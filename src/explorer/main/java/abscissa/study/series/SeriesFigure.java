package abscissa.study.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.series.SeriesReference;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The crawl of the partial sums, the methods' errors against n, and everyone's digits.
 *
 * @param digits how many of the sum's digits are shown
 */
record SeriesFigure(
        SeriesProblem problem,
        SeriesReference reference,
        List<Approach> approaches,
        Optional<SeriesOptions.Sizes> sizes,
        int digits) {
    private static final String PARTIAL_SUMS = "Partial sums";
    private static final int MOST_POINTS = 12;
    private static final int MOST_ROWS = 6;
    private static final int MOST_DIGITS = 90;

    /** Rounding has not reached these digits of a partial sum. */
    private static final int PARTIAL_DIGITS = 13;

    Figure figure(Progress progress) {
        PartialSums partial = PartialSums.of(problem.series(), progress);
        if (reference.sum().isEmpty()) {
            return Figure.of(crawl(partial));
        }
        List<String> names = new ArrayList<>();
        Panel rows = digitRows(partial, names);
        return Figure.of(crawl(partial), errors(partial)).below(0.12 + 0.075 * names.size(), rows);
    }

    private Numbers truth() {
        return reference.sum().orElseThrow().real();
    }

    private Panel crawl(PartialSums partial) {
        Panel.Builder panel = Panel.named(
                        "partial-sums", problem.series().term().isComplex() ? "Partial sums, real part" : PARTIAL_SUMS)
                .axes(Axis.log("terms added"), Axis.linear("sum so far"));
        if (reference.sum().isPresent() && Double.isFinite(truth().get(0))) {
            panel.add(new Layer.Guide(
                    "the sum, " + Words.number(truth().decimal(0), 7),
                    Style.dashed(Ink.FOREGROUND),
                    Layer.Along.Y,
                    truth().get(0)));
        }
        return panel.add(Trace.of("", Style.line(Ink.MUTED).with(Style.Marker.DOT), partial.counts(), partial.sums()))
                .build();
    }

    /** The sizes that were asked for, or a few on the way to the only one. */
    private int[] shownSizes(int most) {
        SeriesOptions.Sizes given = sizes.orElseThrow();
        int count = given.single() ? given.last() : given.values().length;
        int step = (count + most - 1) / most;
        return IntStream.iterate(count - 1, index -> index >= 0, index -> index - step)
                .map(index -> given.single() ? index + 1 : given.values()[index])
                .sorted()
                .toArray();
    }

    private Panel errors(PartialSums partial) {
        boolean relative =
                truth().signum(0) != 0 || reference.sum().get().imaginary().isPresent();
        double scale = relative ? Math.abs(truth().get(0)) : 1;
        double[] crawl = Arrays.stream(partial.sums())
                .map(sum -> Math.log10(Math.abs(sum - truth().get(0)) / scale))
                .map(error -> error > -PARTIAL_DIGITS - 2 ? error : Double.NaN)
                .toArray();
        boolean termsOnly = approaches.stream().allMatch(Approach::addsTerms);
        ErrorPlot plot = new ErrorPlot(
                Axis.exponent("error"), digits <= Precision.DOUBLE.digits() ? -Precision.DOUBLE.digits() : Double.NaN);
        Panel.Builder panel = plot.panel(
                "errors",
                relative ? "Relative error" : "Error",
                termsOnly ? Axis.log("terms added") : Axis.integer("n"));
        int last = crawl.length - 1;
        if (termsOnly) {
            panel.add(Trace.of("", Style.line(Ink.MUTED), partial.counts(), crawl));
        } else if (last >= 0 && crawl[last] > -PARTIAL_DIGITS) {
            panel.add(new Layer.Guide(
                    Words.count((long) partial.counts()[last], "term"),
                    Style.dashed(Ink.MUTED),
                    Layer.Along.Y,
                    crawl[last]));
        }
        for (Approach approach : approaches) {
            int[] n = sizes.get().single() && !termsOnly
                    ? shownSizes(MOST_POINTS)
                    : sizes.get().values();
            double[] errors = approach.sums(n).stream()
                    .map(sum -> Miss.of(sum, reference))
                    .mapToDouble(miss -> (relative ? miss.relative() : miss.error()).log10Abs())
                    .map(this::unlessNoise)
                    .toArray();
            Trace trace = plot.curve(
                    approach.label(),
                    approach.ink(),
                    Arrays.stream(n).asDoubleStream().toArray(),
                    errors);
            panel.add(sizes.get().single() ? trace : trace.rowsOf(approach.label()));
        }
        return panel.build();
    }

    /** The working digits behind those that are shown have a rounding floor of their own, which would only puzzle. */
    private double unlessNoise(double logError) {
        int working = truth().digits();
        return working <= Precision.DOUBLE.digits() || logError > 4 - working ? logError : Double.NaN;
    }

    private Panel digitRows(PartialSums partial, List<String> names) {
        DigitRows rows = new DigitRows(truth().decimal(0), Math.min(digits, MOST_DIGITS));
        List<Layer> layers = new ArrayList<>();
        int[] milestones = Arrays.stream(partial.milestones())
                .filter(place -> approaches.stream().noneMatch(Approach::addsTerms)
                        || partial.counts()[place] != sizes.get().last())
                .toArray();
        for (int index = approaches.size() > 1 ? Math.max(0, milestones.length - 1) : 0;
                index < milestones.length;
                index++) {
            layers.add(rows.row(
                    new BigDecimal(partial.sums()[milestones[index]]), PARTIAL_DIGITS, Ink.FOREGROUND, names.size()));
            names.add(Words.count((long) partial.counts()[milestones[index]], "term"));
        }
        for (Approach approach : approaches) {
            int[] n = approaches.size() > 1 || approach.addsTerms()
                    ? new int[] {sizes.get().last()}
                    : rowSizes();
            List<Optional<RuleSum>> sums = approach.sums(n);
            for (int index = 0; index < n.length; index++) {
                if (sums.get(index).isPresent()) {
                    layers.add(rows.row(sums.get(index).get().real().decimal(0), digits, approach.ink(), names.size()));
                    names.add(approaches.size() > 1 ? approach.label() : approach.cost(n[index]));
                }
            }
        }
        layers.add(rows.row(truth().decimal(0), digits, Ink.FOREGROUND, names.size()));
        names.add("the sum");
        String title = (problem.series().term().isComplex() ? "Digits of the real part" : "Digits")
                + (approaches.size() > 1 ? " at n = " + sizes.get().last() : "") + rows.unit()
                + ", with the first wrong one marked";
        Panel.Builder panel =
                Panel.named("digits", title).axes(Axis.of("", Axis.Scale.BLANK).between(0, 1), Axis.lanes(names));
        layers.forEach(panel::add);
        return panel.build();
    }

    /** Some of the sizes of the error curve, which cost nothing more. */
    private int[] rowSizes() {
        int[] n = sizes.get().single() ? shownSizes(MOST_POINTS) : sizes.get().values();
        int step = (n.length + MOST_ROWS - 1) / MOST_ROWS;
        return IntStream.range(0, n.length)
                .filter(index -> (n.length - 1 - index) % step == 0)
                .map(index -> n[index])
                .toArray();
    }
}
