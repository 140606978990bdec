package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The inverse of a density's distribution function, from a table of cells with the mass before each.
 *
 * @param <T> the kind of real
 */
final class Quantiles<T extends Real<T>> {
    private static final Memo<List<?>, Quantiles<?>> RECENT = new Memo<>(8);
    private static final int LEAST_PANEL = 16;

    private final Profile<T> profile;
    private final boolean centred;
    private final List<Arm.Cell<T>> cells = new ArrayList<>();

    /** The mass before each cell, and after the last. */
    private final List<T> before = new ArrayList<>();

    /** The mass up to the right end of each curve. */
    private final List<T> upToCut = new ArrayList<>();

    private Quantiles(Measure measure, Profile<T> profile, Progress progress) {
        this.profile = profile;
        Precision<T> precision = profile.from().arithmetic();
        centred = profile.reach().isFinite() && measure.isSymmetric();
        Reference reference = Reference.of(Formula.of(1), measure, Precision.DOUBLE, progress);
        T expected = reference
                .real()
                .orElseThrow(() -> new Refusal("The density has no finite mass. " + reference.reason()))
                .get(0, precision);
        if (expected.signum() <= 0 || !expected.isFinite()) {
            throw new Refusal(
                    "The mass is 0, negative or past the limit of double precision, so there are no quantiles.");
        }
        Rule gauss = Gauss.family()
                .rule(
                        Jacobi.legendre(0, 1),
                        Math.max(LEAST_PANEL, precision.digits() / 2),
                        precision,
                        fraction -> progress.check());
        PlainRule<T> panel = PlainRule.of(gauss, precision, "A panel");
        before.add(precision.zero());
        for (Curve<T> curve : profile.curves()) {
            boolean endless = !curve.from().isFinite() || !curve.to().isFinite();
            T unit = endless ? precision.one() : curve.to().minus(curve.from()).scalb(-1);
            if (curve.from().isFinite()) {
                add(new Arm<>(curve.formula(), curve.left(), unit, panel).cells(endless, expected, progress));
            }
            if (curve.to().isFinite()) {
                add(new Arm<>(curve.formula(), curve.right(), unit.negate(), panel).cells(endless, expected, progress));
            }
            upToCut.add(mass());
        }
        if (!(mass().over(expected).minus(1).magnitude() < 1e-14)) {
            throw Arm.unresolved();
        }
    }

    @SuppressWarnings("unchecked") // The key holds the profile, and with it the kind of real.
    static <T extends Real<T>> Quantiles<T> of(Measure measure, Precision<T> precision, Progress progress) {
        Profile<T> profile = Profile.of(measure, precision, progress);
        return (Quantiles<T>) RECENT.get(List.of(profile), () -> new Quantiles<>(measure, profile, progress));
    }

    private void add(List<Arm.Cell<T>> more) {
        for (Arm.Cell<T> cell : more) {
            before.add(mass().plus(cell.mass()));
            cells.add(cell);
        }
    }

    T mass() {
        return before.get(before.size() - 1);
    }

    /** The least place in the hull with this share of the mass to its left. It may be infinite. */
    T at(T share, Progress progress) {
        T one = share.arithmetic().one();
        if (Digits.isNoise(share, one)) {
            return profile.from();
        }
        T wanted = share.times(mass());
        // Where the density vanishes, rounding in the mass would move a quantile far; such places are cuts or centres.
        for (int curve = 0; curve < upToCut.size(); curve++) {
            if (Digits.isNoise(upToCut.get(curve).minus(wanted), mass())) {
                return Digits.isNoise(share.minus(1), one)
                        ? endOfMass()
                        : profile.curves().get(curve).to();
            }
        }
        if (centred && Digits.isNoise(share.minus(0.5), one)) {
            return profile.from().plus(profile.to()).scalb(-1);
        }
        int found = Collections.binarySearch(before, wanted);
        int cell = Math.max(0, Math.min(cells.size() - 1, found < 0 ? -found - 2 : found));
        return cells.get(cell).placeOf(wanted.minus(before.get(cell)), progress);
    }

    /** The right end of the last curve that is not 0, however little mass it has. */
    private T endOfMass() {
        int last = upToCut.size() - 1;
        while (last > 0
                && upToCut.get(last).minus(upToCut.get(last - 1)).isZero()
                && isZero(profile.curves().get(last))) {
            last--;
        }
        return profile.curves().get(last).to();
    }

    private boolean isZero(Curve<T> curve) {
        return curve.at(Profile.pointBetween(curve.from(), curve.to()))
                .mantissa()
                .isZero();
    }
}
