package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A Hermite interpolant on a panel, in Newton's form in the panel's variable t. Its nodes stand in Leja's order, which
 * keeps the form stable at a high degree.
 *
 * @param <T> the kind of real
 */
record NewtonForm<T extends Real<T>>(Segment<T> panel, List<T> roots, List<Complex<T>> differences) {
    /** Each next node is the farthest from those before it, by the product of the distances. */
    static <T extends Real<T>> List<Nodes.Node<T>> inLejaOrder(List<Nodes.Node<T>> nodes) {
        List<Nodes.Node<T>> left = new ArrayList<>(nodes);
        List<Nodes.Node<T>> ordered = new ArrayList<>(List.of(left.remove(0)));
        double[] logDistances = new double[left.size()];
        while (ordered.size() < nodes.size()) {
            Nodes.Node<T> last = ordered.get(ordered.size() - 1);
            int best = 0;
            for (int j = 0; j < logDistances.length; j++) {
                logDistances[j] +=
                        last.multiplicity() * left.get(j).t().minus(last.t()).log10Abs();
                best = logDistances[j] > logDistances[best] ? j : best;
            }
            ordered.add(left.get(best));
        }
        return ordered;
    }

    /** The interpolant with the given Taylor series in t at each node. */
    static <T extends Real<T>> NewtonForm<T> through(
            Segment<T> panel, List<Nodes.Node<T>> nodes, Function<Nodes.Node<T>, Series<Complex<T>>> data) {
        List<T> roots = new ArrayList<>();
        List<Complex<T>> differences = new ArrayList<>();
        for (Nodes.Node<T> node : nodes) {
            Series<Complex<T>> series = data.apply(node);
            List<Complex<T>> rest = new ArrayList<>();
            IntStream.range(0, node.multiplicity()).forEach(k -> rest.add(series.coefficient(k)));
            // What the earlier terms leave, divided by their factors, has the next differences as its Taylor series.
            for (int j = 0; j < roots.size(); j++) {
                T inverse = node.t().minus(roots.get(j)).reciprocal();
                for (int k = 0; k < rest.size(); k++) {
                    rest.set(
                            k,
                            rest.get(k)
                                    .minus(k == 0 ? differences.get(j) : rest.get(k - 1))
                                    .times(inverse));
                }
            }
            differences.addAll(rest);
            roots.addAll(Collections.nCopies(rest.size(), node.t()));
        }
        return new NewtonForm<>(panel, roots, differences);
    }

    /** The sum of the pieces' integrals against the weight and the wave. */
    static <T extends Real<T>> Complex<T> integrate(List<NewtonForm<T>> pieces, Work<T> work) {
        boolean plain =
                work.integral.survey().isPlain() && work.integral.weight().isEmpty();
        List<Complex<T>> moments = Waves.legendreMoments(
                work.omega.times(pieces.get(0).panel.half()),
                pieces.get(0).roots.size());
        Complex<T> sum = work.zero();
        for (int index = 0; index < pieces.size(); index++) {
            work.progress.report((double) index / pieces.size());
            NewtonForm<T> piece = pieces.get(index);
            Segment<T> panel = piece.panel;
            sum = sum.plus(
                    plain
                            ? Waves.dot(piece.legendreSeries(), moments)
                                    .times(work.wave(panel.centre()))
                                    .times(panel.half())
                            : work.integrated(
                                    piece.formula(), pieces.size() == 1 ? work.integral : work.integral.within(panel)));
        }
        double from = work.range.from().doubleValue();
        double width = pieces.get(0).panel.half().doubleValue() * 2;
        work.interpolated(x -> pieces.get((int) Math.max(0, Math.min(pieces.size() - 1, (x - from) / width)))
                .realPart(x));
        return sum;
    }

    private double realPart(double x) {
        T t = panel.centre().negate().plus(x).over(panel.half());
        T value = t.arithmetic().zero();
        for (int k = roots.size() - 1; k >= 0; k--) {
            value = value.times(t.minus(roots.get(k))).plus(differences.get(k).re());
        }
        return value.doubleValue();
    }

    private List<Complex<T>> legendreSeries() {
        List<Complex<T>> series = List.of(differences.get(roots.size() - 1));
        for (int k = roots.size() - 2; k >= 0; k--) {
            series = Waves.timesFactor(series, Complex.of(roots.get(k)));
            series.set(0, series.get(0).plus(differences.get(k)));
        }
        return series;
    }

    private Formula formula() {
        Formula nested = Waves.literal(differences.get(roots.size() - 1));
        Formula t = panel.variable();
        for (int k = roots.size() - 2; k >= 0; k--) {
            nested = nested.times(t.minus(Waves.literal(roots.get(k)))).plus(Waves.literal(differences.get(k)));
        }
        return nested;
    }
}
