package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Vicinity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A density as point masses, by the double-exponential rules of Takahasi and Mori (1974) on each piece between its
 * rough points. Each level halves the step, and in the end doubles the digits. It is not safe to share between threads.
 *
 * @param <T> the kind of real
 */
public final class Discretisation<T extends Real<T>> {
    /** The finest level, with some 200,000 points a piece. */
    public static final int MAX_LEVEL = 12;

    private static final int FIRST_HALVINGS = 3;
    private static final double LAST_INWARD = 14;
    private static final double LAST_OUTWARD = 3000;
    private static final double SAFE_EXPONENT = 400;
    private static final double LEAST_DOUBLE_EXPONENT = -290;

    private final Precision<T> precision;
    private final int degree;
    private final Progress progress;
    private final List<Arm> arms = new ArrayList<>();
    private final List<T> cuts = new ArrayList<>();
    private boolean outOfRange;

    /**
     * Distinct nodes in rising order, with weights that are not 0.
     *
     * @param <T> the kind of real
     * @param imaginaryWeights zeros, unless the weight function is complex
     */
    public record Points<T extends Real<T>>(List<T> nodes, List<T> weights, List<T> imaginaryWeights) {
        public Points {
            nodes = List.copyOf(nodes);
            weights = List.copyOf(weights);
            imaginaryWeights = List.copyOf(imaginaryWeights);
        }
    }

    private record Point<T extends Real<T>>(T node, Complex<T> weight, double logOffset, double logWeight) {}

    /** The half of a piece that the positive or the negative steps reach. */
    private enum Course {
        TO_END,
        TO_END_OF_RAY,
        TO_INFINITY
    }

    private Discretisation(Precision<T> precision, int degree, Progress progress) {
        this.precision = precision;
        this.degree = degree;
        this.progress = progress;
    }

    /**
     * Finds the pieces of a density.
     *
     * @param degree the highest degree of the polynomials to be integrated, which decides where an infinite range is cut
     */
    public static <T extends Real<T>> Discretisation<T> of(
            Density density, Precision<T> precision, int degree, Progress progress) {
        Discretisation<T> made = new Discretisation<>(precision, degree, progress);
        List<Landmark> landmarks =
                new Survey(density.weight(), density).landmarks(precision.digits() + 2 * degree, progress);
        for (int index = 0; index < landmarks.size(); index++) {
            Landmark landmark = landmarks.get(index);
            made.cuts.add(precision.of(landmark.refiner().apply(Precision.ofDigits(precision.digits() + 2))));
            if (landmark.isFinite()) {
                Vicinity<T> weight = new Vicinity<>(density.weight(), "x", landmark.refiner(), precision);
                for (int other = Math.max(0, index - 1); other <= Math.min(index + 1, landmarks.size() - 1); other++) {
                    made.addArms(weight, landmark, landmark.distanceTo(landmarks.get(other), precision));
                }
            }
        }
        return made;
    }

    /** Whether a level was refused where the weight may only have left the range of this kind of real. */
    public boolean leftItsRange() {
        return outOfRange;
    }

    /** The ends of the pieces, rising; the first and the last may be infinite. */
    public List<T> cuts() {
        return List.copyOf(cuts);
    }

    /**
     * The points of a level from 0 to {@link #MAX_LEVEL}. Those of earlier levels are reused.
     *
     * @throws Refusal if the weight is not real or not integrable, has no moment of the degree, or underflows too early
     */
    public Points<T> level(int level) {
        TreeMap<T, Complex<T>> merged = new TreeMap<>();
        for (Arm arm : arms) {
            arm.addTo(merged, level + FIRST_HALVINGS);
        }
        merged.values().removeIf(Complex::isZero);
        return new Points<>(
                List.copyOf(merged.keySet()),
                merged.values().stream().map(Complex::re).toList(),
                merged.values().stream().map(Complex::im).toList());
    }

    private void addArms(Vicinity<T> weight, Landmark landmark, T gap) {
        T origin = precision.of(landmark.refiner().apply(Precision.ofDigits(precision.digits() + 2)));
        if (!gap.isFinite()) {
            arms.add(new Arm(weight, origin, precision.of(gap.signum()), Course.TO_END_OF_RAY));
            arms.add(new Arm(weight, origin, precision.of(gap.signum()), Course.TO_INFINITY));
        } else if (!gap.isZero()) {
            arms.add(new Arm(weight, origin, gap, Course.TO_END));
        }
    }

