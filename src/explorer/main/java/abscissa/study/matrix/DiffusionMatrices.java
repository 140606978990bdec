package abscissa.study.matrix;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;

/** Diffusion on the unit square with a coefficient that varies. */
public final class DiffusionMatrices implements Matrices {
    @Override
    public String title() {
        return "Diffusion on a grid";
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public List<Entry<GivenMatrix>> entries() {
        Parameter<Integer> side = UsualMatrices.SIDE.required("30");
        Parameter<Integer> usualSide = UsualMatrices.SIDE.byDefault("60");
        Parameter<Formula> horizontal = Parameter.of(
                        "ax",
                        "Coefficient along x",
                        Types.formulaIn("x", "y"),
                        "The weight of a horizontal edge, at its midpoint.")
                .required("1+100*x*y");
        Parameter<Formula> vertical = Parameter.of(
                "ay",
                "Coefficient along y",
                Types.formulaIn("x", "y"),
                "The weight of a vertical edge; ax when left out.");
        Parameter<Exact> contrast = Parameter.of(
                        "c", "Contrast c", Types.NUMBER, "The coefficient in the middle; it is 1 elsewhere.")
                .sliding(Slider.log(1e-3, 1e6));
        Parameter<Exact> jump = contrast.byDefault("1000");
        Parameter<Exact> stripe = contrast.byDefault("100");
        return List.of(
                Entry.named(
                                "diffusion",
                                "Diffusion",
                                "Five-point differences with coefficients that are formulas in x and y.")
                        .tex("-(a_x u_x)_x-(a_y u_y)_y")
                        .taking(side, horizontal, vertical)
                        .making(given -> GivenMatrix.of(GridMatrices.diffusion(
                                given.get(side),
                                given.get(horizontal),
                                given.find(vertical).orElse(given.get(horizontal))))),
                Entry.named("jump", "Jump", "The coefficient is c in the square (1/4, 3/4)².")
                        .citing("Golub and Meurant (1996)")
                        .taking(side, jump)
                        .making(given -> GivenMatrix.of(GridMatrices.jump(given.get(side), given.get(jump)))),
                Entry.named("anisotropic", "Anisotropic", "The coefficient along x is c for 1/4 ≤ x ≤ 3/4.")
                        .citing("Golub and Meurant (1996)")
                        .taking(side, stripe)
                        .making(given -> GivenMatrix.of(GridMatrices.anisotropic(given.get(side), given.get(stripe)))),
                Entry.named("pb26", "Pb26", "A smooth coefficient that waves in both directions.")
                        .tex("a=\\frac{1}{(2+1.8\\sin 10x)(2+1.8\\sin 10y)}")
                        .citing("Meurant and Tichý (2019)")
                        .taking(usualSide)
                        .making(given -> GivenMatrix.of(GridMatrices.pb26(given.get(usualSide)))));
    }
}
