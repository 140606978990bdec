package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;

/** One rule from the tridiagonal matrix of one step, by modifying its last row (Golub 1973). */
final class ScalarRules<W extends Real<W>> {
    /** The continued fraction is left alone where a pivot has cancelled to below so many roundings of ‖A‖. */
    private static final int SAFE_ROUNDINGS = 1000;

    private final Coupled<W> coupled;
    private final FormRule rule;
    private final List<FormRule.Node<W>> fixed;
    private final Precision<W> working;
    private final Precision<?> wanted;
    private final boolean separated;

    /**
     * The rule at the working precision of the matrix.
     *
     * @param positive whether the measure is positive, so that Ritz values lie in the spectrum
     * @param separated whether the Ritz values are free of the copies that lost orthogonality breeds
     */
    ScalarRules(
            Coupled<W> coupled, FormRule.Placed<?> placed, Precision<?> wanted, boolean positive, boolean separated) {
        this.coupled = coupled;
        this.wanted = wanted;
        this.separated = separated;
        rule = placed.rule();
        working = coupled.noise().arithmetic();
        boolean strict = rule.hasMultipleNode() || positive && rule.fixedCount() > 1;
        if (rule.hasMultipleNode()
                && !(isPositive(coupled.matrix()) && coupled.coupling().signum() > 0)) {
            throw new Refusal(
                    "Multiple nodes need a positive measure, and two-sided Lanczos has met a signed one. Use polarization.");
        }
        fixed = placed.nodes().stream().map(node -> cleared(node, strict)).toList();
    }

    private FormRule.Node<W> cleared(FormRule.Node<?> node, boolean strict) {
        W at = working.of(node.at());
        Optional<W> clear = node.outwards() == 0 || !isPositive(coupled.matrix())
                ? Optional.empty()
                : Clearance.of(at, node.outwards(), coupled.noise(), point -> coupled.isBeyond(point, node.outwards()));
        if (clear.isEmpty() && strict) {
            throw Clearance.inside(at);
        }
        return new FormRule.Node<>(clear.orElse(at), node.multiplicity(), node.outwards());
    }

    private static <W extends Real<W>> boolean isPositive(Recurrence<W> matrix) {
        return matrix.beta().stream().skip(1).allMatch(beta -> beta.signum() > 0);
    }

    Coupled<W> coupled() {
        return coupled;
    }

    List<FormRule.Node<W>> fixed() {
        return fixed;
    }

    private Recurrence<W> modified() {
        if (fixed.isEmpty()) {
            return rule.isAntiGauss() ? coupled.antiGauss() : coupled.matrix();
        }
        return fixed.size() == 1
                ? coupled.radau(fixed.get(0).at())
                : coupled.lobatto(fixed.get(0).at(), fixed.get(1).at());
    }

    /** The sum for f = 1/x, as a continued fraction in O(K); empty where that is not safe. */
    Optional<W> reciprocal() {
        W least = coupled.noise().times(SAFE_ROUNDINGS);
        if (rule.hasMultipleNode()
                || fixed.stream().anyMatch(node -> node.at().abs().isLessThan(least.times(SAFE_ROUNDINGS)))) {
            return Optional.empty();
        }
        Recurrence<W> matrix = modified();
        W tail = working.zero();
        for (int k = matrix.size() - 1; k >= 0; k--) {
            W pivot = matrix.alpha(k).minus(tail);
            if (!pivot.abs().isGreaterThan(least)) {
                return Optional.empty();
            }
            tail = matrix.beta(k).over(pivot);
        }
        return Optional.of(tail);
    }

    Rule rule(Progress outer) {
        Progress progress = fraction -> outer.check();
        Rows<W> rows = new Rows<>();
        if (rule.hasMultipleNode()) {
            new MultipleNodes<>(coupled, fixed, rule.freeCount(coupled.size()), progress).addTo(rows, progress);
            return rows.build(rule.degree(coupled.size()), wanted);
        }
        Recurrence<W> matrix = modified();
        if (!isPositive(matrix)) {
            return SignedRule.of(matrix, fixed.stream().map(FormRule.Node::at).toList(), wanted, progress)
                    .degree(rule.degree(coupled.size()))
                    .build();
        }
        Spectrum<W> spectrum = separated
                ? JacobiMatrix.solve(matrix.withMass(working.one()), wanted.digits(), progress)
                : byRotations(matrix, wanted, progress);
        List<W> nodes = spectrum.nodes();
        fixed.forEach(node -> Clearance.pin(nodes, node.at(), 1));
        for (int i = 0; i < nodes.size(); i++) {
            rows.add(
                    Clearance.snapped(nodes.get(i), coupled.noise()),
                    0,
                    spectrum.weight(i).value().times(matrix.mass()));
        }
        return rows.build(rule.degree(coupled.size()), wanted);
    }

    /** Copies of a Ritz value agree to all digits, so polishing them one by one would be wasted. */
    private <T extends Real<T>> Spectrum<W> byRotations(
            Recurrence<W> matrix, Precision<T> precision, Progress progress) {
        SymmetricEigen<T> eigen = SymmetricEigen.ofTridiagonal(
                matrix.alpha().stream().map(precision::of).toList(),
                matrix.beta().stream()
                        .skip(1)
                        .map(beta -> precision.of(beta.sqrt()))
                        .toList(),
                progress);
        List<T> values = eigen.values();
        return Spectrum.of(
                values.size(),
                i -> working.of(values.get(i)),
                i -> Scaled.of(working.of(eigen.components(i).get(0)).square()));
    }
}
