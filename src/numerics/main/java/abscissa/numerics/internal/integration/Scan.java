package abscissa.numerics.internal.integration;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.search.GoldenSection;
import abscissa.numerics.internal.search.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The zeros and turning points of a formula on an interval, in double precision, from samples that crowd at the ends. */
final class Scan {
    private static final int FIRST_SAMPLES = 256;
    private static final int MOST_SAMPLES = 1 << 17;
    private static final int SAMPLES_PER_TURN = 8;
    private static final double NOISE = 1e-14;
    private static final int SEARCH_STEPS = 120;

    /**
     * A zero or a turning point.
     *
     * @param spacing the distance between the samples there
     */
    record Find(double at, boolean turning, double spacing) {}

    private final DoubleUnaryOperator function;
    private final double[] places;
    private final double[] values;

    private Scan(DoubleUnaryOperator function, double from, double to, int count) {
        this.function = function;
        places = grid(from, to, count);
        values = new double[places.length];
        for (int index = 0; index < places.length; index++) {
            values[index] = function.applyAsDouble(places[index]);
        }
    }

    /** Samples finely enough to follow the function; on an infinite range only once, since it may turn for ever. */
    static Scan of(DoubleUnaryOperator function, double from, double to) {
        if (Double.isInfinite(to - from)) {
            return new Scan(function, from, to, 4 * FIRST_SAMPLES);
        }
        Scan scan = new Scan(function, from, to, FIRST_SAMPLES);
        for (int count = 4 * FIRST_SAMPLES; count <= MOST_SAMPLES && !scan.isResolved(); count *= 4) {
            scan = new Scan(function, from, to, count);
        }
        return scan;
    }

    /** A real formula itself, and the modulus of a complex one. */
    static DoubleUnaryOperator realFunction(Formula formula) {
        if (!formula.isComplex()) {
            return formula.function("x");
        }
        UnaryOperator<Complex<Float64>> complex = formula.function("x", Complex.over(Precision.DOUBLE));
        return x -> complex.apply(Complex.of(Float64.of(x))).magnitude();
    }

    static double[] grid(double from, double to, int count) {
        double[] places = new double[count + 1];
        for (int index = 0; index <= count; index++) {
            double share = (double) index / count;
            if (Double.isFinite(from) && Double.isFinite(to)) {
                double eased = share * share * (3 - 2 * share);
                places[index] = from * (1 - eased) + to * eased;
            } else if (Double.isFinite(from) || Double.isFinite(to)) {
                places[index] = Double.isFinite(from) ? from + outward(share) : to - outward(1 - share);
            } else {
                places[index] = Math.copySign(outward(Math.abs(2 * share - 1)), 2 * share - 1);
            }
        }
        return places;
    }

    /** Most samples lie below 10^10; the last tenth reach 10^100. */
    private static double outward(double share) {
        return Math.sinh(30 * share * share + 200 * Math.pow(share, 64));
    }

    boolean isResolved() {
        int turns = 0;
        for (int index = 1; index + 1 < values.length; index++) {
            turns += turnsAt(index) ? 1 : 0;
        }
        return turns * SAMPLES_PER_TURN * 4 <= values.length;
    }

    List<Find> finds() {
        List<Find> finds = new ArrayList<>();
        int last = places.length - 1;
        for (int index = 0; index < last; index++) {
            double spacing = places[index + 1] - places[index];
            if (Math.signum(values[index]) * Math.signum(values[index + 1]) < 0) {
                finds.add(new Find(zero(places[index], places[index + 1]), false, spacing));
            } else if (index > 0 && values[index] == 0 && values[index - 1] != 0 && values[index + 1] != 0) {
                finds.add(new Find(places[index], values[index - 1] > 0 == values[index + 1] > 0, spacing));
            }
            if (index > 0 && turnsAt(index)) {
                addTurn(index - 1, index + 1, Math.signum(values[index - 1] - values[index]), finds);
            }
        }
        // A turn between an end and its neighbour does not show in the samples.
        addTurn(0, 1, Math.signum(values[1] - values[0]), finds);
        addTurn(last - 1, last, Math.signum(values[last - 1] - values[last]), finds);
        return finds;
    }

    private boolean turnsAt(int index) {
        double before = values[index] - values[index - 1];
        double after = values[index + 1] - values[index];
        boolean distinct = Math.max(Math.abs(before), Math.abs(after)) > NOISE * Math.abs(values[index]);
        return distinct && (before < 0 && after >= 0 || before > 0 && after <= 0);
    }

    /** Seeks the least value of sign times the function, and the two zeros that it may hide. */
    private void addTurn(int left, int right, double sign, List<Find> finds) {
        double best =
                GoldenSection.place(x -> sign * function.applyAsDouble(x), places[left], places[right], SEARCH_STEPS);
        double least = sign * function.applyAsDouble(best);
        double rim = Math.min(sign * values[left], sign * values[right]);
        if (least < rim - NOISE * Math.max(1, Math.abs(rim))) {
            double spacing = (places[right] - places[left]) / 2;
            finds.add(new Find(best, true, spacing));
            if (least < 0 && rim >= 0) {
                finds.add(new Find(zero(best, places[left]), false, spacing));
                finds.add(new Find(zero(best, places[right]), false, spacing));
            }
        }
    }

    private double zero(double from, double to) {
        return Roots.byHalving(function, from, to, SEARCH_STEPS);
    }
}
