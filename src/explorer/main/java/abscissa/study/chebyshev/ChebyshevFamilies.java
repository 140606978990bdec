package abscissa.study.chebyshev;

import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.study.catalogue.Entry;
import abscissa.study.rule.Families;
import java.util.List;

/** The rules on Chebyshev points. */
public final class ChebyshevFamilies implements Families {
    private static final String LIMITS =
            " Up to 10^7 nodes for a Jacobi weight (10^5 with digits), 10^4 for other bounded measures.";

    @Override
    public String title() {
        return "Chebyshev points";
    }

    @Override
    public int rank() {
        return 15;
    }

    @Override
    public List<Entry<Family>> entries() {
        return List.of(
                Entry.named("clenshaw-curtis", "Clenshaw-Curtis", "Interpolates at the Chebyshev extrema." + LIMITS)
                        .tex("x_j = -\\cos\\frac{j\\pi}{n-1}")
                        .citing("Clenshaw and Curtis (1960); Kussmaul (1972)")
                        .making(arguments -> ClenshawCurtis.family()),
                Entry.named("fejer1", "Fejér 1", "Interpolates at the Chebyshev zeros." + LIMITS)
                        .tex("x_j = -\\cos\\frac{(2j+1)\\pi}{2n}")
                        .citing("Fejér (1933); Montagner (2012)")
                        .making(arguments -> Fejer.first()),
                Entry.named("fejer2", "Fejér 2", "Interpolates at the Chebyshev extrema without the ends." + LIMITS)
                        .tex("x_j = -\\cos\\frac{(j+1)\\pi}{n+1}")
                        .citing("Fejér (1933); Montagner (2012)")
                        .making(arguments -> Fejer.second()));
    }
}
