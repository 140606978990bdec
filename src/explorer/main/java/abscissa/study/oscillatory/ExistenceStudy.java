package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.search.Roots;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.oscillatory.OscillatoryMeasure;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Hankel determinant of an oscillatory measure against ω. Where it vanishes, a Gauss rule does not exist. */
public final class ExistenceStudy implements Study {
    private static final int SAMPLES = 300;
    private static final double MOST_ANGLE = 60;
    private static final View DETERMINANT = new View(
            "determinant",
            "Existence",
            "The frequencies at which a complex Gauss rule does not exist.",
            Workspace.OSCILLATORY,
            50);
    private static final Parameter<Integer> ORDER = Parameter.of(
                    "degree",
                    "Degree",
                    Types.whole(1, 12),
                    "The degree of the polynomial, and the order of the determinant; up to 12.")
            .byDefault("3")
            .sliding(1, 8);
    private static final Parameter<Integer> POWER = Parameter.of(
                    "power", "Power of x", Types.whole(0, 10), "The power of x that multiplies the wave.")
            .byDefault("1")
            .sliding(0, 4);
    private static final Parameter<Exact> LAST = Parameter.of(
                    "up-to", "Up to ω", Types.NUMBER, "The last frequency; at most 60 over half the interval's length.")
            .byDefault("20")
            .sliding(2, 60);

    @Override
    public String name() {
        return "existence";
    }

    @Override
    public String help() {
        return "The Hankel determinant of an oscillatory measure against the frequency, and its zeros.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, ORDER, POWER, LAST);
    }

    @Override
    public List<View> views() {
        return List.of(DETERMINANT);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name());
    }

    @Override
    public Result run(Request request) {
        OscillatoryMeasure last = measureAt(request, request.get(LAST));
        Interval hull = last.hull().orElseThrow();
        double end = request.get(LAST).doubleValue();
        if (!(end >= 0.1 && end * hull.to().minus(hull.from()).doubleValue() <= 2 * MOST_ANGLE)) {
            throw new Refusal(
                            "The last frequency must lie between 0.1 and the limit of 60 over half the interval's length.")
                    .about(LAST.name());
        }
        double[] omega = IntStream.rangeClosed(1, SAMPLES)
                .mapToDouble(j -> Math.rint(1e6 * end * j / SAMPLES) / 1e6)
                .toArray();
        List<Complex<BigReal>> values = new ArrayList<>();
        for (double at : omega) {
            request.watcher().report(0.8 * values.size() / SAMPLES);
            values.add(determinant(request, Exact.of(at), Precision.DOUBLE)
                    .in(Precision.ofDigits(Precision.DOUBLE.digits())));
        }
        Precision<BigReal> wide = Precision.ofDigits(request.precision().digits() + 4);
        List<BigReal> zeros = IntStream.range(1, last.isMirrored() ? SAMPLES : 0)
                .filter(j -> signed(values.get(j - 1)).signum()
                                * signed(values.get(j)).signum()
                        < 0)
                .mapToObj(j -> zero(request, wide.of(omega[j - 1]), wide.of(omega[j])))
                .toList();
        Numbers sizes = Rounded.numbers(values.stream().map(Complex::modulus).toList(), Precision.DOUBLE);
        Numbers found = Rounded.numbers(zeros, request.precision());
        int degree = request.get(ORDER);
        String finding = zeros.isEmpty()
                ? "The determinant does not change its sign in this range."
                : "At " + Words.count(zeros.size(), "zero")
                        + " in this range there is no orthogonal polynomial of degree " + degree
                        + ", and no Gauss rule of that size.";
        return Result.builder()
                .list("zero", found)
                .list("omega", Numbers.of(omega))
                .list("determinant", sizes)
                .table(Table.named("Zeros").with("omega", found))
                .note(
                        last.isMirrored()
                                ? finding
                                : "The measure is not symmetric about 0, so the determinant is complex and its zeros are not sought.")
                .headline(() -> "\\Delta_{" + degree + "} = \\det(\\mu_{j+k}), \\quad \\mu_k = "
                        + MeasureDrawing.integralTex(
                                "x^{k+" + request.get(POWER) + "} e^{i\\omega x}",
                                request.get(Measures.OPTION).value()))
                .figure(() -> figure(omega, sizes, found))
                .build();
    }

    private static OscillatoryMeasure measureAt(Request request, Exact omega) {
        return OscillatoryMeasure.of(omega, request.get(Measures.OPTION).value(), request.get(POWER));
    }

    private static <T extends Real<T>> Complex<T> determinant(Request request, Exact omega, Precision<T> precision) {
        return measureAt(request, omega)
                .hankelDeterminant(
                        request.get(ORDER),
                        precision,
                        fraction -> request.watcher().check());
    }

    /** For a symmetric measure the determinant is real or imaginary, and this is the part that is not 0. */
    private static BigReal signed(Complex<BigReal> determinant) {
        return determinant.re().plus(determinant.im());
    }

    private static BigReal zero(Request request, BigReal from, BigReal to) {
        Precision<BigReal> wide = from.arithmetic();
        return Roots.between(
                omega -> signed(determinant(request, Exact.of(omega.toBigDecimal()), wide)), from, to, wide.digits());
    }

    private static Figure figure(double[] omega, Numbers sizes, Numbers zeros) {
        double[] logs =
                IntStream.range(0, omega.length).mapToDouble(sizes::log10Abs).toArray();
        double low = Arrays.stream(logs).filter(Double::isFinite).min().orElse(0) - 0.5;
        Panel.Builder panel = Panel.named("determinant", "The size of the Hankel determinant")
                .axes(Axis.linear("frequency ω"), Axis.exponent("|Δ|"))
                .add(Trace.of("|Δ|", Style.line(Ink.SERIES_1), omega, logs));
        if (zeros.size() > 0) {
            panel.add(Trace.of(
                            "No rule",
                            Style.markers(Ink.WARNING).with(Style.Marker.CROSS),
                            zeros.toArray(),
                            Grid.constant(low, zeros.size()))
                    .rowsOf("Zeros"));
        }
        return Figure.of(panel.build());
    }
}
