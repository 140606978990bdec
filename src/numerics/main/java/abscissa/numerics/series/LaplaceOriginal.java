package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import java.util.Optional;
import java.util.function.Function;

/** A formula in x that is claimed to have the terms of a series as its Laplace transform. */
final class LaplaceOriginal {
    private static final Precision<DoubleDouble> FINE = Precision.DOUBLE_DOUBLE;
    private static final int DIGITS = 9;
    private static final double FADED = 600;
    private static final double TOLERANCE = 1e-7;

    private final Formula formula;

    /** The last series that passed, since a check costs more than a sum. */
    private volatile Optional<TermSeries> passed = Optional.empty();

    LaplaceOriginal(Formula formula) {
        this.formula = formula;
    }

    Formula formula() {
        return formula;
    }

    /** Compares the transform with the first two terms, and refuses a series that diverges. */
    void check(TermSeries series, Progress progress) {
        if (passed.equals(Optional.of(series))) {
            return;
        }
        for (long k = series.from(); k <= series.from() + 1; k++) {
            Integral<DoubleDouble> transform = transform(k, fraction -> progress.check());
            if (!transform.isSettled()) {
                throw new Refusal("The original has no Laplace transform at k = " + k + ". " + transform.failure());
            }
            Complex<DoubleDouble> term = series.added(k, k + 1, FINE, Progress.NONE)
                    .times(series.sign(k))
                    .value();
            if (!(term.minus(transform.value()).magnitude()
                    <= TOLERANCE * transform.magnitude().doubleValue())) {
                throw new Refusal("This is not the original of the term: at k = " + k + " its Laplace transform is "
                        + ContourSum.text(transform.value()) + " and the term is " + ContourSum.text(term) + ".");
            }
        }
        if (series.to().isEmpty() && !series.alternating() && staysAtZero()) {
            throw new Refusal("The series diverges: its original does not vanish at 0, so the terms fall no faster"
                    + " than 1/k towards infinity.");
        }
        passed = Optional.of(series);
    }

    private boolean staysAtZero() {
        return Values.staysLarge(formula.with("x", Formula.parse("1/x")), "x", -Values.FAR_DIGITS.digits() / 3.0);
    }

    /** Most originals have faded long before they overflow; only for the others is the whole half-line searched. */
    private Integral<DoubleDouble> transform(long k, Progress progress) {
        Integrator<DoubleDouble> integrator = Integrator.of(FINE, DIGITS, progress);
        Function<DoubleDouble, Complex<DoubleDouble>> values = Values.of(formula, "x", FINE);
        DoubleDouble rate = Values.whole(k, FINE);
        Function<DoubleDouble, Complex<DoubleDouble>> integrand =
                t -> values.apply(t.over(rate)).times(t.negate().exp().over(rate));
        Integral<DoubleDouble> plain = integrator.integrateComplex(integrand, FINE.zero(), FINE.of(FADED));
        if (plain.isSettled()
                && integrand.apply(FINE.of(FADED)).log10Size()
                        < plain.magnitude().log10Abs() - 2 * DIGITS) {
            return plain;
        }
        return integrator.integrate(
                formula, Density.of(Formula.parse("exp(-" + k + "*x)"), Exact.ZERO, Exact.INFINITY));
    }
}
