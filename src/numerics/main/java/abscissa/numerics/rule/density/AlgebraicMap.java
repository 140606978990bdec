package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.MeasureSum;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A rule for an unbounded support, pulled back to [-1, 1] by y = a + L(1 + x)/(1 - x) or its mirror image on a
 * half-line, and by y = Lx/√(1 - x²) on the line (van Wyk, Gunzburger and Burkardt 2016, §2.2). It is exact for
 * polynomials in x, not in y. The inner family's parameters and levels stay in x.
 */
public final class AlgebraicMap extends AdaptedFamily {
    private static final int MOST_NODES = 10_000;

    private static final Memo<List<?>, Measure> RECENT = new Memo<>(8);

    private final Exact scale;

    /** The map y(x), its derivative and its inverse, all as formulas in x. */
    private record Change(Formula outwards, Formula slope, Formula inwards) {
        Exact pulledBack(Exact y) {
            return y.isFinite() ? Exact.of(inwards.with("x", y.formula())) : Exact.of(y.signum());
        }
    }

    private AlgebraicMap(Family inner, Exact scale) {
        super(inner, "The algebraic map", MOST_NODES);
        this.scale = scale;
    }

    public static AlgebraicMap of(Family bounded, double scale) {
        return of(bounded, Exact.of(scale));
    }

    /** The family whose scale L should be about the distance from the finite end, or from 0, to the bulk of the mass. */
    public static AlgebraicMap of(Family bounded, Exact scale) {
        if (!scale.isFinite() || scale.signum() <= 0) {
            throw new Refusal("scale must be positive and finite, not " + scale + ".");
        }
        return new AlgebraicMap(bounded, scale);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        if (measure.hull().filter(Interval::isBounded).isPresent()) {
            return Optional.of(title() + " is for an unbounded support, and this measure's is bounded.");
        }
        return Profile.objection(measure, title())
                .or(() ->
                        Optional.of(nodeAtInfinity().getMessage()).filter(reason -> inner() instanceof ClenshawCurtis));
    }

    /**
     * The measure ρ(y(x)) y'(x) dx on [-1, 1].
     *
     * @throws Refusal if the family has an objection to the measure
     * @hidden
     */
    @Internal
    public Measure pulledBack(Measure measure) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return RECENT.get(List.of(measure, scale), () -> {
            Change change = changeFor(measure.hull().orElseThrow());
            List<Measure> parts = measure.makeup().orElseThrow().densities().stream()
                    .<Measure>map(density -> Weight.of(new Density(
                            density.weight().with("x", change.outwards()).times(change.slope()),
                            change.pulledBack(density.from()),
                            change.pulledBack(density.to()),
                            density.breaks().stream().map(change::pulledBack).toList())))
                    .toList();
            Measure sum = parts.size() == 1 ? parts.get(0) : MeasureSum.of(parts);
            Interval hull = sum.hull().orElseThrow();
            return hull.from().compareTo(Exact.of(-1)) == 0 && hull.to().compareTo(Exact.ONE) == 0
                    ? sum
                    : new RestatedMeasure(sum, Jacobi.legendre().hull(), sum.makeup());
        });
    }

    private Change changeFor(Interval hull) {
        if (hull.from().isFinite()) {
            return change("a+L*(1+x)/(1-x)", "2*L/(1-x)^2", "(x-a-L)/(x-a+L)", hull.from());
        }
        return hull.to().isFinite()
                ? change("a-L*(1-x)/(1+x)", "2*L/(1+x)^2", "(L+x-a)/(L-x+a)", hull.to())
                : change("L*x/sqrt(1-x^2)", "L/(1-x^2)^(3/2)", "x/sqrt(L^2+x^2)", Exact.ZERO);
    }

    private Change change(String outwards, String slope, String inwards, Exact end) {
        Function<String, Formula> filled =
                text -> Formula.parse(text).with("L", scale.formula()).with("a", end.formula());
        return new Change(filled.apply(outwards), filled.apply(slope), filled.apply(inwards));
    }

    @Override
    <T extends Real<T>> Rule adapted(
            Measure measure, int n, Precision<T> working, Precision<?> asked, Progress progress) {
        Rule rule = inner().rule(pulledBack(measure), n, working, progress);
        PlainRule<T> rows = rows(rule, working);
        UnaryOperator<T> outwards =
                changeFor(measure.hull().orElseThrow()).outwards().function("x", working);
        List<T> nodes = new ArrayList<>();
        for (T node : rows.nodes()) {
            if (node.abs().isGreaterThan(working.one())) {
                throw new Refusal("The inner rule has a node outside [-1, 1], where the map means nothing.");
            }
            T image = outwards.apply(node);
            if (!image.isFinite()) {
                throw nodeAtInfinity();
            }
            nodes.add(Digits.cleaned(image, scale.in(working)));
        }
        Rule.Builder mapped = new PlainRule<>(nodes, rows.weights()).roundedTo(asked);
        return carrying(
                        mapped,
                        rule,
                        places -> Numbers.of(
                                places.toList(working).stream().map(outwards).toList()),
                        asked)
                .build();
    }
}
