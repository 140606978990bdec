package abscissa.study.regularisation;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.matrix.Bidiagonalisation;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.regularisation.Choice;
import abscissa.numerics.internal.regularisation.GolubKahan;
import abscissa.numerics.internal.regularisation.Range;
import abscissa.numerics.internal.regularisation.TikhonovProblem;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Grid;
import abscissa.study.matrix.Deferred;
import abscissa.study.matrix.GivenMatrix;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Matrices;
import abscissa.study.matrix.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The options of the tikhonov study, and the problem that they pose. */
final class Options {
    static final Parameter<Exact> MU = Parameter.of(
                    "mu", "μ", Types.NUMBER, "The weight of ‖x‖²; 0 is least squares. It overrides a choice.")
            .sliding(Slider.log(1e-14, 10));
    static final Parameter<Chosen<Choice>> CHOOSE = Parameter.of(
                    "choose",
                    "Choices of μ",
                    Types.specOf(Choices.KIND),
                    "A rule for μ; the first gives the solution. It is gcv when this and μ are left out.")
            .upTo(11);
    static final Parameter<Integer> STEPS = Parameter.of(
                    "steps", "Steps K", Types.whole(1, GolubKahan.STEP_LIMIT), "Golub-Kahan steps for the bounds.")
            .sliding(Slider.log(1, 120));
    static final Parameter<Exact> NOISE = Parameter.of(
                    "noise",
                    "Noise E",
                    Types.NUMBER,
                    "The norm of the noise that is added to Ax₀, or that a given c is known to hold.")
            .sliding(Slider.log(1e-8, 1));
    static final Parameter<List<Exact>> RANGE = Parameter.of(
                    "range",
                    "Range of μ",
                    Types.listOf(Types.NUMBER),
                    "LO,HI for a choice; from σₙ², but at least 1e-20 σ₁², to σ₁² when left out.")
            .asRare();
    static final Parameter<Integer> PENALTY = Parameter.of(
                    "penalty",
                    "Penalty",
                    Types.whole(0, 2),
                    "Penalises the differences of this order in place of x; needs μ.")
            .byDefault("0")
            .sliding(0, 2)
            .asRare();

    private static final Parameter<Chosen<GivenVector>> NOISE_VECTOR =
            vector("noise-vector", "Noise direction", "Scaled to the norm E.").byDefault("random(1)");
    private static final Parameter<Chosen<GivenVector>> RIGHT_SIDE =
            vector("rhs", "Right-hand side c", "Gives c as it is, with no noise added.");
    private static final Parameter<Chosen<GivenVector>> SOLUTION =
            vector("solution", "True solution x₀", "The test problem's own when left out, or else ones.");
    private static final Parameter<Chosen<GivenVector>> PROBE = vector(
                    "probe", "Probe z", "Estimates the trace in the bounds on GCV.")
            .byDefault("random-signs(1)");

    static final List<Parameter<?>> ALL = List.of(
            Matrices.OPTION, NOISE, STEPS, MU, CHOOSE, RANGE, NOISE_VECTOR, RIGHT_SIDE, SOLUTION, PROBE, PENALTY);

    private static final Memo<String, Reduced<?>> KEPT = new Memo<>(3);

    /** A matrix at one precision with its costly reduction, kept between runs. */
    record Reduced<T extends Real<T>>(PreciseMatrix<T> entries, Deferred<Bidiagonalisation<T>> reduction) {}

    private Options() {}

    private static Parameter<Chosen<GivenVector>> vector(String name, String title, String help) {
        return Parameter.of(name, title, Types.specOf(Vectors.KIND), help).asRare();
    }

    static Reduced<?> matrix(Request request) {
        Chosen<GivenMatrix> matrix = request.get(Matrices.OPTION);
        return KEPT.get(
                matrix.identity() + "\n" + request.precision()
                        + request.precision().digits(),
                () -> reduced(matrix.value(), request.precision()));
    }

    private static <T extends Real<T>> Reduced<T> reduced(GivenMatrix matrix, Precision<T> precision) {
        PreciseMatrix<T> entries = matrix.entries().at(precision);
        TikhonovProblem.requireTall(entries);
        return new Reduced<>(entries, new Deferred<>(progress -> Bidiagonalisation.of(entries, progress)));
    }

    static <T extends Real<T>> TikhonovProblem<T> problem(Request request, Reduced<T> matrix) {
        PreciseMatrix<T> entries = matrix.entries();
        BiFunction<Parameter<Chosen<GivenVector>>, Integer, Optional<RealVector<T>>> read =
                (option, length) -> request.find(option)
                        .map(given -> option.blamed(
                                () -> given.value().of(length, entries, "The " + option.name(), request.watcher())));
        Optional<T> noise = request.find(NOISE).map(level -> level.in(entries.precision()));
        if (noise.filter(level -> level.signum() < 0 || !level.isFinite()).isPresent()) {
            throw new Refusal("The noise is a norm: it must be finite and not negative.").about(NOISE.name());
        }
        Optional<RealVector<T>> given = read.apply(RIGHT_SIDE, entries.rows());
        Optional<RealVector<T>> truth = read.apply(SOLUTION, entries.columns())
                .or(() -> given.isPresent()
                        ? Optional.empty()
                        : Optional.of(request.get(Matrices.OPTION)
                                .value()
                                .solution()
                                .map(own -> own.draft(entries.columns(), entries, request.watcher()))
                                .orElseGet(() ->
                                        RealVector.of(entries.precision(), Grid.constant(1, entries.columns())))));
        RealVector<T> rightSide = given.orElseGet(() -> entries.times(truth.orElseThrow()));
        if (given.isEmpty() && noise.isPresent()) {
            RealVector<T> direction = read.apply(NOISE_VECTOR, entries.rows()).orElseThrow();
            if (direction.norm().isZero()) {
                throw new Refusal("The noise vector is zero, so it cannot be scaled.").about(NOISE_VECTOR.name());
            }
            rightSide.addScaled(noise.get().over(direction.norm()), direction);
        }
        return new TikhonovProblem<>(
                entries,
                new TikhonovProblem.Data<>(
                        rightSide,
                        noise,
                        truth,
                        read.apply(PROBE, entries.columns()).orElseThrow()),
                matrix.reduction()::get);
    }

    static <T extends Real<T>> Optional<Range<T>> range(Request request, Precision<T> precision) {
        return request.find(RANGE).map(ends -> {
            if (ends.size() != 2
                    || !(ends.get(0).doubleValue() > 0)
                    || !ends.get(1).isFinite()
                    || ends.get(0).compareTo(ends.get(1)) >= 0) {
                throw new Refusal("The range of μ is two finite numbers LO,HI with 0 < LO < HI.").about(RANGE.name());
            }
            return new Range<>(ends.get(0).in(precision), ends.get(1).in(precision));
        });
    }

    /** The choices that were asked for; cross-validation if neither one nor μ was. */
    static List<Chosen<Choice>> choices(Request request) {
        List<Chosen<Choice>> asked = request.all(CHOOSE);
        return asked.isEmpty() && request.find(MU).isEmpty()
                ? List.of(Choices.KIND.choose("gcv", request.arguments().scope()))
                : asked;
    }
}
