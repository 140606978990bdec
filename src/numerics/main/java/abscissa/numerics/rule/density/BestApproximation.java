package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Numbers;
import java.util.function.DoubleUnaryOperator;

/**
 * The polynomial p of a given degree with the least maximum of ρ|f - p|. If f is such a polynomial, the error is 0 and
 * there are no points.
 *
 * @param error that maximum, as one number
 * @param alternant degree + 2 rising points at which it is reached with alternating signs
 * @param crossings a zero of f - p between each two of them
 * @param coefficients those of T_0, T_1, ... on the hull; none is halved
 * @param lowerBounds the levelled error of each exchange, which rises to the best one
 * @param upperBounds the largest error of each exchange
 * @param difference f - p on the hull, with digits that subtracting doubles would lose
 */
public record BestApproximation(
        Numbers error,
        Numbers alternant,
        Numbers crossings,
        Numbers coefficients,
        Numbers lowerBounds,
        Numbers upperBounds,
        DoubleUnaryOperator polynomial,
        DoubleUnaryOperator difference) {}
