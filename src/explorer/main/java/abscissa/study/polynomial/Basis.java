package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.figure.Grid;
import abscissa.study.measure.MeasureDrawing;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The polynomials of a measure or a Sobolev product, as pictures need them.
 *
 * @param recurrence for the degrees up to {@code degree}, and one column more where that polynomial has a norm
 */
record Basis(Measure measure, Hessenberg<DoubleDouble> recurrence, int degree) {
    /** The highest degree that is drawn; a screen resolves no more. */
    static final int MOST_DRAWN = 200;

    static Basis of(Measure measure, int asked, Progress progress) {
        int degree = Math.min(asked, MOST_DRAWN - 1);
        try {
            return new Basis(measure, recurrenceOf(measure, degree + 1, progress), degree);
        } catch (Refusal lastHasNoNorm) {
            return new Basis(measure, recurrenceOf(measure, degree, progress), degree);
        }
    }

    /** A mass beyond the range of a double is taken as 1. */
    static Hessenberg<DoubleDouble> recurrenceOf(Measure measure, int count, Progress progress) {
        if (measure instanceof Sobolev product) {
            return product.polynomials(count, Precision.DOUBLE_DOUBLE, progress);
        }
        Recurrence<DoubleDouble> own = measure.recurrence(count, Precision.DOUBLE_DOUBLE, progress);
        return Hessenberg.of(own.mass().isFinite() && !own.mass().isZero() ? own : own.withMass(DoubleDouble.of(1)));
    }

    /** The zeros for a positive measure. */
    static Numbers zerosOf(Measure measure, int degree, Precision<?> precision, Progress progress) {
        boolean massMayOverflow = measure.classicalImage().isPresent();
        return Gauss.family()
                .rule(massMayOverflow ? Image.normalized(measure) : measure, degree, precision, progress)
                .nodes();
    }

    /** The real and the imaginary parts of the zeros of one degree. */
    double[][] zeros(int ofDegree, Progress progress) {
        if (!(measure instanceof Sobolev)) {
            return new double[][] {
                zerosOf(measure, ofDegree, Precision.DOUBLE, progress).toArray(), new double[ofDegree]
            };
        }
        List<Complex<Float64>> zeros =
                recurrence.first(ofDegree).in(Precision.DOUBLE).zeros(progress);
        return new double[][] {
            zeros.stream().mapToDouble(z -> z.re().doubleValue()).toArray(),
            zeros.stream().mapToDouble(z -> z.im().doubleValue()).toArray()
        };
    }

    /** The drawing of the measure, or of a product's first part, over a range that holds the zeros. */
    MeasureDrawing drawing(double[] zeros) {
        double least = zeros[0];
        double greatest = zeros[zeros.length - 1];
        if (zeros.length < 3 && recurrence.size() > 1) {
            least -= recurrence.steps().get(1).doubleValue();
            greatest += recurrence.steps().get(1).doubleValue();
        }
        MeasureDrawing around = MeasureDrawing.around(measure, least, greatest);
        return measure instanceof Sobolev product
                ? new MeasureDrawing(
                        product.parts().get(0),
                        Math.min(around.from(), zeros[0]),
                        Math.max(around.to(), zeros[zeros.length - 1]))
                : around;
    }

    /** The values by degree and point; those of an orthonormal polynomial that has no norm are not finite. */
    double[][] values(double[] x, boolean monic, Progress progress) {
        Function<DoubleDouble, List<DoubleDouble>> function = recurrence.values(Precision.DOUBLE_DOUBLE);
        List<DoubleDouble> norms = recurrence.norms();
        double[][] values = new double[degree + 1][x.length];
        for (int point = 0; point < x.length; point++) {
            progress.check();
            List<DoubleDouble> all = function.apply(DoubleDouble.of(x[point]));
            for (int k = 0; k <= degree; k++) {
                double unscaled = k < norms.size() ? 1 : Double.NaN;
                double factor = monic ? norms.get(Math.min(k, norms.size() - 1)).doubleValue() : unscaled;
                values[k][point] = all.get(k).doubleValue() * factor;
            }
        }
        return values;
    }

    /** Points across the drawing: enough for the degree, and crowded where the zeros are. */
    static double[] samples(MeasureDrawing drawing, double[] zeros) {
        DoubleStream between = IntStream.range(1, zeros.length)
                .boxed()
                .flatMapToDouble(
                        j -> Arrays.stream(Grid.even(zeros[j - 1], zeros[j], 7)).skip(1));
        return DoubleStream.concat(Arrays.stream(drawing.samples()), between)
                .sorted()
                .distinct()
                .toArray();
    }
}
