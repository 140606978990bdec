package abscissa.study.convergence;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The integrand option that studies share, and its curve. */
public final class Integrands {
    public static final String RUNGE = "1/(1+16x^2)";

    /** The option, with a menu of the classic integrands; the first six are those of Trefethen (2008). */
    public static final Parameter<Formula> OPTION = Parameter.of(
                    "f", "Integrand f(x)", Types.formulaIn("x"), "A formula in x; any other letter becomes a slider.")
            .required(RUNGE)
            .asArgument()
            .offering("Runge: poles near the interval", RUNGE)
            .offering("A polynomial", "x^20")
            .offering("Entire", "exp(x)")
            .offering("A bell", "exp(-x^2)")
            .offering("Smooth, not analytic", "exp(-1/x^2)")
            .offering("Two derivatives only", "abs(x)^3")
            .offering("A kink", "abs(x-0.1)")
            .offering("A root at the end", "sqrt(1+x)")
            .offering("Infinite at the end", "log(1+x)")
            .offering("A narrow peak", "1/(1+10000(x-0.3)^2)")
            .offering("A fast wave", "cos(40x)")
            .offering("Periodic", "exp(sin(pi x))");

    private Integrands() {}

    /** The warning for nodes off the real axis, if the integrand has a function in it that is nowhere analytic. */
    public static Optional<String> unlessAnalytic(Formula integrand) {
        return Pattern.compile("\\b(abs|sign|floor|ceil|min|max)\\(")
                .matcher(integrand.toString())
                .results()
                .findFirst()
                .map(found -> "The nodes leave the real axis, where " + found.group(1)
                        + " is not analytic: the sum need not be near the integral.");
    }

    /** Its real part at the points. */
    public static double[] realValues(Formula integrand, double[] x) {
        return integrand.isComplex()
                ? complexValues(integrand, x).stream()
                        .mapToDouble(value -> value.re().doubleValue())
                        .toArray()
                : integrand.evaluate("x", x);
    }

    /** Whether a real formula is complex at any of the points, as sqrt(x) is below 0. */
    static boolean leavesItsDomain(Formula integrand, double[] x) {
        double[] values = realValues(integrand, x);
        double[] gaps = IntStream.range(0, x.length)
                .filter(index -> Double.isNaN(values[index]))
                .mapToDouble(index -> x[index])
                .limit(8)
                .toArray();
        return complexValues(integrand, gaps).stream()
                .anyMatch(value -> value.isFinite() && !value.im().isZero());
    }

    /** Adds its curve, and that of its imaginary part if it has one. */
    public static void addCurve(Panel.Builder panel, Formula integrand, double[] x) {
        panel.add(Trace.of(
                integrand.isComplex() ? "Re f" : "f", Style.line(Ink.FOREGROUND), x, realValues(integrand, x)));
        if (integrand.isComplex()) {
            double[] y = complexValues(integrand, x).stream()
                    .mapToDouble(value -> value.im().doubleValue())
                    .toArray();
            panel.add(Trace.of("Im f", Style.dashed(Ink.MUTED), x, y));
        }
    }

    private static List<Complex<Float64>> complexValues(Formula integrand, double[] x) {
        UnaryOperator<Complex<Float64>> function = integrand.function("x", Complex.over(Precision.DOUBLE));
        return Arrays.stream(x)
                .mapToObj(point -> function.apply(Complex.of(Precision.DOUBLE.of(point))))
                .toList();
    }
}
