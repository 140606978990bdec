package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.Hankel;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.measure.ComputedMeasure;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Moments;
import abscissa.numerics.measure.Sampling;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.MeasureParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The automatic method, and the classic ones, which run in the working precision so that their rounding shows. */
public final class ClassicMethods implements RecurrenceMethods {
    private static final String SOURCE = "Gautschi (2004)";
    private static final int MOST_HANKEL_PAIRS = 300;

    @Override
    public String title() {
        return "For any measure";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Entry<RecurrenceMethod>> entries() {
        Parameter<Integer> points = Parameter.of(
                        "points",
                        "Points",
                        Types.whole(1, 10_000),
                        "The points for each continuous part; as many as full accuracy needs if left out.")
                .sliding(Slider.log(1, 1000));
        Parameter<Optional<Measure>> basis = MeasureParameters.basis();
        Function<Arguments, OptionalInt> fixed =
                given -> given.find(points).map(OptionalInt::of).orElse(OptionalInt.empty());
        return List.of(
                Entry.named("auto", "Automatic", "A closed form, or a stable method with the precision that it needs.")
                        .making(given -> new Automatic()),
                Entry.named("stieltjes", "Stieltjes", "Inner products on a discretisation; n up to 2,000.")
                        .tex("\\alpha_k = \\frac{(x\\pi_k, \\pi_k)}{(\\pi_k, \\pi_k)},\\quad"
                                + " \\beta_k = \\frac{(\\pi_k, \\pi_k)}{(\\pi_{k-1}, \\pi_{k-1})}")
                        .citing(SOURCE)
                        .taking(points)
                        .making(given -> new OnPoints(fixed.apply(given), false)),
                Entry.named("lanczos", "Lanczos", "Rotations on a discretisation, which are stable; n up to 2,000.")
                        .citing("Gragg and Harrod (1984)")
                        .taking(points)
                        .making(given -> new OnPoints(fixed.apply(given), true)),
                Entry.named("chebyshev", "Modified Chebyshev", "From ordinary or modified moments; n up to 500.")
                        .tex("\\sigma_{k,l} = \\int \\pi_k\\,p_l\\,d\\lambda")
                        .citing(SOURCE)
                        .taking(basis)
                        .making(given -> new FromMoments(given.find(basis).flatMap(Function.identity()))),
                Entry.named("hankel", "Hankel", "Elimination on the matrix of ordinary moments; n up to 300.")
                        .tex("H_{ij} = \\mu_{i+j}")
                        .citing("Meurant (2010)")
                        .making(given -> ClassicMethods::hankel));
    }

    private static <T extends Real<T>> Coefficients hankel(
            Measure measure, int count, Precision<T> precision, Progress progress) {
        requireAtMost(MOST_HANKEL_PAIRS, measure, count);
        return Coefficients.of(
                Hankel.recurrence(Moments.ofMeasure(measure, Optional.empty(), count, precision, progress), progress));
    }

    private static void requireAtMost(int limit, Measure measure, int count) {
        if (count > limit) {
            throw Refusal.pastLimit("Pairs of coefficients by this method", count, limit);
        }
        if (count > measure.pointCount().orElse(count)) {
            throw PointSet.tooFew(measure.pointCount().orElseThrow(), count);
        }
    }

    /** The Stieltjes procedure for a Sobolev product, which is stable and so is given spare digits. */
    static Hessenberg<?> arnoldi(Sobolev product, Sampling sampling, Precision<?> precision, Progress progress) {
        return product.polynomials(sampling, precision.guarded(), progress);
    }

    /** The measure's own method. */
    record Automatic() implements RecurrenceMethod {
        @Override
        public Coefficients find(Measure measure, int count, Precision<?> precision, Progress progress) {
            return Coefficients.of(measure, count, precision, progress);
        }

        @Override
        public Hessenberg<?> findLong(Sobolev product, int count, Precision<?> precision, Progress progress) {
            return arnoldi(product, Sampling.forPairs(count), precision, progress);
        }
    }

    /** The Stieltjes procedure, or the Lanczos process by rotations. */
    record OnPoints(OptionalInt points, boolean rotations) implements RecurrenceMethod {
        @Override
        public Coefficients find(Measure measure, int count, Precision<?> precision, Progress progress) {
            requireAtMost(ComputedMeasure.MOST_PAIRS, measure, count);
            return run(new Sampling(count, points).of(measure, precision, progress), count, progress);
        }

        private <T extends Real<T>> Coefficients run(PointSet<T> set, int count, Progress progress) {
            return Coefficients.of(
                    rotations ? Lanczos.recurrence(set, count, progress) : Stieltjes.recurrence(set, count, progress));
        }

        @Override
        public Hessenberg<?> findLong(Sobolev product, int count, Precision<?> precision, Progress progress) {
            return rotations
                    ? RecurrenceMethod.super.findLong(product, count, precision, progress)
                    : arnoldi(product, new Sampling(count, points), precision, progress);
        }
    }

    /** The modified Chebyshev algorithm on accurate moments. */
    record FromMoments(Optional<Measure> basis) implements RecurrenceMethod {
        @Override
        public Coefficients find(Measure measure, int count, Precision<?> precision, Progress progress) {
            requireAtMost(Moments.MOST_MOMENT_PAIRS, measure, count);
            return run(measure, count, precision, progress);
        }

        private <T extends Real<T>> Coefficients run(
                Measure measure, int count, Precision<T> precision, Progress progress) {
            List<Numbers> tableau = new ArrayList<>();
            Coefficients found = Coefficients.of(ModifiedChebyshev.recurrence(
                    Moments.ofMeasure(measure, basis, count, precision, progress),
                    Moments.basis(basis, count, precision, progress),
                    row -> tableau.add(Numbers.of(row)),
                    progress));
            return new Coefficients(found.alpha(), found.beta(), Optional.empty(), tableau);
        }

        @Override
        public Hessenberg<?> findLong(Sobolev product, int count, Precision<?> precision, Progress progress) {
            return product.fromMoments(count, basis, precision, progress);
        }
    }
}