    /** The points for t ≥ 0 of one half of a piece; both halves have half of the point t = 0. */
    private final class Arm {
        private final Vicinity<T> weight;
        private final T origin;
        private final T length;
        private final Course course;
        private final Map<Double, Point<T>> known = new HashMap<>();

        Arm(Vicinity<T> weight, T origin, T length, Course course) {
            this.weight = weight;
            this.origin = origin;
            this.length = length;
            this.course = course;
        }

        void addTo(Map<T, Complex<T>> merged, int halvings) {
            double largest = Double.NEGATIVE_INFINITY;
            int quiet = 0;
            double lastWeight = 0;
            double lastSize = Double.NEGATIVE_INFINITY;
            // Beyond its zeros an orthogonal polynomial is up to 4^degree larger, for its norm, than a power.
            double margin = precision.digits() + 4 + (course == Course.TO_INFINITY ? 0.6 * degree : 0);
            for (int index = 0; quiet <= 1 << halvings - 2; index++) {
                double t = Math.scalb((double) index, -halvings);
                Point<T> point = known.computeIfAbsent(t, this::point);
                merged.merge(point.node(), point.weight().scalb(index == 0 ? -halvings - 1 : -halvings), Complex::plus);
                double size = point.logWeight() + (course == Course.TO_INFINITY ? degree * point.logOffset() : 0);
                if (point.weight().isZero() && lastSize > largest - margin && underflows(lastWeight)) {
                    outOfRange = true;
                    throw new Refusal("The weight underflows where polynomials of degree " + degree
                            + " still need it: more digits are needed.");
                }
                lastWeight = point.logWeight();
                lastSize = size;
                largest = Math.max(largest, size);
                boolean arrived = course == Course.TO_INFINITY
                        ? largest > Double.NEGATIVE_INFINITY || t > LAST_INWARD
                        : point.logOffset() < length.log10Abs() - precision.digits();
                quiet = arrived && size <= largest - margin ? quiet + 1 : 0;
                if (t > (course == Course.TO_INFINITY ? LAST_OUTWARD : LAST_INWARD) && quiet == 0) {
                    throw diverges();
                }
            }
        }

        private boolean underflows(double logWeight) {
            return course == Course.TO_INFINITY
                    && !(origin instanceof BigReal)
                    && logWeight < LEAST_DOUBLE_EXPONENT / 2;
        }

        private Refusal diverges() {
            return new Refusal(
                    course == Course.TO_INFINITY
                            ? "The weight decays too slowly: some of its moments up to degree " + degree + " diverge."
                            : "The weight is not integrable at " + Stretch.text(origin.doubleValue())
                                    + ": its moments diverge.");
        }

        private Point<T> point(double t) {
            progress.check();
            double exponent = course == Course.TO_INFINITY
                    ? t
                    : course == Course.TO_END ? Math.PI * Math.sinh(t) : t + Math.exp(t);
            return exponent > SAFE_EXPONENT
                    ? point(t, Precision.ofDigits(precision.digits() + 6))
                    : point(t, precision);
        }

        private <R extends Real<R>> Point<T> point(double t, Precision<R> working) {
            R growth = working.of(course == Course.TO_INFINITY ? -t : t).exp();
            R share;
            R slope;
            if (course == Course.TO_END) {
                R halfPi = working.pi().scalb(-1);
                R decay = growth.reciprocal().minus(growth).times(halfPi).exp();
                share = decay.over(decay.plus(1));
                slope = growth.plus(growth.reciprocal()).times(halfPi).over(decay.plus(1));
            } else {
                share = working.of(course == Course.TO_INFINITY ? t : -t)
                        .minus(growth)
                        .exp();
                slope = growth.plus(1);
            }
            R offset = share.times(working.of(length));
            Complex<T> mass = weight.times(offset, offset.abs().times(slope));
            T node = origin.plus(precision.of(offset));
            if (Double.isNaN(mass.magnitude())) {
                throw new Refusal("The weight is not a real number at " + Stretch.text(node.doubleValue()) + ".");
            }
            if (!mass.isFinite() || !node.isFinite()) {
                outOfRange = Math.abs(offset.log10Abs()) < -LEAST_DOUBLE_EXPONENT / 2;
                throw diverges();
            }
            return new Point<>(
                    node,
                    mass,
                    offset.log10Abs(),
                    Math.max(mass.re().log10Abs(), mass.im().log10Abs()));
        }
    }
}
