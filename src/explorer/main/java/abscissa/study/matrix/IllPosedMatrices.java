package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.matrix.IllPosed;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.Optional;

/** The matrices of ill-posed problems, with their true solutions. */
public final class IllPosedMatrices implements Matrices {
    private static final int MOST_ORDER = 5000;

    @Override
    public String title() {
        return "Ill-posed";
    }

    @Override
    public int rank() {
        return 30;
    }

    @Override
    public List<Entry<GivenMatrix>> entries() {
        Parameter<Integer> order = Parameter.of(
                        "n", "Order n", Types.whole(1, MOST_ORDER), "The number of boxes, up to " + MOST_ORDER + ".")
                .required("100")
                .sliding(Slider.log(4, 400));
        return List.of(
                Entry.named("baart", "Baart", "Severely ill-posed and not symmetric; the true solution is sin t.")
                        .tex("\\int_0^\\pi e^{s\\cos t}x(t)\\,dt=\\frac{2\\sinh s}{s}")
                        .citing("Baart (1982)")
                        .taking(order)
                        .making(given -> new GivenMatrix(
                                IllPosed.baart(given.get(order)), Optional.empty(), Optional.of(new GivenVector() {
                                    @Override
                                    public <T extends Real<T>> RealVector<T> draft(
                                            int length, PreciseMatrix<T> matrix, Progress progress) {
                                        return RealVector.of(
                                                matrix.precision(), IllPosed.baartSolution(length, matrix.precision()));
                                    }
                                }))),
                Entry.named(
                                "phillips",
                                "Phillips",
                                "A mildly ill-posed convolution; the true solution is the kernel's own bump.")
                        .tex("\\int_{-6}^6\\phi(s-t)\\,x(t)\\,dt,\\quad\\phi(t)=1+\\cos\\frac{\\pi t}{3}\\ (|t|<3)")
                        .citing("Phillips (1962)")
                        .taking(order)
                        .making(given -> new GivenMatrix(
                                IllPosed.phillips(given.get(order)), Optional.empty(), Optional.of(new GivenVector() {
                                    @Override
                                    public <T extends Real<T>> RealVector<T> draft(
                                            int length, PreciseMatrix<T> matrix, Progress progress) {
                                        return RealVector.of(
                                                matrix.precision(),
                                                IllPosed.phillipsSolution(length, matrix.precision()));
                                    }
                                }))));
    }
}
