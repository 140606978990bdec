package abscissa.study.measure;

import abscissa.numerics.measure.Makeup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A measure's distribution function, as accurate as a picture needs.
 *
 * @param y the mass up to each x
 */
public record Distribution(double[] x, double[] y) {
    private static final double GAUSS_OFFSET = 0.5 - 0.5 / Math.sqrt(3);

    /** The function over the drawing's range. The mass outside it is put on the sides where the support goes on. */
    public static Distribution of(MeasureDrawing drawing, double mass) {
        List<Makeup.PointMass> points = drawing.points();
        DoubleStream jumps = points.stream()
                .mapToDouble(point -> point.at().doubleValue())
                .filter(at -> at >= drawing.from() && at <= drawing.to())
                .flatMap(at -> DoubleStream.of(Math.nextDown(at), at));
        double[] x = DoubleStream.concat(Arrays.stream(drawing.samples()), jumps)
                .sorted()
                .distinct()
                .toArray();
        double[] y = new double[x.length];
        for (Makeup.PointMass point : points) {
            int place = Arrays.binarySearch(x, point.at().doubleValue());
            if (place >= 0) {
                y[place] += point.mass().doubleValue();
            }
        }
        for (int index = 1; index < x.length; index++) {
            y[index] += y[index - 1] + cell(drawing, x[index - 1], x[index]);
        }
        boolean goesLeft =
                drawing.measure().hull().filter(hull -> hull.from().isFinite()).isEmpty();
        boolean goesRight =
                drawing.measure().hull().filter(hull -> hull.to().isFinite()).isEmpty();
        double before = goesLeft ? (mass - y[y.length - 1]) / (goesRight ? 2 : 1) : 0;
        return new Distribution(x, Arrays.stream(y).map(value -> value + before).toArray());
    }

    private static double cell(MeasureDrawing drawing, double left, double right) {
        double width = right - left;
        double[] ends = drawing.weightAt(new double[] {left, left + width / 2, right});
        boolean singularLeft = Double.isInfinite(ends[0]);
        if (singularLeft || Double.isInfinite(ends[2])) {
            // Beside a singularity the weight is a power of the distance.
            double far = singularLeft ? ends[2] : ends[0];
            double power = Math.log(far / ends[1]) / Math.log(2);
            return finiteOrZero(width * far / (1 + power));
        }
        if (Math.max(ends[0], ends[2]) > 4 * ends[1] && width > 1e-10 * (drawing.to() - drawing.from())) {
            return cell(drawing, left, left + width / 2) + cell(drawing, left + width / 2, right);
        }
        double[] inner = drawing.weightAt(new double[] {left + GAUSS_OFFSET * width, right - GAUSS_OFFSET * width});
        return finiteOrZero(width * (inner[0] + inner[1]) / 2);
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
