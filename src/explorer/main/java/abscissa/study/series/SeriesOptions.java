package abscissa.study.series;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.series.DirectSum;
import abscissa.numerics.series.SummationMethod;
import abscissa.numerics.series.TermSeries;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalLong;

/** The options of the series study. */
final class SeriesOptions {
    static final String FUNCTION_VIEW = "function";
    static final Type<Long> INDEX = new Type<>(Shape.Plain.WHOLE, Types.NUMBER.reader()).map(SeriesOptions::index);

    private static final int MOST_SIZES = 2000;
    private static final Type<Span> RANGE = Types.span(1, DirectSum.MOST_TERMS);

    /** The values of n, and whether they were typed as one number. */
    record Sizes(int[] values, boolean single) {
        int last() {
            return values[values.length - 1];
        }
    }

    static final Parameter<Chosen<Summand>> TERM = Parameter.of(
                    "term",
                    "Series",
                    Types.specOf(Summand.KIND),
                    "A formula in k, or plate(p, z), or plate-cosh(p, x, b).")
            .required(Summand.THEODORUS)
            .asArgument();
    static final Parameter<Chosen<SummationMethod>> METHODS = Parameter.of(
                    "method", "Method", Types.specOf(SummationMethods.KIND), "How to sum it; term by term if left out.")
            .upTo(8);
    static final Parameter<Sizes> SIZES = Parameter.of(
                    "n",
                    "Nodes or terms n",
                    new Type<>(Shape.Plain.RANGE, SeriesOptions::sizes),
                    "One number or a range; without it and without a method, the value is the reference.")
            .sliding(1, 60);
    static final Parameter<Boolean> ALTERNATING = Parameter.of(
                    "alternating",
                    "Alternating signs",
                    Types.SWITCH,
                    "Subtracts every second term; the first keeps its sign.")
            .byDefault("no");
    static final Parameter<Long> FROM =
            Parameter.of("from", "From k", INDEX, "The first k.").byDefault("1").sliding(0, 20);
    static final Parameter<OptionalLong> TO = Parameter.of(
                    "to",
                    "To k",
                    new Type<>(Shape.Plain.WHOLE, Types.NUMBER.reader())
                            .map(last -> last.signum() > 0 && !last.isFinite()
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(index(last))),
                    "The last k, up to the limit of 10^18, or inf.")
            .byDefault("inf")
            .sliding(Slider.log(10, 1e9));
    static final Parameter<List<Exact>> OVER = Parameter.of(
                    "over",
                    "Range of the letter",
                    Types.listOf(Types.NUMBER),
                    "The two ends of the curve of the sum against the term's free letter.")
            .onlyIn(FUNCTION_VIEW)
            .asRare();
    static final Parameter<List<Exact>> AT = Parameter.of(
                    "at",
                    "Further values",
                    Types.listOf(Types.NUMBER),
                    "Further values of that letter at which to apply the first method.")
            .onlyIn(FUNCTION_VIEW)
            .asRare();

    private SeriesOptions() {}

    private static long index(Exact value) {
        if (Math.abs(value.doubleValue()) > TermSeries.MOST_INDEX) {
            throw new Refusal(value + " is past the limit of 10^18.");
        }
        BigDecimal exact = value.in(Precision.ofDigits(40)).toBigDecimal();
        BigDecimal whole = exact.setScale(0, RoundingMode.HALF_EVEN);
        if (exact.subtract(whole).abs().doubleValue() > 1e-20) {
            throw new Refusal("It must be a whole number, not " + value + ".");
        }
        return whole.longValueExact();
    }

    private static Sizes sizes(String text, Scope scope) {
        Span span = RANGE.read(text, scope);
        if (!text.contains("..") && !text.contains("…")) {
            return new Sizes(new int[] {span.last()}, true);
        }
        if (span.count() > MOST_SIZES) {
            throw Refusal.pastLimit("The number of sizes (give a step, as in 1..100000:100)", span.count(), MOST_SIZES);
        }
        return new Sizes(span.values(), false);
    }
}
