package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Discrete;
import abscissa.numerics.measure.Lattices;
import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The named measures on equally spaced points. */
public final class LatticeMeasures implements Measures {
    private static final Parameter<Integer> LAST = Parameter.of(
                    "last", "Last point", Types.whole(0, Discrete.MOST_POINTS), "The points are 0, 1, ... up to this.")
            .required("30")
            .sliding(1, 100);

    @Override
    public String title() {
        return "Discrete";
    }

    @Override
    public int rank() {
        return 4;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(equispaced(), discreteChebyshev(), krawtchouk(), hahn(), charlier(), meixner());
    }

    private static Parameter<Integer> points(int least) {
        return Parameter.of("points", "Points", Types.whole(least, Discrete.MOST_POINTS), "How many points there are.")
                .required("30")
                .sliding(2, 100);
    }

    private static Entry<Measure> equispaced() {
        Parameter<Integer> points = points(2);
        Parameter<Exact> from = Parameter.of("a", "From a", Types.NUMBER, "The first point.")
                .byDefault("-1")
                .sliding(-5, 0.5);
        Parameter<Exact> to = Parameter.of("b", "To b", Types.NUMBER, "The last point.")
                .byDefault("1")
                .sliding(0.6, 5);
        Parameter<Exact> mass = Parameter.of("mass", "Mass", Types.NUMBER, "The sum of the masses; b - a if left out.")
                .sliding(0.1, 10)
                .asRare();
        return Entry.named("equispaced", "Equally spaced", "Equal masses from a to b, ends included.")
                .tex("\\frac{m}{N} \\sum_{j<N} \\delta\\left(x - a - j\\,\\frac{b-a}{N-1}\\right)")
                .citing(MeasureParameters.LECTURES)
                .taking(points, from, to, mass)
                .making(given -> Lattices.equispaced(
                        given.get(points),
                        given.get(from),
                        given.get(to),
                        given.find(mass)
                                .orElseGet(() -> given.get(to).isFinite()
                                                && given.get(from).isFinite()
                                        ? given.get(to).minus(given.get(from))
                                        : Exact.INFINITY)));
    }

    private static Entry<Measure> discreteChebyshev() {
        Parameter<Integer> points = points(1);
        return Entry.named("discrete-chebyshev", "Discrete Chebyshev", "The mass 1 at 0, 1, ..., points - 1.")
                .tex("w_j = 1,\\ j = 0, \\dots, N-1")
                .citing(MeasureParameters.LECTURES)
                .taking(points)
                .making(given -> Lattices.discreteChebyshev(given.get(points)));
    }

    private static Entry<Measure> krawtchouk() {
        Parameter<Exact> p = MeasureParameters.number("p", "p", "The chance of a success.", "0.3", 0.01, 0.99);
        return Entry.named("krawtchouk", "Krawtchouk", "The binomial distribution.")
                .tex("w_j = \\binom{N}{j} p^j (1-p)^{N-j}")
                .citing(MeasureParameters.LECTURES)
                .taking(LAST, p)
                .making(given -> Lattices.krawtchouk(given.get(LAST), given.get(p)));
    }

    private static Entry<Measure> hahn() {
        Parameter<Exact> alpha =
                MeasureParameters.number("alpha", "α", "Shapes the left end; above -1.", "1", -0.95, 10);
        Parameter<Exact> beta =
                MeasureParameters.number("beta", "β", "Shapes the right end; above -1.", "2", -0.95, 10);
        return Entry.named("hahn", "Hahn", "The discrete kin of Jacobi's weight.")
                .tex("w_j = \\binom{\\alpha+j}{j} \\binom{\\beta+N-j}{N-j}")
                .citing(MeasureParameters.LECTURES)
                .taking(LAST, alpha, beta)
                .making(given -> Lattices.hahn(given.get(LAST), given.get(alpha), given.get(beta)));
    }

    private static Entry<Measure> charlier() {
        Parameter<Exact> mean = MeasureParameters.number("a", "a", "The mean; positive.", "4", 0.1, 20);
        return Entry.named("charlier", "Charlier", "The Poisson distribution.")
                .tex("w_j = e^{-a} a^j / j!")
                .citing(MeasureParameters.LECTURES)
                .taking(mean)
                .making(given -> Lattices.charlier(given.get(mean)));
    }

    private static Entry<Measure> meixner() {
        Parameter<Exact> beta = MeasureParameters.number("beta", "β", "The shape; positive.", "3", 0.1, 10);
        Parameter<Exact> ratio = MeasureParameters.number("c", "c", "The ratio of far masses.", "0.5", 0.01, 0.99);
        return Entry.named("meixner", "Meixner", "The negative binomial distribution, not normalised.")
                .tex("w_j = c^j (\\beta)_j / j!")
                .citing(MeasureParameters.LECTURES)
                .taking(beta, ratio)
                .making(given -> Lattices.meixner(given.get(beta), given.get(ratio)));
    }
}
