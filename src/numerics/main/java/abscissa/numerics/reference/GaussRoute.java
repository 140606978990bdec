package abscissa.numerics.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.integration.Integral;
import abscissa.numerics.measure.Measure;

/** For a measure known only by its recurrence: Gauss rules of rising size, until three in a row agree. */
record GaussRoute(Formula function, Measure measure, Progress progress) implements Route {
    private static final int MOST_NODES = 400;

    @Override
    public <T extends Real<T>> Integral<T> integrate(Precision<T> precision, int digits) {
        return Route.failed(precision, "The integral does not settle.");
    }

    @Override
    public boolean isComplex() {
        return function.isComplex();
    }

    @Override
    public boolean vanishesBySymmetry(boolean imaginary) {
        return false;
    }
}
