package abscissa.study.result;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.Arrays;
import java.util.List;

/** Takes results from the precision that they were worked in to the one that was asked for. */
public final class Rounded {
    private Rounded() {}

    /** The values in the precision; doubles keep an exponent of their own, so none overflows or underflows. */
    public static Numbers numbers(List<? extends Real<?>> values, Precision<?> precision) {
        if (!Precision.DOUBLE.equals(precision)) {
            return Numbers.of(values.stream().<Real<?>>map(precision::of).toList());
        }
        double[] mantissas = new double[values.size()];
        int[] exponents = new int[values.size()];
        for (int index = 0; index < mantissas.length; index++) {
            Real<?> value = values.get(index);
            double size = value.log10Abs();
            exponents[index] = Double.isFinite(size) && Math.abs(size) > 300 ? (int) (size / Math.log10(2)) : 0;
            mantissas[index] = value.scalb(-exponents[index]).doubleValue();
        }
        return Arrays.stream(exponents).allMatch(exponent -> exponent == 0)
                ? Numbers.sharing(mantissas)
                : Numbers.sharing(mantissas, exponents);
    }
}
