package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/** The walker in any precision. */
final class PreciseWalker<T extends Real<T>> extends Walker<T> {
    private static final int MOST_NEWTON_STEPS = 16;

    private final Precision<T> precision;

    /** The eigenvalue of the k-th derivative over k + 1, as far as it has been needed. */
    private final List<T> eigenvalues = new ArrayList<>();

    private Equation.Point<T> point;
    private T solution;
    private T derivative;

    PreciseWalker(Equation<T> equation) {
        super(equation);
        precision = equation.leftPower().arithmetic();
    }

    @Override
    Walker<T> blank() {
        return new PreciseWalker<>(equation);
    }

    @Override
    Walker<T> copy() {
        PreciseWalker<T> copy = new PreciseWalker<>(equation);
        copy.exponent = exponent;
        copy.place(point, solution, derivative);
        return copy;
    }

    @Override
    int seed(Equation.Point<T> start, Progress progress) {
        T sigma = start.left().times(start.right());
        T drift = equation.tau(start);
        T gain = equation.sigmaSlope(start);
        solution = precision.one();
        derivative = precision.zero();
        exponent = 0;
        int lastSign = 1;
        int changes = 0;
        for (int k = equation.degree() - 1; k >= 0; k--) {
            if (k % 256 == 0) {
                progress.check();
            }
            T sum = drift.plus(gain.times(k))
                    .times(solution)
                    .plus(sigma.times(equation.eigenvalue(k + 1)).times(derivative));
            hold(sum.negate(), solution);
            if (solution.signum() == -lastSign) {
                lastSign = -lastSign;
                changes++;
            }
        }
        place(start, solution, derivative.times(equation.eigenvalue(0)));
        return changes;
    }

    private void hold(T newSolution, T newDerivative) {
        solution = newSolution;
        derivative = newDerivative;
        double size = solution.magnitude() + derivative.magnitude();
        if (size > LARGE || size < 1 / LARGE) {
            int shift = (int) (solution.abs().max(derivative.abs()).log2Abs());
            solution = solution.scalb(-shift);
            derivative = derivative.scalb(-shift);
            exponent += shift;
        }
    }

    private void place(Equation.Point<T> newPoint, T newSolution, T newDerivative) {
        point = newPoint;
        hold(newSolution, newDerivative);
        left = point.left().doubleValue();
        right = point.right().doubleValue();
        tau = equation.tau(point).doubleValue();
        value = solution.doubleValue();
        slope = derivative.doubleValue();
    }

    @Override
    void move(double step) {
        move(precision.of(step));
    }

    private void move(T step) {
        T ratio = step.over(point.left().times(point.right())).negate();
        T drift = ratio.times(equation.tau(point));
        T gain = ratio.times(equation.sigmaSlope(point));
        T pull = ratio.times(step);
        T term = solution;
        T next = derivative.times(step);
        T sum = term.plus(next);
        T rise = next;
        double negligible = Math.max(term.log10Abs(), next.log10Abs()) - precision.digits() - 1;
        int small = 0;
        for (int k = 0; k + 2 <= equation.degree() && small < 2; k++) {
            if (k == eigenvalues.size()) {
                eigenvalues.add(equation.eigenvalue(k).over(k + 1.0));
            }
            T share = drift.times(next).plus(pull.times(eigenvalues.get(k)).times(term));
            term = next;
            next = share.over(k + 2.0);
            sum = sum.plus(next);
            rise = rise.plus(share);
            drift = drift.plus(gain);
            small = share.log10Abs() > negligible ? 0 : small + 1;
        }
        T toRight = equation.bounded() ? point.right().minus(step) : point.right();
        place(new Equation.Point<>(point.left().plus(step), toRight), sum, rise.over(step));
    }

    @Override
    Zero<T> zero(double offset, double slopeGain) {
        // The local wavelength is at least this long.
        double room = equation.bounded() ? Math.min(left, right) : left;
        double length = -Math.log10(1 / room + Math.sqrt(equation.eigenvalue(0).doubleValue() / (left * right)));
        T step = offset == 0 ? solution.over(derivative).negate() : precision.of(offset);
        for (int steps = 0; steps < MOST_NEWTON_STEPS && step.log10Abs() > length - precision.digits(); steps++) {
            move(step);
            step = solution.over(derivative).negate();
        }
        return new Zero<>(point, weight(point.left().times(point.right()).times(derivative.square())));
    }
}
