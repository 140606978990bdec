package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.matrix.PivotedLu;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes and weights of a Birkhoff-Young rule, from the moments about the centre. */
final class Star {
    private static final int MOST_STEPS = 200;

    private final int rays;
    private final int atCentre;

    /** The multiplicity of the centre, rounded up to even: odd powers are exact by symmetry. */
    private final int firstPower;

    private final List<BigReal> moments;
    private final Precision<BigReal> precision;
    private final Progress progress;

    private record Row(Complex<BigReal> node, Complex<BigReal> weight, int order) {}

    /** The weight at a node z of a ring is the sum of shares[j] (radius / z)^(firstPower + 2j). */
    private record Ring(BigReal radius, List<BigReal> shares) {}

    Star(int lines, int atCentre, List<BigReal> moments, Progress progress) {
        rays = 2 * lines;
        this.atCentre = atCentre;
        firstPower = atCentre + atCentre % 2;
        this.moments = moments;
        precision = moments.get(0).arithmetic();
        this.progress = progress;
    }

    /** The radii whose node polynomial is orthogonal to the most powers (Milovanović 2013, Theorem 5.1). */
    List<BigReal> bestRadii(int rings) {
        List<List<BigReal>> matrix = new ArrayList<>();
        List<BigReal> rightSide = new ArrayList<>();
        for (int row = 0; row < rings; row++) {
            int power = firstPower + 2 * row;
            matrix.add(IntStream.range(0, rings)
                    .mapToObj(j -> moments.get(power + rays * j))
                    .toList());
            rightSide.add(moments.get(power + rays * rings).negate());
        }
        List<BigReal> polynomial = new ArrayList<>(
                PivotedLu.of(matrix, progress).orElseThrow(Star::noRule).solve(rightSide));
        polynomial.add(precision.one());
        List<BigReal> radii = new ArrayList<>();
        BigReal zero = precision.zero();
        while (polynomial.size() > 1) {
            zero = leastZero(polynomial, zero);
            polynomial = deflated(polynomial, zero);
            radii.add(zero.log().over(rays).exp());
        }
        return radii;
    }

