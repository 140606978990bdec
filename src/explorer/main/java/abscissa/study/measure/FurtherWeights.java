package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.NamedWeights;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import java.util.List;

/** Named weights beyond those of Jacobi, Laguerre and Hermite. */
public final class FurtherWeights implements Measures {
    @Override
    public String title() {
        return "Further weights";
    }

    @Override
    public int rank() {
        return 3;
    }

    @Override
    public List<Entry<Measure>> entries() {
        Parameter<Exact> modulus = MeasureParameters.number("m", "m", "The squared modulus; below 1.", "0.9", 0, 0.999);
        Parameter<Exact> lambda = MeasureParameters.number("lambda", "λ", "The width; positive.", "1", 0.1, 10);
        Parameter<Exact> phi = MeasureParameters.number("phi", "φ", "The skew, between 0 and π.", "1", 0.1, 3);
        return List.of(
                Entry.named("half-hermite", "Half-range Hermite", "The right half of the bell curve.")
                        .tex("w(x) = e^{-x^2} \\text{ on } [0, \\infty)")
                        .citing(MeasureParameters.LECTURES)
                        .making(given -> NamedWeights.halfHermite()),
                Entry.named("logistic", "Logistic", "The density of the logistic distribution.")
                        .tex("w(x) = \\frac{e^{-x}}{(1+e^{-x})^2}")
                        .citing(MeasureParameters.LECTURES)
                        .making(given -> NamedWeights.logistic()),
                Entry.named("elliptic", "Elliptic", "The integrand of the elliptic integral of the first kind.")
                        .tex("w(x) = \\frac{1}{\\sqrt{(1-mx^2)(1-x^2)}}")
                        .citing(MeasureParameters.LECTURES)
                        .taking(modulus)
                        .making(given -> NamedWeights.elliptic(given.get(modulus))),
                Entry.named(
                                "meixner-pollaczek",
                                "Meixner-Pollaczek",
                                "A weight on the whole line with exponential tails.")
                        .tex("w(x) = \\frac{1}{2\\pi} e^{(2\\varphi-\\pi)x} |\\Gamma(\\lambda+ix)|^2")
                        .citing(MeasureParameters.LECTURES)
                        .taking(lambda, phi)
                        .making(given -> NamedWeights.meixnerPollaczek(given.get(lambda), given.get(phi))));
    }
}
