package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.matrix.Preconditioned;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ascending points with masses that sum to 1: eigenvalues with a residual's squared components, or a Gauss rule. */
record SpectralMeasure(double[] points, double[] masses) {
    static boolean isReadOff(Preconditioned<?> operator) {
        return operator.factor().isEmpty() && operator.matrix().isDiagonal();
    }

    static <T extends Real<T>> SpectralMeasure of(
            Preconditioned<T> operator, RealVector<T> residual, Progress progress) {
        RealVector<T> probe = operator.transformed(residual);
        if (!probe.norm().isZero()) {
            probe.scale(probe.norm().reciprocal());
        }
        if (!isReadOff(operator)) {
            return of(SymmetricEigen.withProbes(operator.map(), List.of(probe), progress));
        }
        PreciseMatrix<T> entries = operator.matrix().entries();
        List<Integer> ascending = IntStream.range(0, probe.size())
                .boxed()
                .sorted(Comparator.comparing(entries::valueAt))
                .toList();
        return new SpectralMeasure(
                ascending.stream()
                        .mapToDouble(i -> entries.valueAt(i).doubleValue())
                        .toArray(),
                ascending.stream()
                        .mapToDouble(i -> probe.get(i).square().doubleValue())
                        .toArray());
    }

    /** The rule of so many steps, whose nodes are the Ritz values. */
    static SpectralMeasure gaussRule(Coefficients<?> scalars, int steps, Progress progress) {
        return steps == 0 ? new SpectralMeasure(new double[0], new double[0]) : of(scalars.gaussRule(steps, progress));
    }

    private static SpectralMeasure of(SymmetricEigen<?> eigen) {
        double[] points = Numbers.of(eigen.values()).toArray();
        return new SpectralMeasure(
                points,
                IntStream.range(0, points.length)
                        .mapToDouble(i -> eigen.components(i).get(0).square().doubleValue())
                        .toArray());
    }

    /** The least point up to which there is this much mass; infinite if there is none. */
    double quantile(double share) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            sum += masses[i];
            if (sum >= share) {
                return points[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The mass up to each point, as steps that run from one end of the axis to the other. */
    Trace staircase(String name, Ink ink, double from, double to) {
        double[] x = new double[points.length + 2];
        double[] y = new double[x.length];
        x[0] = from;
        for (int i = 0; i < points.length; i++) {
            x[i + 1] = points[i];
            y[i + 1] = y[i] + masses[i];
        }
        x[x.length - 1] = to;
        y[x.length - 1] = y[x.length - 2];
        return Trace.of(name, Style.line(ink).with(Style.Line.STEPS), x, y);
    }
}
