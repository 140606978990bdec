package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.ArrayList;
import java.util.List;

/** Estimates the norm of the bidiagonal factor B, or of its inverse, by a unit vector that each step improves. */
final class RefinedRitz<T extends Real<T>> {
    private final Coefficients<T> scalars;
    private final Precision<T> precision;
    private final boolean inverse;
    private final List<T> diagonal = new ArrayList<>();

    /** Entry k stands above the diagonal in column k. */
    private final List<T> above = new ArrayList<>();

    RefinedRitz(Coefficients<T> scalars, boolean inverse) {
        this.scalars = scalars;
        this.inverse = inverse;
        precision = scalars.precision();
    }

    List<T> estimates(int steps, Progress progress) {
        List<T> values = new ArrayList<>(List.of(scalars.missing()));
        RealVector<T> best = null;
        for (int k = 0; k < steps; k++) {
            progress.check();
            diagonal.add(scalars.stepLength(k).sqrt().reciprocal());
            above.add(scalars.coupling(k).sqrt());
            best = k == 0 ? RealVector.of(precision, new double[] {1}) : lengthened(best);
            T square = image(best).norm().square();
            values.add(inverse ? square.reciprocal() : square);
        }
        return values;
    }

    private RealVector<T> lengthened(RealVector<T> shorter) {
        int last = shorter.size();
        RealVector<T> vector = RealVector.of(precision, last + 1, i -> i < last ? shorter.get(i) : precision.zero());
        RealVector<T> unit = vector.blank();
        unit.set(last, precision.one());
        RealVector<T> old = image(vector);
        RealVector<T> column = image(unit);
        PlaneMaximum<T> maximum = PlaneMaximum.of(old.dot(old), old.dot(column), column.dot(column));
        vector.scale(maximum.sine());
        vector.set(last, maximum.cosine());
        if (last < 2) {
            return vector;
        }
        RealVector<T> refined = solveShifted(vector, inverse ? maximum.value().reciprocal() : maximum.value());
        T norm = refined.norm();
        if (!norm.isFinite() || norm.isZero()) {
            return vector;
        }
        refined.scale(norm.reciprocal());
        return refined;
    }

    /** B times the vector, or B⁻¹ times it. */
    private RealVector<T> image(RealVector<T> vector) {
        RealVector<T> image = vector.blank();
        for (int i = vector.size() - 1; i >= 0; i--) {
            T fromRight = i + 1 == vector.size()
                    ? precision.zero()
                    : above.get(i + 1).times((inverse ? image : vector).get(i + 1));
            image.set(
                    i,
                    inverse
                            ? vector.get(i).minus(fromRight).over(diagonal.get(i))
                            : vector.get(i).times(diagonal.get(i)).plus(fromRight));
        }
        return image;
    }

    /** Solves with B'B - shift·I, or BB' - shift·I for the inverse; a zero pivot leaves entries that are not finite. */
    private RealVector<T> solveShifted(RealVector<T> rightSide, T shift) {
        int order = rightSide.size();
        RealVector<T> solution = rightSide.blank();
        RealVector<T> multipliers = rightSide.blank();
        T taken = precision.zero();
        T carried = precision.zero();
        for (int i = 0; i < order; i++) {
            T right = i + 1 < order ? above.get(i + 1) : precision.zero();
            T pivot = diagonal.get(i)
                    .square()
                    .plus((inverse ? right : above.get(i)).square())
                    .minus(shift)
                    .minus(taken);
            T beside = right.times(diagonal.get(inverse ? Math.min(i + 1, order - 1) : i));
            solution.set(i, rightSide.get(i).minus(carried).over(pivot));
            multipliers.set(i, beside.over(pivot));
            taken = beside.times(multipliers.get(i));
            carried = beside.times(solution.get(i));
        }
        for (int i = order - 2; i >= 0; i--) {
            solution.set(i, solution.get(i).minus(multipliers.get(i).times(solution.get(i + 1))));
        }
        return solution;
    }
}
