package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.forms.Eigenbasis;
import abscissa.numerics.internal.forms.Estimate;
import abscissa.numerics.internal.forms.Functions;
import abscissa.numerics.internal.forms.MatrixAction;
import abscissa.numerics.internal.forms.SettledForm;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vectors of a form u'f(A)v, with its matrix and its function.
 *
 * @param quadratic whether u = v, so that the spectral measure is positive
 * @param identity equal for equal vectors and functions
 */
record Pair<T extends Real<T>>(
        Operand<T> operand,
        RealVector<T> u,
        RealVector<T> v,
        boolean quadratic,
        Formula function,
        boolean reorthogonalised,
        String identity) {
    static final Parameter<Chosen<GivenVector>> LEFT = Parameter.of(
                    "u", "Vector u", Types.specOf(Vectors.KIND), "The left vector; unit(i) picks a row of f(A).")
            .byDefault("ones");
    static final Parameter<Chosen<GivenVector>> RIGHT = Parameter.of(
                    "v", "Vector v", Types.specOf(Vectors.KIND), "The right vector; u when left out.")
            .asRare();

    /** The steps and the multiplications that the reference of a large matrix may take. */
    private static final int MOST_REFERENCE_STEPS = 6000;

    private static final double MOST_MULTIPLICATIONS = 4e10;
    private static final int STEPS_BEFORE_DENSE = 400;

    static <T extends Real<T>> Pair<T> of(Request request, Operand<T> operand) {
        RealVector<T> u = operand.vector(LEFT, request.get(LEFT).value(), request.watcher());
        if (u.norm().isZero()) {
            throw new Refusal("The vector u is zero, so the form is 0 and there is nothing to bound.")
                    .about(LEFT.name());
        }
        RealVector<T> v = request.find(RIGHT)
                .map(given -> operand.vector(RIGHT, given.value(), request.watcher()))
                .orElse(u);
        boolean quadratic = u == v
                || IntStream.range(0, u.size())
                        .allMatch(i -> u.get(i).minus(v.get(i)).isZero());
        return new Pair<>(
                operand,
                u,
                v,
                quadratic,
                request.get(FormOptions.FUNCTION),
                request.get(FormOptions.REORTHOGONALIZE).equals("full"),
                request.arguments().identity(List.of(LEFT, RIGHT, FormOptions.FUNCTION)));
    }

    MatrixAction<T> action() {
        return operand.action(reorthogonalised);
    }

    /** The true value; empty if A is not symmetric, f is not finite on its spectrum, or nothing settles. */
    Optional<Estimate<T>> reference(Progress progress) {
        return operand.value(identity, () -> {
            try {
                return operand.isSymmetric() ? findReference(progress) : Optional.empty();
            } catch (Refusal notFinite) {
                return Optional.empty();
            }
        });
    }

    private Optional<Estimate<T>> findReference(Progress progress) {
        if (operand.isSmall()) {
            return operand.basis(progress)
                    .map(basis -> Estimate.of(basis.measure(u, v), function, u.precision(), progress));
        }
        // Gauss rules that have not yet met a kink or a pole agree with each other and are wrong.
        boolean smooth = operand.ends(progress)
                .filter(ends -> Functions.isSmoothBetween(
                        function, ends.least().doubleValue(), ends.greatest().doubleValue()))
                .isPresent();
        boolean dense = operand.order() <= operand.denseLimit();
        double perStep = operand.entries().rowStart(operand.order()) + 5.0 * operand.order();
        int most = dense ? STEPS_BEFORE_DENSE : (int) Math.min(MOST_REFERENCE_STEPS, MOST_MULTIPLICATIONS / perStep);
        Optional<Estimate<T>> settled =
                smooth ? SettledForm.of(operand.action(dense), u, v, function, most, progress) : Optional.empty();
        return settled.or(() -> dense
                ? Optional.of(Estimate.of(
                        Eigenbasis.measureOf(operand.map(), u, v, progress), function, u.precision(), progress))
                : Optional.empty());
    }
}
