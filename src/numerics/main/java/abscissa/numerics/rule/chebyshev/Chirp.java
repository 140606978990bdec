package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A block of the discrete Fourier transform of any period, as a convolution with a chirp (Bluestein 1970). The cosine
 * transforms need only half the rows or half the columns, which makes the convolution shorter than the one that a
 * general FFT would run.
 */
final class Chirp {
    private static final Plans<DoubleFFT_1D> FFTS = new Plans<>(DoubleFFT_1D::new);

    private final int firstInput;
    private final int inputs;
    private final int outputs;
    private final int length;
    private final DoubleFFT_1D fft;
    private final double[] chirp;
    private final double[] spectrum;

    /** Plans the sums over k of z[k] exp(2πi km / period), for k from {@code firstInput} and m from 0. */
    Chirp(int period, int firstInput, int inputs, int outputs) {
        this.firstInput = firstInput;
        this.inputs = inputs;
        this.outputs = outputs;
        length = Integer.highestOneBit(2 * (inputs + outputs) - 3);
        fft = FFTS.of(length);
        chirp = new double[2 * period + 2];
        for (int t = 0; 2 * t <= period; t++) {
            // The square is reduced exactly, or the angle would lose as many digits as the period has.
            double angle = Math.PI * (((long) t * t + period) % (2L * period) - period) / period;
            chirp[2 * t] = Math.cos(angle);
            chirp[2 * t + 1] = Math.sin(angle);
            double mirrored = period % 2 == 0 ? 1 : -1;
            chirp[2 * (period - t)] = mirrored * chirp[2 * t];
            chirp[2 * (period - t) + 1] = mirrored * chirp[2 * t + 1];
        }
        spectrum = buffer();
        for (int lag = 1 - inputs; lag < outputs; lag++) {
            int place = 2 * (lag & (length - 1));
            int distance = 2 * Math.abs(lag - firstInput);
            spectrum[place] = chirp[distance] / length;
            spectrum[place + 1] = -chirp[distance + 1] / length;
        }
        fft.complexForward(spectrum);
    }

    /** Room for the inputs, as pairs of real and imaginary parts. */
    double[] buffer() {
        return new double[2 * length];
    }

    /** Replaces the inputs at the start of the buffer by the sums. */
    void transform(double[] buffer, Progress progress) {
        for (int k = 0; k < inputs; k++) {
            multiply(buffer, k, chirp, Math.abs(firstInput + k));
        }
        fft.complexForward(buffer);
        progress.check();
        for (int frequency = 0; frequency < length; frequency++) {
            multiply(buffer, frequency, spectrum, frequency);
        }
        fft.complexInverse(buffer, false);
        for (int m = 0; m < outputs; m++) {
            multiply(buffer, m, chirp, m);
        }
    }

    private static void multiply(double[] target, int place, double[] factors, int factor) {
        double re = target[2 * place];
        double im = target[2 * place + 1];
        target[2 * place] = re * factors[2 * factor] - im * factors[2 * factor + 1];
        target[2 * place + 1] = re * factors[2 * factor + 1] + im * factors[2 * factor];
    }
}
