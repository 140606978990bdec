package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A form u'f(A)v as a combination of others (Golub and Meurant 2010). Its values are estimates, not bounds.
 *
 * @param <T> the kind of real
 */
public final class Combination<T extends Real<T>> implements Projection<T> {
    private record Term<T extends Real<T>>(T factor, Projection<T> part) {}

    private final List<Term<T>> terms;

    private Combination(List<Term<T>> terms) {
        this.terms = terms;
    }

    /** A quarter of the quadratic form of u + v less that of u - v, for a symmetric A. */
    public static <T extends Real<T>> Combination<T> polarised(
            Function<RealVector<T>, Projection<T>> quadratic, RealVector<T> u, RealVector<T> v) {
        SymmetricLanczos.length(u);
        List<Term<T>> terms = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            RealVector<T> start = u.copy();
            start.addScaled(u.precision().of(sign), v);
            if (!start.norm().isZero()) {
                terms.add(new Term<>(u.precision().of(sign / 4.0), quadratic.apply(start)));
            }
        }
        return new Combination<>(terms);
    }

    /** δ times the form of u and u + v/δ less that of u and u, which avoids the breakdown at u'v = 0. */
    public static <T extends Real<T>> Combination<T> shifted(
            MatrixAction<T> action, VectorMap<T> transpose, RealVector<T> u, RealVector<T> v, T delta) {
        if (delta.isZero() || !delta.isFinite()) {
            throw new Refusal("delta must be finite and not zero.");
        }
        RealVector<T> start = u.copy();
        start.addScaled(delta.reciprocal(), v);
        return new Combination<>(List.of(
                new Term<>(delta, new TwoSidedLanczos<>(action, transpose, u, start)),
                new Term<>(delta.negate(), new TwoSidedLanczos<>(action, transpose, u, u))));
    }

    @Override
    public int reach(int step, Progress progress) {
        return terms.stream()
                .mapToInt(term -> term.part().reach(step, progress))
                .max()
                .orElseThrow();
    }

    @Override
    public boolean isExactAt(int step) {
        return terms.stream().allMatch(term -> term.part().isExactAt(step));
    }

    @Override
    public Estimate<T> estimate(int step, FormRule.Placed<T> rule, Formula function, Progress progress) {
        T sum = terms.get(0).factor().arithmetic().zero();
        double magnitude = 0;
        for (Term<T> term : terms) {
            Estimate<T> part = term.part().estimate(term.part().reach(step, progress), rule, function, progress);
            sum = sum.plus(part.value().times(term.factor()));
            magnitude += part.magnitude() * term.factor().magnitude();
        }
        return new Estimate<>(sum, magnitude);
    }

    @Override
    public Masses masses(int step, FormRule.Placed<T> rule, Progress progress) {
        Masses sum = Masses.none();
        for (Term<T> term : terms) {
            sum = sum.plus(
                    term.factor().doubleValue(), term.part().masses(term.part().reach(step, progress), rule, progress));
        }
        return sum;
    }
}
