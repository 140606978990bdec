package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;

/**
 * The recurrence from Gaussian elimination on the Hankel matrix of the ordinary moments (Meurant 2010, lecture III),
 * O(n³). The pivots are the squared norms of the monic polynomials. It is as ill-conditioned as the moments are.
 */
public final class Hankel {
    private Hankel() {}

    /**
     * The n pairs that 2n ordinary moments give.
     *
     * @throws Refusal at a pivot that is not positive
     */
    public static <T extends Real<T>> Recurrence<T> recurrence(List<T> moments, Progress progress) {
        int count = moments.size() / 2;
        List<List<T>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            rows.add(new ArrayList<>(moments.subList(i, i + count + 1)));
        }
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        T previousSlope = moments.get(0).arithmetic().zero();
        for (int k = 0; k < count; k++) {
            List<T> pivotRow = rows.get(k);
            T pivot = pivotRow.get(k);
            if (pivot.signum() <= 0 || !pivot.isFinite()) {
                throw new Refusal("Pivot " + k + " of the Hankel matrix is not positive. Either rounding has used up"
                        + " the precision, so ask for more digits, or no positive measure has these moments.");
            }
            T slope = pivotRow.get(k + 1).over(pivot);
            alpha.add(slope.minus(previousSlope));
            beta.add(k == 0 ? pivot : pivot.over(rows.get(k - 1).get(k - 1)));
            previousSlope = slope;
            for (int i = k + 1; i < count; i++) {
                progress.report((double) k / count);
                List<T> row = rows.get(i);
                T multiplier = pivotRow.get(i).over(pivot);
                for (int j = i; j <= count; j++) {
                    row.set(j, row.get(j).minus(multiplier.times(pivotRow.get(j))));
                }
            }
        }
        return new Recurrence<>(alpha, beta);
    }
}
