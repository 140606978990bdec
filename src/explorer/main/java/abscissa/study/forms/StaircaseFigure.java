package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.forms.Combination;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.Masses;
import abscissa.numerics.internal.forms.Projection;
import abscissa.numerics.internal.forms.SymmetricLanczos;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A form as an integral: the spectral measure with each rule's staircase over it, and f at the nodes. */
final class StaircaseFigure {
    /** The steps of the Gauss rule that stands in for the measure of a large matrix. */
    private static final int FINE_STEPS = 200;

    private static final int SAMPLES = 600;

    private StaircaseFigure() {}

    static String remark(Pair<?> pair, Course<?> first) {
        int degree = first.rule().rule().degree(first.values().size());
        return (pair.quadratic()
                        ? "The measure rises by the squared component of u at each eigenvalue. "
                        : "The measure is signed, since u ≠ v. ")
                + (degree < 0 ? "" : first.label() + " shares its moments up to degree " + degree + ".");
    }

    static <T extends Real<T>> Figure of(
            Request request, Operand<T> operand, Projection<T> projection, Findings<T> findings) {
        Progress progress = request.watcher();
        Pair<Float64> pair = Pair.of(request, operand.inDoubles(progress));
        Map<Course<T>, Masses> rules = new LinkedHashMap<>();
        findings.courses().stream()
                .filter(course -> course.failure().isEmpty())
                .forEach(course ->
                        rules.put(course, projection.masses(course.values().size(), course.rule(), progress)));
        Optional<Masses> measure = measure(pair, progress);
        double[] points = Stream.concat(measure.stream(), rules.values().stream())
                .flatMapToDouble(masses -> DoubleStream.of(masses.points()))
                .sorted()
                .toArray();
        double from = points[0];
        double to = points[points.length - 1];
        double[] bulk =
                measure.map(Masses::points).filter(found -> found.length > 0).orElse(points);
        double room = (to > from ? to - from : Math.max(1, Math.abs(to))) / 30;
        boolean crowded = from > 0 && bulk[bulk.length / 3] < to / 20;
        String label = BoundsFigure.eigenvalueAxis(operand, from, to).label();
        Axis axis = (crowded
                        ? Axis.log(label).between(from / 1.5, 1.5 * to)
                        : Axis.linear(label).between(from - room, to + room))
                .linked("lambda");
        Panel.Builder stairs = Panel.named(
                        "staircase",
                        "The spectral measure, and the rule of step "
                                + findings.courses().get(0).values().size())
                .axes(axis, Axis.linear("mass up to λ"));
        String name =
                pair.operand().isSmall() ? "Spectral measure" : "Spectral measure, as " + FINE_STEPS + " steps see it";
        measure.ifPresent(masses -> stairs.add(staircase(name, Ink.FOREGROUND, masses, axis)));
        double[] x = crowded
                ? DoubleStream.of(Grid.even(Math.log(from), Math.log(to), SAMPLES))
                        .map(Math::exp)
                        .toArray()
                : Grid.even(from, to, SAMPLES);
        Panel.Builder function = Panel.named("function", "The rule sees f only at its nodes")
                .axes(axis, Axis.linear("f(λ)"))
                .add(Trace.of("", Style.line(Ink.FOREGROUND), x, pair.function().evaluate("x", x)));
        rules.forEach((course, masses) -> {
            stairs.add(staircase(course.label(), course.ink(), masses, axis));
            function.add(Trace.of(
                    course.label(),
                    Style.stems(course.ink()),
                    masses.points(),
                    pair.function().evaluate("x", masses.points())));
        });
        return Figure.of(stairs.build()).below(0.55, function.build());
    }

    private static Optional<Masses> measure(Pair<Float64> pair, Progress progress) {
        Operand<Float64> operand = pair.operand();
        if (operand.isSmall() || !operand.isSymmetric()) {
            return operand.basis(progress).map(basis -> Masses.of(basis.measure(pair.u(), pair.v())));
        }
        Projection<Float64> fine = Combination.polarised(
                start -> new SymmetricLanczos<>(operand.action(false), start), pair.u(), pair.v());
        return Optional.of(fine.masses(fine.reach(FINE_STEPS, progress), FormRule.Placed.gauss(), progress));
    }

    private static Trace staircase(String name, Ink ink, Masses masses, Axis axis) {
        double[] x = Stream.of(new double[] {axis.low()}, masses.points(), new double[] {axis.high()})
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        double[] y = Stream.of(new double[1], masses.masses(), new double[1])
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        for (int i = 1; i < y.length; i++) {
            y[i] += y[i - 1];
        }
        return Trace.of(name, Style.line(ink).with(Style.Line.STEPS), x, y);
    }
}
