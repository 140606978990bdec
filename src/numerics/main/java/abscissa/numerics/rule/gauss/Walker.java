package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;

/**
 * A point that moves along the solution of an {@link Equation} by Taylor series. Subclasses hold the point and the
 * solution accurately; the fields here are the same rounded to doubles, for {@link March} to steer by.
 */
abstract class Walker<T extends Real<T>> {
    /** The solution is rescaled when it is beyond this or its reciprocal. */
    static final double LARGE = 0x1p64;

    final Equation<T> equation;
    double left;
    double right;
    double tau;
    double value;
    double slope;

    /** The solution is 2 to this power times what is held. */
    long exponent;

    /** A zero of the solution with 1/(sigma y'²), to which its Gauss weight is proportional. */
    record Zero<T extends Real<T>>(Equation.Point<T> point, Scaled<T> weight) {}

    Walker(Equation<T> equation) {
        this.equation = equation;
    }

    /** The fastest walker that is good for a rule in double precision. */
    @SuppressWarnings("unchecked") // The test shows that T is DoubleDouble.
    static <T extends Real<T>> Walker<T> quickest(Equation<T> equation) {
        return equation.leftPower() instanceof DoubleDouble
                ? (Walker<T>) new QuickWalker((Equation<DoubleDouble>) equation)
                : new PreciseWalker<>(equation);
    }

    /**
     * Puts the walker on the polynomial at a point. Its derivatives are found from the highest down, which is the
     * stable direction, and their changes of sign count the zeros (Budan and Fourier).
     *
     * @return how many zeros lie to the right
     */
    abstract int seed(Equation.Point<T> point, Progress progress);

    /** A walker for the same equation, yet to be seeded. */
    abstract Walker<T> blank();

    abstract Walker<T> copy();

    abstract void move(double step);

    /**
     * The zero that is at hand. The walker may move onto it.
     *
     * @param offset how far it is, to about 22 digits of the local wavelength
     * @param slopeGain the relative change of the slope from here to there
     */
    abstract Zero<T> zero(double offset, double slopeGain);

    /** The weight for this sigma times the squared slope as it is held. */
    final Scaled<T> weight(T denominator) {
        return Scaled.of(denominator.reciprocal(), Math.toIntExact(-2 * exponent));
    }
}
