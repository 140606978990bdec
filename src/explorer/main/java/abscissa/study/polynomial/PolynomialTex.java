package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Hessenberg;
import java.math.MathContext;
import java.util.List;

/** The first monic polynomials, typeset, with fractions where the coefficients are simple ones. */
final class PolynomialTex {
    private static final int MOST_SHOWN = 4;
    private static final int LONGEST_LINE = 112;
    private static final long LARGEST_DENOMINATOR = 5000;
    private static final MathContext SHOWN = new MathContext(4);

    private PolynomialTex() {}

    static String ofFirst(Measure measure, int degree, Progress progress) {
        Hessenberg<DoubleDouble> recurrence = Basis.recurrenceOf(measure, Math.min(degree, MOST_SHOWN), progress);
        List<Series<DoubleDouble>> polynomials =
                recurrence.valuesAt(Series.variable(DoubleDouble.of(0), recurrence.size()));
        StringBuilder line = new StringBuilder("\\pi_0 = 1");
        for (int k = 1; k <= recurrence.size(); k++) {
            String next = ",\\quad \\pi_" + k + " = " + monic(polynomials.get(k), k);
            if (k > 1 && (line + next).replaceAll("\\\\frac|\\\\quad|[{}]", "").length() > LONGEST_LINE) {
                break;
            }
            line.append(next);
        }
        return line.toString();
    }

    private static String monic(Series<DoubleDouble> polynomial, int degree) {
        StringBuilder tex = new StringBuilder(power(degree));
        double scale = 0;
        for (int j = 0; j < degree; j++) {
            double size = polynomial
                    .coefficient(j)
                    .over(polynomial.coefficient(degree))
                    .magnitude();
            scale = Math.max(scale, Math.pow(size, 1.0 / (degree - j)));
        }
        for (int j = degree - 1; j >= 0; j--) {
            DoubleDouble coefficient = polynomial.coefficient(j).over(polynomial.coefficient(degree));
            if (coefficient.isFinite() && coefficient.magnitude() > 1e-24 * Math.pow(scale, degree - j)) {
                String size = number(coefficient.abs());
                tex.append(coefficient.signum() < 0 ? " - " : " + ")
                        .append(size.equals("1") && j > 0 ? "" : size)
                        .append(power(j));
            }
        }
        return tex.toString();
    }

    private static String power(int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? "x" : "x^" + exponent;
    }

    /** A fraction that is right to nearly all digits, or else a rounded decimal. */
    private static String number(DoubleDouble value) {
        for (long denominator = 1; denominator <= LARGEST_DENOMINATOR && value.magnitude() < 1e6; denominator++) {
            long numerator = Math.round(value.times(denominator).doubleValue());
            if (value.times(denominator).minus(numerator).magnitude() < 1e-22 * numerator) {
                return denominator == 1 ? Long.toString(numerator) : "\\frac{" + numerator + "}{" + denominator + "}";
            }
        }
        return Formula.of(value.toBigDecimal().round(SHOWN)).tex();
    }
}
