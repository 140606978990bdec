package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The rows of a rule as they come in, from several threads, with weights that still lack a common factor. */
interface Rows<T extends Real<T>> {
    void put(int row, T node, Scaled<T> weight);

    /** Starts the rule, with all weights multiplied by the factor. */
    Rule.Builder rule(Scaled<T> factor);

    static <T extends Real<T>> Rows<T> of(int size, Working<T> working) {
        return working.wantsDoubles()
                ? new Packed<>(new double[size], new double[size], new float[size], new int[size])
                : new Boxed<>(
                        new ArrayList<>(Collections.nCopies(size, null)),
                        new ArrayList<>(Collections.nCopies(size, null)),
                        working);
    }

    /** Rows in any precision. */
    record Boxed<T extends Real<T>>(List<T> nodes, List<Scaled<T>> weights, Working<T> working) implements Rows<T> {
        @Override
        public void put(int row, T node, Scaled<T> weight) {
            nodes.set(row, node);
            weights.set(row, weight);
        }

        @Override
        public Rule.Builder rule(Scaled<T> factor) {
            return working.rule(Spectrum.of(
                    nodes.size(), nodes::get, row -> weights.get(row).times(factor)));
        }
    }

    /**
     * Rows in doubles.
     *
     * @param errors the relative rounding errors of the mantissas, so that a weight is rounded only once
     */
    record Packed<T extends Real<T>>(double[] nodes, double[] mantissas, float[] errors, int[] exponents)
            implements Rows<T> {
        @Override
        public void put(int row, T node, Scaled<T> weight) {
            double mantissa = weight.mantissa().doubleValue();
            nodes[row] = node.doubleValue() + 0.0;
            mantissas[row] = mantissa;
            errors[row] = mantissa == 0
                    ? 0
                    : (float) (weight.mantissa().minus(mantissa).doubleValue() / mantissa);
            exponents[row] = weight.exponent();
        }

        @Override
        public Rule.Builder rule(Scaled<T> factor) {
            double high = factor.mantissa().doubleValue();
            double error = factor.mantissa().minus(high).doubleValue() / high;
            for (int row = 0; row < nodes.length; row++) {
                mantissas[row] = Math.fma(mantissas[row], high, mantissas[row] * high * (errors[row] + error));
                exponents[row] += factor.exponent();
            }
            return Working.inDoubles(nodes, mantissas, exponents);
        }
    }
}
