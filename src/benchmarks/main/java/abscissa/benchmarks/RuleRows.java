package abscissa.benchmarks;

import abscissa.benchmarks.timed.Baselines;
import abscissa.benchmarks.timed.Convergence;
import abscissa.benchmarks.timed.Formulas;
import abscissa.benchmarks.timed.Rules;
import abscissa.benchmarks.timed.Rules.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows on building rules and on applying them to formulas. */
final class RuleRows {
    private static final int MILLION = 1_000_000;
    private static final int TRANSFORM_SIZE = (1 << 20) + 1;

    private RuleRows() {}

    static List<Row> all() {
        List<Row> rows = new ArrayList<>(gauss());
        rows.addAll(manyDigits());
        for (Kind kind : List.of(Kind.LEGENDRE, Kind.JACOBI, Kind.LAGUERRE, Kind.HERMITE, Kind.RADAU, Kind.LOBATTO)) {
            rows.addAll(growth(kind));
        }
        rows.addAll(clenshawCurtis(Kind.CC_LEGENDRE));
        rows.addAll(clenshawCurtis(Kind.CC_JACOBI));
        for (Formulas.Sample sample : Formulas.Sample.values()) {
            rows.add(formula(sample));
        }
        for (Convergence.Integrand integrand : Convergence.Integrand.values()) {
            rows.add(convergence(integrand));
        }
        return rows;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Jmh rule(Kind kind, int n) {
        return Jmh.of(Rules.class, "rule", "kind=" + kind, "n=" + n);
    }

    private static List<Row> gauss() {
        return List.of(
                new Row(
                        "gauss-legendre",
                        "Gauss-Legendre, n = 10⁶",
                        rule(Kind.LEGENDRE, MILLION).time(),
                        "n/2 `Math.sin` and `Math.cos`",
                        Jmh.of(Baselines.class, "sinesAndCosines").time(),
                        Goal.faster(1.5)),
                new Row(
                        "gauss-commons",
                        "Gauss-Legendre, n = 100",
                        rule(Kind.LEGENDRE, 100).time(),
                        "Commons Math",
                        Jmh.of(Baselines.class, "commonsMath").time(),
                        Goal.NONE),
                new Row(
                        "gauss-jacobi",
                        "Gauss-Jacobi(0.3, -0.4), n = 10⁴",
                        rule(Kind.JACOBI, 10_000).time(),
                        "SciPy `roots_jacobi`",
                        Peers.scipy("jacobi", "10000", "0.3", "-0.4"),
                        Goal.faster(500)),
                new Row(
                        "gauss-hermite",
                        "Gauss-Hermite, n = 10⁵",
                        rule(Kind.HERMITE, 100_000).time(),
                        "SciPy `roots_hermite`",
                        Peers.scipy("hermite", "100000"),
                        Goal.faster(10)),
                new Row(
                        "recurrence",
                        "Gauss from an unsymmetric recurrence, n = 10⁴",
                        rule(Kind.RECURRENCE, 10_000).time(),
                        "GSL `gsl_integration_fixed`",
                        Peers.gsl("10000", "0.3", "-0.4"),
                        Goal.faster(3)),
                new Row(
                        "recurrence-memory",
                        "the same, bytes allocated",
                        rule(Kind.RECURRENCE, 10_000).memory(),
                        "n = 10³",
                        rule(Kind.RECURRENCE, 1000).memory(),
                        Goal.atMost(12)));
    }

    private static List<Row> manyDigits() {
        Supplier<Amount> ours =
                Jmh.of(Baselines.class, "hundredDigits").warmedLonger().time();
        return List.of(
                new Row(
                        "digits-mpmath",
                        "Gauss-Legendre, n = 100, 100 digits",
                        ours,
                        "mpmath `gauss_quadrature`",
                        Peers.mpmath("digits", "100", "100"),
                        Goal.faster(20)),
                new Row("digits-arb", "the same", ours, "Arb", Peers.arb("100", "100"), Goal.NONE));
    }

    private static List<Row> growth(Kind kind) {
        Jmh large = rule(kind, MILLION);
        Jmh small = rule(kind, MILLION / 10);
        String name = "growth-" + word(kind);
        Goal goal = Goal.atMost(12);
        return List.of(
                new Row(name, kind.title() + ", n = 10⁶", large.time(), "n = 10⁵", small.time(), goal),
                new Row(
                        name + "-memory",
                        "the same, bytes allocated",
                        large.memory(),
                        "n = 10⁵",
                        small.memory(),
                        goal));
    }

    private static List<Row> clenshawCurtis(Kind kind) {
        Supplier<Amount> transform = Peers.scipy("dct", "" + TRANSFORM_SIZE);
        Supplier<Amount> worst = () -> IntStream.of(-1, 1, 2)
                .mapToObj(offset -> rule(kind, TRANSFORM_SIZE + offset).time().get())
                .max(Comparator.comparingDouble(Amount::value))
                .orElseThrow();
        return List.of(
                new Row(
                        word(kind),
                        kind.title() + ", n = 2²⁰ + 1",
                        rule(kind, TRANSFORM_SIZE).time(),
                        "SciPy `dct(type=1)`",
                        transform,
                        Goal.atMost(1)),
                new Row(
                        word(kind) + "-nearby",
                        "the worst of n = 2²⁰, 2²⁰ + 2, 2²⁰ + 3",
                        worst,
                        "that transform",
                        transform,
                        Goal.atMost(4)));
    }

    private static Row formula(Formulas.Sample sample) {
        return new Row(
                "formula-" + word(sample),
                "`" + sample.text() + "` at 10⁶ points",
                Jmh.of(Formulas.class, "typed", "sample=" + sample).time(),
                "a loop in Java",
                Jmh.of(Formulas.class, "written", "sample=" + sample).time(),
                Goal.atMost(2));
    }

    private static Row convergence(Convergence.Integrand integrand) {
        return new Row(
                "converge-" + word(integrand),
                "`converge`, two rules, n = 2..1000, a new a in `" + integrand.text("a") + "`",
                Jmh.of(Convergence.class, "study", "integrand=" + integrand)
                        .warmedLonger()
                        .time(),
                "the formula at those nodes",
                Jmh.of(Convergence.class, "values", "integrand=" + integrand).time(),
                Goal.atMost(2));
    }
}
