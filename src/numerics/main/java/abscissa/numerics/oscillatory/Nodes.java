package abscissa.numerics.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Where Filon's and Levin's methods match f, and how many of f, f′, f″, ... they match at each place. */
public final class Nodes {
    /** The most conditions on one panel. */
    public static final int MOST_CONDITIONS = 200;

    private static final int MOST_PANELS = 100_000;
    private static final int MOST_MULTIPLICITY = 30;

    private final Optional<Family> family;
    private final int count;
    private final List<Exact> listed;
    private final List<Integer> multiplicities;
    private final int panels;

    /** A node t in [-1, 1]. */
    record Node<T extends Real<T>>(T t, int multiplicity) {}

    private Nodes(Optional<Family> family, int count, List<Exact> listed, List<Integer> multiplicities, int panels) {
        this.family = family;
        this.count = OscillatoryMethod.checked("The number of nodes", count, 1, MOST_CONDITIONS);
        this.listed = List.copyOf(listed);
        this.multiplicities = List.copyOf(multiplicities);
        this.panels = OscillatoryMethod.checked("The number of panels", panels, 1, MOST_PANELS);
        multiplicities.forEach(each -> OscillatoryMethod.checked("A multiplicity", each, 1, MOST_MULTIPLICITY));
        if (family.isEmpty() && panels > 1) {
            throw new Refusal("A list of nodes makes one panel: leave panels out, or name a rule for the nodes.");
        }
    }

    /** The nodes of a family's rule of size n. */
    public static Nodes of(Family family, int n) {
        return new Nodes(Optional.of(family), family.fixedSize().orElse(n), List.of(), List.of(1), 1);
    }

    /** Distinct points of the interval. */
    public static Nodes at(List<Exact> points) {
        if (new TreeSet<>(points).size() < points.size()) {
            throw new Refusal("The nodes must be distinct: give a multiplicity to match derivatives.");
        }
        return new Nodes(Optional.empty(), points.size(), points, List.of(1), 1);
    }

    /** With one multiplicity for the first and the last node, or with one for each node. */
    public Nodes withMultiplicities(List<Integer> others) {
        return new Nodes(family, count, listed, others, panels);
    }

    /** The same on each of so many equal panels. */
    public Nodes onPanels(int panelCount) {
        return new Nodes(family, count, listed, multiplicities, panelCount);
    }

    int panels() {
        return panels;
    }

    /** About the number of conditions on a panel. */
    int conditions() {
        int sum = multiplicities.stream().mapToInt(Integer::intValue).sum();
        return multiplicities.size() == 1 ? count + 2 * (sum - 1) : sum;
    }

    /** What dividing by the distances of close nodes may lose. */
    int lostDigits(Interval interval) {
        List<Exact> sorted = listed.stream().sorted().toList();
        double spacing = interval.to().minus(interval.from()).doubleValue() / count;
        double crowding = IntStream.range(1, sorted.size())
                .mapToDouble(j -> Math.log10(
                        spacing / sorted.get(j).minus(sorted.get(j - 1)).doubleValue()))
                .map(digits -> Math.min(Math.max(digits, 0), 50))
                .sum();
        return (int) (0.3 * conditions() + crowding * conditions() / count);
    }

    Optional<String> misfit(OscillatoryIntegral integral) {
        if (panels > 1 && integral.weight().isPresent()) {
            return Optional.of("With a weight function there can be only one panel");
        }
        Interval interval = integral.interval();
        return listed.stream()
                .filter(x -> x.compareTo(interval.from()) < 0 || x.compareTo(interval.to()) > 0)
                .findFirst()
                .map(x -> "The node " + x + " lies outside the interval");
    }

    <T extends Real<T>> List<Node<T>> in(Work<T> work) {
        List<T> points = family.isPresent()
                ? ofRule(work)
                : listed.stream().map(x -> standard(x.in(work.precision), work)).toList();
        if (multiplicities.size() != 1 && multiplicities.size() != points.size()) {
            throw new Refusal("There are " + points.size() + " nodes but " + multiplicities.size()
                    + " multiplicities: give one for each node, or one number for both ends.");
        }
        T least = Collections.min(points);
        T greatest = Collections.max(points);
        List<Node<T>> nodes = new ArrayList<>();
        for (T t : points) {
            int atEnd = t.equals(least) || t.equals(greatest) ? multiplicities.get(0) : 1;
            nodes.add(new Node<>(t, multiplicities.size() == 1 ? atEnd : multiplicities.get(nodes.size())));
        }
        int conditions = OscillatoryMethod.checked("The conditions on a panel", total(nodes), 1, MOST_CONDITIONS);
        Work.checkCost((double) conditions * panels, "The method");
        return nodes;
    }

    static <T extends Real<T>> int total(List<Node<T>> nodes) {
        return nodes.stream().mapToInt(Node::multiplicity).sum();
    }

    /** The smaller multiplicity at the two ends, which decides the order; 0 if an end is no node. */
    static <T extends Real<T>> int atEnds(List<Node<T>> nodes) {
        return IntStream.of(-1, 1)
                .map(end -> total(nodes.stream()
                        .filter(node -> node.t.minus(end).isZero())
                        .toList()))
                .min()
                .orElseThrow();
    }

    private <T extends Real<T>> List<T> ofRule(Work<T> work) {
        Measure measure = work.integral.weight().orElse(Jacobi.legendre());
        family.orElseThrow().objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Rule rule = Waves.rule(family.get(), measure, count, work.precision, work.progress);
        if (rule.imaginaryNodes().isPresent()) {
            throw new Refusal("The nodes must be real: take those of lobatto or clenshaw-curtis.");
        }
        return IntStream.range(0, rule.size())
                .filter(row -> rule.order(row) == 0)
                .mapToObj(row -> rule.nodes().get(row, work.precision))
                .map(x -> work.integral.weight().isPresent() ? standard(x, work) : snapped(x))
                .toList();
    }

    private static <T extends Real<T>> T standard(T x, Work<T> work) {
        return snapped(x.minus(work.range.centre()).over(work.range.half()));
    }

    private static <T extends Real<T>> T snapped(T t) {
        return t.abs().minus(1).log10Abs() < 4 - t.arithmetic().digits()
                ? t.arithmetic().of(t.signum())
                : t;
    }
}
