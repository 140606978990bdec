package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The measures of Jacobi, Laguerre and Hermite, with their named special cases. */
public final class ClassicalMeasures implements Measures {
    private static final String SOURCE = "Szegő (1939)";

    @Override
    public String title() {
        return "Classical";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(
                legendre(),
                jacobi(),
                chebyshev(1, "first", "\\frac{1}{\\sqrt{1-x^2}}", "Equal Gauss weights, at nodes that are cosines."),
                chebyshev(2, "second", "\\sqrt{1-x^2}", "The semicircle."),
                chebyshev(3, "third", "\\sqrt{\\frac{1+x}{1-x}}", "Zero at the left end and infinite at the right."),
                chebyshev(4, "fourth", "\\sqrt{\\frac{1-x}{1+x}}", "Infinite at the left end and zero at the right."),
                gegenbauer(),
                laguerre(),
                hermite());
    }

    private static Entry<Measure> legendre() {
        Parameter<Exact> from = Parameter.of("a", "From a", Types.NUMBER, "The left end of the interval.")
                .byDefault("-1")
                .sliding(-5, 0.5);
        Parameter<Exact> to = Parameter.of("b", "To b", Types.NUMBER, "The right end of the interval.")
                .byDefault("1")
                .sliding(0.6, 5);
        return Entry.named("legendre", "Legendre", "The weight 1 on an interval: the plain integral.")
                .tex("w(x) = 1 \\text{ on } [a, b]")
                .citing(SOURCE)
                .taking(from, to)
                .making(given -> Jacobi.legendre(given.get(from), given.get(to)));
    }

    private static Entry<Measure> jacobi() {
        Parameter<Exact> alpha = Parameter.of("alpha", "α", Types.NUMBER, "The exponent at x = 1, above -1.")
                .required("0.5")
                .sliding(-0.95, 10);
        Parameter<Exact> beta = Parameter.of("beta", "β", Types.NUMBER, "The exponent at x = -1, above -1.")
                .required("-0.5")
                .sliding(-0.95, 10);
        return Entry.named("jacobi", "Jacobi", "A power of the distance from each end of [-1, 1].")
                .tex("w(x) = (1-x)^{\\alpha} (1+x)^{\\beta}")
                .citing(SOURCE)
                .taking(alpha, beta)
                .making(given -> Jacobi.of(given.get(alpha), given.get(beta)));
    }

    private static Entry<Measure> chebyshev(int kind, String ordinal, String weight, String help) {
        return Entry.named("chebyshev" + kind, "Chebyshev, " + ordinal + " kind", help)
                .tex("w(x) = " + weight)
                .citing(SOURCE)
                .making(given -> Jacobi.chebyshev(kind));
    }

    private static Entry<Measure> gegenbauer() {
        Parameter<Exact> lambda = Parameter.of(
                        "lambda", "λ", Types.NUMBER, "Above -1/2: 0 and 1 give Chebyshev's weights, 1/2 Legendre's.")
                .required("2")
                .sliding(-0.45, 10);
        return Entry.named("gegenbauer", "Gegenbauer", "The symmetric Jacobi weights, also called ultraspherical.")
                .tex("w(x) = (1-x^2)^{\\lambda - 1/2}")
                .citing(SOURCE)
                .taking(lambda)
                .making(given -> Jacobi.gegenbauer(given.get(lambda)));
    }

    private static Entry<Measure> laguerre() {
        Parameter<Exact> alpha = Parameter.of("alpha", "α", Types.NUMBER, "The exponent at x = 0, above -1.")
                .byDefault("0")
                .sliding(-0.95, 10);
        return Entry.named("laguerre", "Laguerre", "Exponential decay on the positive half-line.")
                .tex("w(x) = x^{\\alpha} e^{-x}")
                .citing(SOURCE)
                .taking(alpha)
                .making(given -> Laguerre.of(given.get(alpha)));
    }

    private static Entry<Measure> hermite() {
        Parameter<Exact> mu = Parameter.of("mu", "μ", Types.NUMBER, "Half the exponent at x = 0, above -1/2.")
                .byDefault("0")
                .sliding(-0.45, 5);
        return Entry.named("hermite", "Hermite", "The bell curve on the whole line.")
                .tex("w(x) = |x|^{2\\mu} e^{-x^2}")
                .citing(SOURCE)
                .taking(mu)
                .making(given -> Hermite.of(given.get(mu)));
    }
}
