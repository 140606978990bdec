package abscissa.numerics.measure;

import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import java.util.List;

/** A measure as the sum of weight functions and point masses: what is drawn, and what a reference integrates. */
public record Makeup(List<Density> densities, List<PointMass> points) {
    /** A mass at one point. */
    public record PointMass(Exact at, Exact mass) {}

    public Makeup {
        densities = List.copyOf(densities);
        points = List.copyOf(points);
    }

    public static Makeup of(Density density) {
        return new Makeup(List.of(density), List.of());
    }
}
