package abscissa.numerics.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a formula is rough or has a narrow feature. It looks at the formula's inner parts, which vary gently even
 * where the whole has a peak that no sampling would hit.
 */
final class Survey {
    /** The share of a piece that a Gauss panel is sure to see. */
    private static final double VISIBLE = 1.0 / 256;

    private static final int REACH_SAMPLES = 1024;
    /** A point known only as a double is dropped this near, in sample spacings, to an exact one. */
    private static final double SAME_PLACE = 1e-6;

    /** An inner part: a rough one matters by its relative size, a steep one by its absolute size. */
    private record Inner(Formula formula, DoubleUnaryOperator function, boolean rough) {
        boolean changesWithin(double at, double step) {
            double here = function.applyAsDouble(at);
            double change = Math.abs(function.applyAsDouble(at + step) - here);
            return change > (rough ? Math.abs(here) / 4 : 1);
        }
    }

    private final Formula formula;
    private final Density range;
    private final List<Inner> inners = new ArrayList<>();

    Survey(Formula formula, Density range) {
        this.formula = formula;
        this.range = range;
        formula.roughSpots().forEach(spot -> inners.add(new Inner(spot, Scan.realFunction(spot), true)));
        formula.steepParts().forEach(part -> inners.add(new Inner(part, Scan.realFunction(part), false)));
    }

    /** The ends and the cuts between them, in order. At least one is finite. */
    List<Landmark> landmarks(int digits, Progress progress) {
        Landmark from = Landmark.of(range.from());
        Landmark to = Landmark.of(range.to());
        List<Landmark> cuts =
                new ArrayList<>(range.breaks().stream().map(Landmark::of).toList());
        List<Scan.Find> inexact = new ArrayList<>();
        for (Inner inner : inners) {
            for (Scan.Find find : finds(inner, digits)) {
                progress.check();
                Optional<Landmark> exact =
                        inner.formula().isComplex() ? Optional.empty() : Landmark.polished(inner.formula(), find);
                exact.ifPresentOrElse(cuts::add, () -> inexact.add(find));
            }
        }
        cuts.add(from);
        cuts.add(to);
        for (Scan.Find find : inexact) {
            if (cuts.stream().noneMatch(cut -> Math.abs(cut.nearest() - find.at()) < SAME_PLACE * find.spacing())) {
                cuts.add(Landmark.of(Exact.of(Math.abs(find.at()) < 1e-12 * find.spacing() ? 0 : find.at())));
            }
        }
        cuts.sort(Comparator.comparing(Landmark::place));
        List<Landmark> landmarks = new ArrayList<>(List.of(from));
        for (Landmark cut : cuts) {
            boolean inside =
                    cut.place().isGreaterThan(from.place()) && cut.place().isLessThan(to.place());
            if (inside && !cut.coincides(landmarks.get(landmarks.size() - 1)) && !cut.coincides(to)) {
                landmarks.add(cut);
            }
        }
        if (landmarks.size() == 1 && !from.isFinite() && !to.isFinite()) {
            landmarks.add(Landmark.of(Exact.ZERO));
        }
        landmarks.add(to);
        return landmarks;
    }

    /** Whether something may hide between a landmark and the first node of a panel of the given signed length. */
    boolean isSteep(Landmark landmark, double length) {
        double at = landmark.nearest();
        return inners.stream()
                .filter(inner -> !inner.rough() || !isSimpleZero(inner, at, length * VISIBLE))
                .anyMatch(inner -> inner.changesWithin(at, length * VISIBLE));
    }

    private static boolean isSimpleZero(Inner inner, double at, double step) {
        DoubleUnaryOperator function = inner.function();
        double near = function.applyAsDouble(at + step);
        double bend = function.applyAsDouble(at + 2 * step) - 2 * near;
        return Math.abs(function.applyAsDouble(at)) < 1e-9 * Math.abs(near) && Math.abs(bend) < Math.abs(near) / 8;
    }

    private List<Scan.Find> finds(Inner inner, int digits) {
        double from = range.from().doubleValue();
        double to = range.to().doubleValue();
        Scan scan = Scan.of(inner.function(), from, to);
        if (!scan.isResolved() && Double.isInfinite(to - from)) {
            double reach = reach(from, to, digits);
            scan = Scan.of(inner.function(), Math.max(from, -reach), Math.min(to, reach));
        }
        if (!scan.isResolved()) {
            return List.of();
        }
        return scan.finds().stream().filter(find -> matters(inner, find)).toList();
    }

    private boolean matters(Inner inner, Scan.Find find) {
        if (inner.rough() && !find.turning()) {
            return true;
        }
        double step = Math.max(
                find.spacing(),
                VISIBLE * Math.min(1, range.to().doubleValue() - range.from().doubleValue()));
        return inner.changesWithin(find.at(), step) || inner.changesWithin(find.at(), -step);
    }

    /** How far from 0 the formula still counts. */
    private double reach(double from, double to, int digits) {
        DoubleUnaryOperator function = Scan.realFunction(formula);
        double[] places = Scan.grid(from, to, REACH_SAMPLES);
        double[] sizes = new double[places.length];
        double largest = 0;
        for (int index = 0; index < places.length; index++) {
            sizes[index] = Math.abs(function.applyAsDouble(places[index])) * Math.max(1, Math.abs(places[index]));
            largest = Double.isFinite(sizes[index]) ? Math.max(largest, sizes[index]) : largest;
        }
        double reach = 1;
        for (int index = 0; index < places.length; index++) {
            if (Double.isFinite(sizes[index]) && sizes[index] > largest * Math.pow(10, -digits - 3)) {
                reach = Math.max(reach, Math.abs(places[index]));
            }
        }
        return 1.25 * reach;
    }
}
