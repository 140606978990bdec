package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.matrix.DoubleLu;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Nyström's method in doubles, where a row of the kernel is one pass over arrays. */
final class DoubleNystrom extends Nystrom {
    private final DoubleLu factors;
    private final double norm;
    private final Numbers solution;

    DoubleNystrom(Fredholm equation, Mesh mesh, Progress progress) {
        super(equation, mesh);
        double[] scales = mesh.scales().toArray();
        double[] rightSide = rightSide().finiteAlong(Sampler.arrays(outer(), mesh.coordinates()), Map.of());
        double[][] matrix = operator(equation, mesh, equation.mu().doubleValue(), progress.part(0, 0.2));
        norm = addIdentity(matrix);
        factors = DoubleLu.inPlace(matrix, progress.part(0.2, 1)).orElseThrow(Nystrom::singular);
        requireRegular(leastInverseNorm());
        Arrays.setAll(rightSide, row -> rightSide[row] * scales[row]);
        double[] scaled = factors.solve(rightSide);
        Arrays.setAll(scaled, row -> scaled[row] / scales[row]);
        solution = finite(scaled);
    }

    /** The matrix of the Gauss sum in the weighted space, times a factor. */
    static double[][] operator(Fredholm equation, Mesh mesh, double factor, Progress progress) {
        Sampler kernel = new Sampler(equation.kernel(), "kernel");
        Map<String, double[]> nodes = Sampler.arrays(Fredholm.names("x", equation.domain()), mesh.coordinates());
        List<String> outer = Fredholm.names("y", equation.domain());
        double[] columns = IntStream.range(0, mesh.size())
                .mapToDouble(node ->
                        factor * mesh.weights().get(node) / mesh.scales().get(node))
                .toArray();
        double[][] matrix = new double[mesh.size()][];
        for (int i = 0; i < matrix.length; i++) {
            progress.report((double) i / matrix.length);
            matrix[i] = kernel.finiteAlong(nodes, Sampler.place(outer, mesh.coordinates(), i, Precision.DOUBLE));
            scale(matrix[i], mesh.scales().get(i), columns);
        }
        return matrix;
    }

    private static void scale(double[] row, double common, double[] each) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= common * each[j];
        }
    }

    /** Returns the maximum norm of the sum. */
    static double addIdentity(double[][] matrix) {
        double largest = 0;
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += 1;
            double sum = 0;
            for (double entry : matrix[i]) {
                sum += Math.abs(entry);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** Two steps of inverse iteration find a nearly singular direction in O(n²). */
    private double leastInverseNorm() {
        double[] x = IntStream.range(0, mesh().size())
                .mapToDouble(row -> Math.cos(row * (row + 0.5)))
                .toArray();
        double size = 1;
        for (int step = 0; step < 2; step++) {
            double[] image = factors.solve(x);
            double largest = Arrays.stream(image).map(Math::abs).max().orElseThrow();
            Arrays.setAll(x, row -> image[row] / largest);
            size = largest;
        }
        return size;
    }

    /** The identity counts too, for a matrix that has cancelled it is all rounding. */
    private void requireRegular(double inverseNorm) {
        requireRegular(Math.log10(Math.max(1, norm) * inverseNorm), Precision.DOUBLE.digits());
    }

    private static Numbers finite(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new Refusal("The solution is not finite in double precision: ask for digits.");
        }
        return Numbers.sharing(values);
    }

    @Override
    public Numbers solution() {
        return solution;
    }

    @Override
    public Numbers valuesAt(List<Numbers> points, Progress progress) {
        Map<String, double[]> nodes = Sampler.arrays(inner(), mesh().coordinates());
        double[] values = rightSide().finiteAlong(Sampler.arrays(outer(), points), Map.of());
        for (int point = 0; point < values.length; point++) {
            progress.report((double) point / values.length);
            double[] row = kernel().finiteAlong(nodes, Sampler.place(outer(), points, point, Precision.DOUBLE));
            values[point] -= equation().mu().doubleValue()
                    * IntStream.range(0, row.length)
                            .mapToDouble(node -> mesh().weights().get(node) * row[node] * solution.get(node))
                            .sum();
        }
        return finite(values);
    }

    @Override
    public Numbers condition(Progress progress) {
        double inverseNorm = factors.inverseNorm(progress);
        requireRegular(inverseNorm);
        return Numbers.of(norm * inverseNorm);
    }
}
