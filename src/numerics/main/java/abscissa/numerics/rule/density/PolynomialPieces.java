package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Discrete;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Piecewise;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A weight that is a polynomial of either sign on each piece, so that Gauss-Legendre points have its moments exactly.
 *
 * @param terms the most coefficients that a piece has
 */
record PolynomialPieces(Piecewise pieces, int terms) implements Measure {
    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        List<Makeup.PointMass> masses = masses(2 * count + 1, precision.guarded(), progress);
        for (Makeup.PointMass point : masses) {
            if (point.mass().signum() < 0) {
                throw new Refusal("The interpolant of the density is negative near "
                        + Digits.text(point.at().doubleValue())
                        + ". Take more points, or a rule that allows that: clenshaw-curtis, fejer1 or fejer2.");
            }
        }
        return Discrete.of(
                        masses.stream().map(Makeup.PointMass::at).toList(),
                        masses.stream().map(Makeup.PointMass::mass).toList())
                .recurrence(count, precision, progress);
    }

    @Override
    public Optional<Interval> hull() {
        return pieces.hull();
    }

    @Override
    public Optional<Makeup> makeup() {
        return pieces.makeup();
    }

    /** The measure as point masses with the same first moments, which cost far less to integrate against. */
    Measure sampled(int moments, Precision<?> precision, Progress progress) {
        return new RestatedMeasure(
                this, hull(), Optional.of(new Makeup(List.of(), masses(moments, precision, progress))));
    }

    private <T extends Real<T>> List<Makeup.PointMass> masses(int moments, Precision<T> precision, Progress progress) {
        List<Makeup.PointMass> masses = new ArrayList<>();
        for (Density piece : makeup().orElseThrow().densities()) {
            Measure uniform = Jacobi.legendre(piece.from(), piece.to());
            Rule gauss =
                    Gauss.family().rule(uniform, (moments + terms + 1) / 2, precision, fraction -> progress.check());
            UnaryOperator<T> polynomial = piece.weight().function("x", precision);
            for (int row = 0; row < gauss.size(); row++) {
                T mass = polynomial
                        .apply(gauss.nodes().get(row, precision))
                        .times(gauss.weights().get(row, precision));
                if (!mass.isFinite()) {
                    throw new Refusal("The density is past the limit of 1.8e308 of double precision: ask for digits.");
                }
                masses.add(new Makeup.PointMass(Exact.of(gauss.nodes().decimal(row)), Exact.of(mass.toBigDecimal())));
            }
        }
        return masses;
    }
}
