package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Kronrod rule by the method of Calvetti, Golub, Gragg and Reichel (2000), in a form that covers odd n, negative
 * weights and complex nodes. The leading and the trailing block of the Jacobi-Kronrod matrix both have the Gauss nodes
 * as eigenvalues. Diagonalising them leaves an arrow matrix, whose {@link SecularEquation} gives the new nodes.
 */
final class KronrodArrow<T extends Real<T>> {
    private final Working<T> working;
    private final Recurrence<T> given;
    private final int n;
    private final boolean symmetric;
    private final T centre;
    private final Spectrum<T> gauss;
    private final List<T> poles;

    /** The squared norm of the monic polynomial of degree n. */
    private final Scaled<T> norm;

    private record Row<T extends Real<T>>(Complex<T> node, Scaled<T> weight, Scaled<T> imaginaryWeight) {}

    /** A sum, with the sum of the moduli of its terms. */
    private record Sum<T extends Real<T>>(T value, T size) {}

    KronrodArrow(Recurrence<T> recurrence, int n, Working<T> working) {
        this.working = working;
        this.n = n;
        centre = recurrence.alpha(0);
        symmetric = recurrence.alpha().stream().allMatch(alpha -> alpha.compareTo(centre) == 0);
        given = symmetric
                ? new Recurrence<>(
                        Collections.nCopies(
                                recurrence.size(), centre.arithmetic().zero()),
                        recurrence.beta())
                : recurrence;
        gauss = JacobiMatrix.solve(given.first(n), working.progress().part(0.5, 0.6));
        poles = gauss.nodes();
        Scaled<T> product = Scaled.of(given.mass());
        for (int k = 1; k <= n; k++) {
            product = product.times(given.beta(k));
        }
        norm = product;
    }

    Rule.Builder rule(Measure measure) {
        int half = (n + 1) / 2;
        Spectrum<T> trailing = JacobiMatrix.solve(
                new Recurrence<>(
                        given.alpha().subList(n + 1, n + 1 + half), given.beta().subList(n + 1, n + 1 + half)),
                working.progress().part(0.6, 0.7));
        List<Scaled<T>> trailingTerms = IntStream.range(0, half)
                .mapToObj(row -> trailing.weight(row).times(productOfDistances(trailing.node(row))))
                .toList();
        int[] shared = trailing.nodes().stream()
                .mapToInt(node -> Collections.binarySearch(poles, node))
                .toArray();
        List<Row<T>> rows = new ArrayList<>();
        List<T> residues = new ArrayList<>();
        List<T> sizes = new ArrayList<>();
        for (int index = 0; index < n; index++) {
            working.progress().check();
            Scaled<T> slope = productOfDistances(poles.get(index));
            Sum<T> below = interpolatoryWeight(index, slope, trailing, trailingTerms, shared);
            T above = norm.over(gauss.weight(index)).over(slope).over(slope).value();
            T size = working.inRange(below.size().plus(above));
            T residue = working.cancelled(below.value().plus(above), size, n);
            if (residue.isZero()) {
                throw SecularEquation.coincidence();
            }
            residues.add(residue);
            sizes.add(size);
            T share = working.cancelled(below.value(), size, n).over(residue);
            rows.add(new Row<>(Complex.of(poles.get(index)), gauss.weight(index).times(share), zero()));
        }
        SecularEquation<T> equation = new SecularEquation<>(given.alpha(n), poles, residues, sizes, working);
        for (Complex<T> root : equation.roots(symmetric)) {
            working.progress().check();
            rows.add(newRow(root, equation));
        }
        return sorted(rows, measure);
    }

    /** The product of the distances from the Gauss nodes, without the one that x may be. */
    private Scaled<T> productOfDistances(T x) {
        working.progress().check();
        Scaled<T> product = Scaled.of(x.arithmetic().one());
        for (T pole : poles) {
            T distance = x.minus(pole);
            product = distance.isZero() ? product : product.times(distance);
        }
        return product;
    }

    /**
     * What the trailing block's Gauss rule gives for the Lagrange polynomial of a Gauss node.
     *
     * @param shared for each trailing node the Gauss node that it equals; negative for none
     */
    private Sum<T> interpolatoryWeight(
            int index, Scaled<T> slope, Spectrum<T> trailing, List<Scaled<T>> terms, int[] shared) {
        T value = centre.arithmetic().zero();
        T size = value;
        for (int row = 0; row < trailing.size(); row++) {
            int same = shared[row];
            if (same < 0 || same == index) {
                T term = same == index
                        ? trailing.weight(row).value()
                        : terms.get(row)
                                .over(slope)
                                .over(trailing.node(row).minus(poles.get(index)))
                                .value();
                value = value.plus(term);
                size = size.plus(term.abs());
            }
        }
        return new Sum<>(value, size);
    }

    private Row<T> newRow(Complex<T> node, SecularEquation<T> equation) {
        Complex<T> product = Complex.of(centre.arithmetic().one());
        int exponent = 0;
        for (T pole : poles) {
            product = product.times(node.minus(Complex.of(pole)));
            int shift = Scaled.of(product.re().abs().max(product.im().abs())).exponent();
            product = product.scalb(-shift);
            exponent += shift;
        }
        Complex<T> inverse = product.square().times(equation.slope(node)).reciprocal();
        return new Row<>(
                node,
                norm.times(Scaled.of(inverse.re(), -2 * exponent)),
                norm.times(Scaled.of(inverse.im(), -2 * exponent)));
    }

    private Rule.Builder sorted(List<Row<T>> rows, Measure measure) {
        rows.sort(Comparator.<Row<T>, T>comparing(row -> row.node().re())
                .thenComparing(row -> row.node().im()));
        T shift = symmetric ? centre : centre.arithmetic().zero();
        Spectrum<T> real = Spectrum.of(
                rows.size(),
                row -> rows.get(row).node().re().plus(shift),
                row -> rows.get(row).weight());
        Spectrum<T> imaginary = Spectrum.of(
                rows.size(),
                row -> rows.get(row).node().im(),
                row -> symmetric && rows.get(row).node().re().isZero()
                        ? zero()
                        : rows.get(row).imaginaryWeight());
        return Census.of(real, imaginary, measure, working);
    }

    private Scaled<T> zero() {
        return Scaled.of(centre.arithmetic().zero());
    }
}