    /** Laguerre's iteration rises to the least zero if all are real, and dividing that one out first is stable. */
    private BigReal leastZero(List<BigReal> polynomial, BigReal start) {
        int degree = polynomial.size() - 1;
        BigReal x = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.check();
            BigReal value = precision.zero();
            BigReal slope = value;
            BigReal halfBend = value;
            for (int j = degree; j >= 0; j--) {
                halfBend = halfBend.times(x).plus(slope);
                slope = slope.times(x).plus(value);
                value = value.times(x).plus(polynomial.get(j));
            }
            BigReal spread = slope.square()
                    .times(degree - 1)
                    .minus(value.times(halfBend).times(2 * degree))
                    .times(degree - 1);
            BigReal rise = value.times(-degree).over(slope.plus(spread.sqrt().times(slope.signum())));
            x = x.plus(rise);
            if (x.signum() <= 0) {
                break;
            }
            // The convergence is cubic, and only rounding makes a step go back.
            if (rise.signum() <= 0 || rise.log10Abs() < x.log10Abs() - precision.digits() / 2.0) {
                return x;
            }
        }
        throw noRule();
    }

    private static Refusal noRule() {
        return new Refusal("This measure has no Birkhoff-Young rule of this size with real, distinct radii.");
    }

    /** The quotient by t - zero, lowest coefficient first. */
    private static List<BigReal> deflated(List<BigReal> polynomial, BigReal zero) {
        List<BigReal> quotient = new ArrayList<>(polynomial.subList(1, polynomial.size()));
        for (int j = quotient.size() - 2; j >= 0; j--) {
            quotient.set(j, quotient.get(j).plus(zero.times(quotient.get(j + 1))));
        }
        return quotient;
    }

    /** The real and imaginary parts of the sorted nodes, those of the weights, the orders and the error constant. */
    List<List<BigReal>> columns(List<BigReal> radii, BigReal centre, int degree) {
        List<Ring> rings = rings(radii);
        List<Complex<BigReal>> units = units();
        List<Row> rows = new ArrayList<>();
        for (Ring ring : rings) {
            progress.check();
            for (int ray = 0; ray < rays; ray++) {
                Complex<BigReal> weight = Complex.of(precision.zero());
                for (int j = 0; j < ring.shares().size(); j++) {
                    weight = weight.plus(units.get(Math.floorMod(-ray * (firstPower + 2 * j), rays))
                            .times(ring.shares().get(j)));
                }
                rows.add(new Row(units.get(ray).times(ring.radius()), weight, 0));
            }
        }
        for (int order = 0; order < atCentre; order++) {
            BigReal weight = order % 2 == 0 ? missed(rings, order) : precision.zero();
            rows.add(new Row(Complex.of(precision.zero()), Complex.of(weight), order));
        }
        rows.sort(Comparator.<Row>comparingDouble(row -> row.node().re().doubleValue() + 0.0)
                .thenComparingDouble(row -> row.node().im().doubleValue() + 0.0)
                .thenComparingInt(Row::order));
        return List.of(
                rows.stream().map(row -> row.node().re().plus(centre)).toList(),
                rows.stream().map(row -> row.node().im()).toList(),
                rows.stream().map(row -> row.weight().re()).toList(),
                rows.stream().map(row -> row.weight().im()).toList(),
                rows.stream().map(row -> precision.of(row.order())).toList(),
                List.of(missed(rings, degree + 1)));
    }

    /** Integrates the Lagrange polynomials, whose other factors are polynomials in x^rays. */
    private List<Ring> rings(List<BigReal> radii) {
        List<BigReal> zeros = radii.stream().map(radius -> radius.pow(rays)).toList();
        List<BigReal> polynomial = new ArrayList<>(List.of(precision.one()));
        for (BigReal zero : zeros) {
            polynomial.add(0, precision.zero());
            for (int j = 0; j + 1 < polynomial.size(); j++) {
                polynomial.set(j, polynomial.get(j).minus(zero.times(polynomial.get(j + 1))));
            }
        }
        List<Ring> rings = new ArrayList<>();
        for (int k = 0; k < radii.size(); k++) {
            progress.check();
            List<BigReal> others = deflated(polynomial, zeros.get(k));
            BigReal divisor = radii.get(k).pow(firstPower).times(rays);
            for (int other = 0; other < zeros.size(); other++) {
                divisor = other == k ? divisor : divisor.times(zeros.get(k).minus(zeros.get(other)));
            }
            List<BigReal> shares = new ArrayList<>();
            for (int power = firstPower; power < firstPower + rays; power += 2) {
                BigReal integral = precision.zero();
                for (int j = 0; j < others.size(); j++) {
                    integral = integral.plus(others.get(j).times(moments.get(power + rays * j)));
                }
                shares.add(integral.over(divisor));
                divisor = divisor.times(radii.get(k).square());
            }
            rings.add(new Ring(radii.get(k), shares));
        }
        return rings;
    }

    /** What the rings miss of the moment of an even power, over the factorial of that power. */
    private BigReal missed(List<Ring> rings, int power) {
        BigReal rest = moments.get(power);
        for (Ring ring : rings) {
            BigReal share = ring.shares().get(Math.floorMod(power - firstPower, rays) / 2);
            rest = rest.minus(share.times(rays).times(ring.radius().pow(power)));
        }
        for (int factor = 2; factor <= power; factor++) {
            rest = rest.over(factor);
        }
        return rest;
    }

    /** The directions of the rays, with exact zeros and exact mirror images, on which the order of the rows rests. */
    private List<Complex<BigReal>> units() {
        int half = rays / 2;
        List<Complex<BigReal>> units = new ArrayList<>();
        for (int ray = 0; ray < rays; ray++) {
            if (ray > half) {
                units.add(units.get(rays - ray).conjugate());
            } else if (2 * ray > half) {
                units.add(units.get(half - ray).conjugate().negate());
            } else {
                BigReal angle = precision.pi().times(ray).over(half);
                units.add(
                        2 * ray == half
                                ? Complex.of(precision.zero(), precision.one())
                                : Complex.of(angle.cos(), angle.sin()));
            }
        }
        return units;
    }
}
