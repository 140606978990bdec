package abscissa.study.remainder;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.remainder.Kink;
import abscissa.numerics.internal.search.Roots;
import abscissa.study.Request;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.rule.PlaneCurve;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The complex plane around the interval: singularities, their ellipse, and what each rule makes of them. */
record PlanePanel(Request request, SingularPoints<?> pole) {
    private static final int OVAL_POINTS = 180;
    private static final int CURVE_POINTS = 800;

    /** The integrand on the interval. */
    static Panel integrand(Request request, SingularPoints<?> pole) {
        IntervalMap<Float64> interval = pole.roundedInterval();
        Panel.Builder panel =
                Panel.named("integrand", "The integrand on the interval").axes(Axis.linear("x"), Axis.linear("f(x)"));
        Integrands.addCurve(
                panel,
                pole.integrand(),
                Grid.even(interval.from().doubleValue(), interval.to().doubleValue(), CURVE_POINTS + 1));
        return panel.build();
    }

    Panel with(List<? extends Outlook<?>> outlooks) {
        IntervalMap<Float64> interval = pole.roundedInterval();
        double centre = interval.centre().doubleValue();
        double radius = interval.radius().doubleValue();
        double rho = DoubleStream.of(
                        pole.estimate().orElse(pole.rho().doubleValue()),
                        request.find(EllipseStudy.RHO).map(Exact::doubleValue).orElse(1.0))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double height = radius * Math.max(0.9, 0.6 * (rho - 1 / rho));
        double halfWidth = Math.hypot(radius, height);
        Panel.Builder panel = Panel.named(
                        "plane", pole.nearest().isPresent() ? "The singularity and its ellipse" : "The complex plane")
                .axes(
                        Axis.linear("Re z").between(centre - halfWidth, centre + halfWidth),
                        Axis.linear("Im z").between(-height, height))
                .equalUnits();
        for (Outlook<?> outlook : outlooks) {
            Ink ink = outlook.entrant().ink();
            int n = Math.max(2, request.get(EllipseStudy.SIZE));
            outlook.theory()
                    .ifPresent(kink -> panel.add(oval(kink, n)
                            .onto(interval)
                            .trace("Keeps pace inside, n = " + n, Style.dashed(ink))
                            .asContext()));
            outlook.map()
                    .filter(map -> outlook.rho() > 1 && Double.isFinite(outlook.rho()))
                    .ifPresent(map -> panel.add(PlaneCurve.ellipse(1 + (outlook.rho() - 1) * (1 - 1e-6))
                            .mapped(map.over(Complex.over(Precision.DOUBLE)).value())
                            .onto(interval)
                            .trace(outlook.entrant().label(), Style.line(ink))
                            .asContext()));
        }
        addMarks(panel);
        return panel.build();
    }

    /** Adds the interval, the ellipses and the singularities, with a handle on the nearest. */
    void addMarks(Panel.Builder panel) {
        IntervalMap<Float64> interval = pole.roundedInterval();
        double rho = pole.estimate().orElse(pole.rho().doubleValue());
        panel.add(PlaneCurve.onAxis(-1, 1)
                .onto(interval)
                .trace("", Style.line(Ink.FOREGROUND).with(Style.Marker.TICK)));
        if (rho > 1) {
            panel.add(PlaneCurve.ellipse(rho)
                    .onto(interval)
                    .trace(pole.estimate().isPresent() ? "Estimated ellipse" : "", Style.line(Ink.FOREGROUND))
                    .asContext());
        }
        request.find(EllipseStudy.RHO)
                .ifPresent(chosen -> panel.add(PlaneCurve.ellipse(chosen.doubleValue())
                        .onto(interval)
                        .trace(
                                "Ellipse of the bound",
                                Style.line(Ink.FOREGROUND).with(Style.Line.DOTTED))
                        .asContext()));
        List<Complex<Float64>> points =
                pole.points().stream().map(PlaneCurve::rounded).toList();
        if (!points.isEmpty()) {
            panel.add(PlaneCurve.of(points)
                    .trace("", Style.markers(Ink.WARNING).with(Style.Marker.CROSS))
                    .asContext());
        }
        pole.nearest().map(PlaneCurve::rounded).ifPresent(nearest -> {
            Complex<Float64> held = request.find(EllipseStudy.MOVE_TO)
                    .map(target -> target.evaluate(Complex.over(Precision.DOUBLE), Map.of()))
                    .orElse(nearest);
            boolean real = nearest.im().isZero();
            panel.add(Handle.of(
                    "The singularity",
                    Ink.WARNING,
                    held.re().doubleValue(),
                    real ? 0 : held.im().doubleValue(),
                    Handle.Tie.of(
                            real ? Handle.Part.X : Handle.Part.COMPLEX, Address.of(EllipseStudy.MOVE_TO.name()))));
        });
    }

    /** The outermost curve on which the two terms of the error kernel are equal. It is open near the ends. */
    private static PlaneCurve oval(Kink kink, int n) {
        List<Complex<Float64>> points = new ArrayList<>();
        for (double angle : Grid.even(0, 2 * Math.PI, OVAL_POINTS + 1)) {
            DoubleFunction<Complex<Float64>> along =
                    log -> Bernstein.point(Float64.of(Math.exp(log)), Float64.of(angle));
            double inside = 40.0 / n;
            while (inside > 0.2 / n && kink.logRatio(along.apply(inside), n) > 0) {
                inside *= 0.8;
            }
            DoubleUnaryOperator excess = log -> kink.logRatio(along.apply(log), n);
            boolean open = excess.applyAsDouble(inside) > 0;
            points.add(along.apply(open ? Double.NaN : Roots.byHalving(excess, inside, inside / 0.8, 10)));
        }
        return PlaneCurve.of(points);
    }
}
