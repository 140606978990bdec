package abscissa.numerics.rule.transplanted;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Scalar;
import java.util.ArrayList;
import java.util.List;

/** A Taylor polynomial of the arcsine, divided by its value at 1 (Hale and Trefethen 2007, section 4). */
record SausageMap(int degree) implements ConformalMap {
    static final int MOST_DEGREE = 999;

    SausageMap {
        if (degree < 1 || degree % 2 == 0) {
            throw new Refusal("The degree of a sausage map must be odd and positive, not " + degree + ".");
        }
        if (degree > MOST_DEGREE) {
            throw Refusal.pastLimit("The degree of a sausage map", degree, MOST_DEGREE);
        }
    }

    @Override
    public <T extends Scalar<T>> Evaluator<T> over(Arithmetic<T> arithmetic) {
        List<T> ofSlope = new ArrayList<>();
        List<T> ofValue = new ArrayList<>();
        T term = arithmetic.one();
        for (int power = 1; power <= degree; power += 2) {
            ofSlope.add(term);
            ofValue.add(term.over(power));
            term = term.times(power).over(power + 1);
        }
        T scale = horner(ofValue, arithmetic.one());
        return new Evaluator<>(
                s -> s.times(horner(ofValue, s.square())).over(scale),
                s -> horner(ofSlope, s.square()).over(scale));
    }

    private static <T extends Scalar<T>> T horner(List<T> coefficients, T at) {
        T sum = at.arithmetic().zero();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.times(at).plus(coefficients.get(k));
        }
        return sum;
    }
}
