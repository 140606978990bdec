package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PivotedLu;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Milovanović's method (Gautschi and Milovanović 1997, §2): π[n] is the ordinary orthogonal polynomial of the implicit
 * measure π[n]^(2s) dλ, so Newton's method can solve the Stieltjes equations of that measure for its recurrence
 * coefficients. The degree rises by one at a time. The unknowns are held as α[0], β[1], α[1], β[2], and so on.
 *
 * @param <T> the kind of real
 */
final class StieltjesNewton<T extends Real<T>> {
    static final int MOST_NODES = 30;

    private static final int MOST_STEPS = 60;
    private static final double ON_THE_WAY = 1e-3;
    private static final double AT_THE_END = 1e-10;

    private final Masses<T> masses;
    private final int s;
    private final Precision<T> arithmetic;
    private final Progress progress;

    private StieltjesNewton(Masses<T> masses, int s, Progress progress) {
        this.masses = masses;
        this.s = s;
        this.progress = progress;
        arithmetic = masses.width().arithmetic();
    }

    static <T extends Real<T>> List<T> nodes(MultipleNodes<T> problem) {
        List<Integer> sigma = problem.multiplicities().sigma();
        T origin = problem.masses().origin();
        T width = problem.masses().width();
        Progress progress = problem.searching();
        StieltjesNewton<T> method = new StieltjesNewton<>(problem.masses().standardised(), sigma.get(0), progress);
        List<T> unknowns = List.of();
        List<String> restarts = new ArrayList<>();
        for (int degree = 1; degree <= sigma.size(); degree++) {
            progress.report(Math.pow((degree - 1.0) / sigma.size(), 3));
            double tolerance = degree == sigma.size() ? AT_THE_END : ON_THE_WAY;
            Optional<List<T>> solved = method.solve(method.extended(unknowns), tolerance);
            if (solved.isEmpty()) {
                restarts.add(Integer.toString(degree));
                List<T> zeros = problem.followed(sigma.subList(0, degree)).stream()
                        .map(zero -> zero.minus(origin).over(width))
                        .toList();
                solved = method.solve(method.coefficientsFor(zeros), tolerance);
            }
            unknowns = solved.orElseThrow(() ->
                    new Refusal("Newton's method on the recurrence does not converge: take the method continuation."));
        }
        if (!restarts.isEmpty()) {
            problem.remark("Newton's method failed from its extrapolated start at n = " + String.join(", ", restarts)
                    + ", and started again from the nodes of the method continuation.");
        }
        return JacobiMatrix.solve(method.recurrence(unknowns), progress.part(1, 1)).nodes().stream()
                .map(zero -> origin.plus(width.times(zero)))
                .toList();
    }

    private Recurrence<T> recurrence(List<T> unknowns) {
        int degree = (unknowns.size() + 1) / 2;
        return new Recurrence<>(
                IntStream.range(0, degree).mapToObj(k -> unknowns.get(2 * k)).toList(),
                IntStream.range(0, degree)
                        .mapToObj(k -> k == 0 ? arithmetic.one() : unknowns.get(2 * k - 1))
                        .toList());
    }

    private List<T> coefficientsFor(List<T> zeros) {
        NodalProduct<T> power = new NodalProduct<>(zeros, Collections.nCopies(zeros.size(), 2 * s));
        Recurrence<T> implicit = masses.times(power, progress).recurrence(zeros.size(), fraction -> progress.check());
        return IntStream.range(1, 2 * zeros.size())
                .mapToObj(place -> place % 2 == 1 ? implicit.alpha(place / 2) : implicit.beta(place / 2))
                .toList();
    }

    /** A start for the next degree: extrapolated, or while there is too little for that, from the last measure. */
    private List<T> extended(List<T> unknowns) {
        List<T> longer = new ArrayList<>(unknowns);
        int size = unknowns.size();
        if (size >= 5) {
            longer.add(unknowns.get(size - 2).scalb(1).minus(unknowns.get(size - 4)));
            longer.add(unknowns.get(size - 1).scalb(1).minus(unknowns.get(size - 3)));
            return longer;
        }
        int degree = (size + 1) / 2;
        Recurrence<T> next = implicit(recurrence(unknowns)).recurrence(degree + 1, fraction -> progress.check());
        if (degree > 0) {
            longer.add(next.beta(degree));
        }
        longer.add(next.alpha(degree));
        return longer;
    }

    private Masses<T> implicit(Recurrence<T> recurrence) {
        return new Masses<>(
                masses.points(),
                IntStream.range(0, masses.size())
                        .mapToObj(j -> NodalProduct.gap(
                                        recurrence
                                                .valuesAt(masses.points().get(j))
                                                .get(recurrence.size()),
                                        arithmetic.zero())
                                .pow(2 * s)
                                .times(masses.masses().get(j)))
                        .toList());
    }

