package abscissa.study.matrix;

import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Group;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;

/** A group of matrices in the catalogue. A bare path stands for a file. */
public interface Matrices extends Group<GivenMatrix> {
    Kind<GivenMatrix> KIND = Kind.open("matrix", "matrices", Matrices.class)
            .withShorthand((text, kind) -> Shorthand.expand(text, kind, "dense"));

    /** The argument that every study of a matrix shares. */
    Parameter<Chosen<GivenMatrix>> OPTION = Parameter.of(
                    "matrix",
                    "Matrix",
                    Types.specOf(KIND),
                    "A test matrix, or a Matrix Market, Harwell-Boeing or Rutherford-Boeing file.")
            .required("poisson(30)")
            .asArgument();
}
