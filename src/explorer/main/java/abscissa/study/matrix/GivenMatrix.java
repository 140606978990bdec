package abscissa.study.matrix;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Optional;

/**
 * A matrix of the catalogue, with what its definition tells beyond its entries.
 *
 * @param spectrum the ends of the spectrum, for a symmetric matrix that has them in closed form
 * @param solution the true solution, for a matrix that comes from a test problem
 */
public record GivenMatrix(SparseMatrix entries, Optional<Ends> spectrum, Optional<GivenVector> solution) {
    public GivenMatrix(SparseMatrix entries, Optional<Ends> spectrum) {
        this(entries, spectrum, Optional.empty());
    }

    /** The least and the greatest eigenvalue. */
    public record Ends(Exact least, Exact greatest) {}

    public static GivenMatrix of(SparseMatrix entries) {
        return new GivenMatrix(entries, Optional.empty());
    }
}
