package abscissa.study.series;

import abscissa.numerics.Refusal;
import abscissa.numerics.rule.RuleSum;
import abscissa.study.figure.Ink;
import abscissa.study.result.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** One method at work on one series, with the sums that it has found so far. */
final class Approach {
    private final String label;
    private final int position;
    private final boolean addsTerms;
    private final IntFunction<RuleSum> method;
    private final Map<Integer, Optional<RuleSum>> sums = new HashMap<>();
    private Optional<Refusal> firstRefusal = Optional.empty();

    Approach(String label, int position, boolean addsTerms, IntFunction<RuleSum> method) {
        this.label = label;
        this.position = position;
        this.addsTerms = addsTerms;
        this.method = method;
    }

    String label() {
        return label;
    }

    Ink ink() {
        return Ink.series(position);
    }

    /** What its keys end in. */
    String suffix() {
        return position == 0 ? "" : "-" + (position + 1);
    }

    boolean addsTerms() {
        return addsTerms;
    }

    /** "25 nodes" or "1,000 terms". */
    String cost(int n) {
        return Words.count(n, addsTerms ? "term" : "node");
    }

    Optional<Refusal> firstRefusal() {
        return firstRefusal;
    }

    /** The sums for rising sizes; empty where the method refuses. */
    List<Optional<RuleSum>> sums(int[] sizes) {
        for (int index = 0; index < sizes.length; index++) {
            sums.computeIfAbsent(sizes[addsTerms ? index : sizes.length - 1 - index], this::attempt);
        }
        return Arrays.stream(sizes).mapToObj(sums::get).toList();
    }

    private Optional<RuleSum> attempt(int n) {
        try {
            return Optional.of(method.apply(n));
        } catch (Refusal refusal) {
            firstRefusal = firstRefusal.or(() -> Optional.of(refusal));
            return Optional.empty();
        }
    }
}
