package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import java.util.Arrays;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * The values of a cosine series at equally spaced angles, in doubles and in O(n log n) for every n. Unlike the usual
 * definitions of the transforms, these halve no term.
 */
final class CosineSums {
    private static final Plans<DoubleDCT_1D> POWERS_OF_TWO = new Plans<>(DoubleDCT_1D::new);
    private static final Plans<Chirp> ODD_ENDS = new Plans<>(n -> new Chirp(n, -(n / 2), n, n / 2 + 1));
    private static final Plans<Midpoints> MIDPOINTS = new Plans<>(Midpoints::of);

    private CosineSums() {}

    /** The sums at the angles jπ/N, j = 0..N, of N + 1 terms: a DCT-I. */
    static double[] atEnds(double[] terms, Progress progress) {
        int n = terms.length - 1;
        if (n == 1) {
            return new double[] {terms[0] + terms[1], terms[0] - terms[1]};
        }
        if (n % 2 == 1) {
            return atOddEnds(terms, progress);
        }
        if (isEven(terms)) {
            return mirrored(atEnds(evenTerms(terms), progress), n + 1);
        }
        int half = n / 2;
        double[] sums = new double[half + 1];
        double[] differences = new double[half];
        for (int k = 0; k < half; k++) {
            sums[k] = terms[k] + terms[n - k];
            differences[k] = terms[k] - terms[n - k];
        }
        sums[half] = terms[half];
        double[] atEven = atEnds(sums, progress);
        double[] atOdd = atMidpoints(differences, progress);
        double[] values = new double[n + 1];
        for (int j = 0; j < half; j++) {
            values[2 * j] = atEven[j];
            values[2 * j + 1] = atOdd[j];
        }
        values[n] = atEven[half];
        return values;
    }

    /** The sums at the angles (j + ½)π/n, j = 0..n-1, of n terms: a DCT-III. It may overwrite the terms. */
    static double[] atMidpoints(double[] terms, Progress progress) {
        int n = terms.length;
        progress.check();
        if (n % 2 == 0 && isEven(terms)) {
            return mirrored(atMidpoints(evenTerms(terms), progress), n);
        }
        if (Integer.bitCount(n) > 1) {
            return MIDPOINTS.of(n).sums(terms, progress);
        }
        POWERS_OF_TWO.of(n).inverse(terms, false);
        return terms;
    }

    /** For odd N the angles 2πm/N and π - 2πm/N give two real, even transforms, which share one complex one. */
    private static double[] atOddEnds(double[] terms, Progress progress) {
        int n = terms.length - 1;
        int half = n / 2;
        Chirp chirp = ODD_ENDS.of(n);
        double[] buffer = chirp.buffer();
        for (int k = 0; k <= half; k++) {
            double share = k == 0 ? 1 : 0.5;
            double re = share * (terms[k] + terms[n - k]);
            double im = (k % 2 == 0 ? share : -share) * (terms[k] - terms[n - k]);
            buffer[2 * (half + k)] = re;
            buffer[2 * (half + k) + 1] = im;
            buffer[2 * (half - k)] = re;
            buffer[2 * (half - k) + 1] = im;
        }
        chirp.transform(buffer, progress);
        double[] values = new double[n + 1];
        for (int m = 0; m <= half; m++) {
            values[2 * m] = buffer[2 * m];
            values[n - 2 * m] = buffer[2 * m + 1];
        }
        return values;
    }

    private static boolean isEven(double[] terms) {
        for (int k = 1; k < terms.length; k += 2) {
            if (terms[k] != 0) {
                return false;
            }
        }
        return true;
    }

    private static double[] evenTerms(double[] terms) {
        double[] even = new double[(terms.length + 1) / 2];
        Arrays.setAll(even, k -> terms[2 * k]);
        return even;
    }

    private static double[] mirrored(double[] firstHalf, int count) {
        double[] values = Arrays.copyOf(firstHalf, count);
        for (int j = 0; j < firstHalf.length; j++) {
            values[count - 1 - j] = firstHalf[j];
        }
        return values;
    }

    /** The DCT-III as the real part of half a Fourier transform of the same length (Makhoul 1980). */
    private record Midpoints(Chirp chirp, double[] cosines, double[] sines) {
        static Midpoints of(int n) {
            double[] cosines = new double[n / 2 + 1];
            double[] sines = new double[n / 2 + 1];
            Arrays.setAll(cosines, k -> Math.cos(Math.PI * k / (2.0 * n)));
            Arrays.setAll(sines, k -> Math.sin(Math.PI * k / (2.0 * n)));
            return new Midpoints(new Chirp(n, 0, n / 2 + 1, n), cosines, sines);
        }

        double[] sums(double[] terms, Progress progress) {
            int n = terms.length;
            double[] buffer = chirp.buffer();
            for (int k = 0; 2 * k <= n; k++) {
                double partner = k == 0 || 2 * k == n ? 0 : terms[n - k];
                buffer[2 * k] = terms[k] * cosines[k] + partner * sines[k];
                buffer[2 * k + 1] = terms[k] * sines[k] - partner * cosines[k];
            }
            chirp.transform(buffer, progress);
            for (int m = 0; m < n; m++) {
                terms[2 * m < n ? 2 * m : 2 * n - 1 - 2 * m] = buffer[2 * m];
            }
            return terms;
        }
    }
}
