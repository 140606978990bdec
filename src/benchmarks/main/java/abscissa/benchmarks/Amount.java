package abscissa.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** A measured time or size. */
record Amount(double value, boolean isTime) {
    static Amount seconds(double seconds) {
        return new Amount(seconds, true);
    }

    static Amount bytes(double bytes) {
        return new Amount(bytes, false);
    }

    static String rounded(double number, int digits) {
        return new BigDecimal(number, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public String toString() {
        if (!isTime) {
            return rounded(value / 1e6, 3) + " MB";
        }
        if (value < 1e-3) {
            return rounded(value * 1e6, 3) + " µs";
        }
        return value < 1 ? rounded(value * 1e3, 3) + " ms" : rounded(value, 3) + " s";
    }
}
