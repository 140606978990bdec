package abscissa.benchmarks;

import abscissa.benchmarks.timed.Applications;
import abscissa.benchmarks.timed.CgSteps;
import abscissa.benchmarks.timed.LargeCg;
import abscissa.benchmarks.timed.Oscillatory;
import abscissa.benchmarks.timed.Rules.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The rows on conjugate gradients and on the methods that are built on rules. */
final class MethodRows {
    private MethodRows() {}

    static List<Row> all() {
        List<Row> rows = new ArrayList<>(conjugateGradients());
        for (Oscillatory.Method method : Oscillatory.Method.values()) {
            rows.add(oscillatory(method));
        }
        rows.addAll(others());
        return rows;
    }

    private static List<Row> others() {
        return List.of(
                new Row(
                        "turan",
                        "Turán-Legendre, n = 20, s = 3",
                        RuleRows.rule(Kind.TURAN, 20).warmedLonger().time(),
                        "Gauss-Legendre, n = 81",
                        RuleRows.rule(Kind.LEGENDRE, 81).warmedLonger().time(),
                        Goal.atMost(50)),
                new Row(
                        "contour-sum",
                        "a contour sum of 10¹² terms",
                        Jmh.of(Applications.class, "contourSum", "terms=1000000000000")
                                .warmedLonger()
                                .time(),
                        "10³ terms",
                        Jmh.of(Applications.class, "contourSum", "terms=1000")
                                .warmedLonger()
                                .time(),
                        Goal.atMost(1.2)),
                new Row(
                        "nystrom",
                        "Nyström's method, kernel `exp(x y)`, 1,000 unknowns",
                        Jmh.of(Applications.class, "nystrom").warmedLonger().time(),
                        "its LU factorisation",
                        Jmh.of(Applications.class, "factorisation").time(),
                        Goal.atMost(1.5)));
    }

    private static Row oscillatory(Oscillatory.Method method) {
        return new Row(
                "oscillatory-" + RuleRows.word(method),
                method.title() + ", ω = 10⁶",
                Jmh.of(Oscillatory.class, "integral", "method=" + method, "frequency=1e6")
                        .warmedLonger()
                        .time(),
                "ω = 100",
                Jmh.of(Oscillatory.class, "integral", "method=" + method, "frequency=100")
                        .warmedLonger()
                        .time(),
                Goal.atMost(3));
    }

    private static List<Row> conjugateGradients() {
        Supplier<Amount> step = Jmh.of(CgSteps.class, "stepWithBounds").time();
        Supplier<Amount> large = () ->
                Amount.bytes(Double.parseDouble(Machine.run(Machine.java(List.of("-Xmx2000000000"), LargeCg.class))
                        .checkedOutput()));
        return List.of(
                new Row(
                        "cg-scipy",
                        "a CG step on `poisson(1000)`, all bounds on",
                        step,
                        "SciPy `cg`",
                        Peers.scipy("cg", "1000"),
                        Goal.faster(1.5)),
                new Row("cg-eigen", "the same", step, "Eigen, with OpenMP", Peers.eigen("1000"), Goal.faster(1.5)),
                new Row(
                        "cg-bounds",
                        "the bounds' share of that step",
                        Jmh.of(CgSteps.class, "boundsAlone").warmedLonger().time(),
                        "the step",
                        step,
                        Goal.atMost(0.03)),
                new Row(
                        "cg-memory",
                        "`cg 'poisson(3000)'`, most heap in use after a collection",
                        large,
                        "the heap that it is given",
                        () -> Amount.bytes(2e9),
                        Goal.atMost(1)));
    }
}
