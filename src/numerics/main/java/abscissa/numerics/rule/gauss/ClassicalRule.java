package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.measure.Classical;
import abscissa.numerics.measure.ClassicalImage;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A Gauss, Radau or Lobatto rule for a classical measure or its image, in O(n). All are made from the {@link Zeros} of
 * one Jacobi or Laguerre polynomial. Fixing an end raises the exponent there by 1. A Hermite rule is a Laguerre rule in
 * x², with 0 fixed if n is odd.
 *
 * @param fixesLeft whether the left end of the base measure is a node; likewise {@code fixesRight}
 */
record ClassicalRule(Measure measure, ClassicalImage image, int n, boolean fixesLeft, boolean fixesRight)
        implements Working.Construction {
    private static final int MOST_IN_DOUBLES = 10_000_000;
    private static final int MOST_BEYOND_DOUBLES = 1_000_000;

    /** The outermost zero is as close to its end as the power there is small, and costs as many digits. */
    private static final double LEAST_QUICK_POWER = 1e-6;

    /** Below this power doubles could not steer the march. */
    private static final Exact LEAST_POWER = Exact.of(1e-60);

    private static final Exact HALF = Exact.of(0.5);

    /** The rule with nodes at the ends of the support as asked, if the measure is classical. */
    static Optional<ClassicalRule> of(Measure measure, int n, boolean atLeft, boolean atRight) {
        return measure.classicalImage()
                .filter(image -> measure.hull().isPresent())
                .filter(image -> power(image.base(), true).compareTo(LEAST_POWER) > 0
                        && power(image.base(), false).compareTo(LEAST_POWER) > 0)
                .map(image -> image.scale().signum() > 0
                        ? new ClassicalRule(measure, image, n, atLeft, atRight)
                        : new ClassicalRule(measure, image, n, atRight, atLeft));
    }

    static int mostNodes(Precision<?> precision) {
        return Precision.DOUBLE.equals(precision) ? MOST_IN_DOUBLES : MOST_BEYOND_DOUBLES;
    }

    private static Exact power(Classical base, boolean left) {
        if (base instanceof Jacobi jacobi) {
            return (left ? jacobi.beta() : jacobi.alpha()).plus(Exact.ONE);
        }
        if (!left) {
            return Exact.ONE;
        }
        return base instanceof Hermite hermite
                ? hermite.mu().plus(HALF)
                : ((Laguerre) base).alpha().plus(Exact.ONE);
    }

    Rule rule(Precision<?> precision, Progress progress) {
        boolean plainLegendre = measure instanceof Jacobi jacobi && jacobi.isLegendre() && jacobi == image.base();
        if (plainLegendre
                && fixedEnds() == 0
                && n >= LegendreExpansion.LEAST_SIZE
                && Precision.DOUBLE.equals(precision)) {
            return new LegendreExpansion(n).rule(progress);
        }
        return Working.run(precision, progress, this);
    }

    private int fixedEnds() {
        return (fixesLeft ? 1 : 0) + (fixesRight ? 1 : 0);
    }

    @Override
    public <T extends Real<T>> Rule build(Working<T> working) {
        boolean squared = image.base() instanceof Hermite;
        boolean atLeft = squared ? n % 2 == 1 : fixesLeft;
        Equation<T> plain = new Equation<>(
                squared ? n / 2 : n - fixedEnds(),
                power(image.base(), true).in(working.arithmetic()),
                power(image.base(), false).in(working.arithmetic()),
                image.base() instanceof Jacobi);
        double leastPower = plain.leftPower().min(plain.rightPower()).doubleValue();
        working.afford(Math.log10(n) / 2 - Math.min(Math.log10(leastPower), 0));
        Scaled<T> mass = mass(working);
        Placement<T> placement = new Placement<>(measure, image, n, working);
        Rows<T> rows = Rows.of(n, working);
        Scaled<T> factor = mass;
        if (plain.degree() > 0) {
            Scaled<T> sum = freeRows(plain, atLeft, leastPower, placement, rows, working);
            factor = mass.times(addedMass(plain, atLeft)).over(sum);
        }
        for (boolean left : new boolean[] {true, false}) {
            if (left ? atLeft : fixesRight) {
                Scaled<T> share = endShare(left ? plain : plain.mirrored(), fixedEnds() == 2, working.progress());
                placement.putEnd(left, share.times(mass).over(factor), rows);
            }
        }
        Rule.Builder rule = rows.rule(factor).degree(2 * n - 1 - fixedEnds());
        if (fixedEnds() > 0) {
            addMatrix(rule, plain, mass, placement, working);
        }
        return rule.build();
    }

    /** Fills in the rows between the fixed ends, and gives the sum of the weights of their own Gauss rule. */
    private <T extends Real<T>> Scaled<T> freeRows(
            Equation<T> plain,
            boolean atLeft,
            double leastPower,
            Placement<T> placement,
            Rows<T> rows,
            Working<T> working) {
        Equation<T> raised = new Equation<>(
                plain.degree(),
                plain.leftPower().plus(atLeft ? 1 : 0),
                plain.rightPower().plus(fixesRight ? 1 : 0),
                plain.bounded());
        Walker<T> walker = working.wantsDoubles() && leastPower >= LEAST_QUICK_POWER
                ? Walker.quickest(raised)
                : new PreciseWalker<>(raised);
        return new Zeros<>(walker, working.progress()).sendTo((index, zero) -> {
            Scaled<T> weight = atLeft ? zero.weight().over(zero.point().left()) : zero.weight();
            placement.put(
                    atLeft ? index + 1 : index,
                    zero.point(),
                    fixesRight ? weight.over(zero.point().right()) : weight,
                    rows);
        });
    }

    private <T extends Real<T>> Scaled<T> mass(Working<T> working) {
        T mass = measure.recurrence(1, working.arithmetic(), Progress.NONE).mass();
        if (Math.abs(mass.log10Abs()) < 200) {
            return Scaled.of(mass);
        }
        BigReal wide = measure.recurrence(
                        1, Precision.ofDigits(working.arithmetic().digits()), Progress.NONE)
                .mass();
        if (!(Math.abs(wide.log10Abs()) < 1e8)) {
            throw new Refusal("The mass of the measure is past the limit of 10^(10^8); normalized(...) has the same"
                    + " nodes, with weights that sum to 1.");
        }
        return Scaled.of(wide).in(working.arithmetic());
    }

    /** The mean of the product of the distances from the fixed ends. */
    private <T extends Real<T>> T addedMass(Equation<T> plain, boolean atLeft) {
        T product = atLeft ? plain.leftPower() : plain.leftPower().arithmetic().one();
        if (!plain.bounded()) {
            return product;
        }
        product = fixesRight ? product.times(plain.rightPower()) : product;
        for (int end = 0; end < fixedEnds(); end++) {
            product = product.scalb(1)
                    .over(plain.leftPower().plus(plain.rightPower()).plus(end));
        }
        return product;
    }

    /** The share of the mass at the left end, as a product: the mass less the other weights would cancel. */
    private static <T extends Real<T>> Scaled<T> endShare(Equation<T> plain, boolean bothFixed, Progress progress) {
        T near = plain.leftPower();
        T far = plain.rightPower().plus(bothFixed ? 1 : 0);
        T sum = near.plus(far);
        Scaled<T> share = Scaled.of(
                bothFixed
                        ? plain.rightPower().over(near.plus(plain.rightPower()))
                        : near.arithmetic().one());
        for (int k = 1; k <= plain.degree(); k++) {
            if (k % 4096 == 0) {
                progress.check();
            }
            share = share.times(
                    plain.bounded()
                            ? far.plus(k - 1.0).times(k).over(near.plus(k).times(sum.plus(k - 1.0)))
                            : near.plus(k).reciprocal().times(k));
        }
        return share;
    }

    /** Adds the recurrence whose Gauss rule this is. In doubles its entries are computed when they are read. */
    private <T extends Real<T>> void addMatrix(
            Rule.Builder rule, Equation<T> plain, Scaled<T> mass, Placement<T> placement, Working<T> working) {
        Classical.Coefficients<T> given = image.base().coefficients(working.arithmetic());
        T corner = fixesLeft ? corner(plain) : corner(plain.mirrored()).negate();
        IntFunction<T> alpha = k -> placement.moved(k == n - 1 ? corner : given.alpha(k));
        IntFunction<T> beta = k -> k == 0
                ? mass.value()
                : placement.squaredScale().times(k == n - 1 && fixedEnds() == 2 ? lastCoupling(plain) : given.beta(k));
        rule.quantity(Quantity.list("alpha", working.numbers(n, alpha)))
                .quantity(Quantity.list("beta", working.numbers(n, beta)));
    }

    /** The last diagonal entry, when the left end is fixed (Gautschi 2004). */
    private <T extends Real<T>> T corner(Equation<T> plain) {
        int free = plain.degree();
        T index = plain.leftPower().plus(plain.rightPower()).plus(2.0 * free);
        if (fixedEnds() == 2) {
            return plain.rightPower().minus(plain.leftPower()).over(index);
        }
        if (!plain.bounded() || free == 0) {
            return index.arithmetic().of(plain.bounded() ? -1 : free);
        }
        return plain.rightPower()
                .plus(free - 1.0)
                .times(2.0 * free)
                .over(index.minus(2).times(index.minus(1)))
                .minus(1);
    }

    private static <T extends Real<T>> T lastCoupling(Equation<T> plain) {
        int free = plain.degree();
        T index = plain.leftPower().plus(plain.rightPower()).plus(2.0 * free);
        T coupling = plain.leftPower()
                .plus(free)
                .times(plain.rightPower().plus(free))
                .scalb(2)
                .over(index.square());
        return free == 0 ? coupling : coupling.times(index.minus(free + 1.0)).over(index.minus(1));
    }
}
