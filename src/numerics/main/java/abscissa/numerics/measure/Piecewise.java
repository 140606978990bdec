package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A weight function with its own formula between each two breaks. It is not normalised, and a piece may be 0. */
public final class Piecewise implements Measure {
    private static final int MOST_PIECES = 1000;

    private final Interval hull;
    private final Makeup makeup;
    private final Measure sum;

    private Piecewise(Interval hull, List<Density> pieces) {
        this.hull = hull;
        makeup = new Makeup(pieces, List.of());
        sum = MeasureSum.of(pieces.stream().map(Piecewise::measureOf).toList());
    }

    /** The formulas in x between the breaks, of which there is one more. */
    public static Piecewise of(double[] breaks, String... weights) {
        return of(
                Arrays.stream(breaks).mapToObj(Exact::of).toList(),
                Arrays.stream(weights).map(Formula::parse).toList());
    }

    public static Piecewise of(List<Exact> breaks, List<Formula> weights) {
        if (weights.isEmpty() || breaks.size() != weights.size() + 1) {
            throw new Refusal("w needs one formula for each piece, and breaks one entry more than w; they have "
                    + weights.size() + " and " + breaks.size() + ".");
        }
        if (weights.size() > MOST_PIECES) {
            throw Refusal.pastLimit("Pieces", weights.size(), MOST_PIECES);
        }
        List<Density> pieces = new ArrayList<>();
        for (int piece = 0; piece < weights.size(); piece++) {
            Exact from = breaks.get(piece);
            Exact to = breaks.get(piece + 1);
            if (from.compareTo(to) >= 0) {
                throw new Refusal("The breaks must be increasing, but " + to + " follows " + from + ".");
            }
            if (constant(weights.get(piece))
                    .filter(value -> value.signum() == 0)
                    .isEmpty()) {
                pieces.add(Density.of(weights.get(piece), from, to));
            }
        }
        if (pieces.isEmpty()) {
            throw new Refusal("Every piece of w is 0, so the measure has no mass.");
        }
        return new Piecewise(new Interval(breaks.get(0), breaks.get(weights.size())), pieces);
    }

    private static Optional<Exact> constant(Formula weight) {
        return weight.letters().isEmpty() && !weight.isComplex() ? Optional.of(Exact.of(weight)) : Optional.empty();
    }

    /** A level piece has its recurrence in closed form. */
    private static Measure measureOf(Density piece) {
        return constant(piece.weight())
                .filter(level -> level.signum() > 0
                        && piece.from().isFinite()
                        && piece.to().isFinite())
                .<Measure>map(level -> Image.scaled(Jacobi.legendre(piece.from(), piece.to()), level))
                .orElseGet(() -> Weight.of(piece));
    }

    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        return sum.recurrence(count, precision, progress);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(hull);
    }

    @Override
    public Optional<Makeup> makeup() {
        return Optional.of(makeup);
    }
}
