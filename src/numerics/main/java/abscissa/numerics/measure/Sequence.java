package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Real numbers for k = 0, 1, ..., which can be had to any precision: moments, or recurrence coefficients. */
@FunctionalInterface
public interface Sequence {
    /**
     * The first terms, right to the last few digits of the precision.
     *
     * @throws Refusal if there are not that many
     */
    List<? extends Real<?>> first(int count, Precision<?> precision, Progress progress);

    /** The terms of a formula in k. */
    static Sequence of(Formula term) {
        return of(List.of(), term);
    }

    /** A few constants, and from there on the terms of a formula in k. */
    static Sequence of(List<Formula> leading, Formula term) {
        return (count, precision, progress) -> {
            List<Real<?>> terms = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                progress.report((double) k / count);
                Formula formula = k < leading.size() ? leading.get(k) : term;
                Real<?> value = valueAt(formula, k, precision);
                if (!value.isFinite() || value.isZero()) {
                    // It may only have left the range of a double-double.
                    value = valueAt(formula, k, Precision.ofDigits(precision.digits()));
                }
                if (!value.isFinite()) {
                    throw new Refusal(formula + " is not a finite real number at k = " + k + ".");
                }
                terms.add(value);
            }
            return terms;
        };
    }

    /**
     * Finitely many terms.
     *
     * @param name what they are, in the plural, for the refusal of more
     */
    static Sequence of(String name, List<Exact> terms) {
        if (!terms.stream().allMatch(Exact::isFinite)) {
            throw new Refusal("The " + name + " must be finite.");
        }
        List<Exact> copy = List.copyOf(terms);
        return (count, precision, progress) -> {
            if (count > copy.size()) {
                throw new Refusal("This needs " + count + " " + name + ", but the list has only " + copy.size()
                        + ": give more, or lower n.");
            }
            return copy.subList(0, count).stream()
                    .<Real<?>>map(term -> term.in(precision))
                    .toList();
        };
    }

    private static <T extends Real<T>> T valueAt(Formula formula, int k, Precision<T> precision) {
        return formula.evaluate(precision, Map.of("k", precision.of(k)));
    }
}
