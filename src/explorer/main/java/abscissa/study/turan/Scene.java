package abscissa.study.turan;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.measure.Measures;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.rule.TuranFamilies;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A rule with multiple nodes as a member of the family that s runs through.
 *
 * @param extra what the σ of each free node has beyond s
 * @param left the multiplicity of the left end, or 0; likewise {@code right}
 */
public record Scene(Request request, int s, List<Integer> extra, int left, int right) {
    /** The scene of these σ, with no fixed ends. */
    public static Scene of(Request request, List<Integer> sigma) {
        int least = Collections.min(sigma);
        return new Scene(
                request, least, sigma.stream().map(order -> order - least).toList(), 0, 0);
    }

    int n() {
        return extra.size();
    }

    Chosen<Measure> measure() {
        return request.get(Measures.OPTION);
    }

    List<Integer> sigma() {
        return extra.stream().map(more -> Math.max(0, s + more)).toList();
    }

    Scene at(int otherS) {
        return new Scene(request, otherS, extra, left, right);
    }

    boolean isTuran() {
        return left + right == 0 && sigma().stream().distinct().count() == 1;
    }

    int degree() {
        return 2 * sigma().stream().mapToInt(order -> order + 1).sum() + left + right - 1;
    }

    String spec() {
        return TuranFamilies.specOf(sigma(), left, right);
    }

    Chosen<Family> family() {
        return Families.ONE.type().read(spec(), request.arguments().scope());
    }

    Rule rule(Precision<?> precision, Progress progress) {
        return Rules.of(family(), measure(), n(), precision, progress);
    }

    /** The free nodes in doubles. */
    double[] zeros() {
        Rule rule = rule(Precision.DOUBLE, request.watcher());
        return IntStream.range(left, rule.size() - right)
                .filter(row -> rule.order(row) == 0)
                .mapToDouble(rule::node)
                .toArray();
    }

    /** The support, if it is a bounded interval with a weight function. There the zeros tend to Chebyshev's. */
    Optional<Interval> chebyshevInterval() {
        Measure measure = measure().value();
        boolean oneWeight = measure.makeup()
                .filter(parts -> parts.densities().size() == 1 && parts.points().isEmpty())
                .isPresent();
        return measure.hull().filter(hull -> oneWeight && hull.isBounded());
    }

    /** The zeros of the Chebyshev polynomial of degree n on an interval. */
    double[] chebyshevZeros(Interval interval) {
        double from = interval.from().doubleValue();
        double to = interval.to().doubleValue();
        return IntStream.range(0, n())
                .mapToDouble(k -> from + (to - from) * (1 - Math.cos(Math.PI * (k + 0.5) / n())) / 2)
                .toArray();
    }
}