    private Optional<List<T>> solve(List<T> start, double tolerance) {
        List<T> unknowns = new ArrayList<>(start);
        for (int step = 0; step < MOST_STEPS; step++) {
            List<List<T>> rows = equations(recurrence(unknowns));
            int count = unknowns.size();
            Optional<PivotedLu<T>> jacobian = PivotedLu.of(
                    rows.stream().map(row -> row.subList(0, count)).toList(), fraction -> progress.check());
            if (jacobian.isEmpty()) {
                break;
            }
            List<T> change = jacobian.get()
                    .solve(rows.stream().map(row -> row.get(count)).toList());
            double largest = 0;
            for (int place = 0; place < count; place++) {
                unknowns.set(place, unknowns.get(place).minus(change.get(place)));
                // An alpha is measured against the off-diagonal entry before it.
                double scale =
                        place == 0 ? 1 : unknowns.get(place - 1 + place % 2).doubleValue();
                largest =
                        Math.max(largest, change.get(place).magnitude() / (place % 2 == 0 ? Math.sqrt(scale) : scale));
                if (!(scale > 0) || !Double.isFinite(largest)) {
                    return Optional.empty();
                }
            }
            if (largest < tolerance) {
                return Optional.of(unknowns);
            }
        }
        return Optional.empty();
    }

    /**
     * Newton's system for α[k] = ⟨x π[k]²⟩/⟨π[k]²⟩ and β[k] = ⟨π[k]²⟩/⟨π[k-1]²⟩. Each row, like every list below, holds
     * the derivatives by the unknowns and then the value.
     */
    private List<List<T>> equations(Recurrence<T> recurrence) {
        int degree = recurrence.size();
        int count = 2 * degree - 1;
        List<List<T>> norms = zeros(degree, count + 1);
        List<List<T>> firstMoments = zeros(degree, count + 1);
        List<T> shares = implicit(recurrence).shares();
        for (int j = 0; j < masses.size(); j++) {
            progress.check();
            T x = masses.points().get(j);
            List<List<T>> values = valuesAt(x, recurrence);
            List<T> last = values.get(degree);
            T growth = last.get(count).isZero()
                    ? arithmetic.zero()
                    : arithmetic.of(2 * s).over(last.get(count));
            for (int k = 0; k < degree; k++) {
                T weighted = shares.get(j).times(values.get(k).get(count));
                T square = weighted.times(values.get(k).get(count));
                T throughMeasure = square.times(growth);
                for (int place = 0; place <= count; place++) {
                    T term = place == count
                            ? square
                            : weighted.times(values.get(k).get(place))
                                    .scalb(1)
                                    .plus(throughMeasure.times(last.get(place)));
                    norms.get(k).set(place, norms.get(k).get(place).plus(term));
                    firstMoments
                            .get(k)
                            .set(place, firstMoments.get(k).get(place).plus(term.times(x)));
                }
            }
        }
        List<List<T>> rows = new ArrayList<>();
        for (int k = 0; k < degree; k++) {
            if (k > 0) {
                rows.add(equation(2 * k - 1, recurrence.beta(k), norms.get(k), norms.get(k - 1)));
            }
            rows.add(equation(2 * k, recurrence.alpha(k), firstMoments.get(k), norms.get(k)));
        }
        return rows;
    }

    /** The row of unknown × below - above, scaled by the present value of below. */
    private List<T> equation(int own, T unknown, List<T> above, List<T> below) {
        int count = above.size() - 1;
        T quotient = above.get(count).over(below.get(count));
        List<T> row = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            T slope = unknown.times(below.get(place)).minus(above.get(place)).over(below.get(count));
            row.add(place == own ? slope.plus(1) : slope);
        }
        row.add(unknown.minus(quotient));
        return row;
    }

    /** The polynomials of each degree with their derivatives, from the differentiated recurrence. */
    private List<List<T>> valuesAt(T x, Recurrence<T> recurrence) {
        int count = 2 * recurrence.size() - 1;
        List<List<T>> values = zeros(recurrence.size() + 1, count + 1);
        values.get(0).set(count, arithmetic.one());
        for (int k = 0; k < recurrence.size(); k++) {
            T shifted = x.minus(recurrence.alpha(k));
            List<T> next = values.get(k + 1);
            for (int place = 0; place <= count; place++) {
                T value = shifted.times(values.get(k).get(place));
                next.set(
                        place,
                        k == 0
                                ? value
                                : value.minus(recurrence
                                        .beta(k)
                                        .times(values.get(k - 1).get(place))));
            }
            next.set(2 * k, values.get(k).get(count).negate());
            if (k > 0) {
                next.set(2 * k - 1, values.get(k - 1).get(count).negate());
            }
        }
        return values;
    }

    private List<List<T>> zeros(int rows, int columns) {
        return Stream.<List<T>>generate(() -> new ArrayList<>(Collections.nCopies(columns, arithmetic.zero())))
                .limit(rows)
                .toList();
    }
}
