package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.measure.Measure;

/** The finite parts of a measure alone at a pole: those of the integrals of 1 / (x - t)^(j + 1), for j = 0 to its order. */
@FunctionalInterface
public interface WeightParts {
    /** The finite parts, with this many digits of the terms that they are made of. */
    Numbers to(int digits);

    /** The parts in closed form for the weights of Legendre, Chebyshev and Hermite, and by quadrature for any other. */
    static WeightParts of(Measure measure, Pole pole, Progress progress) {
        pole.requireInside(measure);
        return unchecked(measure, pole, progress);
    }

    /** Parts of a few digits, far sooner, for pictures. The pole is taken to lie inside a smooth piece. */
    static Numbers roughly(Measure measure, Pole pole, Progress progress) {
        return unchecked(measure, pole, progress).to(4);
    }

    private static WeightParts unchecked(Measure measure, Pole pole, Progress progress) {
        return digits -> FinitePart.ofWeight(measure, pole, digits, progress);
    }
}
