package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The sines and cosines of the multiples of π/(2N), and the sums of a cosine series at them, in any precision. */
final class Circle<T extends Real<T>> {
    /** Up to this many terms the plain sums beat three complex FFTs. */
    private static final int MOST_DIRECT_TERMS = 700;

    private final int quarter;
    private final Precision<T> precision;
    private final List<T> sines = new ArrayList<>();

    Circle(int quarter, Precision<T> precision) {
        this.quarter = quarter;
        this.precision = precision;
        // The addition theorem needs only 2√N angles, and adds positive terms.
        int stride = (int) Math.sqrt(quarter) + 1;
        T unit = precision.pi().over(2.0 * quarter);
        List<Complex<T>> fine = IntStream.range(0, stride)
                .mapToObj(step -> turn(unit.times(step)))
                .toList();
        for (int start = 0; start < quarter; start += stride) {
            Complex<T> coarse = turn(unit.times(start));
            for (Complex<T> step : fine.subList(0, Math.min(stride, quarter - start))) {
                sines.add(coarse.im().times(step.re()).plus(coarse.re().times(step.im())));
            }
        }
        sines.add(precision.one());
    }

    T sin(long multiple) {
        int place = Math.floorMod(multiple, 4 * quarter);
        int inHalf = place % (2 * quarter);
        T size = sines.get(Math.min(inHalf, 2 * quarter - inHalf));
        return place > 2 * quarter ? size.negate() : size;
    }

    T cos(long multiple) {
        return sin(multiple + quarter);
    }

    /** The sums of terms[k] cos kθ at the angles θ = (2j + shift)π/(2N), where the shift is 0 or 1, up to π. */
    List<T> cosineSums(List<T> terms, int shift, Progress progress) {
        int count = quarter + 1 - shift;
        if (terms.size() > MOST_DIRECT_TERMS) {
            return byChirp(terms, shift, count, progress);
        }
        List<T> sums = new ArrayList<>(Collections.nCopies(count, precision.zero()));
        for (int j = 0; 2 * j < count; j++) {
            progress.report(2.0 * j / count);
            T even = everyOther(terms, 0, 2 * j + shift);
            T odd = everyOther(terms, 1, 2 * j + shift);
            sums.set(j, even.plus(odd));
            sums.set(count - 1 - j, even.minus(odd));
        }
        return sums;
    }

    private T everyOther(List<T> terms, int first, long angle) {
        T sum = precision.zero();
        for (int k = first; k < terms.size(); k += 2) {
            if (!terms.get(k).isZero()) {
                sum = sum.plus(terms.get(k).times(cos(k * angle)));
            }
        }
        return sum;
    }

    /** Bluestein (1970): 2kj = k² + j² - (j - k)² turns the sums into a convolution. */
    private List<T> byChirp(List<T> terms, int shift, int count, Progress progress) {
        int length = Integer.highestOneBit(2 * (terms.size() + count) - 3);
        Circle<T> roots = new Circle<>(length / 4, precision);
        List<Complex<T>> signal = new ArrayList<>(Collections.nCopies(length, Complex.of(precision.zero())));
        List<Complex<T>> chirp = new ArrayList<>(signal);
        for (int k = 0; k < terms.size(); k++) {
            signal.set(k, root((long) k * (k + shift)).times(terms.get(k)));
        }
        for (int lag = 1 - terms.size(); lag < count; lag++) {
            chirp.set(lag & (length - 1), root(-(long) lag * lag));
        }
        roots.fourier(signal, 1, progress.part(0, 0.33));
        roots.fourier(chirp, 1, progress.part(0.33, 0.67));
        for (int frequency = 0; frequency < length; frequency++) {
            signal.set(frequency, signal.get(frequency).times(chirp.get(frequency)));
        }
        roots.fourier(signal, -1, progress.part(0.67, 1));
        return IntStream.range(0, count)
                .mapToObj(j -> signal.get(j).times(root((long) j * j)).re().over(length))
                .toList();
    }

    /** The radix-2 transform of 4N values, in place. */
    private void fourier(List<Complex<T>> values, int sign, Progress progress) {
        int length = values.size();
        int bits = Integer.numberOfTrailingZeros(length);
        for (int place = 0; place < length; place++) {
            int reversed = Integer.reverse(place) >>> (Integer.SIZE - bits);
            if (place < reversed) {
                Collections.swap(values, place, reversed);
            }
        }
        for (int level = 0; level < bits; level++) {
            int half = 1 << level;
            for (int offset = 0; offset < half; offset++) {
                progress.report((level + (double) offset / half) / bits);
                Complex<T> twiddle = root((long) sign * offset * (length / (2 * half)));
                for (int place = offset; place < length; place += 2 * half) {
                    Complex<T> turned = values.get(place + half).times(twiddle);
                    values.set(place + half, values.get(place).minus(turned));
                    values.set(place, values.get(place).plus(turned));
                }
            }
        }
    }

    private Complex<T> root(long multiple) {
        return Complex.of(cos(multiple), sin(multiple));
    }

    private Complex<T> turn(T angle) {
        return Complex.of(angle.cos(), angle.sin());
    }
}
