package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.MatrixLimits;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The catalogue of vectors. A bare path stands for a file, and a bare list for its entries. */
public final class Vectors {
    public static final Kind<GivenVector> KIND =
            Kind.closed("vector", "vectors", Vectors::entries).withShorthand(Vectors::expanded);

    private Vectors() {}

    /** The spec that a bare path or list stands for, in a kind that has these entries. */
    public static String expanded(String text, Kind<?> kind) {
        return Shorthand.expand(text, kind, "list");
    }

    private static List<Entry<GivenVector>> entries() {
        Parameter<List<Integer>> places = Parameter.of(
                        "i",
                        "Index i",
                        Types.listOf(Types.whole(1, MatrixLimits.ORDER_LIMIT)),
                        "Where the 1 stands, from 1; a list gives the sum.")
                .required("1");
        Parameter<Formula> term = Parameter.of("f", "Entry k", Types.formulaIn("k"), "A formula in k = 1..n.")
                .required("sin(k^2)");
        Parameter<Integer> seed = Parameter.of(
                        "seed", "Seed", Types.whole(0, Integer.MAX_VALUE), "The same seed gives the same vector.")
                .byDefault("1")
                .sliding(1, 100);
        Parameter<List<Exact>> values = Parameter.of(
                        "values", "Entries", Types.listOf(Types.NUMBER), "As many as the matrix needs.")
                .required("[1, 2, 3]");
        Parameter<Chosen<GivenVector>> inner = Parameter.of(
                        "vector", "Of the vector", Types.specOf(KIND), "The vector that is scaled.")
                .required("random(1)");
        return List.of(
                Entry.named("ones", "Ones", "Every entry is 1.")
                        .making(given -> ofDoubles(length -> Grid.constant(1, length))),
                Entry.named("zeros", "Zeros", "Every entry is 0.").making(given -> ofDoubles(double[]::new)),
                Entry.named("random", "Random, normal", "Independent standard normal entries.")
                        .taking(seed)
                        .making(given -> random(given.get(seed), Random::nextGaussian)),
                Entry.named("unit", "Unit vector", "A column of the identity, or a sum of several.")
                        .taking(places)
                        .making(given -> units(given.get(places))),
                Entry.named("entries", "By a formula", "Entry k is f(k).")
                        .taking(term)
                        .making(given -> byFormula(given.get(term), false)),
                Entry.named(
                                "equal-components",
                                "Equal components",
                                "The same share of every eigenvector of a symmetric matrix of order up to "
                                        + SymmetricEigen.ORDER_LIMIT + ".")
                        .tex("\\frac{1}{\\sqrt n}\\sum_i u_i")
                        .making(given -> new EqualComponents()),
                Entry.named("random-uniform", "Random, uniform", "Independent entries, uniform in (−1, 1).")
                        .taking(seed)
                        .making(given -> random(given.get(seed), source -> 2 * source.nextDouble() - 1)),
                Entry.named("random-signs", "Random signs", "Independent entries ±1.")
                        .taking(seed)
                        .making(given -> random(given.get(seed), source -> source.nextBoolean() ? 1 : -1)),
                Entry.named("signs", "Signs of a formula", "Entry k is 1 where f(k) ≥ 0, and else −1.")
                        .taking(term)
                        .making(given -> byFormula(given.get(term), true)),
                Entry.named("normalized", "Normalised", "A vector scaled to length 1.")
                        .taking(inner)
                        .making(given -> normalized(given.get(inner).value())),
                Entry.named("list", "Entry by entry", "The entries as a list; the list alone will do.")
                        .taking(values)
                        .making(given -> column(ModelMatrices.dense(List.of(given.get(values))))),
                Entry.named("file", "From a file", "A matrix file with one column or one row; the path alone will do.")
                        .taking(UsualMatrices.PATH)
                        .making(given -> column(UsualMatrices.read(given))));
    }

    private static GivenVector ofDoubles(IntFunction<double[]> ofLength) {
        return new GivenVector() {
            @Override
            public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
                return RealVector.of(matrix.precision(), ofLength.apply(length));
            }
        };
    }

    private static GivenVector random(int seed, ToDoubleFunction<Random> draw) {
        return ofDoubles(length -> {
            // Random's sequence is the same in every Java, but it starts alike for neighbouring seeds.
            Random source = new Random(new SplittableRandom(seed).nextLong());
            double[] entries = new double[length];
            Arrays.setAll(entries, i -> draw.applyAsDouble(source));
            return entries;
        });
    }

    private static GivenVector units(List<Integer> places) {
        return ofDoubles(length -> {
            double[] entries = new double[length];
            for (int place : places) {
                if (place > length) {
                    throw new Refusal("unit(" + place + ") does not fit a vector of length " + length + ".");
                }
                entries[place - 1]++;
            }
            return entries;
        });
    }

    private static GivenVector byFormula(Formula term, boolean signsOnly) {
        return new GivenVector() {
            @Override
            public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
                Precision<T> precision = matrix.precision();
                UnaryOperator<T> function = term.function("k", precision);
                return RealVector.of(precision, length, i -> {
                    if (i % 1024 == 0) {
                        progress.check();
                    }
                    T entry = function.apply(precision.of(i + 1));
                    return signsOnly && entry.isFinite() ? precision.of(entry.signum() < 0 ? -1 : 1) : entry;
                });
            }
        };
    }

    private static GivenVector normalized(GivenVector inner) {
        return new GivenVector() {
            @Override
            public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
                RealVector<T> vector = inner.draft(length, matrix, progress);
                T norm = vector.norm();
                if (norm.isZero()) {
                    throw new Refusal("The zero vector cannot be normalised.");
                }
                vector.scale(norm.reciprocal());
                return vector;
            }
        };
    }

    private static GivenVector column(SparseMatrix entries) {
        if (Math.min(entries.rows(), entries.columns()) > 1) {
            throw new Refusal("A vector has one column or one row of the right length, but this is a " + entries.rows()
                    + " × " + entries.columns() + " matrix.");
        }
        return new GivenVector() {
            @Override
            public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
                PreciseMatrix<T> precise = entries.at(matrix.precision());
                RealVector<T> one = RealVector.of(matrix.precision(), new double[] {1});
                return entries.columns() == 1 ? precise.times(one) : precise.transposeTimes(one);
            }
        };
    }
}
