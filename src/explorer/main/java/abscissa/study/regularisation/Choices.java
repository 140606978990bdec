package abscissa.study.regularisation;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.regularisation.Choice;
import abscissa.numerics.internal.regularisation.KrylovChoice;
import abscissa.numerics.internal.regularisation.SpectralChoice;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The catalogue of choices of μ. */
final class Choices {
    static final Kind<Choice> KIND = Kind.closed("choice of μ", "choices", Choices::entries);

    private static final String BOOK = "Golub and Meurant (2010)";

    private Choices() {}

    private static Parameter<Double> tolerance(String usual, String help) {
        return Parameter.of("tol", "Tolerance", Types.NUMBER.map(Exact::doubleValue), help)
                .byDefault(usual)
                .sliding(Slider.log(1e-10, 0.5))
                .asRare();
    }

    private static List<Entry<Choice>> entries() {
        Parameter<Double> width = tolerance("1e-6", "The relative width of the ribbon at the least μ.");
        Parameter<Double> change = tolerance("1e-4", "The relative change in one step at which it stops.");
        return List.of(
                Entry.named("gcv", "Cross-validation", "The least of the GCV function; it needs no noise level.")
                        .tex("\\min_\\mu\\frac{m\\,\\|c-Ax\\|^2}{(\\mathrm{tr}(I-A(A^TA+\\mu I)^{-1}A^T))^2}")
                        .citing("Golub, Heath and Wahba (1979)")
                        .making(given -> SpectralChoice.GCV),
                Entry.named(
                                "l-curve",
                                "L-curve",
                                "The greatest curvature of the norm against the residual, both in logarithms.")
                        .citing("Hansen and O'Leary (1993)")
                        .making(given -> SpectralChoice.L_CURVE),
                Entry.named("discrepancy", "Discrepancy", "The residual equals the known noise.")
                        .tex("\\|c-Ax\\|=E")
                        .citing("Morozov (1966)")
                        .making(given -> SpectralChoice.DISCREPANCY),
                Entry.named("optimal", "Optimal", "The least error; it needs the true solution.")
                        .tex("\\min_\\mu\\|x-x_0\\|")
                        .making(given -> SpectralChoice.OPTIMAL),
                Entry.named("gfrerer-raus", "Gfrerer-Raus", "A refined discrepancy equals the known noise.")
                        .tex("\\mu^3c^T(AA^T+\\mu I)^{-3}c=E^2")
                        .citing("Gfrerer (1987)")
                        .making(given -> SpectralChoice.GFRERER_RAUS),
                Entry.named("quasi-optimality", "Quasi-optimality", "The solution changes least with log μ.")
                        .tex("\\min_\\mu\\left\\|\\mu\\frac{dx}{d\\mu}\\right\\|")
                        .citing(BOOK)
                        .making(given -> SpectralChoice.QUASI_OPTIMALITY),
                Entry.named(
                                "l-rotated",
                                "Rotated L-curve",
                                "The point of the L-curve farthest below the chord between its ends.")
                        .citing(BOOK)
                        .making(given -> SpectralChoice.L_ROTATED),
                Entry.named(
                                "l-ribbon",
                                "L-ribbon",
                                "The rotated L-curve from Golub-Kahan bounds, with no singular values.")
                        .citing("Calvetti, Golub and Reichel (1999)")
                        .taking(width)
                        .making(given -> KrylovChoice.ribbon(given.get(width))),
                Entry.named(
                                "l-curvature",
                                "Curvature ribbon",
                                "The greatest lower bound on the curvature, with no singular values.")
                        .citing("Calvetti, Hansen and Reichel (2002)")
                        .taking(width)
                        .making(given -> KrylovChoice.curvature(given.get(width))),
                Entry.named(
                                "gcv-von-matt",
                                "GCV, von Matt",
                                "The least upper bound on GCV, once the lower bound proves a minimum.")
                        .citing("Golub and von Matt (1997)")
                        .making(given -> KrylovChoice.vonMatt()),
                Entry.named("gcv-meurant", "GCV, Meurant", "The least upper bound on GCV, once it has stopped moving.")
                        .citing(BOOK)
                        .taking(change)
                        .making(given -> KrylovChoice.meurant(given.get(change))));
    }
}
