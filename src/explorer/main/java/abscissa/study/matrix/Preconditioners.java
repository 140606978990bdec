package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.matrix.IncompleteCholesky;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.Optional;

/** The catalogue of preconditioners M = LL'. */
public final class Preconditioners {
    public static final Kind<Factoring> KIND =
            Kind.closed("preconditioner", "preconditioners", Preconditioners::entries);

    /** The option that the studies of a matrix share. */
    public static final Parameter<Chosen<Factoring>> OPTION = Parameter.of(
                    "precondition",
                    "Preconditioner",
                    Types.specOf(KIND),
                    "M = LL′; eigenvalues and nodes are then those of M⁻¹A.")
            .byDefault("none");

    /** Makes a preconditioner's factor. */
    public interface Factoring {
        /** Empty for no preconditioner. */
        <T extends Real<T>> Optional<LowerTriangular<T>> factor(PreciseMatrix<T> matrix, Progress progress);
    }

    private record Diagonal(boolean wanted) implements Factoring {
        @Override
        public <T extends Real<T>> Optional<LowerTriangular<T>> factor(PreciseMatrix<T> matrix, Progress progress) {
            return wanted ? Optional.of(LowerTriangular.jacobi(matrix)) : Optional.empty();
        }
    }

    private record Incomplete(Optional<Exact> drop, Exact shift) implements Factoring {
        @Override
        public <T extends Real<T>> Optional<LowerTriangular<T>> factor(PreciseMatrix<T> matrix, Progress progress) {
            T added = shift.in(matrix.precision());
            return Optional.of(
                    drop.isPresent()
                            ? IncompleteCholesky.withThreshold(
                                    matrix, drop.get().in(matrix.precision()), added, progress)
                            : IncompleteCholesky.withoutFill(matrix, added, progress));
        }
    }

    private Preconditioners() {}

    private static List<Entry<Factoring>> entries() {
        Parameter<Exact> shift = Parameter.of(
                        "shift", "Shift", Types.NUMBER, "Factors A + shift·diag A, which mends a breakdown.")
                .byDefault("0")
                .sliding(0, 1);
        Parameter<Exact> drop = Parameter.of(
                        "drop",
                        "Drop tolerance",
                        Types.NUMBER,
                        "Entries below this share of their column's 1-norm are dropped.")
                .required("1e-2")
                .sliding(Slider.log(1e-6, 1));
        return List.of(
                Entry.named("none", "None", "Plain conjugate gradients.").making(given -> new Diagonal(false)),
                Entry.named("jacobi", "Jacobi", "The diagonal of A.")
                        .tex("M=\\mathrm{diag}\\,A")
                        .making(given -> new Diagonal(true)),
                Entry.named("ic0", "Incomplete Cholesky, no fill", "The factor has nonzeros only where A has.")
                        .citing("Meijerink and van der Vorst (1977)")
                        .taking(shift)
                        .making(given -> new Incomplete(Optional.empty(), given.get(shift))),
                Entry.named(
                                "ict",
                                "Incomplete Cholesky, threshold",
                                "The factor keeps the entries that are large enough.")
                        .citing("Meurant, Papež and Tichý (2021)")
                        .taking(drop, shift)
                        .making(given -> new Incomplete(Optional.of(given.get(drop)), given.get(shift))));
    }
}
