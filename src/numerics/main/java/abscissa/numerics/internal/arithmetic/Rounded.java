package abscissa.numerics.internal.arithmetic;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.Arrays;
import java.util.List;

/** Takes results from the precision that they were worked in to the one that was asked for. None overflows or underflows. */
public final class Rounded {
    /** Beyond this decimal exponent the second double of a pair loses digits. */
    private static final int ORDINARY_EXPONENT = 280;

    private Rounded() {}

    public static Numbers numbers(List<? extends Real<?>> values, Precision<?> precision) {
        if (Precision.DOUBLE.equals(precision)) {
            return doubles(values);
        }
        Precision<?> holding =
                values.stream().allMatch(Rounded::isOrdinary) ? precision : Precision.ofDigits(precision.digits());
        return Numbers.of(values.stream().<Real<?>>map(holding::of).toList());
    }

    public static Numbers numbers(Numbers values, Precision<?> precision) {
        return numbers(values.toList(Precision.ofDigits(values.digits() + 2)), precision);
    }

    /** Doubles if those are asked for; else the values as they are, since their guard digits help to settle them. */
    public static Numbers ifDouble(List<? extends Real<?>> values, Precision<?> precision) {
        return Precision.DOUBLE.equals(precision) ? doubles(values) : Numbers.of(values);
    }

    /** Those beyond the range of a double get an exponent of their own. */
    private static Numbers doubles(List<? extends Real<?>> values) {
        double[] mantissas = new double[values.size()];
        int[] exponents = new int[values.size()];
        for (int index = 0; index < mantissas.length; index++) {
            Real<?> value = values.get(index);
            exponents[index] = isOrdinary(value) ? 0 : (int) value.log2Abs();
            mantissas[index] = (exponents[index] == 0 ? value : value.scalb(-exponents[index])).doubleValue();
        }
        return Arrays.stream(exponents).allMatch(exponent -> exponent == 0)
                ? Numbers.sharing(mantissas)
                : Numbers.sharing(mantissas, exponents);
    }

    private static boolean isOrdinary(Real<?> value) {
        return value.isZero() || !value.isFinite() || Math.abs(value.log10Abs()) <= ORDINARY_EXPONENT;
    }
}
