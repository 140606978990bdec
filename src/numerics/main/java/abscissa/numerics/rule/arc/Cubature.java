package abscissa.numerics.rule.arc;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.Sum;

/** A rule in the plane whose points stand in horizontal rows: {@code perRow} of them in turn share their y. */
public record Cubature(Numbers x, Numbers y, Numbers weights, int perRow) {
    public int size() {
        return weights.size();
    }

    public double integrate(DoubleBinaryOperator integrand) {
        Sum sum = Sum.create();
        for (int point = 0; point < size(); point++) {
            sum.addProduct(weights.get(point), integrand.applyAsDouble(x.get(point), y.get(point)));
        }
        return sum.getAsDouble();
    }

    /**
     * The sum for a real formula in x and y, and then the sum of its terms' sizes.
     *
     * @throws Refusal if the formula has neither a value nor a limit at a point
     */
    public <T extends Real<T>> List<T> sums(Formula integrand, Precision<T> precision, Progress progress) {
        T sum = precision.zero();
        T size = precision.zero();
        for (int first = 0; first < size(); first += perRow) {
            progress.report((double) first / size());
            Formula inRow = integrand.with("y", Formula.of(y.decimal(first)));
            UnaryOperator<T> function = inRow.function("x", precision);
            T rowSum = precision.zero();
            for (int point = first; point < first + perRow; point++) {
                T value = function.apply(x.get(point, precision));
                T term = (value.isFinite() ? value : limit(inRow, point, precision))
                        .times(weights.get(point, precision));
                rowSum = rowSum.plus(term);
                size = size.plus(term.abs());
            }
            sum = sum.plus(rowSum);
        }
        return List.of(sum, size);
    }

    private <T extends Real<T>> T limit(Formula inRow, int point, Precision<T> precision) {
        return inRow.limit("x", x.get(point, precision))
                .orElseThrow(() -> new Refusal(String.format(
                        Locale.ROOT,
                        "The integrand is not real and finite at (%.6g, %.6g).",
                        x.get(point),
                        y.get(point))));
    }
}
