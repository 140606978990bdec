package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;

/** Exact constants that come out of computations. */
final class Constants {
    /** Enough for all that work in double precision asks of a constant, so that it is computed once. */
    private static final int LEAST_DIGITS = 66;

    private static final int COMPARED_DIGITS = 60;
    private static final MathContext SHORT = new MathContext(24);

    private Constants() {}

    /** The constant that a computation gives to any number of digits. */
    static Exact of(Function<Precision<BigReal>, BigReal> computation) {
        return Exact.of(Formula.computed(
                precision -> computation.apply(Precision.ofDigits(Math.max(LEAST_DIGITS, precision.digits())))));
    }

    /** The same constant as a short decimal, if it is one. */
    static Exact simplified(Exact constant) {
        Exact decimal = Exact.of(constant.in(Precision.ofDigits(COMPARED_DIGITS))
                .toBigDecimal()
                .round(SHORT)
                .stripTrailingZeros());
        return decimal.compareTo(constant) == 0 ? Exact.parse(written(decimal)) : constant;
    }

    /** 100 rather than 1e2. */
    private static String written(Exact decimal) {
        BigDecimal value = new BigDecimal(decimal.toString());
        return value.scale() < 0 && value.scale() > -SHORT.getPrecision() ? value.toPlainString() : decimal.toString();
    }

    static Exact massOf(Measure measure) {
        return simplified(
                of(precision -> measure.recurrence(1, precision, Progress.NONE).mass()));
    }
}
