package abscissa.study.chebyshev;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.remainder.Aliasing;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What rules miss of each basis function, and the polynomial of lower degree that they mistake it for. */
public final class AliasingStudy implements Study {
    static final String TABLE = "Remainders";
    static final int MOST_DEGREE = 100_000;

    static final Parameter<Integer> SHOWN = Parameter.of(
                    "show",
                    "Show degree k",
                    Types.whole(0, MOST_DEGREE),
                    "The basis function that is drawn with the nodes.")
            .sliding(0, 100);

    private static final View VIEW = new View(
            "remainders", "Aliasing", "What each rule misses of each Chebyshev polynomial.", Workspace.CONVERGENCE, 20);
    private static final Parameter<Span> DEGREES = Parameter.of(
                    "degree", "Degrees", Types.span(0, MOST_DEGREE), "The degrees k, as A..B; up to 3n when left out.")
            .sliding(Slider.log(4, 1000))
            .asRare();
    private static final Parameter<Basis> BASIS = Parameter.of(
                    "basis", "Basis", Types.oneOf(Basis.class), "Chebyshev polynomials, powers of x, or exp(ikx).")
            .byDefault("chebyshev");

    /** The functions whose remainders are found. */
    enum Basis {
        CHEBYSHEV("T_k(x)", "Tₖ"),
        MONOMIAL("x^k", "xᵏ"),
        TRIGONOMETRIC("e^{ikx}", "exp(ikx)");

        private final String tex;
        private final String symbol;

        Basis(String tex, String symbol) {
            this.tex = tex;
            this.symbol = symbol;
        }

        String symbol() {
            return symbol;
        }
    }

    /** One rule, with log10 of the size of its remainders. */
    record Missed(Entrant entrant, Rule rule, double[] logSizes) {}

    @Override
    public String name() {
        return "aliasing";
    }

    @Override
    public String help() {
        return "The integral minus the sum for each Chebyshev polynomial or power.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, Families.SIZE, Families.SEVERAL, SHOWN, BASIS, DEGREES);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Entrant.rivals(this, 21);
    }

    @Override
    public Result run(Request request) {
        List<Entrant> entrants = Entrant.all(request);
        Measure measure = request.get(Measures.OPTION).value();
        ChebyshevMoments.objection(measure, "Aliasing").ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        int n = Rules.size(entrants.get(0).family(), request);
        Span span = request.find(DEGREES).orElse(new Span(0, 3 * n, 1));
        long work = (long) n * (span.last() + 1);
        if (work > Aliasing.MOST_WORK) {
            throw Refusal.pastLimit("The nodes times the degrees", work, Aliasing.MOST_WORK);
        }
        int[] degrees = span.values();
        Numbers column = Numbers.of(degrees.length, index -> degrees[index]);
        Result.Builder result = Result.builder().list("k", column);
        Table table = Table.named(TABLE).with("k", column);
        List<Missed> all = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Rule rule = entrant.rule(request, request.precision().guarded());
            List<Numbers> parts =
                    remainders(request, rule, degrees, request.precision().guarded());
            result.list(entrant.key("remainder"), parts.get(0));
            table = table.with(entrant.label(), parts.get(0));
            double[] logs = Trace.logSizes(parts.get(0));
            if (parts.size() > 1) {
                result.list(entrant.key("remainder") + "_im", parts.get(1));
                Arrays.setAll(
                        logs,
                        index -> Math.log10(
                                Math.hypot(parts.get(0).get(index), parts.get(1).get(index))));
            }
            all.add(new Missed(entrant, rule, logs));
            result.note(describe(all.get(entrant.position()), degrees, request.get(BASIS)), entrant.ink());
        }
        int shown = request.find(SHOWN).orElse(Math.max(span.first(), Math.min(span.last(), 2 * (5 * n / 8))));
        AliasingFigure figure = new AliasingFigure(measure, request.get(BASIS), span, n, shown, all);
        figure.aliasInWords().ifPresent(result::note);
        return result.table(table)
                .hint(new Hint(Address.of(SHOWN.name()), shown, Slider.linear(span.first(), span.last() + 1)))
                .headline(() -> "E_k = " + MeasureDrawing.integralTex(request.get(BASIS).tex, measure)
                        + " - \\sum_j w_j \\, " + request.get(BASIS).tex.replace("x", "x_j"))
                .figure(figure::figure)
                .build();
    }

    private static <T extends Real<T>> List<Numbers> remainders(
            Request request, Rule rule, int[] degrees, Precision<T> precision) {
        Aliasing<T> aliasing = Aliasing.of(rule, request.get(Measures.OPTION).value(), precision);
        int count = degrees[degrees.length - 1] + 1;
        List<List<T>> parts =
                switch (request.get(BASIS)) {
                    case CHEBYSHEV -> List.of(aliasing.chebyshev(count, request.watcher()));
                    case MONOMIAL -> List.of(aliasing.monomial(count, request.watcher()));
                    case TRIGONOMETRIC -> {
                        // The rule is taken as it is delivered, so that the rounding of its nodes shows.
                        Rule delivered = PlainRule.of(rule, precision, "Aliasing")
                                .roundedTo(request.precision())
                                .build();
                        List<Complex<T>> waves = Aliasing.of(
                                        delivered, request.get(Measures.OPTION).value(), precision)
                                .trigonometric(count, request.watcher());
                        yield List.of(
                                waves.stream().map(Complex::re).toList(),
                                waves.stream().map(Complex::im).toList());
                    }
                };
        return parts.stream()
                .map(part ->
                        Entrant.shown(Arrays.stream(degrees).mapToObj(part::get).toList(), request))
                .toList();
    }

    private static String describe(Missed missed, int[] degrees, Basis basis) {
        double[] logs = missed.logSizes();
        int[] rows = IntStream.range(0, logs.length)
                .filter(row -> Double.isFinite(logs[row]))
                .toArray();
        if (rows.length == 0) {
            return missed.entrant().label() + " is exact at all these degrees.";
        }
        double worst = Arrays.stream(logs).filter(Double::isFinite).max().orElseThrow();
        int large = Arrays.stream(rows)
                .filter(row -> logs[row] > worst - 0.3)
                .findFirst()
                .orElseThrow();
        String label = missed.entrant().label();
        IntFunction<String> miss = row -> Words.number(Math.pow(10, logs[row]), 2) + " at k = " + degrees[row];
        if (basis == Basis.TRIGONOMETRIC) {
            return label + " misses at most " + Words.number(Math.pow(10, worst), 2) + ".";
        }
        return large == rows[0]
                ? label + " starts with a large miss: " + miss.apply(large) + "."
                : label + " starts with a small miss, " + miss.apply(rows[0]) + ", which grows to " + miss.apply(large)
                        + ".";
    }
}
