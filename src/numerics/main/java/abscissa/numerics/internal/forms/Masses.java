package abscissa.numerics.internal.forms;

import abscissa.numerics.rule.Rule;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rising points with a mass at each, for pictures: the real parts of a rule's nodes and of its weights of order 0. */
public final class Masses {
    private final double[] points;
    private final double[] masses;

    private Masses(double[] points, double[] masses) {
        int[] rising = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points[i]))
                .mapToInt(i -> i)
                .toArray();
        this.points = IntStream.of(rising).mapToDouble(i -> points[i]).toArray();
        this.masses = IntStream.of(rising).mapToDouble(i -> masses[i]).toArray();
    }

    public static Masses of(Rule rule) {
        int[] rows = IntStream.range(0, rule.size())
                .filter(row -> rule.order(row) == 0)
                .toArray();
        return new Masses(
                IntStream.of(rows).mapToDouble(rule::node).toArray(),
                IntStream.of(rows).mapToDouble(rule::weight).toArray());
    }

    static Masses none() {
        return new Masses(new double[0], new double[0]);
    }

    Masses plus(double factor, Masses other) {
        return new Masses(
                DoubleStream.concat(DoubleStream.of(points), DoubleStream.of(other.points))
                        .toArray(),
                DoubleStream.concat(
                                DoubleStream.of(masses),
                                DoubleStream.of(other.masses).map(mass -> factor * mass))
                        .toArray());
    }

    public double[] points() {
        return points.clone();
    }

    public double[] masses() {
        return masses.clone();
    }
}
