package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.interpolatory.NewtonCotes;
import java.util.List;
import java.util.Optional;

/**
 * Filon's methods: f is replaced by a polynomial on each panel, and that is integrated exactly against the wave (Filon
 * 1928, Luke 1954, Flinn 1960, Tuck 1967; with derivatives at the ends, Iserles and Nørsett 2005). The moments are
 * spherical Bessel functions, which do not cancel at low frequencies as the classical closed forms do.
 */
public final class Filon extends OscillatoryMethod {
    private static final int MOST_DEGREE = 10;

    private final Nodes nodes;

    private Filon(Nodes nodes, Takes... takes) {
        super(takes);
        this.nodes = nodes;
    }

    /** Equally spaced nodes: degree 2 is Filon's own rule, 1 Tuck's and a higher one Luke's. */
    public static Filon of(int panels, int degree) {
        return composite(Nodes.of(NewtonCotes.family(), checked("The degree", degree, 1, MOST_DEGREE) + 1)
                .onPanels(panels));
    }

    /** Quintics that match f and f′ at the ends and the middle of each panel. */
    public static Filon flinn(int panels) {
        return composite(Nodes.of(NewtonCotes.family(), 3)
                .withMultiplicities(List.of(2, 2, 2))
                .onPanels(panels));
    }

    /** The Filon-type method on any nodes. */
    public static Filon on(Nodes nodes) {
        return new Filon(nodes, Takes.PHASE, Takes.STATIONARY_POINT, Takes.ZERO_FREQUENCY, Takes.WEIGHT);
    }

    private static Filon composite(Nodes nodes) {
        return new Filon(nodes, Takes.PHASE, Takes.STATIONARY_POINT, Takes.ZERO_FREQUENCY);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        return nodes.misfit(integral);
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return nodes.lostDigits(integral.interval());
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        List<Nodes.Node<T>> ordered = NewtonForm.inLejaOrder(nodes.in(work));
        work.hasOrder(Nodes.atEnds(ordered) + 1);
        List<NewtonForm<T>> pieces = work.range.split(nodes.panels()).stream()
                .map(panel -> NewtonForm.through(
                        panel, ordered, node -> work.amplitudeSeries(panel, node.t(), node.multiplicity() - 1)))
                .toList();
        return NewtonForm.integrate(pieces, work);
    }
}
