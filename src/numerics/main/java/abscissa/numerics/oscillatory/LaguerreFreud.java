package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The polynomials of x exp(imπx) on [-1, 1] in O(n), from their structure relation (x³ - x) p′[k] = P[k] p[k] + Q[k]
 * p[k-1] with quadratics P and Q (Milovanović and Cvetković 2005, Theorems 4.4 to 4.6 and 4.10).
 *
 * @param <T> the kind of real
 * @param ofLast the coefficients of P for the degree {@code recurrence.size()}, constant term first
 * @param ofBefore those of Q
 */
record LaguerreFreud<T extends Real<T>>(
        Recurrence<Complex<T>> recurrence, List<Complex<T>> ofLast, List<Complex<T>> ofBefore, Complex<T> rate) {
    private static final int MOST_STEPS = 40;

    static <T extends Real<T>> LaguerreFreud<T> of(
            long multiple, int count, Precision<T> precision, Progress progress) {
        Complex<T> zero = Complex.of(precision.zero());
        Complex<T> rate = Waves.imaginary(precision.pi().times(multiple));
        Complex<T> turned = rate.reciprocal().negate();
        List<Complex<T>> alpha = new ArrayList<>(List.of(turned.scalb(1)));
        List<Complex<T>> beta = new ArrayList<>(List.of(turned.times(multiple % 2 == 0 ? -2 : 2)));
        List<Complex<T>> p = List.of(zero, zero, zero);
        List<Complex<T>> q = p;
        List<Complex<T>> r = List.of(zero, zero, rate.negate());
        List<Complex<T>> rBefore = p;
        for (int k = 0; k < count; k++) {
            progress.report((double) k / count);
            Complex<T> a = alpha.get(k);
            List<Complex<T>> next = List.of(
                    a.times(r.get(0)).minus(p.get(0)).plus(1),
                    a.times(r.get(1)).minus(r.get(0)).minus(p.get(1)).plus(rate),
                    zero.plus(k + 1));
            q = new ArrayList<>();
            for (int power = 0; power < 3; power++) {
                Complex<T> term = beta.get(k)
                        .times(rBefore.get(power))
                        .minus(a.times(p.get(power).minus(next.get(power))));
                q.add(
                        power == 0
                                ? term
                                : term.plus(p.get(power - 1))
                                        .minus(next.get(power - 1))
                                        .minus(power == 1 ? 1 : 0));
            }
            beta.add(q.get(2).times(turned));
            rBefore = r;
            r = q.stream().map(beta.get(k + 1).reciprocal()::times).toList();
            alpha.add(r.get(1).plus(2 * k + 4).times(turned));
            p = next;
        }
        return new LaguerreFreud<>(new Recurrence<>(alpha, beta).first(count), p, q, rate);
    }

    /** The zeros of the last polynomial, by Newton's method on the balance that its differential equation imposes. */
    List<Complex<T>> zeros(Progress progress) {
        int digits = rate.re().arithmetic().digits();
        List<Complex<T>> zeros = new ArrayList<>(ComplexSpectrum.starts(recurrence, progress));
        double lastStep = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            List<List<Complex<T>>> rows = IntStream.range(0, zeros.size())
                    .mapToObj(j -> row(zeros, j))
                    .toList();
            List<Complex<T>> steps = new Elimination<>(rows, 2 * digits, progress).solution();
            double size = steps.stream().mapToDouble(Complex::log10Size).max().orElseThrow();
            IntStream.range(0, zeros.size())
                    .forEach(j -> zeros.set(j, zeros.get(j).minus(steps.get(j))));
            if (size < -0.6 * digits || size < -0.3 * digits && size >= lastStep) {
                return ComplexSpectrum.tidied(zeros, true);
            }
            lastStep = size;
        }
        throw new Refusal("Newton's method does not converge on the differential equation: take the method auto.");
    }

    /** The derivatives of one zero's imbalance by all zeros, and last the imbalance. */
    private List<Complex<T>> row(List<Complex<T>> zeros, int index) {
        Complex<T> x = zeros.get(index);
        Complex<T> quadratic =
                ofBefore.get(2).times(x).plus(ofBefore.get(1)).times(x).plus(ofBefore.get(0));
        Complex<T> pull =
                ofBefore.get(2).times(x).scalb(1).plus(ofBefore.get(1)).over(quadratic);
        Complex<T> toCentre = x.reciprocal();
        Complex<T> toRight = x.minus(1).reciprocal();
        Complex<T> toLeft = x.plus(1).reciprocal();
        Complex<T> imbalance =
                toCentre.scalb(1).plus(toRight).plus(toLeft).plus(rate).minus(pull);
        Complex<T> diagonal = pull.square()
                .minus(ofBefore.get(2).scalb(1).over(quadratic))
                .minus(toCentre.square().scalb(1))
                .minus(toRight.square())
                .minus(toLeft.square());
        List<Complex<T>> row = new ArrayList<>();
        for (int k = 0; k < zeros.size(); k++) {
            Complex<T> repulsion =
                    k == index ? x.arithmetic().zero() : x.minus(zeros.get(k)).reciprocal();
            row.add(repulsion.square().scalb(1));
            imbalance = imbalance.plus(repulsion.scalb(1));
            diagonal = diagonal.minus(row.get(k));
        }
        row.set(index, diagonal);
        row.add(imbalance);
        return row;
    }
}
