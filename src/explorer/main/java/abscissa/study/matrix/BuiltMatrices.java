package abscissa.study.matrix;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;

/** Full matrices, and matrices made from another. */
public final class BuiltMatrices implements Matrices {
    @Override
    public String title() {
        return "Full and derived";
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public List<Entry<GivenMatrix>> entries() {
        Parameter<Integer> order = UsualMatrices.ORDER;
        Parameter<List<List<Exact>>> rows = Parameter.of(
                        "rows", "Rows", Types.listOf(Types.listOf(Types.NUMBER)), "A list of rows.")
                .required("[[4, 1, 0], [1, 3, 1], [0, 1, 2]]");
        Parameter<Formula> firstRow = Parameter.of(
                        "f", "First row", Types.formulaIn("k"), "Entry k of the first row, k = 1..n.")
                .required("1/k");
        Parameter<Chosen<GivenMatrix>> inner =
                Parameter.of("matrix", "Of the matrix", Types.specOf(KIND), "The matrix A that it is made from.");
        Parameter<Chosen<GivenMatrix>> scaled = inner.required("jump(30)");
        Parameter<Chosen<GivenMatrix>> turned = inner.required("strakos(100, 0.1, 100, 0.9)");
        Parameter<Chosen<GivenMatrix>> moved = inner.required("poisson(30)");
        Parameter<Exact> shift = Parameter.of("shift", "Shift", Types.NUMBER, "Added to every eigenvalue.")
                .required("1")
                .sliding(0, 10);
        Parameter<Exact> scale = Parameter.of("scale", "Scale", Types.NUMBER, "Multiplies A before the shift.")
                .byDefault("1")
                .sliding(Slider.log(0.01, 100));
        return List.of(
                Entry.named(
                                "unit-diagonal",
                                "Unit diagonal",
                                "A matrix scaled on both sides to have ones on its diagonal.")
                        .tex("D^{-1/2}AD^{-1/2}")
                        .taking(scaled)
                        .making(given -> GivenMatrix.of(ModelMatrices.unitDiagonal(
                                given.get(scaled).value().entries()))),
                Entry.named("dense", "Entry by entry", "A matrix typed as a list of rows.")
                        .taking(rows)
                        .making(given -> GivenMatrix.of(ModelMatrices.dense(given.get(rows)))),
                Entry.named("toeplitz", "Toeplitz", "The symmetric Toeplitz matrix with this first row.")
                        .tex("a_{ij}=f(|i-j|+1)")
                        .taking(order, firstRow)
                        .making(given -> GivenMatrix.of(ModelMatrices.toeplitz(given.get(order), given.get(firstRow)))),
                Entry.named("green", "Green", "The inverse of tridiag(−1, 2, −1).")
                        .tex("a_{ij}=\\frac{\\min(i,j)\\,(n+1-\\max(i,j))}{n+1}")
                        .taking(order)
                        .making(given -> GivenMatrix.of(ModelMatrices.green(given.get(order)))),
                Entry.named(
                                "rotated",
                                "Rotated",
                                "A full matrix with the eigenvalues of another, of order up to "
                                        + ModelMatrices.ROTATED_LIMIT + ".")
                        .tex("Q^TAQ,\\quad q_{ki}=(-1)^i\\sqrt{\\frac{2}{n+1}}\\sin\\frac{ki\\pi}{n+1}")
                        .citing("Meurant (2010)")
                        .taking(turned)
                        .making(given -> GivenMatrix.of(
                                ModelMatrices.rotated(given.get(turned).value().entries()))),
                Entry.named("shifted", "Shifted", "A matrix scaled, plus a multiple of the identity.")
                        .tex("\\mathrm{shift}\\cdot I+\\mathrm{scale}\\cdot A")
                        .taking(moved, shift, scale)
                        .making(given -> GivenMatrix.of(ModelMatrices.shifted(
                                given.get(moved).value().entries(), given.get(shift), given.get(scale)))));
    }
}
