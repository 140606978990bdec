package abscissa.study.matrix;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.matrix.MatrixLimits;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.Optional;

/** The matrices that are asked for most: the Laplacian, a chosen spectrum, and a file. */
public final class UsualMatrices implements Matrices {
    /** The entries of {@code diagonal}, which a figure can offer as handles. */
    public static final Parameter<List<Exact>> EIGENVALUES = Parameter.of(
                    "values", "Eigenvalues", Types.listOf(Types.NUMBER), "The diagonal entries.")
            .required("[0.1, 0.3, 1, 2, 4, 7, 10, 30, 60, 100]");

    static final Parameter<String> PATH = Parameter.of(
                    "file", "File", Types.FILE, "Its path; it may be packed with gzip.")
            .required("\"matrix.mtx\"");
    static final Parameter<Integer> ORDER = Parameter.of(
                    "n", "Order n", Types.whole(1, MatrixLimits.ORDER_LIMIT), "The number of rows.")
            .required("48")
            .sliding(Slider.log(2, 500));
    static final Parameter<Integer> SIDE = Parameter.of(
                    "m",
                    "Grid side m",
                    Types.whole(1, MatrixLimits.ORDER_LIMIT),
                    "Interior points on a side; the order is m².")
            .sliding(Slider.log(2, 200));

    @Override
    public String title() {
        return "Common";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Entry<GivenMatrix>> entries() {
        Parameter<Integer> side = SIDE.required("30");
        Parameter<Exact> least = Parameter.of("lambda-min", "λ min", Types.NUMBER, "The least eigenvalue.")
                .required("0.1")
                .sliding(Slider.log(1e-4, 10));
        Parameter<Exact> greatest = Parameter.of("lambda-max", "λ max", Types.NUMBER, "The greatest eigenvalue.")
                .required("100")
                .sliding(Slider.log(10, 1e6));
        Parameter<Exact> ratio = Parameter.of(
                        "rho", "ρ", Types.NUMBER, "1 spaces the eigenvalues evenly; less crowds them at the lower end.")
                .required("0.875")
                .sliding(0.4, 1);
        return List.of(
                Entry.named("poisson", "Poisson", "The five-point Laplacian on an m × m grid.")
                        .tex("4u_{i,j}-u_{i-1,j}-u_{i+1,j}-u_{i,j-1}-u_{i,j+1}")
                        .taking(side)
                        .making(given -> poisson(given.get(side))),
                Entry.named("strakos", "Strakoš", "A diagonal matrix on which rounding delays conjugate gradients.")
                        .tex("\\lambda_i=\\lambda_1+\\frac{i-1}{n-1}(\\lambda_n-\\lambda_1)\\rho^{n-i}")
                        .citing("Strakoš (1991)")
                        .taking(ORDER, least, greatest, ratio)
                        .making(given -> GivenMatrix.of(ModelMatrices.strakos(
                                given.get(ORDER), given.get(least), given.get(greatest), given.get(ratio)))),
                Entry.named("diagonal", "Diagonal", "A diagonal matrix, whose eigenvalues can be dragged.")
                        .taking(EIGENVALUES)
                        .making(given -> GivenMatrix.of(ModelMatrices.diagonal(given.get(EIGENVALUES)))),
                Entry.named(
                                "file",
                                "From a file",
                                "Matrix Market, Harwell-Boeing, Rutherford-Boeing or a table; the path alone will do.")
                        .taking(PATH)
                        .making(given -> GivenMatrix.of(read(given))));
    }

    static SparseMatrix read(Arguments given) {
        return given.scope().sources().matrix(given.get(PATH), given.scope().progress());
    }

    private static GivenMatrix poisson(int side) {
        SparseMatrix entries = GridMatrices.poisson(side);
        String angle = "(pi/" + (2 * side + 2) + ")^2";
        return new GivenMatrix(
                entries, Optional.of(new GivenMatrix.Ends(Exact.parse("8*sin" + angle), Exact.parse("8*cos" + angle))));
    }
}
