package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Figure;
import abscissa.study.measure.Measures;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.setup.Setup;
import java.util.List;

/** The Bernstein ellipse through an integrand's nearest singularity, and the rates, kinks and bounds that it implies. */
public final class EllipseStudy implements Study {
    static final Parameter<Formula> SINGULARITY = Parameter.of(
                    "singularity",
                    "Singularity",
                    Types.COMPLEX,
                    "The integrand's nearest singular point; searched for when left out.")
            .asRare();
    static final Parameter<Formula> MOVE_TO = Parameter.of(
                    "move-to",
                    "Move it to",
                    Types.COMPLEX,
                    "Shifts and stretches the integrand until its singularity lies here.")
            .asRare();
    static final Parameter<Exact> RHO = Parameter.of(
                    "rho",
                    "Bound on ellipse ρ",
                    Types.NUMBER,
                    "An ellipse inside which f is analytic, for a strict error bound.")
            .sliding(Slider.log(1.01, 4));
    static final Parameter<Integer> SIZE = Families.SIZE.byDefault("21");
    static final Parameter<Integer> LAST_SIZE = Parameter.of(
                    "up-to", "Errors up to n", Types.whole(4, 2000), "The largest size in the picture.")
            .byDefault("120")
            .sliding(Slider.log(10, 500))
            .onlyIn("pole")
            .asRare();
    static final Parameter<Exact> HEIGHT = Parameter.of(
                    "height",
                    "Height shown",
                    Types.NUMBER,
                    "The greatest Im z in the picture, in half-lengths of the interval.")
            .byDefault("1")
            .sliding(Slider.log(0.005, 4))
            .onlyIn("modulus");

    private static final View POLE = new View(
            "pole",
            "Ellipse",
            "Drag the integrand's singularity, and the rates and the kink follow.",
            Workspace.CONVERGENCE,
            30);
    private static final View MODULUS = new View(
            "modulus", "Size of f", "How large the integrand grows off the interval.", Workspace.CONVERGENCE, 60);

    @Override
    public String name() {
        return "ellipse";
    }

    @Override
    public String help() {
        return "The convergence rate, kink and error bound that follow from an integrand's singularities.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Integrands.OPTION,
                Measures.OPTION,
                SIZE,
                Families.SEVERAL,
                RHO,
                HEIGHT,
                SINGULARITY,
                MOVE_TO,
                LAST_SIZE);
    }

    @Override
    public List<View> views() {
        return List.of(POLE, MODULUS);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Entrant.rivals(this, 21).with("f", Integrands.RUNGE);
        return view.equals(POLE) ? setup : setup.with(Setup.VIEW, view.name()).with(RHO.name(), "1.25");
    }

    @Override
    public Result run(Request request) {
        ChebyshevMoments.objection(request.get(Measures.OPTION).value(), "A Bernstein ellipse")
                .ifPresent(reason -> {
                    throw new Refusal(reason).about("measure");
                });
        if (request.find(RHO)
                .filter(rho -> !(rho.doubleValue() > 1) || !rho.isFinite())
                .isPresent()) {
            throw new Refusal("rho must be finite and greater than 1.").about(RHO.name());
        }
        return run(request, request.precision().guarded());
    }

    private static <T extends Real<T>> Result run(Request request, Precision<T> precision) {
        SingularPoints<T> pole = SingularPoints.of(request, precision);
        Result.Builder result = Result.builder().note(pole.inWords()).table(pole.table());
        Complex<T> none = Complex.of(precision.of(Double.NaN), precision.of(Double.NaN));
        Complex<T> nearest = pole.nearest().orElse(none);
        result.number("singularity", Entrant.shown(List.of(nearest.re()), request))
                .number("singularity_im", Entrant.shown(List.of(nearest.im()), request));
        List<Outlook<T>> outlooks = Entrant.all(request).stream()
                .map(entrant -> new Outlook<>(request, entrant, pole))
                .toList();
        outlooks.forEach(outlook -> outlook.report(result));
        if (request.arguments().isGiven(MOVE_TO)) {
            result.move(new Move("Put the singularity back", request.setup().with(MOVE_TO.name())));
        }
        result.headline(pole::tex);
        if (request.view().equals(MODULUS)) {
            ModulusFigure figure = new ModulusFigure(request, pole);
            request.watcher().offer(() -> result.figure(figure::coarse).build());
            return result.figure(figure::fine).build();
        }
        return result.figure(() -> Figure.of(
                                new PlanePanel(request, pole).with(outlooks), PlanePanel.integrand(request, pole))
                        .below(1.15, new RatesPanel(request, pole, outlooks).panel()))
                .build();
    }
}
