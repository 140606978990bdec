package abscissa.study.chebyshev;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.remainder.ChebyshevDecay;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ChebyshevTransform;
import abscissa.numerics.rule.remainder.Aliasing;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A rule's error, taken apart by degree: the integrand's Chebyshev coefficients times what the rule misses of each. */
public final class CoefficientsStudy implements Study {
    /** The picture runs to degree 3n, which must stay clear of the aliased end of the longest expansion. */
    private static final int MOST_NODES = 600;

    private static final double DECADES = 24;
    private static final String TABLE = "Interpolant";
    private static final View VIEW = new View(
            "terms",
            "Coefficients",
            "The integrand's Chebyshev series, and the error that each term makes.",
            Workspace.CONVERGENCE,
            10);
    private static final Memo<List<Object>, Optional<ChebyshevDecay>> EXPANSIONS = new Memo<>(4);

    /** One rule's remainder of each T_k, and that times the integrand's coefficient. */
    private record Terms(Entrant entrant, double[] missed, double[] products) {}

    @Override
    public String name() {
        return "coefficients";
    }

    @Override
    public String help() {
        return "The Chebyshev coefficients of an integrand's interpolant at n points, up to 600.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Integrands.OPTION, Measures.OPTION, Families.SIZE, Families.SEVERAL);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Entrant.rivals(this, 21).with("f", Integrands.RUNGE);
    }

    @Override
    public Result run(Request request) {
        Formula integrand = request.get(Integrands.OPTION);
        Measure measure = request.get(Measures.OPTION).value();
        ChebyshevMoments.objection(measure, "A Chebyshev series").ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        int n = request.get(Families.SIZE);
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of this study", n, MOST_NODES).about("n");
        }
        Interval hull = measure.hull().orElseThrow();
        ChebyshevDecay decay = EXPANSIONS
                .get(List.of(integrand, hull), () -> ChebyshevDecay.of(integrand, hull, request.watcher()))
                .orElseThrow(() -> new Refusal(
                                "A Chebyshev series needs an integrand that is real and finite on the whole interval.")
                        .about("f"));
        double[] series = Arrays.copyOf(decay.coefficients().toArray(), 3 * n + 6);
        double largest = Arrays.stream(series).map(Math::abs).max().orElseThrow();
        Numbers interpolant = Entrant.cleaned(
                ChebyshevTransform.coefficients(
                        integrand, hull, Math.max(2, n), request.precision().guarded(), request.watcher()),
                k -> largest,
                request);
        Numbers degrees = Numbers.of(interpolant.size(), k -> k);
        Result.Builder result = Result.builder()
                .list("k", degrees)
                .list("coefficient", interpolant)
                .table(Table.named(TABLE).with("k", degrees).with("coefficient", interpolant))
                .note(describe(decay));
        double noise = largest * Math.pow(10, -DECADES);
        Arrays.setAll(series, k -> Math.abs(series[k]) < noise ? 0 : series[k]);
        List<Terms> all = new ArrayList<>();
        for (Entrant entrant : Entrant.all(request)) {
            Rule rule = entrant.rule(request, Precision.DOUBLE_DOUBLE);
            double[] missed = Numbers.of(Aliasing.of(rule, measure, Precision.DOUBLE_DOUBLE)
                            .chebyshev(series.length, request.watcher()))
                    .toArray();
            all.add(new Terms(
                    entrant,
                    missed,
                    IntStream.range(0, series.length)
                            .mapToDouble(k -> series[k] * missed[k])
                            .toArray()));
            result.note(describe(all.get(entrant.position()), n), entrant.ink());
        }
        return result.headline(() -> "f(x) = " + integrand.tex()
                        + " = \\sum_k a_k T_k, \\qquad \\mathrm{error} = \\sum_k a_k \\, E(T_k)")
                .figure(() -> figure(series, interpolant, noise, all, n))
                .build();
    }

    private static String describe(ChebyshevDecay decay) {
        if (decay.accelerates()) {
            return "The coefficients end, or fall ever faster as an entire function's do: here Gauss's higher degree pays.";
        }
        return decay.rho().isPresent()
                ? "The coefficients fall by a factor of about "
                        + Words.number(decay.rho().getAsDouble()) + " a degree."
                : "The coefficients fall more slowly than any fixed factor a degree, so those beyond 2n count for every rule.";
    }

    private static String describe(Terms terms, int n) {
        double total = Arrays.stream(terms.products()).map(Math::abs).sum();
        if (total == 0) {
            return terms.entrant().label() + " misses none of the terms shown.";
        }
        double early =
                Arrays.stream(terms.products(), 0, 3 * n / 2).map(Math::abs).sum();
        int largest = IntStream.range(0, terms.products().length)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(terms.products()[k])))
                .orElseThrow();
        return terms.entrant().label() + ": the largest term is " + Words.number(Math.abs(terms.products()[largest]), 2)
                + ", at k = " + largest
                + (early == 0
                        ? "."
                        : "; degrees below 3n/2 make " + Math.round(100 * early / total) + "% of the terms shown.");
    }

    private static Figure figure(double[] series, Numbers interpolant, double noise, List<Terms> all, int n) {
        double[] k = Grid.counting(0, series.length);
        double[] aliased = Arrays.stream(interpolant.toArray())
                .map(value -> Math.abs(value) < noise ? 0 : value)
                .toArray();
        Panel.Builder top = panel("coefficients", "How much of each Tₖ is in f", "|aₖ|", n, k)
                .add(Trace.of(
                                "Interpolant",
                                Style.markers(Ink.MUTED).with(Style.Marker.HOLLOW),
                                Grid.counting(0, aliased.length),
                                logs(aliased))
                        .rowsOf(TABLE))
                .add(Trace.of("Series of f", Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT), k, logs(series)));
        Panel.Builder middle = panel("missed", "How much of it the rule misses", "|E(Tₖ)|", n, k);
        Panel.Builder bottom = panel("products", "Their product: where the error comes from", "|aₖ E(Tₖ)|", n, k);
        for (Terms terms : all) {
            Entrant entrant = terms.entrant();
            middle.add(Trace.of(entrant.label(), Style.markers(entrant.ink()), k, logs(terms.missed())));
            bottom.add(Trace.of(entrant.label(), Style.stems(entrant.ink()), k, logs(terms.products())));
        }
        return Figure.of(top.build(), middle.build()).below(1.1, bottom.build());
    }

    private static Panel.Builder panel(String id, String title, String label, int n, double[] k) {
        Panel.Builder panel = Panel.named(id, title)
                .axes(Axis.integer("degree k").between(-1, k.length).linked("degree"), Axis.exponent(label));
        AliasingFigure.addDegreeGuides(panel, n, 0, k.length);
        return panel;
    }

    private static double[] logs(double[] values) {
        return Trace.logSizes(Numbers.sharing(values));
    }
}
