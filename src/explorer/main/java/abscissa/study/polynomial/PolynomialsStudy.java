package abscissa.study.polynomial;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;

/** The zeros and values of a measure's polynomials. */
public final class PolynomialsStudy implements Study {
    public static final Parameter<Integer> DEGREE = Parameter.of(
                    "n",
                    "Degree n",
                    Types.whole(1, JacobiMatrix.MOST_ROWS),
                    "The degree of the last polynomial, which takes n pairs of coefficients.")
            .required("6")
            .sliding(Slider.log(1, 200));
    public static final Parameter<List<ComplexPoint>> AT = Parameter.of(
                    "at",
                    "Values at",
                    Types.listOf(Types.COMPLEX.map(ComplexPoint::of)),
                    "Points, real or complex, at which the last polynomial is evaluated.")
            .byDefault("[]")
            .sliding(-2, 2)
            .asRare();

    static final View CURVES =
            new View("curves", "Polynomials", "The polynomials up to degree n.", Workspace.POLYNOMIALS, 0);
    static final View ZEROS = new View(
            "zeros",
            "Zeros",
            "The zeros of every degree: interlacing, or in the complex plane.",
            Workspace.POLYNOMIALS,
            20);
    static final View CHRISTOFFEL = new View(
            "christoffel",
            "Christoffel",
            "The Christoffel function, which passes through the Gauss weights.",
            Workspace.POLYNOMIALS,
            50);

    static final Parameter<ComplexPolynomials.Method> METHOD = Parameter.of(
                    "method",
                    "Zeros by",
                    Types.oneOf(ComplexPolynomials.Method.class),
                    "With ode, the zeros for the measure fourier come from their differential equation; n up to 200.")
            .byDefault("auto")
            .unfitWhen((method, others) -> ComplexPolynomials.objection(
                    method, others.get(Measures.OPTION).value()))
            .asRare();

    private static final Parameter<Chosen<PolynomialKind>> KIND = Parameter.of(
                    "kind", "Kind", Types.specOf(PolynomialKinds.KIND), "Which polynomials, and how they are scaled.")
            .byDefault("monic")
            .onlyIn(CURVES.name());

    @Override
    public String name() {
        return "polynomials";
    }

    @Override
    public String help() {
        return "The zeros and values of a measure's orthogonal polynomials.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, DEGREE, KIND, AT, METHOD);
    }

    @Override
    public List<View> views() {
        return List.of(CURVES, ZEROS, CHRISTOFFEL);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with(Setup.VIEW, view.name());
        return view.equals(CURVES)
                ? setup.with("n", "5").with("kind", "orthonormal")
                : setup.with("measure", "jacobi(2, 1/2)").with("n", "16");
    }

    @Override
    public Result run(Request request) {
        ComplexPolynomials.objection(
                        request.get(METHOD), request.get(Measures.OPTION).value())
                .ifPresent(reason -> {
                    throw new Refusal(reason).about(METHOD.name());
                });
        return request.get(KIND).value().run(request);
    }
}
