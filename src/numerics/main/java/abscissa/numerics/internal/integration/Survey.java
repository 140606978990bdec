package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * Finds where a formula is rough or has a narrow feature. It looks at the formula's inner parts, which vary gently even
 * where the whole has a peak that no sampling would hit.
 */
final class Survey {
    /** The share of a piece that a Gauss panel is sure to see. */
    private static final double VISIBLE = 1.0 / 256;

    /** The depth that is searched where a feature is narrower than a double can tell. */
    private static final double BELOW_ROUNDING = 256;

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

    private record Candidate(Inner inner, Scan.Find find) {
        boolean matters(double[] cuts) {
            if (inner.rough() && !find.turning()) {
                return true;
            }
            int found = Arrays.binarySearch(cuts, find.at());
            int above = Math.max(1, Math.min(cuts.length - 1, found < 0 ? -found - 1 : found));
            double length = cuts[above] - cuts[above - 1];
            if (Double.isInfinite(length)) {
                length = 1 + 2 * Math.min(cuts[above] - find.at(), find.at() - cuts[above - 1]);
            }
            return inner.changesWithin(find.at(), VISIBLE * length)
                    || inner.changesWithin(find.at(), -VISIBLE * length);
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
        List<Landmark> cuts =
                new ArrayList<>(range.breaks().stream().map(Landmark::of).toList());
        if (!range.from().isFinite() && !range.to().isFinite()) {
            cuts.add(Landmark.of(Exact.ZERO));
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Inner inner : inners) {
            progress.check();
            finds(inner, digits).forEach(find -> candidates.add(new Candidate(inner, find)));
        }
        // Whether a feature is narrow depends on the piece that it lies in, so a new cut may call for others.
        List<Landmark> landmarks = ordered(cuts);
        while (true) {
            double[] places = landmarks.stream().mapToDouble(Landmark::nearest).toArray();
            Map<Boolean, List<Candidate>> sorted =
                    candidates.stream().collect(Collectors.partitioningBy(candidate -> candidate.matters(places)));
            if (sorted.get(true).isEmpty()) {
                return landmarks;
            }
            addCuts(sorted.get(true), cuts, progress);
            candidates.clear();
            candidates.addAll(sorted.get(false));
            landmarks = ordered(cuts);
        }
    }

    private void addCuts(List<Candidate> candidates, List<Landmark> cuts, Progress progress) {
        List<Scan.Find> inexact = new ArrayList<>();
        for (Candidate candidate : candidates) {
            progress.check();
            Formula inner = candidate.inner().formula();
            Optional<Landmark> exact =
                    inner.isComplex() ? Optional.empty() : Landmark.polished(inner, candidate.find());
            exact.ifPresentOrElse(cuts::add, () -> inexact.add(candidate.find()));
        }
        TreeSet<Double> taken =
                new TreeSet<>(List.of(range.from().doubleValue(), range.to().doubleValue()));
        cuts.forEach(cut -> taken.add(cut.nearest()));
        for (Scan.Find find : inexact) {
            double near = SAME_PLACE * find.spacing();
            if (taken.subSet(find.at() - near, true, find.at() + near, true).isEmpty()) {
                cuts.add(Landmark.of(Exact.of(Math.abs(find.at()) < SAME_PLACE * near ? 0 : find.at())));
                taken.add(find.at());
            }
        }
    }

    private List<Landmark> ordered(List<Landmark> cuts) {
        Landmark from = Landmark.of(range.from());
        Landmark to = Landmark.of(range.to());
        cuts.sort(Comparator.comparing(Landmark::place));
        List<Landmark> landmarks = new ArrayList<>(List.of(from));
        for (Landmark cut : cuts) {
            boolean inside =
                    cut.place().isGreaterThan(from.place()) && cut.place().isLessThan(to.place());
            if (inside && !cut.coincides(landmarks.get(landmarks.size() - 1)) && !cut.coincides(to)) {
                landmarks.add(cut);
            }
        }
        landmarks.add(to);
        return landmarks;
    }

    /**
     * The logarithm of the ratio of a signed length to the narrowest feature at a landmark; 0 if nothing can hide
     * before the first node of a panel of that length.
     */
    double depth(Landmark landmark, double length) {
        double at = landmark.nearest();
        double depth = 0;
        for (Inner inner : inners) {
            double here = inner.function().applyAsDouble(at);
            boolean scaleless = !Double.isFinite(here) || inner.rough() && here == 0;
            double step = length * VISIBLE;
            while (inner.changesWithin(at, step) && !(inner.rough() && isSimpleZero(inner, at, step))) {
                step *= VISIBLE;
                depth = Math.max(depth, scaleless ? 1 : Math.log(Math.abs(length)) - Math.log(Math.abs(step)));
                if (scaleless || Math.abs(step) < Math.max(Math.ulp(at), Double.MIN_NORMAL / VISIBLE)) {
                    depth = scaleless || inner.rough() ? depth : Math.max(depth, BELOW_ROUNDING);
                    break;
                }
            }
        }
        return depth;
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
        return scan.isResolved() ? scan.finds() : List.of();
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
