package abscissa.numerics.internal.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The kernel 1 / (x - at)^(order + 1): that of Cauchy's principal value for the order 0, and of Hadamard's finite part
 * beyond (Milovanović and Spalević 2006, (1.5)).
 */
public record Pole(Exact at, int order) {
    /** The limit of the order. */
    public static final int HIGHEST_ORDER = 20;

    private static final double SUSPECT = 1e-10;

    public Pole {
        if (!at.isFinite()) {
            throw new Refusal("The pole t must be finite, and strictly inside the support.");
        }
        if (order < 0) {
            throw new Refusal("The order m must be a whole number of at least 0, not " + order + ".");
        }
        if (order > HIGHEST_ORDER) {
            throw Refusal.pastLimit("The order m of a finite part", order, HIGHEST_ORDER);
        }
    }

    public static Pole hadamard(double at, int order) {
        return new Pole(Exact.of(at), order);
    }

    /** Why the measure has a principal value at no point, if it has none. */
    public static Optional<String> objection(Measure measure) {
        if (measure.pointCount().isPresent()
                || measure.makeup().filter(parts -> parts.densities().isEmpty()).isPresent()) {
            return Optional.of("A discrete measure has no principal values: the kernel needs a weight function.");
        }
        if (measure.makeup().isEmpty()) {
            return Optional.of("A principal value needs the weight function. This measure may be discrete: only its"
                    + " moments or its recurrence are known.");
        }
        boolean complex = measure.makeup().get().densities().stream()
                .anyMatch(part -> part.weight().isComplex());
        return complex ? Optional.of("A principal value needs a real weight function.") : Optional.empty();
    }

    /** Refuses the measure unless the pole is strictly inside its support, at a point where its weight is smooth. */
    public void requireInside(Measure measure) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        Makeup parts = measure.makeup().orElseThrow();
        if (parts.densities().stream().noneMatch(this::isInside)) {
            String support = parts.densities().stream()
                    .map(part -> "from " + part.from() + " to " + part.to())
                    .collect(Collectors.joining(" and "));
            boolean atEnd = parts.densities().stream().anyMatch(this::isEnd);
            throw misplaced((atEnd ? "at an end of" : "outside") + " the support, which runs " + support
                    + ". It must lie strictly inside"
                    + (atEnd ? "." : "; elsewhere the integral is an ordinary one, which integrate computes."));
        }
        if (parts.points().stream().anyMatch(point -> point.mass().signum() != 0 && isAt(point.at()))) {
            throw misplaced("on a point mass. It must lie strictly inside a smooth piece of the weight.");
        }
        if (parts.densities().stream().anyMatch(part -> isEnd(part) || isInside(part) && isBreak(part))) {
            throw misplaced("on a break of the weight. It must lie strictly inside a smooth piece.");
        }
    }

    /** The kernel as a formula in x. */
    Formula formula() {
        return Formula.of(1).over(order == 0 ? offset() : offset().pow(Formula.of(order + 1)));
    }

    Formula offset() {
        return Formula.letter(Derivatives.X).minus(at.formula());
    }

    boolean isInside(Density density) {
        return density.from().compareTo(at) < 0 && at.compareTo(density.to()) < 0;
    }

    private boolean isEnd(Density density) {
        return isAt(density.from()) || isAt(density.to());
    }

    private boolean isAt(Exact point) {
        return point.compareTo(at) == 0;
    }

    private boolean isBreak(Density density) {
        if (density.breaks().stream().anyMatch(this::isAt)) {
            return true;
        }
        Precision<BigReal> wide = Precision.ofDigits(60);
        // Limits are costly, and needed only beside a zero of a formula that can make the weight rough.
        boolean suspect = density.weight().roughSpots().stream()
                .anyMatch(spot -> !(Math.abs(spot.function(Derivatives.X).applyAsDouble(at.doubleValue()))
                        > SUSPECT * Math.max(1, Math.abs(at.doubleValue()))));
        return suspect
                && IntStream.rangeClosed(0, order + 1)
                        .anyMatch(k -> density.weight()
                                .limit(Derivatives.X, at.in(wide), k)
                                .isEmpty());
    }

    private Refusal misplaced(String where) {
        return new Refusal("The pole t = " + at + " is " + where).about("kernel");
    }
}
