package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Filon's method with a cubic spline on equally spaced knots (Einarsson 1968), clamped to f′ at both ends. */
public final class FilonSpline extends OscillatoryMethod {
    private static final int MOST_PANELS = 100_000;

    private final int panels;

    private FilonSpline(int panels) {
        super(Takes.PHASE, Takes.STATIONARY_POINT, Takes.ZERO_FREQUENCY);
        this.panels = checked("The number of panels", panels, 1, MOST_PANELS);
    }

    public static FilonSpline of(int panels) {
        return new FilonSpline(panels);
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        work.hasOrder(3);
        List<Segment<T>> parts = work.range.split(panels);
        List<Complex<T>> values = new ArrayList<>(List.of(work.f(work.range.from())));
        parts.forEach(part -> values.add(work.f(part.to())));
        List<Complex<T>> slopes = slopes(values, parts.get(0).half(), work);
        T one = work.precision.one();
        List<Nodes.Node<T>> ends = List.of(new Nodes.Node<>(one.negate(), 2), new Nodes.Node<>(one, 2));
        List<NewtonForm<T>> pieces = IntStream.range(0, panels)
                .mapToObj(k -> NewtonForm.through(parts.get(k), ends, node -> {
                    int knot = node.t().signum() < 0 ? k : k + 1;
                    return Series.of(List.of(values.get(knot), slopes.get(knot)));
                }))
                .toList();
        return NewtonForm.integrate(pieces, work);
    }

    /** The slopes per half panel, from the tridiagonal system for a continuous second derivative. */
    private <T extends Real<T>> List<Complex<T>> slopes(List<Complex<T>> values, T half, Work<T> work) {
        List<Complex<T>> slopes =
                new ArrayList<>(List.of(work.taylor(work.range.from(), 1).get(1).times(half)));
        List<T> couplings = new ArrayList<>(List.of(work.precision.zero()));
        for (int k = 1; k < panels; k++) {
            couplings.add(couplings.get(k - 1).negate().plus(4).reciprocal());
            slopes.add(values.get(k + 1)
                    .minus(values.get(k - 1))
                    .times(1.5)
                    .minus(slopes.get(k - 1))
                    .times(couplings.get(k)));
        }
        slopes.add(work.taylor(work.range.to(), 1).get(1).times(half));
        for (int k = panels - 1; k > 0; k--) {
            slopes.set(k, slopes.get(k).minus(slopes.get(k + 1).times(couplings.get(k))));
        }
        return slopes;
    }
}
