package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.measure.Measure;
import java.util.ArrayList;
import java.util.List;

/**
 * A bounded density on a bounded support, prepared for finding the maxima of its products with other functions.
 *
 * @param <T> the kind of real
 * @param branches one for each curve of the profile
 */
record Landscape<T extends Real<T>>(Profile<T> profile, List<Branch<T>> branches) {
    private static final Memo<List<?>, Landscape<?>> RECENT = new Memo<>(8);

    /** Rough heights this near the best may belong to the highest peak. */
    private static final double DOUBT = 1e-6;

    /** A local maximum. At a jump, its branch says from which side. */
    record Peak<T extends Real<T>>(Branch<T> branch, T place) {
        Scaled<T> density() {
            return branch.density().at(place);
        }
    }

    static <T extends Real<T>> Landscape<T> of(Measure measure, Precision<T> precision, Progress progress) {
        return of(measure, Formula.of(1), precision, progress);
    }

    /** The landscape for products with a companion formula, whose kinks and humps it then knows. */
    @SuppressWarnings("unchecked") // The key holds the profile, and with it the kind of real.
    static <T extends Real<T>> Landscape<T> of(
            Measure measure, Formula companion, Precision<T> precision, Progress progress) {
        Profile<T> profile = Profile.of(measure, companion, precision, progress);
        double length = profile.to().minus(profile.from()).doubleValue();
        if (!(length > 1e-10 * profile.reach().doubleValue() && length > 1e-100 && length < 1e100)) {
            throw new Refusal("The support is past the limit of the search for maxima: its length must lie between"
                    + " 1e-100 and 1e100, and be at least 1e-10 of its distance from 0.");
        }
        return (Landscape<T>) RECENT.get(
                List.of(profile),
                () -> new Landscape<>(
                        profile,
                        profile.curves().stream()
                                .map(curve -> new Branch<>(curve, companion.function("x"), progress))
                                .toList()));
    }

    Precision<T> precision() {
        return profile.from().arithmetic();
    }

    /** The humps of all panels between the cuts and the given rising places, from left to right. */
    List<Hump<T>> humps(Terrain<T> terrain, List<T> zeros, Progress progress) {
        List<Hump<T>> humps = new ArrayList<>();
        int next = 0;
        for (Branch<T> branch : branches) {
            T from = branch.density().from();
            for (;
                    next < zeros.size()
                            && zeros.get(next).isLessThan(branch.density().to());
                    next++) {
                progress.check();
                if (zeros.get(next).isGreaterThan(from)) {
                    Hump.addAll(terrain, branch, from, zeros.get(next), humps);
                    from = zeros.get(next);
                }
            }
            Hump.addAll(terrain, branch, from, branch.density().to(), humps);
        }
        return humps;
    }

    /** Climbs those of the humps that may be the highest, and gives their peaks in the same order. */
    List<Peak<T>> contenders(List<Hump<T>> humps, Progress progress) {
        double best = humps.stream()
                .mapToDouble(Hump::height)
                .max()
                .orElseThrow(() -> new Refusal("The density is 0 wherever it was sampled."));
        List<Peak<T>> peaks = new ArrayList<>();
        for (Hump<T> hump : humps) {
            if (hump.ceiling() >= best - DOUBT) {
                progress.check();
                T place = hump.climb();
                best = Math.max(best, hump.terrain().height(hump.branch(), place.doubleValue()));
                peaks.add(new Peak<>(hump.branch(), place));
            }
        }
        return peaks;
    }
}
